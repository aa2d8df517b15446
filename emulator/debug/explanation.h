// The next instruction in plain words.
#pragma once

#include <string>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/cpu/state.h"
#include "emulator/debug/code_map.h"
#include "emulator/debug/part.h"

namespace wordtime::debug {

struct Explanation {
    std::string sentence;  ///< "Add 1 to digit P of C: with P = 12, 3 + 1 = 4, with no carry."
    Access reads;
    Access writes;
};

/// What the word at `state.pc` is about to do, with the values that it will meet.
Explanation explain(const CpuState& state, const CodeMap& code);

/// Whether the access covers any of the part, in the state before the word.
bool touches(const Access& access, const Part& part, const CpuState& state);

}  // namespace wordtime::debug
