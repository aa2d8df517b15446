// The terms of pressing a key and counting its cycles. Machine carries them out.
#pragma once

#include <cstdint>

#include "emulator/cpu/types.h"

namespace wordtime {

/// A key is held until the ROM is about to dispatch it, but no longer than this.
inline constexpr Cycles key_hold_limit = 3500;
/// The ROM must be ready within this many cycles of power-on or of a key going down.
inline constexpr Cycles answer_limit = 4'000'000;
/// The ROM is ready when this many tests of S0 in a row have found it clear.
inline constexpr int clear_tests_for_ready = 2;

/// Where the machine is in pressing a key.
enum class KeyPhase : std::uint8_t {
    holding,   ///< the key is down, and `keys -> rom address` has not come yet
    working,   ///< from `keys -> rom address` up to the next test of S0: the cycles that count
    settling,  ///< waiting for the tests of S0 to find it clear; also the phase at power-on
    ready,     ///< the display is valid, and the next step takes a key if one waits
};

struct KeyResult {
    KeyCode code = 0;
    Cycles cycles = 0;  ///< 0 if the ROM swallowed the key without dispatching it

    bool operator==(const KeyResult&) const = default;
};

struct KeyProgress {
    Cycles cycle = 0;
    Cycles waiting_since = 0;  ///< when the key went down
    Cycles dispatched_at = 0;
    std::uint64_t keys_finished = 0;
    KeyPhase phase = KeyPhase::settling;
    std::uint8_t clear_tests = 0;  ///< so far, while settling; otherwise 0

    bool operator==(const KeyProgress&) const = default;
};

}  // namespace wordtime
