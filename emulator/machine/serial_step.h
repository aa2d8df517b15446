// Runs a Machine on the bit-serial core.
#pragma once

#include "emulator/cpu/serial/core.h"
#include "emulator/machine/machine.h"

namespace wordtime {

/// For Machine::step() and its kin. The observer, if any, is told of each word time on the bus.
/// Use one function with one program only: it remembers the instruction that it fetched last.
StepFunction serial_step(serial::Core::Observer observer = {});

}  // namespace wordtime
