// Small pieces that the debugger's panels draw alike.
#pragma once

#include <imgui.h>

#include <cstdint>
#include <string>
#include <string_view>

#include "frontend/gui/toolkit/box.h"
#include "frontend/gui/toolkit/theme.h"
#include "frontend/gui/toolkit/widgets.h"

namespace wordtime::debug_ui {

// What the colours of a digit mean.
inline constexpr ImU32 read_colour = colour::blue;
inline constexpr ImU32 write_colour = colour::gold;
inline constexpr ImU32 changed_colour = colour::green;

float text_width(Font face, std::string_view text);
/// Draws the text halfway down the box and `across` of the way along it, cut off at its ends.
void put(const Box& box, Font face, ImU32 ink, std::string_view text, float across = 0);
/// The same from the left. If the text is cut off, the pointer shows all of it.
void put_or_hint(const Box& box, Font face, ImU32 ink, std::string_view text);
void fill(const Box& box, ImU32 ink, float rounding = 0);
void outline(const Box& box, ImU32 ink, float rounding = 0);

/// Takes this much room in the current window, as an item that the keyboard cursor passes by.
Box reserve(ImVec2 size);
/// Whether the pointer is in the box, and nothing covers the current window there.
bool pointer_in(const Box& box);
/// A tooltip for something that is no ImGui item.
void hint(std::string_view text);

/// A quiet button in a panel's heading. `probe_name` is how tests find it.
bool small_button(const std::string& text, std::string_view probe_name, std::string_view help, std::string_view keys);

/// From dull for one run to bright for the most, on a logarithmic scale.
ImU32 heat_colour(std::uint64_t count, std::uint64_t most);
/// For the routine at this index of a profile, in the timeline and in the table.
ImU32 routine_colour(std::size_t index);

/// How far Up, Down, Page Up and Page Down move in this frame, in rows.
int rows_moved(int page);
/// The same for Left and Right.
int columns_moved();

}  // namespace wordtime::debug_ui
