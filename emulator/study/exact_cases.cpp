#include "emulator/study/exact_cases.h"

#include <compare>
#include <cstdlib>
#include <utility>

namespace wordtime {
namespace {

using Kind = TrueValue::Kind;

/// Without trailing zeros, so that the exponent of an integer is not negative.
ExactDecimal shortest(const Number& number) {
    ExactDecimal decimal = exact_decimal(number);
    while (decimal.coefficient != 0 && decimal.coefficient % 10 == 0) {
        decimal.coefficient /= 10;
        ++decimal.exponent;
    }
    return decimal;
}

bool is_integer(const Number& number) { return shortest(number).exponent >= 0; }

std::strong_ordering size_against_one(const Number& number) {
    if (number.mantissa == 0) {
        return std::strong_ordering::less;
    }
    return std::pair(number.exponent, number.mantissa) <=> std::pair(0, Number::least_mantissa);
}

std::optional<TrueValue> undefined_if(bool condition) {
    return condition ? std::optional(TrueValue{.kind = Kind::undefined}) : std::nullopt;
}

std::optional<TrueValue> pole_if(bool condition, bool negative = false) {
    return condition ? std::optional(TrueValue{.kind = Kind::pole, .negative = negative}) : std::nullopt;
}

/// Whether the angle is a whole number of quarter turns, odd or even as asked.
bool on_axis(const Number& angle, AngleMode mode, bool odd) {
    if (mode == AngleMode::rad) {
        return !odd && angle.mantissa == 0;
    }
    const ReducedAngle reduced = reduce_angle(angle, mode);
    return reduced.rest.coefficient == 0 && (reduced.quadrant % 2 == 1) == odd;
}

std::optional<TrueValue> singular_power(const Number& base, const Number& power) {
    if (base.mantissa == 0) {
        return power.mantissa == 0 ? undefined_if(true) : pole_if(power.negative);
    }
    return undefined_if(base.negative && !is_integer(power));
}

std::optional<TrueValue> singular_factorial(const Number& x) {
    if (x.negative || !is_integer(x)) {
        return undefined_if(true);
    }
    return x.exponent >= 2 ? std::optional(TrueValue{.kind = Kind::overflow}) : std::nullopt;
}

}  // namespace

ExactDecimal exact_decimal(const Number& number) {
    if (number.mantissa == 0) {
        return {};
    }
    const auto size = static_cast<std::int64_t>(number.mantissa);
    return {number.negative ? -size : size, number.exponent - 9};
}

int quarter_turn(AngleMode mode) { return mode == AngleMode::grad ? 100 : 90; }

ReducedAngle reduce_angle(const Number& angle, AngleMode mode) {
    ExactDecimal rest = exact_decimal(angle);
    if (angle.exponent < 1) {
        return {0, rest};
    }
    std::int64_t quarter = quarter_turn(mode);  // in units of the rest's last digit
    for (int exponent = rest.exponent; exponent < 0; ++exponent) {
        quarter *= 10;
    }
    std::int64_t size = std::abs(rest.coefficient) % (4 * quarter);
    for (; rest.exponent > 0; --rest.exponent) {
        size = size * 10 % (4 * quarter);
    }
    const std::int64_t quarters = (size + quarter / 2) / quarter;
    const std::int64_t sign = angle.negative ? -1 : 1;
    rest.coefficient = sign * (size - quarters * quarter);
    return {static_cast<int>((sign * quarters + 4) % 4), rest};
}

std::optional<TrueValue> singular_value(Operation operation, AngleMode mode, std::span<const Number> arguments) {
    if (arguments.empty()) {
        return std::nullopt;
    }
    const Number& x = arguments.back();
    const bool zero = x.mantissa == 0;
    const bool negative = x.negative && !zero;
    const std::strong_ordering size = size_against_one(x);
    switch (operation) {
        case Operation::div:
            return zero && arguments[0].mantissa == 0 ? undefined_if(true) : pole_if(zero, arguments[0].negative);
        case Operation::inv:
        case Operation::coth:
        case Operation::csch:
        case Operation::acsch:
            return pole_if(zero);
        case Operation::sqrt:
            return undefined_if(negative);
        case Operation::pow:
            return singular_power(arguments[0], x);
        case Operation::fact:
            return singular_factorial(x);
        case Operation::ln:
        case Operation::log:
            return zero ? pole_if(true, true) : undefined_if(negative);
        case Operation::ln1p:
            return std::is_eq(size) ? pole_if(negative, true) : undefined_if(negative && std::is_gt(size));
        case Operation::tan:
        case Operation::sec:
            return pole_if(on_axis(x, mode, true));
        case Operation::csc:
        case Operation::cot:
            return pole_if(on_axis(x, mode, false));
        case Operation::asin:
        case Operation::acos:
            return undefined_if(std::is_gt(size));
        case Operation::acosh:
            return undefined_if(negative || std::is_lt(size));
        case Operation::atanh:
            return std::is_eq(size) ? pole_if(true, negative) : undefined_if(std::is_gt(size));
        case Operation::acoth:
            return std::is_eq(size) ? pole_if(true, negative) : undefined_if(std::is_lt(size));
        case Operation::asech:
            return zero ? pole_if(true) : undefined_if(negative || std::is_gt(size));
        default:
            return std::nullopt;
    }
}

}  // namespace wordtime
