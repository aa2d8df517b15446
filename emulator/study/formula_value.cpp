#include "emulator/study/formula_value.h"

#include <algorithm>
#include <deque>
#include <stdexcept>

#include "emulator/study/big_real.h"

namespace wordtime {
namespace {

/// Takes a value for the whole number that it misses only by the rounding of numbers of the size 2^scale.
void snap_to_whole(mpfr_ptr value, mpfr_exp_t scale) {
    BigReal whole(deciding_bits);
    BigReal rest(deciding_bits);
    mpfr_round(whole, value);
    mpfr_sub(rest, value, whole, to_nearest);
    if (mpfr_regular_p(rest) != 0 && mpfr_get_exp(rest) < scale - deciding_trusted_bits) {
        mpfr_set(value, whole, to_nearest);
    }
}

mpfr_exp_t binary_exponent(mpfr_ptr value) {
    return mpfr_regular_p(value) != 0 ? mpfr_get_exp(value) : mpfr_get_emin() / 2;
}

/// Returns MPFR's ternary value, which nobody needs, so that each case is one line.
int apply_helper(mpfr_ptr result, Formula::Kind kind, mpfr_ptr y, mpfr_ptr x) {
    // clang-format off
    switch (kind) {
        case Formula::Kind::negate: return mpfr_neg(result, x, to_nearest);
        case Formula::Kind::abs: return mpfr_abs(result, x, to_nearest);
        case Formula::Kind::floor: return mpfr_floor(result, x);
        case Formula::Kind::ceil: return mpfr_ceil(result, x);
        case Formula::Kind::round: return mpfr_round(result, x);
        case Formula::Kind::trunc: return mpfr_trunc(result, x);
        case Formula::Kind::frac: return mpfr_frac(result, x, to_nearest);
        case Formula::Kind::cbrt: return mpfr_cbrt(result, x, to_nearest);
        case Formula::Kind::gamma: return mpfr_gamma(result, x, to_nearest);
        case Formula::Kind::atan2: return mpfr_atan2(result, y, x, to_nearest);
        case Formula::Kind::min: return mpfr_min(result, y, x, to_nearest);
        case Formula::Kind::max: return mpfr_max(result, y, x, to_nearest);
        default: throw std::logic_error("this step of a formula is no plain function");
    }
    // clang-format on
}

/// `y` and `x` are the step's last two operands, as far as it has any.
void take_step(mpfr_ptr result, const Formula::Step& step, AngleMode mode, mpfr_ptr y, mpfr_ptr x) {
    const bool cancels =
        step.kind == Formula::Kind::operation && (step.operation == Operation::add || step.operation == Operation::sub);
    const mpfr_exp_t operands_scale = cancels ? std::max(binary_exponent(y), binary_exponent(x)) : 0;
    if (step.kind == Formula::Kind::operation) {
        apply_operation(result, step.operation, mode, y, x);
    } else if (step.kind == Formula::Kind::ten_digits) {
        assign_decimal(result, exact_decimal(rounded_to_ten_digits(x).rounded()));
    } else {
        apply_helper(result, step.kind, y, x);
    }
    if (step.kind == Formula::Kind::atan2) {
        from_radians(result, mode);
    }
    snap_to_whole(result, cancels ? operands_scale : binary_exponent(result));
    if (mpfr_zero_p(result) != 0) {
        mpfr_abs(result, result, to_nearest);  // a calculator has no negative zero
    }
}

}  // namespace

TrueValue formula_value(const Formula& formula, AngleMode mode, std::span<const Number> arguments) {
    if (static_cast<int>(arguments.size()) < formula.arguments()) {
        throw std::invalid_argument("too few arguments for the formula " + formula.text);
    }
    mpfr_clear_flags();
    std::deque<BigReal> stack;
    for (const Formula::Step& step : formula.steps) {
        BigReal result(deciding_bits);
        if (step.kind == Formula::Kind::number) {
            mpfr_set_str(result, step.digits.c_str(), 10, to_nearest);
        } else if (step.kind == Formula::Kind::x || step.kind == Formula::Kind::y) {
            assign_decimal(result,
                           exact_decimal(arguments[arguments.size() - (step.kind == Formula::Kind::x ? 1 : 2)]));
        } else {
            take_step(result, step, mode, step.operands > 1 ? stack[stack.size() - 2] : result,
                      step.operands > 0 ? stack.back() : result);
        }
        if (mpfr_nan_p(result) != 0) {
            return {.kind = TrueValue::Kind::undefined};
        }
        if (mpfr_divby0_p() != 0) {
            return {.kind = TrueValue::Kind::pole, .negative = mpfr_signbit(result) != 0};
        }
        for (int used = 0; used < step.operands; ++used) {
            stack.pop_back();
        }
        mpfr_swap(stack.emplace_back(deciding_bits), result);
    }
    return rounded_to_ten_digits(stack.back());
}

}  // namespace wordtime
