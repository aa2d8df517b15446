// What floats over the window: a card on a dimmed ground, and the notices.
#pragma once

#include "frontend/gui/toolkit/box.h"
#include "frontend/session/notices.h"

namespace wordtime {

/// Begins a card in the middle of the window's width, no wider than it. A height of 0 fits the contents.
/// Returns whether the user has clicked beside it.
bool begin_overlay(const Box& window, float top, float width, float height);
void end_overlay();

/// Along the bottom of the area, or else its top.
void draw_notices(Notices& notices, Box area, bool at_top);

}  // namespace wordtime
