// A vector that turns beside the unit circle.
#pragma once

#include <cstddef>

#include "emulator/debug/story/report/pictures.h"

namespace wordtime::story {

/// After the first `shown` rows.
void draw_vector(Canvas& canvas, const Table& table, std::size_t shown, Frame frame, std::size_t colour);

}  // namespace wordtime::story
