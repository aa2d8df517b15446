// What the commands do. Each takes the text after the command's name, and gives the reporter one answer or throws.
#pragma once

#include <string_view>

#include "frontend/console/commands.h"

namespace wordtime::console {

/// A whole decimal number, or `otherwise` for an empty text. Throws InputError.
Cycles parse_count(std::string_view text, Cycles otherwise = 1);

/// Throws InputError for a session that may not use files.
void require_files(const ConsoleState& session);

namespace action {

using Action = void(ConsoleState& session, std::string_view arguments);

// control.cpp
Action press, drop, step, next, into, finish, key, end, until, resume, back, previous, row, previous_row, reverse, seek;
Action add_breakpoint, add_watchpoint, add_logpoint, condition, disable, enable, remove;
Action set, slide, reset, reload, quit;

// inspection.cpp
Action list_breakpoints, registers, variables, print, explain, where, list, disassemble, search, trace, profile;

}  // namespace action
}  // namespace wordtime::console
