// The saved state on disk, safe against crashes and against other windows.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <utility>

#include "frontend/session/saved_state.h"

namespace wordtime {

/// $XDG_STATE_HOME/wordtime/state.json, by default under ~/.local/state. Empty if there is no home folder.
std::filesystem::path default_state_path();

/// Nothing here throws: a calculator that cannot save should still calculate.
class StateFile {
public:
    explicit StateFile(std::filesystem::path path) : path_(std::move(path)) {}

    /// The defaults if there is no file. One that is damaged, in whole or in part, or newer is kept under another name.
    SavedState load();
    /// Writes only what changed between the two, so that a second window's work survives. False if it could not.
    bool save(const SavedState& before, const SavedState& after);
    /// Why the last save failed; empty if it did not.
    [[nodiscard]] const std::string& failure() const { return failure_; }
    /// What the user should be told, once; empty if nothing.
    std::string take_problem() { return std::exchange(problem_, {}); }

private:
    /// Gives the file's text, if it has one that can be used, and what that holds.
    std::optional<std::string> read_and_mend(SavedState& state);

    std::filesystem::path path_;
    std::string problem_;
    std::string failure_;
};

}  // namespace wordtime
