#include "frontend/gui/cycles_panel.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "emulator/text/quantities.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"

namespace wordtime {
namespace {

struct Column {
    const char* title;
    const char* explanation;
};

constexpr std::array<Column, 6> figure_columns{{
    {"Last", "Cycles from the dispatch of the function's last key until the ROM looks for the next one"},
    {"Calls", "How often it has run"},
    {"Min", "Its fewest cycles"},
    {"Mean", "Its mean cycles"},
    {"Max", "Its most cycles"},
    {"Real time", "How long the last call takes on the real machine, at 3,500 cycles a second"},
}};

/// The range from min to max, behind a bar for the last call.
void draw_bar(const CycleRow& row, Cycles longest, bool latest) {
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const float width = ImGui::GetContentRegionAvail().x - em();
    const auto span = [&](Cycles from, Cycles to, float margin, ImU32 ink) {
        const auto x = [&](Cycles cycles) {
            return corner.x + em() + std::ceil(width * static_cast<float>(cycles) / static_cast<float>(longest));
        };
        ImGui::GetWindowDrawList()->AddRectFilled({x(from), corner.y + margin}, {x(to), corner.y + em() - margin}, ink);
    };
    if (width > em(2)) {
        span(row.least, row.most, em(0.1F), colour::raised);
        span(0, row.last, em(0.33F), latest ? colour::gold : colour::faint);
    }
}

}  // namespace

void CyclesPanel::draw() {
    if (table_.rows().empty()) {
        placeholder("Press a key on the calculator, and its cost in cycles appears here.");
        return;
    }
    const bool is_narrow = ImGui::GetContentRegionAvail().x < em(46);
    if (!ImGui::BeginTable("cycles", figure_columns.size() + 2, ImGuiTableFlags_ScrollY | ImGuiTableFlags_RowBg)) {
        return;
    }
    ImGui::TableSetupScrollFreeze(0, 1);
    ImGui::TableSetupColumn("name", ImGuiTableColumnFlags_WidthFixed, em(is_narrow ? 5.2F : 7));
    for (const Column& column : figure_columns) {
        ImGui::TableSetupColumn(column.title, ImGuiTableColumnFlags_WidthFixed,
                                em(is_narrow && &column != &figure_columns.back() ? 3.2F : 4.6F));
    }
    ImGui::TableSetupColumn("bar", ImGuiTableColumnFlags_WidthStretch);
    ImGui::TableNextRow(ImGuiTableRowFlags_Headers);
    ImGui::TableNextColumn();
    label("Function", colour::dim);
    for (const Column& column : figure_columns) {
        ImGui::TableNextColumn();
        right_label(column.title, colour::dim);
        tooltip(column.explanation);
    }
    ImGui::TableNextColumn();
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(0.0F, ImGui::GetContentRegionAvail().x - em(3.4F)));
    const bool cleared = ImGui::SmallButton("Clear");
    probe::item("cycles.clear");

    Cycles longest = 1;
    for (const CycleRow& row : table_.rows()) {
        longest = std::max(longest, row.most);
    }
    for (const CycleRow& row : table_.rows()) {
        const bool latest = &row == &table_.rows().front();
        const std::array<std::string, figure_columns.size()> figures{
            format_count(row.last),  format_count(row.calls),
            format_count(row.least), format_count(static_cast<Cycles>(std::llround(row.mean()))),
            format_count(row.most),  format_seconds(static_cast<double>(row.last) / cycles_per_second)};
        ImGui::TableNextRow();
        ImGui::TableNextColumn();
        label(row.name, latest ? colour::gold : colour::text);
        for (const std::string& figure : figures) {
            ImGui::TableNextColumn();
            right_label(figure, latest && &figure == figures.data() ? colour::gold : colour::text);
        }
        ImGui::TableNextColumn();
        draw_bar(row, longest, latest);
        probe::fact("cycles." + row.name, fmt::format("{}", fmt::join(figures, " ")));
    }
    ImGui::EndTable();
    if (cleared) {
        table_.clear();
    }
}

}  // namespace wordtime
