#include "emulator/study/report/chart.h"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "emulator/study/real.h"

namespace wordtime {
namespace {

const Range& plotted_range(const SweepResult& result) { return result.plan.ranges[result.plan.plotted_argument()]; }

Axis argument_axis(const SweepResult& result) {
    constexpr std::array<std::string_view, 3> units{"degrees", "radians", "grads"};
    const Range& range = plotted_range(result);
    std::string label = result.plan.plotted_argument() + 1 == result.plan.ranges.size() ? "x" : "y";
    label = range.both_signs ? "|" + label + "|" : label;
    if (info(result.experiment.method.operation).angle == AngleRole::argument && result.plan.plotted_argument() == 0) {
        label += fmt::format(" in {}", units[static_cast<std::size_t>(result.experiment.angle)]);
    }
    return {"argument " + label, to_double(range.from), to_double(range.to), range.scale == Scale::logarithmic};
}

ChartPoint point_at(const SweepResult& result, const Sample& sample, double y) {
    return {axis_value(plotted_range(result), sample.arguments.numbers[result.plan.plotted_argument()]), y, sample};
}

/// The result's columns, merged into so many slices unless there are few enough points to show each.
std::vector<Summary> slices_of(const SweepResult& result, std::size_t count) {
    if (result.plan.points <= result.columns.size() || plotted_range(result).whole) {
        return result.columns;
    }
    std::vector<Summary> slices(count);
    for (std::size_t i = 0; i < result.columns.size(); ++i) {
        slices[i * count / result.columns.size()].merge(result.columns[i]);
    }
    return slices;
}

void add_cycles(const SweepResult& result, const Axis& axis, Series& series) {
    const std::vector<Summary> slices = slices_of(result, result.plan.points < 5000 ? 60 : 120);
    const double widest_gap = std::max(0.05, 6.0 / static_cast<double>(result.statistics.points()));
    for (std::size_t i = 0; i < slices.size(); ++i) {
        const Summary& slice = slices[i];
        if (slice.count == 0) {
            continue;
        }
        const ChartPoint slow = point_at(result, slice.slowest, static_cast<double>(slice.slowest.cycles));
        const ChartPoint fast = point_at(result, slice.fastest, static_cast<double>(slice.fastest.cycles));
        series.points.push_back(slow);
        if (fast.y != slow.y) {
            series.points.push_back(fast);
        }
        const double x = slices.size() == result.columns.size()
                             ? slow.x
                             : axis.value_at((static_cast<double>(i) + 0.5) / static_cast<double>(slices.size()));
        if (series.stretches.empty() || axis.share(x) - axis.share(series.stretches.back().back().x) > widest_gap) {
            series.stretches.emplace_back();
        }
        series.stretches.back().push_back({x, fast.y, slice.mean_cycles(), slow.y});
    }
}

void add_errors(const SweepResult& result, const Axis& /*axis*/, Series& series) {
    for (const Summary& slice : slices_of(result, 240)) {
        if (slice.judged() > slice.missed_zeros) {
            series.points.push_back(point_at(result, slice.worst, slice.max_ulps()));
        }
    }
}

Chart overlay(std::span<const SweepResult> results, const std::vector<bool>& hidden,
              void (*add)(const SweepResult&, const Axis&, Series&)) {
    Chart chart{argument_axis(results.front())};
    const std::vector<std::size_t> colours = series_colours(results);
    // The first result is drawn last, on top.
    for (std::size_t i = results.size(); i-- > 0;) {
        if (i >= hidden.size() || !hidden[i]) {
            add(results[i], chart.x, chart.series.emplace_back(Series{i, colours[i]}));
        }
    }
    return chart;
}

double highest(const Chart& chart) {
    double y = 0;
    for (const Series& series : chart.series) {
        for (const ChartPoint& point : series.points) {
            y = std::max(y, point.y);
        }
    }
    return y;
}

}  // namespace

std::vector<std::size_t> series_colours(std::span<const SweepResult> results) {
    std::size_t spare = 0;
    for (const SweepResult& result : results) {
        spare = std::max(spare, result.experiment.method.rom.place + 1);
    }
    std::vector<std::size_t> colours;
    for (const SweepResult& result : results) {
        const std::size_t own = result.experiment.method.rom.place;
        colours.push_back(std::find(colours.begin(), colours.end(), own) == colours.end() ? own : spare++);
    }
    return colours;
}

Chart cycles_chart(std::span<const SweepResult> results, const std::vector<bool>& hidden) {
    Chart chart = overlay(results, hidden, add_cycles);
    double cheapest = std::numeric_limits<double>::infinity();
    double least = cheapest;
    for (const Series& series : chart.series) {
        if (const Summary& measured = results[series.result].statistics.measured(); measured.count > 0) {
            cheapest = std::min(cheapest, measured.mean_cycles());
        }
        for (const std::vector<Spread>& stretch : series.stretches) {
            for (const Spread& spread : stretch) {
                least = std::min(least, std::max(spread.low, 1.0));
            }
        }
    }
    const double most = highest(chart);
    chart.y =
        most > 10 * cheapest ? axis_of_decades("Cycles", least, most) : axis_from_zero("Cycles", std::max(most, 5.0));
    chart.note = "mean, with fewest and most";
    return chart;
}

Chart error_chart(std::span<const SweepResult> results, const std::vector<bool>& hidden) {
    Chart chart = overlay(results, hidden, add_errors);
    const double most = highest(chart);
    chart.y =
        most > 5 ? axis_of_decades("Error in ulp", 0.1, most) : axis_from_zero("Error in ulp", std::max(most, 0.5));
    chart.y.open_below = chart.y.logarithmic;
    chart.note = results.front().experiment.method.has_true_value() ? "worst of each slice" : "not measured";
    if (!results.front().experiment.inverse) {
        chart.mark = {0.5, "correctly rounded"};
    }
    return chart;
}

Chart histogram_chart(const SweepResult& result) {
    Series series;
    double most = 5;
    for (const CycleBin& bin : result.statistics.cycle_histogram(60)) {
        series.bars.push_back(
            {static_cast<double>(bin.from), static_cast<double>(bin.to + 1), static_cast<double>(bin.count)});
        most = std::max(most, series.bars.back().height);
    }
    Axis cycles{"cycles", 0, 10};
    if (!series.bars.empty()) {
        const double margin = series.bars.size() < 10 ? 5 : 0;
        cycles = {"cycles", std::max(0.0, series.bars.front().from - margin), series.bars.back().to + margin};
    }
    return {cycles, axis_from_zero("Points", most), "by their cycle count", {series}};
}

}  // namespace wordtime
