// The word core in its plain form: one instruction at a time.
#pragma once

#include "emulator/cpu/error.h"
#include "emulator/cpu/state.h"

namespace wordtime {

/// Runs one word time with `word` standing at `state.pc`. Throws IllegalWordError, and leaves the state as it was.
void execute(CpuState& state, Word word);

/// Runs one word time.
inline void step(CpuState& state, const RomWords& rom) { execute(state, rom[state.pc % rom_words]); }

}  // namespace wordtime
