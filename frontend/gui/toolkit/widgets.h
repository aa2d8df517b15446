// Small pieces that several panels draw alike. Text from a ROM never goes through a printf format here.
#pragma once

#include <imgui.h>

#include <string_view>

#include "frontend/gui/toolkit/theme.h"

namespace wordtime {

void label(std::string_view text, ImU32 ink = colour::text);
void wrapped_label(std::string_view text, ImU32 ink = colour::text);
/// Against the right edge of the cell or window, for columns of numbers.
void right_label(std::string_view text, ImU32 ink = colour::text);
/// What an empty panel says, in its middle.
void placeholder(std::string_view text);
/// Explains the last item while the pointer is on it, with its shortcut if it has one.
void tooltip(std::string_view text, std::string_view keys = {});
/// A button that stays lit while `chosen`.
bool choice_button(const char* text, bool chosen);

/// Whether ImGuiKey_UpArrow, ImGuiKey_Enter or the like went down, or repeated, in this frame.
bool key_pressed(int imgui_key);

}  // namespace wordtime
