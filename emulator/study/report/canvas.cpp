#include "emulator/study/report/canvas.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace wordtime {
namespace {

using Anchor = Canvas::Anchor;

constexpr Ink grid_ink{Ink::Use::grid};
constexpr Ink label_ink{Ink::Use::label};

void rule(Canvas& canvas, Spot from, Spot to, Ink ink) { canvas.line(std::array{from, to}, canvas.unit() / 15, ink); }

/// As many as have room for their text.
std::vector<Tick> ticks_along(const Canvas& canvas, const Axis& axis, double length) {
    for (std::size_t most = 12;; --most) {
        std::vector<Tick> ticks = axis.ticks(most);
        const auto touch = [&](const Tick& one, const Tick& next) {
            return std::abs(axis.share(next.value) - axis.share(one.value)) * length <
                   (canvas.width_of(one.text) + canvas.width_of(next.text)) / 2 + canvas.unit();
        };
        if (most == 2 || std::adjacent_find(ticks.begin(), ticks.end(), touch) == ticks.end()) {
            return ticks;
        }
    }
}

void draw_axes(Canvas& canvas, const Chart& chart, const PlotArea& area, const std::vector<Tick>& levels, Spot max) {
    const double unit = canvas.unit();
    for (const Tick& tick : levels) {
        const double y = area.place(chart, chart.x.from, tick.value).y;
        rule(canvas, {area.min.x, y}, {area.max.x, y}, grid_ink);
        canvas.text({area.min.x - 0.4 * unit, y}, Anchor::end, tick.text, label_ink);
    }
    for (const Tick& tick : ticks_along(canvas, chart.x, area.max.x - area.min.x)) {
        const double x = area.place(chart, tick.value, chart.y.from).x;
        rule(canvas, {x, area.min.y}, {x, area.max.y + 0.25 * unit}, grid_ink);
        canvas.text({std::min(x, max.x - canvas.width_of(tick.text) / 2), area.max.y + 0.9 * unit}, Anchor::middle,
                    tick.text, label_ink);
    }
    rule(canvas, {area.min.x, area.max.y}, area.max, label_ink);
    canvas.text({(area.min.x + area.max.x) / 2, max.y - 0.6 * unit}, Anchor::middle, chart.x.label, label_ink);
}

std::vector<Spot> curve(const Chart& chart, const PlotArea& area, const std::vector<Spread>& stretch,
                        double Spread::*level) {
    std::vector<Spot> spots;
    spots.reserve(stretch.size());
    for (const Spread& spread : stretch) {
        spots.push_back(area.place(chart, spread.x, spread.*level));
    }
    return spots;
}

void draw_series(Canvas& canvas, const Chart& chart, const PlotArea& area, const Series& series) {
    const double unit = canvas.unit();
    const auto ink = [&series](double opacity) { return Ink{Ink::Use::series, series.colour, opacity}; };
    for (const Bar& bar : series.bars) {
        const Spot left = area.place(chart, bar.from, bar.height);
        const double right = area.place(chart, bar.to, 0).x - unit / 15;
        canvas.band(std::array{left, Spot{right, left.y}},
                    std::array{Spot{left.x, area.max.y}, Spot{right, area.max.y}}, ink(0.85));
    }
    for (const std::vector<Spread>& stretch : series.stretches) {
        canvas.band(curve(chart, area, stretch, &Spread::high), curve(chart, area, stretch, &Spread::low), ink(0.13));
        canvas.line(curve(chart, area, stretch, &Spread::mean), unit / 8, ink(1));
    }
    std::vector<Spot> spots;
    spots.reserve(series.points.size());
    for (const ChartPoint& point : series.points) {
        spots.push_back(area.place(chart, point.x, point.y));
    }
    // Beside a line of means, many dots keep in the background.
    const bool few = spots.size() <= 100;
    const bool quiet = !few && !series.stretches.empty();
    canvas.dots(spots, unit * (few ? 0.18 : quiet ? 0.085 : 0.125), ink(quiet ? 0.55 : 1));
}

void draw_mark(Canvas& canvas, const Chart& chart, const PlotArea& area, const Tick& mark) {
    const double y = area.place(chart, chart.x.from, mark.value).y;
    const double dash = canvas.unit() / 3;
    const auto dashes = static_cast<int>((area.max.x - area.min.x) / (2 * dash));
    for (int i = 0; i < dashes; ++i) {
        rule(canvas, {area.min.x + 2 * i * dash, y}, {area.min.x + (2 * i + 1) * dash, y}, label_ink);
    }
}

}  // namespace

Spot PlotArea::place(const Chart& chart, double x, double y) const {
    return {std::lerp(min.x, max.x, chart.x.share(x)), std::lerp(max.y, min.y, chart.y.share(y))};
}

PlotArea draw_chart(Canvas& canvas, const Chart& chart, Spot min, Spot max) {
    const double unit = canvas.unit();
    PlotArea area{{min.x + 3.8 * unit, min.y + 2 * unit}, {max.x - 0.8 * unit, max.y - 2.7 * unit}};
    const std::vector<Tick> levels =
        chart.y.ticks(static_cast<std::size_t>(std::clamp((area.max.y - area.min.y) / (1.6 * unit), 2.0, 10.0)));
    for (const Tick& tick : levels) {
        area.min.x = std::max(area.min.x, min.x + canvas.width_of(tick.text) + 0.6 * unit);
    }

    const double title_y = min.y + 0.7 * unit;
    canvas.text({area.min.x, title_y}, Anchor::start, chart.y.label, {Ink::Use::title});
    const std::string note = chart.note + (chart.mark ? "; dashed: " + chart.mark->text : "");
    const double room = area.max.x - area.min.x - 1.2 * canvas.width_of(chart.y.label) - unit;
    if (canvas.width_of(chart.note) < room) {
        canvas.text({area.max.x, title_y}, Anchor::end, canvas.width_of(note) < room ? note : chart.note, label_ink);
    }

    draw_axes(canvas, chart, area, levels, max);
    if (chart.mark) {
        draw_mark(canvas, chart, area, *chart.mark);
    }
    for (const Series& series : chart.series) {
        draw_series(canvas, chart, area, series);
    }
    return area;
}

}  // namespace wordtime
