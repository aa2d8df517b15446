// What outlasts the program, and its form as JSON. docs/window.md describes the format.
#pragma once

#include <map>
#include <stdexcept>
#include <string>

#include "frontend/session/memory.h"
#include "frontend/session/settings.h"

namespace wordtime {

inline constexpr int state_format = 1;

struct SavedState {
    Settings settings;
    /// Each ROM has its own, under its built-in name or its path, so that trying one costs nothing in another.
    std::map<std::string, Memory> memories;

    bool operator==(const SavedState&) const = default;
};

class StateError : public std::runtime_error {
public:
    StateError(const std::string& reason, bool is_newer) : std::runtime_error(reason), newer(is_newer) {}

    bool newer;  ///< a later version wrote it; otherwise it is damaged
};

/// Throws StateError. What the text leaves out has its default, and a setting out of range is brought into it.
SavedState parse_state(const std::string& text);

std::string format_state(const SavedState& state);

/// `text` with the changes that lead from `before` to `after`. All else stays, be it from another window or unknown
/// to this version. The text must be one that parse_state() takes.
std::string apply_changes(const std::string& text, const SavedState& before, const SavedState& after);

}  // namespace wordtime
