// Draws the A&R chip's registers as they circulate, and its adder.
#pragma once

#include "emulator/cpu/serial/bit_stepper.h"

namespace wordtime::analyser {

float shift_registers_height();
/// `before` is the state at the start of the word time, against which changed bits are marked.
void draw_shift_registers(const serial::BitStepper& stepper, const CpuState& before);

}  // namespace wordtime::analyser
