#include "frontend/gui/lab/chart_view.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "emulator/study/format.h"
#include "emulator/study/report/plain_text.h"
#include "emulator/study/report/summaries.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"

namespace wordtime::lab {
namespace {

struct Nearest {
    const Series* series = nullptr;
    const ChartPoint* point = nullptr;
};

Nearest nearest_point(const Chart& chart, const PlotArea& area, ImVec2 pointer) {
    Nearest nearest;
    double least = HUGE_VAL;
    for (const Series& series : chart.series) {
        for (const ChartPoint& point : series.points) {
            const Spot spot = area.place(chart, point.x, point.y);
            // Of two at one spot, the later is drawn on top.
            if (const double distance = std::hypot(spot.x - pointer.x, spot.y - pointer.y); distance <= least) {
                least = distance;
                nearest = {&series, &point};
            }
        }
    }
    return nearest;
}

void describe(const Experiment& experiment, const Sample& sample, ImU32 ink) {
    const std::string keys = plain_text(arguments_text(sample.arguments) + " " + experiment.title());
    const std::string truth = sample.truth.text(experiment.inverse ? Number::digits : 14);
    const std::array<std::pair<const char*, std::string>, 5> lines{{
        {"keys", keys},
        {"result", format_number(sample.result)},
        {experiment.inverse ? "should be" : "true value", sample.judged ? truth : "unknown"},
        {"error", sample.judged ? format_ulps(sample.ulps) + " ulp" : "unknown"},
        {"cycles",
         fmt::format("{} ({})", format_count(sample.cycles), format_real_time(static_cast<double>(sample.cycles)))},
    }};
    ImGui::BeginTooltip();
    label(shortened(plain_text(experiment.method.label()), 70), ink);
    for (const auto& [name, value] : lines) {
        label(name, colour::dim);
        ImGui::SameLine(em(6));
        const WithFont digits(Font::mono);
        label(value);
    }
    label("Click to step through it. Drag sideways to zoom in.", colour::dim);
    ImGui::EndTooltip();
    probe::fact("lab.hover.rom", experiment.method.rom.name);
    probe::fact("lab.hover.keys", keys);
    probe::fact("lab.hover.result", format_number(sample.result));
    probe::fact("lab.hover.cycles", std::to_string(sample.cycles));
}

std::optional<std::pair<double, double>> follow_drag(const Chart& chart, const PlotArea& area) {
    const double now = ImGui::GetMousePos().x;
    const double left =
        std::clamp<double>(std::min<double>(now, ImGui::GetIO().MouseClickedPos[0].x), area.min.x, area.max.x);
    const double right =
        std::clamp<double>(std::max<double>(now, ImGui::GetIO().MouseClickedPos[0].x), area.min.x, area.max.x);
    ImGui::GetWindowDrawList()->AddRectFilled(pixel({left, area.min.y}), pixel({right, area.max.y}),
                                              colour::faded(colour::text, 0.12F));
    if (!ImGui::IsItemDeactivated() || left == right) {
        return std::nullopt;
    }
    const double width = area.max.x - area.min.x;
    return std::pair(chart.x.value_at((left - area.min.x) / width), chart.x.value_at((right - area.min.x) / width));
}

}  // namespace

ChartInput show_chart(const std::string& name, const Chart& chart, ImVec2 size, std::span<const SweepResult> results) {
    size = {std::max(size.x, em(10)), std::max(size.y, em(8))};
    const bool released = ImGui::InvisibleButton(name.c_str(), size);
    const ImVec2 min = ImGui::GetItemRectMin();
    const ImVec2 max = ImGui::GetItemRectMax();
    ImDrawList* const list = ImGui::GetWindowDrawList();
    list->AddRectFilled(min, max, colour::well, ImGui::GetStyle().FrameRounding);
    WindowCanvas canvas;
    const PlotArea area = draw_chart(canvas, chart, {min.x, min.y + em(0.3F)}, {max.x - em(0.3F), max.y - em(0.2F)});
    probe::area(name, pixel(area.min), pixel(area.max));

    const ImVec2 pointer = ImGui::GetMousePos();
    const Nearest nearest = nearest_point(chart, area, pointer);
    const bool held = ImGui::IsItemActive() || ImGui::IsItemDeactivated();
    const bool by_mouse = ImGui::IsMouseDown(ImGuiMouseButton_Left) || ImGui::IsMouseReleased(ImGuiMouseButton_Left);
    if (nearest.point == nullptr) {
        return {};
    }
    if (held && by_mouse && std::abs(pointer.x - ImGui::GetIO().MouseClickedPos[0].x) > em(0.5F)) {
        return {.dragged = follow_drag(chart, area)};
    }
    if (!ImGui::IsItemHovered() || !ImGui::IsMouseHoveringRect(min, max)) {
        return {};
    }
    const ImVec2 spot = pixel(area.place(chart, nearest.point->x, nearest.point->y));
    list->AddCircleFilled(spot, em(0.25F), series_ink(nearest.series->colour));
    list->AddCircle(spot, em(0.45F), colour::text, 0, hairline());
    describe(results[nearest.series->result].experiment, nearest.point->sample, series_ink(nearest.series->colour));
    return released ? ChartInput{.clicked = Pick{nearest.series->result, nearest.point->sample}} : ChartInput{};
}

}  // namespace wordtime::lab
