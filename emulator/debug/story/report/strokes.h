// The small things that the pictures of stories are drawn with.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "emulator/debug/story/report/pictures.h"

namespace wordtime::story {

using Anchor = Canvas::Anchor;

inline constexpr Ink title_pen{Ink::Use::title};
inline constexpr Ink label_pen{Ink::Use::label};
inline constexpr Ink grid_pen{Ink::Use::grid};

constexpr Ink coloured(std::size_t colour, double opacity = 1) { return {Ink::Use::series, colour, opacity}; }

/// Sizes are in the canvas's units.
void stroke(Canvas& canvas, Spot from, Spot to, Ink ink, double thickness = 1.0 / 15);
void dashed_stroke(Canvas& canvas, Spot from, Spot to, Ink ink);
void spot(Canvas& canvas, Spot at, Ink ink, double radius);
/// A dot with a halo: where the machine is now.
void current_spot(Canvas& canvas, Spot at, std::size_t colour);
void fill(Canvas& canvas, Frame frame, Ink ink);

/// As much of the text as that width has room for; nothing if that is less than two letters.
std::string fitted(const Canvas& canvas, std::string_view text, double width);
/// Writes the title, and the note if there is room. Gives the rest of the frame.
Frame below_heading(Canvas& canvas, Frame frame, std::string_view title, std::string_view note);

}  // namespace wordtime::story
