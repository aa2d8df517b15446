// Which function a key completes, given the keys before it.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "emulator/machine/machine.h"

namespace wordtime::debug {

struct KeyPress {
    KeyCode code = 0;
    Cycles pressed_at = 0;
    const Function* function = nullptr;  ///< the one that it completes, if any
    std::vector<KeyCode> awaiting;       ///< the start of a longer function's keys, ending in this one; or empty

    /// A shift key, or STO before its digit.
    [[nodiscard]] bool is_prefix() const { return !function && !awaiting.empty(); }
    /// The function's name, or "@NN".
    [[nodiscard]] std::string name() const;

    bool operator==(const KeyPress&) const = default;
};

/// What `code` means when it goes down on this machine after `previous`, which is null for the first key.
KeyPress read_key(KeyCode code, const KeyPress* previous, const Machine& machine);

/// The keys as tokens: the name of each function that they complete, and "@NN" for any other key.
std::vector<std::string> name_keys(std::span<const KeyCode> keys, const Description& description);

}  // namespace wordtime::debug
