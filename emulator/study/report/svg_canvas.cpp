#include "emulator/study/report/svg_canvas.h"

#include <fmt/format.h>

#include <array>

#include "emulator/study/report/plain_text.h"

namespace wordtime {
namespace {

std::string_view colour_of(Ink ink) {
    // Mostly Okabe and Ito's, which colour-blind readers can tell apart.
    constexpr std::array<std::string_view, 8> series{"#d55e00", "#0072b2", "#009e73", "#cc79a7",
                                                     "#e6b000", "#56b4e9", "#6a4c93", "#444444"};
    constexpr std::array<std::string_view, 3> others{"#1f2328", "#656d76", "#e4e7eb"};
    return ink.use == Ink::Use::series ? series[ink.colour % series.size()] : others[static_cast<std::size_t>(ink.use)];
}

std::string coordinates(Spot spot) { return fmt::format("{:.1f} {:.1f}", spot.x, spot.y); }

}  // namespace

double SvgCanvas::width_of(std::string_view text) const { return 6.4 * static_cast<double>(text_length(text)); }

void SvgCanvas::text(Spot at, Anchor anchor, std::string_view text, Ink ink) {
    constexpr std::array<std::string_view, 3> anchors{"", R"( text-anchor="middle")", R"( text-anchor="end")"};
    body_ += fmt::format(R"(<text x="{:.1f}" y="{:.1f}" fill="{}"{}{}>{}</text>)"
                         "\n",
                         at.x, at.y + 4, colour_of(ink), anchors[static_cast<std::size_t>(anchor)],
                         ink.use == Ink::Use::title || ink.bold ? R"( font-weight="bold" font-size="13")" : "",
                         xml_text(text));
}

void SvgCanvas::line(std::span<const Spot> spots, double thickness, Ink ink) {
    std::string path;
    for (const Spot& spot : spots) {
        path += (path.empty() ? "M" : " ") + coordinates(spot);
    }
    stroke(path, thickness, ink);
}

void SvgCanvas::band(std::span<const Spot> upper, std::span<const Spot> lower, Ink ink) {
    std::string path;
    for (std::size_t i = 0; i < upper.size() + lower.size(); ++i) {
        path += (i == 0 ? "M" : " ") +
                coordinates(i < upper.size() ? upper[i] : lower[upper.size() + lower.size() - 1 - i]);
    }
    body_ += fmt::format(R"(<path d="{}z" fill="{}" opacity="{}"/>)"
                         "\n",
                         path, colour_of(ink), ink.opacity);
}

void SvgCanvas::dots(std::span<const Spot> spots, double radius, Ink ink) {
    std::string path;
    for (const Spot& spot : spots) {
        path += "M" + coordinates(spot) + "h.1";
    }
    stroke(path, 2 * radius, ink);
}

std::string SvgCanvas::document(std::string_view title, double height) const {
    return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" role="img"
     font-family="Helvetica, Arial, sans-serif" font-size="12" fill="none" stroke-linecap="round" stroke-linejoin="round">
<title>{2}</title>
<rect width="{0}" height="{1}" fill="#ffffff"/>
{3}</svg>
)",
                       page_width, height, xml_text(title), body_);
}

void SvgCanvas::stroke(const std::string& path, double thickness, Ink ink) {
    if (!path.empty()) {
        body_ += fmt::format(R"(<path d="{}" stroke="{}" stroke-width="{:.1f}"{}/>)"
                             "\n",
                             path, colour_of(ink), thickness,
                             ink.opacity < 1 ? fmt::format(R"( opacity="{}")", ink.opacity) : "");
    }
}

}  // namespace wordtime
