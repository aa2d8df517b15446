// Tells the user how to reach things from the keyboard: the help sheet, and the tooltips of the keys.
#pragma once

#include <span>

#include "emulator/program/description.h"
#include "frontend/gui/toolkit/box.h"
#include "frontend/gui/toolkit/workbench.h"

namespace wordtime {

/// Scrolls by `scroll` lines. Returns whether the user has clicked it away.
bool draw_help(const Box& window, const Description& description, std::span<const Command> commands, float scroll);

void draw_key_tooltip(const Description& description, KeyCode key);

}  // namespace wordtime
