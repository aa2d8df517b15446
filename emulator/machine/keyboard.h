// The 35 keys that every model has.
#pragma once

#include <algorithm>
#include <array>

#include "emulator/cpu/types.h"

namespace wordtime {

/// Row by row from the top left. ENTER (076) is two keys wide, and the four lower rows have four keys.
// clang-format off
inline constexpr std::array<KeyCode, 35> keyboard_codes = {
    006, 004, 003, 002, 000,
    056, 054, 053, 052, 050,
    016, 014, 013, 012, 010,
    076,      073, 072, 070,
    066, 064, 063, 062,
    026, 024, 023, 022,
    036, 034, 033, 032,
    046, 044, 043, 042,
};
// clang-format on

constexpr bool is_on_keyboard(KeyCode code) {
    return std::find(keyboard_codes.begin(), keyboard_codes.end(), code) != keyboard_codes.end();
}

}  // namespace wordtime
