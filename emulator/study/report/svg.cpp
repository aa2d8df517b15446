#include "emulator/study/report/svg.h"

#include <fmt/format.h>

#include <array>
#include <cmath>

#include "emulator/study/format.h"
#include "emulator/study/report/canvas.h"
#include "emulator/study/report/plain_text.h"
#include "emulator/study/report/summaries.h"

namespace wordtime {
namespace {

constexpr double page_width = 960;
constexpr double margin = 16;
constexpr double chart_height = 300;

std::string_view colour_of(Ink ink) {
    // Mostly Okabe and Ito's, which colour-blind readers can tell apart.
    constexpr std::array<std::string_view, 8> series{"#d55e00", "#0072b2", "#009e73", "#cc79a7",
                                                     "#e6b000", "#56b4e9", "#6a4c93", "#444444"};
    constexpr std::array<std::string_view, 3> others{"#1f2328", "#656d76", "#e4e7eb"};
    return ink.use == Ink::Use::series ? series[ink.colour % series.size()] : others[static_cast<std::size_t>(ink.use)];
}

std::string coordinates(Spot spot) { return fmt::format("{:.1f} {:.1f}", spot.x, spot.y); }

class SvgCanvas : public Canvas {
public:
    [[nodiscard]] double unit() const override { return 14; }
    /// An estimate, on the wide side: the font is the reader's.
    [[nodiscard]] double width_of(std::string_view text) const override {
        return 6.4 * static_cast<double>(text_length(text));
    }

    void text(Spot at, Anchor anchor, std::string_view text, Ink ink) override {
        constexpr std::array<std::string_view, 3> anchors{"", R"( text-anchor="middle")", R"( text-anchor="end")"};
        body_ += fmt::format(R"(<text x="{:.1f}" y="{:.1f}" fill="{}"{}{}>{}</text>)"
                             "\n",
                             at.x, at.y + 4, colour_of(ink), anchors[static_cast<std::size_t>(anchor)],
                             ink.use == Ink::Use::title ? R"( font-weight="bold" font-size="13")" : "", xml_text(text));
    }

    void line(std::span<const Spot> spots, double thickness, Ink ink) override {
        std::string path;
        for (const Spot& spot : spots) {
            path += (path.empty() ? "M" : " ") + coordinates(spot);
        }
        stroke(path, thickness, ink);
    }

    void band(std::span<const Spot> upper, std::span<const Spot> lower, Ink ink) override {
        std::string path;
        for (std::size_t i = 0; i < upper.size() + lower.size(); ++i) {
            path += (i == 0 ? "M" : " ") +
                    coordinates(i < upper.size() ? upper[i] : lower[upper.size() + lower.size() - 1 - i]);
        }
        body_ += fmt::format(R"(<path d="{}z" fill="{}" opacity="{}"/>)"
                             "\n",
                             path, colour_of(ink), ink.opacity);
    }

    /// As very short lines with round ends, which take a third of the bytes of circles.
    void dots(std::span<const Spot> spots, double radius, Ink ink) override {
        std::string path;
        for (const Spot& spot : spots) {
            path += "M" + coordinates(spot) + "h.1";
        }
        stroke(path, 2 * radius, ink);
    }

    [[nodiscard]] std::string document(std::string_view title, double height) const {
        return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" role="img"
     font-family="Helvetica, Arial, sans-serif" font-size="12" fill="none" stroke-linecap="round" stroke-linejoin="round">
<title>{2}</title>
<rect width="{0}" height="{1}" fill="#ffffff"/>
{3}</svg>
)",
                           page_width, height, xml_text(title), body_);
    }

private:
    void stroke(const std::string& path, double thickness, Ink ink) {
        if (!path.empty()) {
            body_ += fmt::format(R"(<path d="{}" stroke="{}" stroke-width="{:.1f}"{}/>)"
                                 "\n",
                                 path, colour_of(ink), thickness,
                                 ink.opacity < 1 ? fmt::format(R"( opacity="{}")", ink.opacity) : "");
        }
    }

    std::string body_;
};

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
