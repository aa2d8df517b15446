#pragma once

#include <filesystem>

namespace wordtime {

/// Where we keep what outlasts a run: $XDG_STATE_HOME/wordtime, by default under ~/.local/state. A relative path in
/// either variable counts as none, as the XDG specification asks. Empty if there is no such place.
std::filesystem::path state_folder();

}  // namespace wordtime
