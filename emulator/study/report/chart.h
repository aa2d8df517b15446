// What the lab's charts show. The SVG files and the window draw the same ones.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "emulator/study/report/axis.h"
#include "emulator/study/sweep.h"

namespace wordtime {

/// One real calculation.
struct ChartPoint {
    double x = 0;
    double y = 0;
    Sample sample;
};

/// The cycles of the samples around one argument.
struct Spread {
    double x = 0;
    double low = 0, mean = 0, high = 0;
};

struct Bar {
    double from = 0, to = 0, height = 0;
};

/// What one result adds to a chart.
struct Series {
    std::size_t result = 0;  ///< its index among the results
    std::size_t colour = 0;
    std::vector<std::vector<Spread>> stretches;  ///< with gaps between them where nothing was measured
    std::vector<ChartPoint> points;
    std::vector<Bar> bars;
};

struct Chart {
    Axis x;
    Axis y;            ///< its label is the chart's title
    std::string note;  ///< how to read it
    std::vector<Series> series;
    std::optional<Tick> mark;  ///< a level to draw a line at
};

/// For each result. A ROM's first method has the same colour in every chart.
std::vector<std::size_t> series_colours(std::span<const SweepResult> results);

// The results share a plan, and there is at least one. Those that `hidden` marks take no part, nor set the scale.

Chart cycles_chart(std::span<const SweepResult> results, const std::vector<bool>& hidden = {});
Chart error_chart(std::span<const SweepResult> results, const std::vector<bool>& hidden = {});
Chart histogram_chart(const SweepResult& result);

}  // namespace wordtime
