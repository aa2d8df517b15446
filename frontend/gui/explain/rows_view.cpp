#include "frontend/gui/explain/rows_view.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "emulator/debug/story/report/pictures.h"
#include "emulator/debug/story/report/writers.h"
#include "emulator/study/report/plain_text.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"

namespace wordtime::explain_ui {
namespace {

/// The blanks that line a number up stand for digits, which are wider.
float indent_of(const std::string& cell) {
    return static_cast<float>(std::min(cell.find_first_not_of(' '), cell.size())) * ImGui::CalcTextSize("0").x;
}

std::string unindented(const std::string& cell) {
    return plain_text(cell.substr(std::min(cell.find_first_not_of(' '), cell.size())));
}

float cell_width(const std::string& cell) { return indent_of(cell) + ImGui::CalcTextSize(unindented(cell).c_str()).x; }

void show_whole_row(const story::Table& table, const story::Row& row) {
    ImGui::BeginTooltip();
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        if (const story::Value& value = row.values[column]) {
            label(plain_text(table.columns[column]), colour::dim);
            ImGui::SameLine();
            label(*value);
        }
    }
    label("Click to go to this cycle in the debugger.", colour::dim);
    ImGui::EndTooltip();
}

}  // namespace

void RowsView::lay_out(const story::Table& table, float width) {
    table_ = &table;
    width_ = width;
    estimate_ = table.roles.estimate;
    scrolled_to_.reset();
    for (const int digits : {32, 14, 12, 10, 8, 6}) {
        text_ = story::text_table(story::rounded_table(table, digits));
        widths_.clear();
        for (std::size_t column = 0; column < text_.columns.size(); ++column) {
            float widest = cell_width(text_.columns[column].heading);
            for (const std::vector<std::string>& row : text_.rows) {
                widest = std::max(widest, cell_width(row[column]));
            }
            widths_.push_back(widest + hairline());
        }
        const float padding = 2 * ImGui::GetStyle().CellPadding.x * static_cast<float>(widths_.size() + 2);
        if (std::accumulate(widths_.begin(), widths_.end(), padding + ImGui::GetStyle().ScrollbarSize) < width) {
            break;
        }
    }
}

void RowsView::draw_cells(const std::vector<std::string>& cells, ImU32 ink, std::optional<ImU32> estimate_ink) const {
    for (std::size_t column = 0; column < cells.size(); ++column) {
        if (column > 0) {
            ImGui::TableNextColumn();
        }
        const TextTable::Column& about = text_.columns[column];
        const float room = about.align == TextTable::Align::right ? widths_[column] - cell_width(cells[column]) : 0;
        ImGui::SetCursorPosX(ImGui::GetCursorPosX() + room + indent_of(cells[column]));
        label(unindented(cells[column]),
              !about.heading.empty() && about.heading == estimate_ ? estimate_ink.value_or(ink) : ink);
    }
}

RowInput RowsView::draw(const std::string& name, const story::Table& table, Cycles now, bool follows, ImU32 ink,
                        ImVec2 size) {
    const WithFont digits(Font::small);
    ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, ImVec2(em(0.45F), em(0.1F)));
    if (table_ != &table || width_ != size.x) {
        lay_out(table, size.x);
    }
    RowInput input;
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    probe::area(name + ".rows", corner, {corner.x + size.x, corner.y + size.y});
    constexpr ImGuiTableFlags flags =
        ImGuiTableFlags_ScrollX | ImGuiTableFlags_ScrollY | ImGuiTableFlags_PadOuterX | ImGuiTableFlags_SizingFixedFit;
    if (ImGui::BeginTable(name.c_str(), static_cast<int>(widths_.size()) + 1, flags, size)) {
        std::vector<std::string> headings;
        for (std::size_t column = 0; column < widths_.size(); ++column) {
            ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthFixed, widths_[column]);
            headings.push_back(text_.columns[column].heading);
        }
        ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthStretch);
        ImGui::TableSetupScrollFreeze(0, 1);
        ImGui::TableNextRow();
        ImGui::TableSetBgColor(ImGuiTableBgTarget_RowBg0, ImGui::GetColorU32(ImGuiCol_TableHeaderBg));
        ImGui::TableNextColumn();
        draw_cells(headings, colour::dim, std::nullopt);

        const std::size_t shown = story::rows_by(table, now);
        const float row_height = ImGui::GetTextLineHeight() + 2 * ImGui::GetStyle().CellPadding.y;
        if (const std::size_t wanted = follows ? shown : 0; std::exchange(scrolled_to_, wanted) != wanted) {
            const float above = std::floor(size.y / 2 / row_height);
            ImGui::SetScrollY(std::max(0.0F, static_cast<float>(wanted) - above) * row_height);
        }
        ImGuiListClipper clipper;
        clipper.Begin(static_cast<int>(table.rows.size()), row_height);
        while (clipper.Step()) {
            for (int line = clipper.DisplayStart; line < clipper.DisplayEnd; ++line) {
                const auto index = static_cast<std::size_t>(line);
                const story::Row& row = table.rows[index];
                ImGui::TableNextRow();
                ImGui::TableNextColumn();
                if (follows && index + 1 == shown) {
                    ImGui::TableSetBgColor(ImGuiTableBgTarget_RowBg0, colour::faded(ink, 0.22F));
                }
                const ImVec2 start = ImGui::GetCursorPos();
                if (ImGui::Selectable(fmt::format("##{}", line).c_str(), false, ImGuiSelectableFlags_SpanAllColumns)) {
                    input.clicked = row.cycle;
                }
                probe::item(fmt::format("{}.row.{}", name, line));
                probe::fact(fmt::format("{}.row.{}", name, line),
                            plain_text(fmt::format("{}", fmt::join(text_.rows[index], "|"))));
                if (ImGui::IsItemHovered()) {
                    input.hovered = row.cycle;
                    show_whole_row(table, row);
                }
                ImGui::SetCursorPos(start);
                draw_cells(text_.rows[index], index < shown ? colour::text : colour::faint,
                           index < shown ? std::optional(ink) : std::nullopt);
            }
        }
        ImGui::EndTable();
    }
    ImGui::PopStyleVar();
    return input;
}

}  // namespace wordtime::explain_ui
