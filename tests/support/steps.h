// The single steps of tests/data/steps.tsv, which every core must reproduce.
#pragma once

#include <string>
#include <vector>

#include "emulator/cpu/state.h"

namespace wordtime::test {

struct StepCase {
    Word word = 0;  ///< stands at before.pc
    CpuState before;
    CpuState after;
    std::string title;  ///< the line, the word and its mnemonic, for failure messages
};

std::vector<StepCase> read_steps();

/// One line for each part in which two states differ; empty if they are equal.
std::string differences(const CpuState& expected, const CpuState& actual);

}  // namespace wordtime::test
