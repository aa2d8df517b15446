#include "emulator/study/quick_value.h"

#include <cmath>
#include <limits>
#include <numbers>
#include <utility>

#include "emulator/study/exact_cases.h"
#include "emulator/study/real.h"

namespace wordtime {
namespace {

using Real = long double;

struct Estimate {
    Real value = 0;
    Real condition = 0;  ///< at least |x f'(x) / f(x)|: how much an argument's conversion to binary is magnified
};

Real to_real(const ExactDecimal& decimal) {
    return times_power_of_ten(static_cast<Real>(decimal.coefficient), decimal.exponent);
}

Real radians_per_unit(AngleMode mode) {
    return mode == AngleMode::rad ? 1 : std::numbers::pi_v<Real> / (2 * quarter_turn(mode));
}

Estimate circular(Operation operation, AngleMode mode, const Number& angle) {
    const ReducedAngle reduced = mode == AngleMode::rad ? ReducedAngle{0, exact_decimal(angle)}  //
                                                        : reduce_angle(angle, mode);
    const Real radians = to_real(reduced.rest) * radians_per_unit(mode);
    Real sine = std::sin(radians);
    Real cosine = std::cos(radians);
    for (int quarter = 0; quarter < reduced.quadrant; ++quarter) {
        cosine = -std::exchange(sine, cosine);
    }
    const Real condition = 2 * std::abs(radians / (sine * cosine));
    // clang-format off
    switch (operation) {
        case Operation::sin: return {sine, condition};
        case Operation::cos: return {cosine, condition};
        case Operation::tan: return {sine / cosine, condition};
        case Operation::cot: return {cosine / sine, condition};
        case Operation::sec: return {1 / cosine, condition};
        default: return {1 / sine, condition};
    }
    // clang-format on
}

/// For a function whose slope at x is ±1 / `run`.
Estimate with_slope(Real value, Real x, Real run) { return {value, std::abs(x / (run * value))}; }

Estimate power(Real y, Real x) {
    const Real logarithm = std::log(y);  // not a number for a negative base, which leaves it to MPFR
    return {std::exp(x * logarithm), std::abs(x) * (1 + 2 * std::abs(logarithm))};
}

Estimate other(Operation operation, Real y, Real x) {
    if (operation == Operation::acoth || operation == Operation::asech || operation == Operation::acsch) {
        x = 1 / x;
    }
    const Real size = std::abs(x);
    constexpr Real ln10 = std::numbers::ln10_v<Real>;
    // clang-format off
    switch (operation) {
        case Operation::add: return with_slope(y + x, std::abs(y) + size, 1);
        case Operation::sub: return with_slope(y - x, std::abs(y) + size, 1);
        case Operation::mul: return {y * x, 2};
        case Operation::div: return {y / x, 2};
        case Operation::inv: return {1 / x, 1};
        case Operation::sqrt: return {std::sqrt(x), 1};
        case Operation::square: return {x * x, 2};
        case Operation::pow: return power(y, x);
        case Operation::percent: return {y * x / 100, 2};
        case Operation::ln: return with_slope(std::log(x), x, x);
        case Operation::log: return with_slope(std::log10(x), x, x);
        case Operation::exp: return {std::exp(x), size};
        case Operation::pow10: return {std::exp(x * ln10), 2 * ln10 * size};
        case Operation::expm1: return {std::expm1(x), 1 + size};
        case Operation::ln1p: return with_slope(std::log1p(x), x, 1 + x);
        case Operation::asin: return with_slope(std::asin(x), x, std::sqrt(1 - x * x));
        case Operation::acos: return with_slope(std::acos(x), x, std::sqrt(1 - x * x));
        case Operation::atan: return {std::atan(x), 1};
        case Operation::sinh: return {std::sinh(x), 1 + size};
        case Operation::cosh: return {std::cosh(x), size};
        case Operation::tanh: return {std::tanh(x), 1};
        case Operation::coth: return {1 / std::tanh(x), 1};
        case Operation::sech: return {1 / std::cosh(x), size};
        case Operation::csch: return {1 / std::sinh(x), 1 + size};
        case Operation::asinh: case Operation::acsch: return {std::asinh(x), 1};
        case Operation::acosh: case Operation::asech: return with_slope(std::acosh(x), x, std::sqrt(x * x - 1));
        case Operation::atanh: case Operation::acoth: return with_slope(std::atanh(x), x, 1 - x * x);
        default: return {};
    }
    // clang-format on
}

Estimate estimate(Operation operation, AngleMode mode, std::span<const Number> arguments) {
    const AngleRole role = info(operation).angle;
    if (role == AngleRole::argument) {
        return circular(operation, mode, arguments[0]);
    }
    const Real y = arguments.size() == 2 ? to_real(exact_decimal(arguments[0])) : 0;
    Estimate result = other(operation, y, to_real(exact_decimal(arguments.back())));
    if (role == AngleRole::result) {
        result.value /= radians_per_unit(mode);
    }
    return result;
}

}  // namespace

std::optional<TrueValue> estimated_value(Operation operation, AngleMode mode, std::span<const Number> arguments) {
    if (operation > operations().back().operation || arguments.empty() ||
        static_cast<int>(arguments.size()) != info(operation).arguments || singular_value(operation, mode, arguments)) {
        return std::nullopt;
    }
    const Estimate real = estimate(operation, mode, arguments);
    const Real size = std::abs(real.value);
    // Allows 4 units of the last bit for each argument and 16 for the library and the scaling.
    const Real bound = 1e10L * std::numeric_limits<Real>::epsilon() * 4 * (real.condition + 4);
    if (!(2 * bound < estimate_tolerance && size > 1e-98L && size < 1e99L)) {
        return std::nullopt;
    }
    const int exponent = decimal_exponent(size);
    const Real scaled = times_power_of_ten(size, 9 - exponent);
    const double digits = std::round(static_cast<double>(scaled));
    const auto excess = static_cast<double>(scaled - digits);
    if (std::abs(excess) > 0.5 - estimate_tolerance || scaled < 1e9L + estimate_tolerance ||
        scaled > 1e10L - estimate_tolerance) {
        return std::nullopt;
    }
    return TrueValue{.negative = real.value < 0,
                     .digits = static_cast<std::uint64_t>(digits),
                     .exponent = exponent,
                     .excess = std::abs(excess) <= bound ? 0 : excess};
}

TrueValue quick_value(Operation operation, AngleMode mode, std::span<const Number> arguments) {
    const std::optional<TrueValue> estimated = estimated_value(operation, mode, arguments);
    return estimated ? *estimated : true_value(operation, mode, arguments);
}

}  // namespace wordtime
