#include "emulator/study/big_real.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <stdexcept>

namespace wordtime {
namespace {

/// MPFR keeps π and ln 2 for each thread.
struct ThreadCache {
    ~ThreadCache() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }
};

void radians_per_unit(mpfr_ptr value, AngleMode mode) {
    mpfr_const_pi(value, to_nearest);
    mpfr_div_si(value, value, 2L * quarter_turn(mode), to_nearest);
}

/// For an angle of so many quarter turns, from 0 to 3, and a rest, which is destroyed.
void circular(mpfr_ptr result, Operation operation, AngleMode mode, long quadrant, mpfr_ptr rest) {
    BigReal sine(mpfr_get_prec(result));
    BigReal cosine(mpfr_get_prec(result));
    if (mode != AngleMode::rad) {
        radians_per_unit(result, mode);
        mpfr_mul(rest, rest, result, to_nearest);
    }
    mpfr_sin_cos(sine, cosine, rest, to_nearest);
    for (long quarter = 0; quarter < quadrant; ++quarter) {
        mpfr_swap(sine, cosine);
        mpfr_neg(cosine, cosine, to_nearest);
    }
    switch (operation) {
        case Operation::sin:
            mpfr_set(result, sine, to_nearest);
            break;
        case Operation::cos:
            mpfr_set(result, cosine, to_nearest);
            break;
        case Operation::tan:
            mpfr_div(result, sine, cosine, to_nearest);
            break;
        case Operation::cot:
            mpfr_div(result, cosine, sine, to_nearest);
            break;
        default:
            mpfr_ui_div(result, 1, operation == Operation::sec ? cosine : sine, to_nearest);
    }
}

int factorial_of(mpfr_ptr result, mpfr_ptr x) {
    if (mpfr_integer_p(x) == 0 || mpfr_sgn(x) < 0) {
        mpfr_set_nan(result);
        return 0;
    }
    mpfr_add_ui(x, x, 1, to_nearest);
    return mpfr_gamma(result, x, to_nearest);
}

/// Returns MPFR's ternary value, which nobody needs, so that each case is one line.
int apply(mpfr_ptr result, Operation operation, mpfr_ptr y, mpfr_ptr x) {
    if (operation == Operation::acoth || operation == Operation::asech || operation == Operation::acsch) {
        mpfr_ui_div(x, 1, x, to_nearest);
    }
    // clang-format off
    switch (operation) {
        case Operation::add: return mpfr_add(result, y, x, to_nearest);
        case Operation::sub: return mpfr_sub(result, y, x, to_nearest);
        case Operation::mul: return mpfr_mul(result, y, x, to_nearest);
        case Operation::div: return mpfr_div(result, y, x, to_nearest);
        case Operation::inv: return mpfr_ui_div(result, 1, x, to_nearest);
        case Operation::sqrt: return mpfr_sqrt(result, x, to_nearest);
        case Operation::square: return mpfr_sqr(result, x, to_nearest);
        case Operation::pow: return mpfr_pow(result, y, x, to_nearest);
        case Operation::percent: mpfr_div_ui(x, x, 100, to_nearest); return mpfr_mul(result, y, x, to_nearest);
        case Operation::fact: return factorial_of(result, x);
        case Operation::pi: return mpfr_const_pi(result, to_nearest);
        case Operation::ln: return mpfr_log(result, x, to_nearest);
        case Operation::log: return mpfr_log10(result, x, to_nearest);
        case Operation::exp: return mpfr_exp(result, x, to_nearest);
        case Operation::pow10: return mpfr_exp10(result, x, to_nearest);
        case Operation::expm1: return mpfr_expm1(result, x, to_nearest);
        case Operation::ln1p: return mpfr_log1p(result, x, to_nearest);
        case Operation::asin: return mpfr_asin(result, x, to_nearest);
        case Operation::acos: return mpfr_acos(result, x, to_nearest);
        case Operation::atan: return mpfr_atan(result, x, to_nearest);
        case Operation::sinh: return mpfr_sinh(result, x, to_nearest);
        case Operation::cosh: return mpfr_cosh(result, x, to_nearest);
        case Operation::tanh: return mpfr_tanh(result, x, to_nearest);
        case Operation::coth: return mpfr_coth(result, x, to_nearest);
        case Operation::sech: return mpfr_sech(result, x, to_nearest);
        case Operation::csch: return mpfr_csch(result, x, to_nearest);
        case Operation::asinh: case Operation::acsch: return mpfr_asinh(result, x, to_nearest);
        case Operation::acosh: case Operation::asech: return mpfr_acosh(result, x, to_nearest);
        case Operation::atanh: case Operation::acoth: return mpfr_atanh(result, x, to_nearest);
        default: throw std::logic_error("the operation is circular, or not elementary");
    }
    // clang-format on
}

}  // namespace

BigReal::BigReal(mpfr_prec_t bits) {
    thread_local const ThreadCache cache;
    mpfr_init2(value_, bits);
}

void scale_by_power_of_ten(mpfr_ptr value, long exponent) {
    mpz_t power;
    mpz_init(power);
    mpz_ui_pow_ui(power, 10, static_cast<unsigned long>(std::labs(exponent)));
    (exponent < 0 ? mpfr_div_z : mpfr_mul_z)(value, value, power, to_nearest);
    mpz_clear(power);
}

void assign_decimal(mpfr_ptr value, const ExactDecimal& decimal) {
    mpfr_set_d(value, static_cast<double>(decimal.coefficient), to_nearest);
    scale_by_power_of_ten(value, decimal.exponent);
}

int scale_to_ulps(mpfr_ptr value) {
    mpfr_abs(value, value, to_nearest);
    // Started low, since the logarithm of a double may err either way.
    const int exponent = static_cast<int>(std::floor(std::log10(mpfr_get_d(value, to_nearest)) - 1e-9));
    scale_by_power_of_ten(value, 9 - exponent);
    if (mpfr_cmp_d(value, 1e10) < 0) {
        return exponent;
    }
    mpfr_div_ui(value, value, 10, to_nearest);
    return exponent + 1;
}

void from_radians(mpfr_ptr angle, AngleMode mode) {
    if (mode != AngleMode::rad) {
        BigReal unit(mpfr_get_prec(angle));
        radians_per_unit(unit, mode);
        mpfr_div(angle, angle, unit, to_nearest);
    }
}

void apply_operation(mpfr_ptr result, Operation operation, AngleMode mode, mpfr_ptr y, mpfr_ptr x) {
    const AngleRole role = info(operation).angle;
    if (role != AngleRole::argument) {
        apply(result, operation, y, x);
        from_radians(result, role == AngleRole::result ? mode : AngleMode::rad);
        return;
    }
    // Reducing an angle takes time with its size, and one that has no digit left behind its point means nothing.
    if (mpfr_regular_p(x) != 0 && mpfr_get_exp(x) > mpfr_get_prec(x)) {
        mpfr_set_nan(x);
    }
    long quarters = 0;
    if (mode != AngleMode::rad) {
        mpfr_set_si(result, quarter_turn(mode), to_nearest);
        mpfr_remquo(x, &quarters, x, result, to_nearest);
    }
    circular(result, operation, mode, (quarters % 4 + 4) % 4, x);
}

void evaluate_operation(mpfr_ptr result, Operation operation, AngleMode mode, std::span<const Number> arguments) {
    if (info(operation).angle == AngleRole::argument) {
        const Number& angle = arguments[0];
        const bool in_radians = mode == AngleMode::rad;
        const ReducedAngle reduced = in_radians ? ReducedAngle{0, exact_decimal(angle)} : reduce_angle(angle, mode);
        // An angle in radians needs as many more bits as it has before the point.
        BigReal rest(mpfr_get_prec(result) + (in_radians ? 4 * std::max(0, angle.exponent) : 0));
        assign_decimal(rest, reduced.rest);
        circular(result, operation, mode, reduced.quadrant, rest);
        return;
    }
    BigReal y(mpfr_get_prec(result));
    BigReal x(mpfr_get_prec(result));
    if (!arguments.empty()) {
        assign_decimal(x, exact_decimal(arguments.back()));
    }
    if (arguments.size() == 2) {
        assign_decimal(y, exact_decimal(arguments[0]));
    }
    apply_operation(result, operation, mode, y, x);
}

}  // namespace wordtime
