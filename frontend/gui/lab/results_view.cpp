#include "frontend/gui/lab/results_view.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "emulator/study/format.h"
#include "emulator/study/report/plain_text.h"
#include "emulator/study/report/summaries.h"
#include "frontend/gui/toolkit/imgui_version.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"

namespace wordtime::lab {
namespace {

void cell(const TextTable::Column& column, const std::string& text, ImU32 ink) {
    ImGui::TableNextColumn();
    (column.align == TextTable::Align::left ? label : right_label)(plain_text(text), ink);
}

/// A line that opens a calculation. Returns whether it was chosen.
bool sample_line(const std::string& name, const Sample& sample, const std::string& figure) {
    const ImVec2 start = ImGui::GetCursorPos();
    const bool clicked = ImGui::Selectable(("##" + name).c_str());
    probe::item(name);
    probe::fact(name, fmt::format("{} {} {}", sample.arguments.text(), format_number(sample.result), sample.cycles));
    tooltip("Step through it in the debugger");
    ImGui::SetCursorPos(start);
    label(arguments_text(sample.arguments));
    ImGui::SameLine();
    right_label(figure, colour::dim);
    return clicked;
}

}  // namespace

void ResultsView::set(std::vector<SweepResult> results) {
    if (results.size() != results_.size() || !rivals(results.front(), results_.front())) {
        hidden_.assign(results.size(), false);
        chosen_ = 0;
    }
    results_ = std::move(results);
    table_ = results_.front().experiment.inverse ? round_trip_table(results_) : comparison_table(results_);
    if (results_.front().experiment.inverse) {
        table_.drop_column("x");  // the form shows the range
    }
    colours_ = series_colours(results_);
    make_charts();
}

void ResultsView::make_charts() {
    cycles_ = cycles_chart(results_, hidden_);
    errors_ = error_chart(results_, hidden_);
    histogram_ = histogram_chart(results_[chosen_]);
    histogram_.series.front().colour = colours_[chosen_];
}

void ResultsView::draw_legend_cell(std::size_t row) {
    ImGui::TableNextColumn();
    ImGui::PushID(static_cast<int>(row));
    const float side = ImGui::GetTextLineHeight();
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const ImVec2 min{corner.x + hairline(), corner.y + 2 * hairline()};
    const ImVec2 max{corner.x + side - 2 * hairline(), corner.y + side - hairline()};
    if (ImGui::Selectable("##shown", false, 0, {side, side})) {
        hidden_[row] = !hidden_[row];
        make_charts();
    }
    probe::item(fmt::format("lab.shown.{}", row));
    tooltip(hidden_[row] ? "Show it in the charts" : "Hide it from the charts");
    if (hidden_[row]) {
        ImGui::GetWindowDrawList()->AddRect(min, max, series_ink(colours_[row]), em(0.2F), 0, hairline());
    } else {
        ImGui::GetWindowDrawList()->AddRectFilled(min, max, series_ink(colours_[row]), em(0.2F));
    }
    ImGui::PopID();
}

void ResultsView::draw_table() {
    // Its columns come and go with their figures, and ImGui keeps their widths by the table's name.
    const std::string id =
        fmt::format("methods {} {}", table_.columns.size(), results_.front().experiment.inverse.has_value());
    if (!ImGui::BeginTable(id.c_str(), static_cast<int>(table_.columns.size()) + 1,
                           ImGuiTableFlags_SizingFixedFit | ImGuiTableFlags_PadOuterX)) {
        return;
    }
    const auto last_text =
        std::find_if(table_.columns.rbegin(), table_.columns.rend(),
                     [](const TextTable::Column& column) { return column.align == TextTable::Align::left; });
    ImGui::TableSetupColumn("");
    for (const TextTable::Column& column : table_.columns) {
        ImGui::TableSetupColumn(
            "", &column == &*last_text ? ImGuiTableColumnFlags_WidthStretch : ImGuiTableColumnFlags_WidthFixed);
    }
    // An ordinary row, as one of headers would not count towards the columns' widths.
    ImGui::TableNextRow();
    ImGui::TableSetBgColor(ImGuiTableBgTarget_RowBg0, ImGui::GetColorU32(ImGuiCol_TableHeaderBg));
    ImGui::TableNextColumn();
    for (const TextTable::Column& column : table_.columns) {
        cell(column, column.heading, colour::dim);
        if (!column.help.empty()) {
            tooltip(column.help);
        }
    }
    for (std::size_t row = 0; row < table_.rows.size(); ++row) {
        ImGui::TableNextRow();
        draw_legend_cell(row);
        ImGui::SameLine(0, 0);
        if (ImGui::Selectable(fmt::format("##row{}", row).c_str(), row == chosen_,
                              ImGuiSelectableFlags_SpanAllColumns)) {
            chosen_ = row;
            make_charts();
        }
        probe::item(fmt::format("lab.row.{}", row));
        std::string all;
        for (std::size_t i = 0; i < table_.columns.size(); ++i) {
            cell(table_.columns[i], table_.rows[row][i], hidden_[row] ? colour::dim : colour::text);
            all += table_.rows[row][i] + "|";
        }
        probe::fact(fmt::format("lab.row.{}", row), plain_text(all));
    }
    ImGui::EndTable();
}

std::optional<Pick> ResultsView::draw_extremes() {
    const Statistics& statistics = results_[chosen_].statistics;
    std::optional<Pick> pick;
    const auto offer = [&](const std::string& name, const Sample& sample, const std::string& figure) {
        pick = sample_line("lab." + name, sample, figure) ? Pick{chosen_, sample} : pick;
    };
    if (statistics.measured().count > 0) {
        label(statistics.worst().empty() ? "No errors are measured" : "Largest errors", colour::dim);
        for (std::size_t i = 0; i < statistics.worst().size(); ++i) {
            offer(fmt::format("worst.{}", i), statistics.worst()[i], format_ulps(statistics.worst()[i].ulps) + " ulp");
        }
        ImGui::Spacing();
        label("Fastest and slowest", colour::dim);
        offer("fastest", statistics.measured().fastest, format_count(statistics.measured().fastest.cycles) + " cycles");
        offer("slowest", statistics.measured().slowest, format_count(statistics.measured().slowest.cycles) + " cycles");
    }
    for (const Outcome outcome : {Outcome::outside_domain, Outcome::out_of_range, Outcome::refused, Outcome::failed}) {
        if (const std::optional<Sample>& wrong = statistics.apart(outcome).first_wrong) {
            offer(std::string(outcome_name(outcome)), *wrong, outcome == Outcome::failed ? "failed" : "mishandled");
        }
    }
    return pick;
}

std::optional<Pick> ResultsView::draw_details(const std::vector<std::string>& notes) {
    const SweepResult& result = results_[chosen_];
    wrapped_label(shortened(plain_text(result.experiment.method.label()), 100), series_ink(colours_[chosen_]));
    show_chart("lab.histogram", histogram_, {ImGui::GetContentRegionAvail().x, em(12)}, results_);
    const std::optional<Pick> pick = draw_extremes();

    std::vector<std::string> lines = remarks(result.statistics, result.problem);
    lines.insert(lines.end(), notes.begin(), notes.end());
    std::string all;
    for (const std::string& line : lines) {
        ImGui::Spacing();
        wrapped_label(plain_text(line) + ".", colour::dim);
        all += line;
    }
    probe::fact("lab.remarks", plain_text(all));
    return pick;
}

ChartInput ResultsView::draw(const std::vector<std::string>& notes) {
    ImGui::Spacing();
    draw_table();
    ImGui::Spacing();
    const ImVec2 room = ImGui::GetContentRegionAvail();
    const ImVec2 gap = ImGui::GetStyle().ItemSpacing;
    const float details_width = std::min(em(20), room.x * 0.4F);
    const ImVec2 size{room.x - details_width - em(0.8F), std::floor((room.y - gap.y) / 2)};

    ImGui::BeginGroup();
    const ChartInput upper = show_chart("lab.cycles", cycles_, size, results_);
    const ChartInput lower = show_chart("lab.errors", errors_, size, results_);
    ImGui::EndGroup();
    ChartInput input = upper.clicked || upper.dragged ? upper : lower;
    probe::fact("lab.series", std::to_string(cycles_.series.size()));

    ImGui::SameLine(0, em(0.8F));
    if (begin_flat_child("details")) {
        const std::optional<Pick> pick = draw_details(notes);
        input.clicked = pick ? pick : input.clicked;
    }
    ImGui::EndChild();
    return input;
}

}  // namespace wordtime::lab
