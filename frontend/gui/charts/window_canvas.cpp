#include "frontend/gui/charts/window_canvas.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "frontend/gui/toolkit/theme.h"

namespace wordtime {
namespace {

ImU32 colour_of(Ink ink) {
    constexpr std::array<ImU32, 3> others{colour::text, colour::dim, colour::raised};
    return colour::faded(
        ink.use == Ink::Use::series ? series_ink(ink.colour) : others[static_cast<std::size_t>(ink.use)],
        static_cast<float>(ink.opacity));
}

ImVec2 size_of(std::string_view text, Font face) {
    const WithFont in_use(face);
    return text.empty() ? ImVec2() : ImGui::CalcTextSize(text.data(), text.data() + text.size());
}

}  // namespace

ImVec2 pixel(Spot spot) { return {static_cast<float>(spot.x), static_cast<float>(spot.y)}; }

ImU32 series_ink(std::size_t colour) { return colour::series[colour % colour::series.size()]; }

double WindowCanvas::unit() const { return em(); }

double WindowCanvas::width_of(std::string_view text) const { return size_of(text, Font::small).x; }

void WindowCanvas::text(Spot at, Anchor anchor, std::string_view text, Ink ink) {
    if (text.empty()) {
        return;
    }
    const Font face = ink.use == Ink::Use::title || ink.bold ? Font::bold : Font::small;
    const ImVec2 size = size_of(text, face);
    const WithFont in_use(face);
    list_->AddText(
        {std::round(pixel(at).x - size.x * static_cast<float>(anchor) / 2), std::round(pixel(at).y - size.y / 2)},
        colour_of(ink), text.data(), text.data() + text.size());
}

void WindowCanvas::line(std::span<const Spot> spots, double thickness, Ink ink) {
    const bool is_rule =
        spots.size() == 2 && (spots[0].x == spots[1].x || spots[0].y == spots[1].y) && thickness < unit() / 10;
    if (is_rule) {
        // Rules stay sharp on whole pixels.
        const ImVec2 from =
            pixel({std::floor(std::min(spots[0].x, spots[1].x)), std::floor(std::min(spots[0].y, spots[1].y))});
        const ImVec2 to =
            pixel({std::floor(std::max(spots[0].x, spots[1].x)), std::floor(std::max(spots[0].y, spots[1].y))});
        list_->AddRectFilled(from, {to.x + hairline(), to.y + hairline()}, colour_of(ink));
        return;
    }
    // ImGui pinches a line at a point that comes twice.
    const Spot* last = nullptr;
    for (const Spot& spot : spots) {
        if (last == nullptr || std::hypot(spot.x - last->x, spot.y - last->y) > 0.3) {
            list_->PathLineTo(pixel(spot));
            last = &spot;
        }
    }
    list_->PathStroke(colour_of(ink), 0, static_cast<float>(thickness));
}

void WindowCanvas::band(std::span<const Spot> upper, std::span<const Spot> lower, Ink ink) {
    // Smoothed edges would show as seams between the pieces.
    const ImDrawListFlags flags = std::exchange(list_->Flags, list_->Flags & ~ImDrawListFlags_AntiAliasedFill);
    for (std::size_t i = 1; i < upper.size(); ++i) {
        list_->AddQuadFilled(pixel(upper[i - 1]), pixel(upper[i]), pixel(lower[i]), pixel(lower[i - 1]),
                             colour_of(ink));
    }
    list_->Flags = flags;
}

void WindowCanvas::dots(std::span<const Spot> spots, double radius, Ink ink) {
    // A sweep has thousands of specks, and a story a few dots that must look round.
    const int corners = radius < 0.13 * unit() ? 6 : 16;
    for (const Spot& spot : spots) {
        list_->AddCircleFilled(pixel(spot), static_cast<float>(radius), colour_of(ink), corners);
    }
}

}  // namespace wordtime
