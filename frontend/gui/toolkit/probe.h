// Lets a test see into the real window. With WORDTIME_PROBE=FILE in the environment, the facts of each frame
// replace that file, one "name<tab>value" a line. Without it these calls do nothing.
#pragma once

#include <imgui.h>

#include <string_view>

namespace wordtime::probe {

/// For skipping work that only a test needs.
bool enabled();

/// Something that this frame shows.
void fact(std::string_view name, std::string_view value);
/// A rectangle that a test can click by name.
void area(std::string_view name, ImVec2 min, ImVec2 max);
/// The same for the last ImGui item.
void item(std::string_view name);

/// Drops the facts so far. Call it before each frame.
void forget();
/// Writes them.
void publish();

}  // namespace wordtime::probe
