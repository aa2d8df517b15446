// What the benchmarks calculate.
#pragma once

#include <string>
#include <vector>

#include "emulator/program/program.h"

namespace wordtime::test {

/// The rows of everyday.tsv that the ROM has a function for, as lines of tokens. With a `function`, only its rows.
std::vector<std::string> everyday_lines(const Program& program, const std::string& function = "");

}  // namespace wordtime::test
