// After a few steps, a method is too near its goal for a picture to show them. This shows them all: a stack of
// rulers, each the last tenth of the one above.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>

#include "emulator/debug/story/report/pictures.h"

namespace wordtime::story {

/// `gaps` is how far each step ends from the goal, negative before it; NaN where that is not known.
/// The first `shown` of them have been taken.
void draw_magnifier(Canvas& canvas, std::span<const double> gaps, std::size_t shown, std::string_view goal, Frame frame,
                    std::size_t colour);

}  // namespace wordtime::story
