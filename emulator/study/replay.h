// Sets up a measured calculation to be run again, in a debugger.
#pragma once

#include <vector>

#include "emulator/machine/machine.h"
#include "emulator/study/experiment.h"

namespace wordtime {

struct Replay {
    Machine machine;  ///< ready, with the arguments typed
    std::vector<KeyCode> function_keys;
    std::vector<KeyCode> inverse_keys;  ///< for a round trip
};

/// The keys will give the sample's result in the sample's cycles, so the modes are those of power-on. The numbers
/// that `user` holds are kept, with the stack lifted, unless that would change the calculation.
/// Throws what typing the arguments throws.
Replay replay(const Experiment& experiment, const Sample& sample, Machine user);

}  // namespace wordtime
