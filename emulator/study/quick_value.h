// MPFR takes longer over a logarithm than the emulated processor does, so sweeps ask it only for the close calls.
#pragma once

#include <optional>
#include <span>

#include "emulator/study/true_value.h"

namespace wordtime {

/// How far, in ulp, an estimate may be from MPFR's value.
inline constexpr double estimate_tolerance = 1e-5;

/// The true value from the host's long double. Nothing unless its error bound is within `estimate_tolerance` and
/// leaves no doubt about the rounded digits and the exponent.
std::optional<TrueValue> estimated_value(Operation operation, AngleMode mode, std::span<const Number> arguments);

/// The estimate where there is one, and otherwise true_value().
TrueValue quick_value(Operation operation, AngleMode mode, std::span<const Number> arguments);

}  // namespace wordtime
