// The picture of a table, as it stands at one cycle of the key. The SVG files and the window draw the same ones.
#pragma once

#include <cstddef>
#include <optional>

#include "emulator/debug/story/story.h"
#include "emulator/study/report/canvas.h"

namespace wordtime::story {

/// A rectangle on a canvas.
struct Frame {
    Spot min, max;

    [[nodiscard]] double width() const { return max.x - min.x; }
    [[nodiscard]] double height() const { return max.y - min.y; }
};

/// How many of its rows have come by that cycle.
std::size_t rows_by(const Table& table, Cycles now);

/// Fills the frame with the table's picture and its title. Rows after `now` are left out, but they set the scale.
void draw_picture(Canvas& canvas, const Table& table, Cycles now, Frame frame, std::size_t colour);

}  // namespace wordtime::story
