// A chart in the window, under the pointer.
#pragma once

#include <imgui.h>

#include <optional>
#include <span>
#include <string>
#include <utility>

#include "emulator/study/report/chart.h"
#include "frontend/gui/charts/window_canvas.h"

namespace wordtime::lab {

/// One calculation of one result.
struct Pick {
    std::size_t result = 0;
    Sample sample;
};

struct ChartInput {
    std::optional<Pick> clicked;
    /// The stretch of the x axis that the pointer was dragged across.
    std::optional<std::pair<double, double>> dragged;
};

/// With the values of the point nearest the pointer. `name` is the item's id, and its name for tests.
ChartInput show_chart(const std::string& name, const Chart& chart, ImVec2 size, std::span<const SweepResult> results);

}  // namespace wordtime::lab
