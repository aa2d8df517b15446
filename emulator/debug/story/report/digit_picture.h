// The digits of an estimate as they settle, row under row.
#pragma once

#include <cstddef>

#include "emulator/debug/story/report/pictures.h"

namespace wordtime::story {

/// Of the first `shown` rows.
void draw_digits(Canvas& canvas, const Table& table, std::size_t shown, Frame frame, std::size_t colour);

}  // namespace wordtime::story
