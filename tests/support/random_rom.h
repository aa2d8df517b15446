// Seeded random programs, for running two cores side by side.
#pragma once

#include <cstdint>
#include <random>

#include "emulator/cpu/state.h"

namespace wordtime::test {

/// Fills the whole ROM with legal words, in about the proportions of real microcode and with its idioms: short loops,
/// runs of shifts and constants, and enough tests of S0 and dispatches that most such programs answer keys.
RomWords random_rom(std::mt19937_64& random);

/// Random digits, with many zeros and nines.
Register random_register(std::mt19937_64& random);

}  // namespace wordtime::test
