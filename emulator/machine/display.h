// What the LEDs show.
#pragma once

#include <string>

#include "emulator/cpu/state.h"
#include "emulator/machine/number.h"

namespace wordtime {

inline constexpr int display_positions = 15;

/// A masked by B, whether the display is on or not: a digit, '-', '.' or ' ' for each position from the left. A point
/// takes a position of its own, so there are 15 when B asks for one point, and 14 or 16 when it asks for none or two.
std::string display_text(const CpuState& state);

/// The same without the blanks at either end.
std::string trimmed_display_text(const CpuState& state);
/// The number that it shows, as in number entry: "012.5     -07" is 1.25e-6. Beyond the range it is the largest, or 0.
Number displayed_number(const CpuState& state);

}  // namespace wordtime
