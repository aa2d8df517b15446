#include "emulator/study/report/svg.h"

#include <fmt/format.h>

#include <array>
#include <cmath>

#include "emulator/study/format.h"
#include "emulator/study/report/plain_text.h"
#include "emulator/study/report/summaries.h"
#include "emulator/study/report/svg_canvas.h"

namespace wordtime {
namespace {

constexpr double page_width = SvgCanvas::page_width;
constexpr double margin = 16;
constexpr double chart_height = 300;

// These draw from `y` downwards, and return where they end.

double draw_legend(Canvas& canvas, std::span<const SweepResult> results, double y) {
    const std::vector<std::size_t> colours = series_colours(results);
    const double unit = canvas.unit();
    const std::size_t lines = (results.size() + 1) / 2;
    for (std::size_t i = 0; i < results.size(); ++i) {
        const std::size_t column = i / lines;
        const Spot at{margin + static_cast<double>(column) * page_width / 2,
                      y + (static_cast<double>(i % lines) + 0.5) * 1.3 * unit};
        canvas.line(std::array{Spot{at.x + 2, at.y}, Spot{at.x + 1.2 * unit, at.y}}, 4, {Ink::Use::series, colours[i]});
        canvas.text({at.x + 1.8 * unit, at.y}, Canvas::Anchor::start,
                    shortened(results[i].experiment.method.label(), 72), {});
    }
    return y + (static_cast<double>(lines) * 1.3 + 0.5) * unit;
}

double draw_rivals(Canvas& canvas, std::span<const SweepResult> results, double y) {
    const SweepResult& last = results.back();
    const std::string stopped = last.complete() ? "" : "; stopped after " + format_count(last.statistics.points());
    canvas.text({margin, y + 0.6 * canvas.unit()}, Canvas::Anchor::start,
                fmt::format("{}: {}{}", operation_title(last.experiment), last.plan.text(), stopped),
                {Ink::Use::title});
    y = draw_legend(canvas, results, y + 1.6 * canvas.unit());
    draw_chart(canvas, cycles_chart(results), {0, y}, {page_width / 2 - margin / 2, y + chart_height});
    draw_chart(canvas, error_chart(results), {page_width / 2 - margin / 2, y}, {page_width - margin, y + chart_height});
    return y + chart_height + margin;
}

}  // namespace

std::string sweeps_svg(std::span<const SweepResult> results) {
    SvgCanvas canvas;
    std::string title;
    double y = margin;
    for (const std::span<const SweepResult> group : rival_groups(results)) {
        title += (title.empty() ? "Cycles and error of " : ", ") + operation_title(group.front().experiment);
        y = draw_rivals(canvas, group, y);
    }
    if (results.size() == 1) {
        constexpr double histogram_height = 200;
        draw_chart(canvas, histogram_chart(results.front()), {0, y}, {page_width - margin, y + histogram_height});
        y += histogram_height + margin;
    }
    return canvas.document(title, std::ceil(y));
}

}  // namespace wordtime
