// Reading and writing the places that a description names.
#pragma once

#include "emulator/cpu/state.h"
#include "emulator/program/description.h"

namespace wordtime {

/// A bit as 0 or 1; digits as packed BCD, the lowest of them moved to digit 0.
Register read_location(const CpuState& state, const Location& location);
void write_location(CpuState& state, const Location& location, Register value);

bool is_on(const CpuState& state, const Indicator& indicator);
/// Makes all its conditions hold.
void turn_on(CpuState& state, const Indicator& indicator);

}  // namespace wordtime
