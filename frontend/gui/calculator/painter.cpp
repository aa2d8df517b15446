#include "frontend/gui/calculator/painter.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

#include "frontend/gui/toolkit/theme.h"

namespace wordtime {

ImVec2 Painter::to_pixels(ImVec2 point) const { return {origin_.x + point.x * unit_, origin_.y + point.y * unit_}; }

Box Painter::to_pixels(const Box& box) const {
    const ImVec2 min = to_pixels(box.min());
    const ImVec2 max = to_pixels(box.max());
    return {std::round(min.x), std::round(min.y), std::round(max.x), std::round(max.y)};
}

void Painter::rounded(const Box& box, float top_radius, float bottom_radius, Shade shade) const {
    feathered(to_pixels(box), top_radius * unit_, bottom_radius * unit_, 0.5F, shade);
}

void Painter::blurred(const Box& box, float radius, float blur, ImU32 ink) const {
    feathered(to_pixels(box), radius * unit_, radius * unit_, blur * unit_, {ink});
}

// Two rings of points: the inner one has the full colour and is filled, and the outer one is transparent.
void Painter::feathered(const Box& pixels, float top_radius, float bottom_radius, float feather, Shade shade) const {
    const float largest = std::min(pixels.width(), pixels.height()) / 2;
    if (largest <= 0) {
        return;
    }
    const float inwards = std::min(feather, largest);
    const int steps =
        std::clamp(static_cast<int>(std::sqrt(std::max(top_radius, bottom_radius) + feather) * 1.5F), 1, 12);
    const int points = 4 * (steps + 1);
    list_.PrimReserve(3 * (points - 2) + 6 * points, 2 * points);

    const unsigned first = list_._VtxCurrentIdx;
    const auto triangle = [&](int a, int b, int c) {
        for (const int vertex : {a, b, c}) {
            list_.PrimWriteIdx(static_cast<ImDrawIdx>(first + static_cast<unsigned>(vertex % (2 * points))));
        }
    };
    for (int point = 0; point < points; ++point) {
        if (point >= 2) {
            triangle(0, 2 * point - 2, 2 * point);
        }
        triangle(2 * point, 2 * point + 1, 2 * point + 3);
        triangle(2 * point, 2 * point + 3, 2 * point + 2);
    }

    const ImVec2 white = ImGui::GetFontTexUvWhitePixel();
    for (int corner = 0; corner < 4; ++corner) {  // clockwise from the bottom right
        const bool top = corner >= 2;
        const float radius = std::clamp(top ? top_radius : bottom_radius, inwards, largest);
        const ImVec2 centre{corner == 1 || corner == 2 ? pixels.left + radius : pixels.right - radius,
                            top ? pixels.top + radius : pixels.bottom - radius};
        for (int step = 0; step <= steps; ++step) {
            const float angle = (static_cast<float>(corner) + static_cast<float>(step) / static_cast<float>(steps)) *
                                std::numbers::pi_v<float> / 2;
            const auto at = [&](float distance) {
                return ImVec2(centre.x + std::cos(angle) * distance, centre.y + std::sin(angle) * distance);
            };
            const ImVec2 inner = at(radius - inwards);
            const ImU32 ink = colour::mixed(shade.top, shade.bottom, (inner.y - pixels.top) / pixels.height());
            list_.PrimWriteVtx(inner, white, ink);
            list_.PrimWriteVtx(at(radius + feather), white, ink & ~IM_COL32_A_MASK);
        }
    }
}

void Painter::polygon(std::span<const ImVec2> corners, ImU32 ink) const {
    for (const ImVec2& corner : corners) {
        list_.PathLineTo(to_pixels(corner));
    }
    list_.PathFillConvex(ink);
}

void Painter::text(ImVec2 at, const std::string& text, const TextStyle& style) const {
    if (text.empty()) {
        return;
    }
    const Lettering::Line& line = lettering_.line(
        {text, style.letters, static_cast<int>(style.size * unit_ * 4), static_cast<int>(style.max_width * unit_)});
    const ImVec2 pixel = to_pixels(at);
    const ImVec2 min{std::round(pixel.x - line.origin.x - line.advance * style.anchor),
                     std::round(pixel.y - line.origin.y)};
    list_.AddImage(line.mask.id(), min, {min.x + line.size.x, min.y + line.size.y}, {0, 0}, {1, 1}, style.ink);
}

}  // namespace wordtime
