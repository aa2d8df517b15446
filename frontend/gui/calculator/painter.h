// Shaded shapes and lettering in the calculator's own units, drawn sharply at any size.
#pragma once

#include <imgui.h>

#include <span>
#include <string>

#include "frontend/gui/calculator/lettering.h"
#include "frontend/gui/toolkit/box.h"

namespace wordtime {

/// 0xRRGGBB as ImGui wants it.
constexpr ImU32 rgb(unsigned hex, unsigned opacity = 255) {
    return IM_COL32(hex >> 16U, (hex >> 8U) & 0xFFU, hex & 0xFFU, opacity);
}

/// A colour that changes from the top of a shape to its bottom.
struct Shade {
    ImU32 top;
    ImU32 bottom = top;
};

struct TextStyle {
    float size = 12;
    ImU32 ink = 0;
    float max_width = 300;
    float anchor = 0.5F;  ///< the share of the text that lies left of its position
    LetterStyle letters = LetterStyle::legend;
};

class Painter {
public:
    Painter(ImDrawList& list, Lettering& lettering, ImVec2 origin, float pixels_per_unit)
        : list_(list), lettering_(lettering), origin_(origin), unit_(pixels_per_unit) {}

    /// On whole pixels.
    [[nodiscard]] Box to_pixels(const Box& box) const;

    void rounded(const Box& box, float radius, Shade shade) const { rounded(box, radius, radius, shade); }
    void rounded(const Box& box, float top_radius, float bottom_radius, Shade shade) const;
    /// A shadow or a glow: fades out from `blur` inside the box to `blur` outside it.
    void blurred(const Box& box, float radius, float blur, ImU32 ink) const;
    /// Convex, and clockwise.
    void polygon(std::span<const ImVec2> corners, ImU32 ink) const;
    /// `at.y` is half way up a capital letter.
    void text(ImVec2 at, const std::string& text, const TextStyle& style) const;

private:
    [[nodiscard]] ImVec2 to_pixels(ImVec2 point) const;
    void feathered(const Box& pixels, float top_radius, float bottom_radius, float feather, Shade shade) const;

    ImDrawList& list_;
    Lettering& lettering_;
    ImVec2 origin_;
    float unit_;
};

}  // namespace wordtime
