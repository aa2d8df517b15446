// What is decided on the decimal digits, before any rounding: domains, poles, and whole quarter turns.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "emulator/study/true_value.h"

namespace wordtime {

/// coefficient × 10^exponent
struct ExactDecimal {
    std::int64_t coefficient = 0;
    int exponent = 0;
};

ExactDecimal exact_decimal(const Number& number);

/// An angle in degrees or grads as quarter turns and a rest of at most half a quarter turn either way.
struct ReducedAngle {
    int quadrant = 0;  ///< 0 to 3
    ExactDecimal rest;
};

/// 90 for degrees, 100 for grads.
int quarter_turn(AngleMode mode);
ReducedAngle reduce_angle(const Number& angle, AngleMode mode);

/// The true value where it is undefined, a pole or a factorial's overflow; nothing where it has to be computed.
std::optional<TrueValue> singular_value(Operation operation, AngleMode mode, std::span<const Number> arguments);

}  // namespace wordtime
