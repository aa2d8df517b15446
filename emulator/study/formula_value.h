// The true value of a formula.
#pragma once

#include <span>

#include "emulator/program/formula.h"
#include "emulator/study/true_value.h"

namespace wordtime {

/// x is the last of the arguments, and y the one before it. Every step is worked to 385 digits, and one that is within
/// 1e-301 of its size from a whole number is that number, so that 0.3 − 3 × 0.1 is 0 and floor(0.3 × 10) is 3.
/// Throws std::invalid_argument if there are too few arguments.
TrueValue formula_value(const Formula& formula, AngleMode mode, std::span<const Number> arguments);

}  // namespace wordtime
