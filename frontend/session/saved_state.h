// What outlasts the program, and its form as JSON. docs/saved-state.md describes the format.
#pragma once

#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include "frontend/session/memory.h"
#include "frontend/session/settings.h"
#include "frontend/session/tape.h"

namespace wordtime {

inline constexpr int state_format = 1;

struct SavedState {
    Settings settings;
    /// Each ROM has its own, under its built-in name or its path, so that trying one costs nothing in another.
    std::map<std::string, Memory> memories;
    /// For each ROM, as Breakpoints::saved() gives them.
    std::map<std::string, std::vector<std::string>> breakpoints;
    Tape tape;

    bool operator==(const SavedState&) const = default;
};

class StateError : public std::runtime_error {
public:
    StateError(const std::string& reason, bool is_newer) : std::runtime_error(reason), newer(is_newer) {}

    bool newer;  ///< a later version wrote it; otherwise it is damaged
};

/// Throws StateError if the text is no JSON object, or of a newer format. A member that is missing or bad has its
/// default, and a setting out of range is brought into it. `faults` gets the place and cause of each bad member.
SavedState parse_state(const std::string& text, std::vector<std::string>* faults = nullptr);

/// parse_state() finds no fault in it.
std::string format_state(const SavedState& state);

/// `text` without its bad members, and with the changes that lead from `before` to `after`. All else stays, be it from
/// another window or unknown to this version. The text must be one that parse_state() takes.
std::string apply_changes(const std::string& text, const SavedState& before, const SavedState& after);

}  // namespace wordtime
