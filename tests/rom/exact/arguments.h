// The exact ROM's functions, and seeded arguments for them.
#pragma once

#include <cstdint>
#include <vector>

#include "emulator/study/experiment.h"

namespace wordtime::test {

/// Each function that has two passes, in each angle mode that matters to it.
std::vector<Experiment> two_pass_experiments(const NamedRom& rom);

/// A quarter each: everyday arguments, arguments of any size, arguments from 1e-12 to 1000, and arguments of few digits
/// or just beside those. Some are outside the domain.
std::vector<Arguments> seeded_arguments(const Experiment& experiment, std::uint64_t count, std::uint64_t seed);

}  // namespace wordtime::test
