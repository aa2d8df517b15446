// true_value(): MPFR's value, rounded to ten digits.
#include <fmt/format.h>

#include <cmath>
#include <cstdlib>
#include <stdexcept>

#include "emulator/study/big_real.h"
#include "emulator/study/formula_value.h"

namespace wordtime {
namespace {

/// Ten digits take 34 bits and the worst cancellation of ten-digit arguments 45, which leaves 48 for the excess.
constexpr mpfr_prec_t first_bits = 127;
constexpr mpfr_exp_t first_trusted_bits = 30;

/// Whether |value − target| < 2^-bits.
bool is_near(mpfr_ptr value, double target, mpfr_exp_t bits) {
    BigReal distance(MPFR_PREC_MIN);
    mpfr_sub_d(distance, value, target, MPFR_RNDZ);
    return mpfr_zero_p(distance) != 0 || mpfr_get_exp(distance) <= -bits;
}

struct Attempt {
    TrueValue value;
    bool on_boundary = false;  ///< at this precision it is a tie or a power of ten, and was taken as exactly that
};

Attempt split_into_digits(mpfr_ptr real, mpfr_exp_t trusted_bits) {
    Attempt attempt;
    TrueValue& value = attempt.value;
    value.negative = mpfr_sgn(real) < 0;
    value.exponent = scale_to_ulps(real);
    if (is_near(real, 1e10, trusted_bits)) {
        mpfr_set_d(real, 1e9, to_nearest);
        ++value.exponent;
    }
    attempt.on_boundary = is_near(real, 1e9, trusted_bits);
    const double whole = std::floor(mpfr_get_d(real, MPFR_RNDZ));
    const bool tie = is_near(real, whole + 0.5, trusted_bits);
    const double digits = tie || mpfr_cmp_d(real, whole + 0.5) > 0 ? whole + 1 : whole;
    mpfr_sub_d(real, real, digits, to_nearest);
    value.digits = static_cast<std::uint64_t>(digits);
    value.excess = tie ? -0.5 : mpfr_get_d(real, to_nearest);
    if (std::abs(value.excess) < std::ldexp(1.0, -40)) {
        value.excess = 0;  // what is left of an exact result by its arguments' conversion to binary
    }
    attempt.on_boundary = attempt.on_boundary || tie;
    return attempt;
}

Attempt attempt_to_round(mpfr_ptr real, mpfr_exp_t trusted_bits) {
    constexpr mpfr_exp_t far_out_of_range = 400;
    const bool negative = mpfr_signbit(real) != 0;
    if (mpfr_zero_p(real) != 0 && mpfr_underflow_p() == 0) {
        return {};
    }
    if (mpfr_zero_p(real) != 0 || (mpfr_inf_p(real) == 0 && mpfr_get_exp(real) < -far_out_of_range)) {
        return {{.kind = TrueValue::Kind::underflow, .negative = negative}};
    }
    if (mpfr_inf_p(real) != 0 || mpfr_get_exp(real) > far_out_of_range) {
        return {{.kind = TrueValue::Kind::overflow, .negative = negative}};
    }
    Attempt attempt = split_into_digits(real, trusted_bits);
    if (const int exponent = attempt.value.rounded().exponent; std::abs(exponent) > Number::max_exponent) {
        attempt.value = {.kind = exponent > 0 ? TrueValue::Kind::overflow : TrueValue::Kind::underflow,
                         .negative = negative};
    }
    return attempt;
}

}  // namespace

TrueValue rounded_to_ten_digits(mpfr_ptr value) { return attempt_to_round(value, deciding_trusted_bits).value; }

TrueValue true_value(Operation operation, AngleMode mode, std::span<const Number> arguments) {
    const OperationInfo& about = info(operation);
    if (static_cast<int>(arguments.size()) != about.arguments) {
        throw std::invalid_argument(fmt::format("'{}' takes {} argument{}, not {}", about.name, about.arguments,
                                                about.arguments == 1 ? "" : "s", arguments.size()));
    }
    if (operation >= Operation::own_of_x) {
        return {.kind = TrueValue::Kind::undefined};
    }
    if (!about.formula.empty()) {
        return formula_value(parse_formula(about.formula), mode, arguments);
    }
    if (const std::optional<TrueValue> singular = singular_value(operation, mode, arguments)) {
        return *singular;
    }
    mpfr_clear_underflow();
    BigReal value(first_bits);
    evaluate_operation(value, operation, mode, arguments);
    if (const Attempt attempt = attempt_to_round(value, first_trusted_bits); !attempt.on_boundary) {
        return attempt.value;
    }
    mpfr_set_prec(value, deciding_bits);
    evaluate_operation(value, operation, mode, arguments);
    return rounded_to_ten_digits(value);
}

}  // namespace wordtime
