// true_value(): the only file that calls MPFR.
#include <fmt/format.h>
#include <mpfr.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <stdexcept>

#include "emulator/study/exact_cases.h"
#include "emulator/study/true_value.h"

namespace wordtime {
namespace {

constexpr mpfr_rnd_t nearest = MPFR_RNDN;

/// Ten digits take 34 bits and the worst cancellation of ten-digit arguments 45, which leaves 48 for the excess.
constexpr mpfr_prec_t first_bits = 127;
constexpr mpfr_exp_t first_trusted_bits = 30;
/// Arithmetic on numbers from 1e-99 to 1e99 is a tie or at least 2^-730 ulp from one, so this precision tells which.
constexpr mpfr_prec_t last_bits = 1280;
constexpr mpfr_exp_t last_trusted_bits = 1000;

class Precise {
public:
    explicit Precise(mpfr_prec_t bits) { mpfr_init2(value_, bits); }
    Precise(const Precise&) = delete;
    Precise& operator=(const Precise&) = delete;
    ~Precise() { mpfr_clear(value_); }

    operator mpfr_ptr() { return value_; }
    mpfr_ptr operator->() { return value_; }  // for MPFR's macros

private:
    mpfr_t value_;
};

/// MPFR keeps π and ln 2 for each thread.
struct ThreadCache {
    ~ThreadCache() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }
};

/// Rounds once, so a result that binary can hold is exact.
void scale_by_power_of_ten(mpfr_ptr value, long exponent) {
    mpz_t power;
    mpz_init(power);
    mpz_ui_pow_ui(power, 10, static_cast<unsigned long>(std::labs(exponent)));
    (exponent < 0 ? mpfr_div_z : mpfr_mul_z)(value, value, power, nearest);
    mpz_clear(power);
}

void assign(mpfr_ptr value, const ExactDecimal& decimal) {
    mpfr_set_d(value, static_cast<double>(decimal.coefficient), nearest);
    scale_by_power_of_ten(value, decimal.exponent);
}

void radians_per_unit(mpfr_ptr value, AngleMode mode) {
    mpfr_const_pi(value, nearest);
    mpfr_div_si(value, value, 2L * quarter_turn(mode), nearest);
}

void circular(mpfr_ptr result, Operation operation, AngleMode mode, const Number& angle) {
    // An angle in radians needs as many more bits as it has before the point.
    const mpfr_prec_t bits = mpfr_get_prec(result) + (mode == AngleMode::rad ? 4 * std::max(0, angle.exponent) : 0);
    const ReducedAngle reduced = mode == AngleMode::rad ? ReducedAngle{0, exact_decimal(angle)}  //
                                                        : reduce_angle(angle, mode);
    Precise radians(bits);
    Precise sine(bits);
    Precise cosine(bits);
    assign(radians, reduced.rest);
    if (mode != AngleMode::rad) {
        radians_per_unit(result, mode);
        mpfr_mul(radians, radians, result, nearest);
    }
    mpfr_sin_cos(sine, cosine, radians, nearest);
    for (int quarter = 0; quarter < reduced.quadrant; ++quarter) {
        mpfr_swap(sine, cosine);
        mpfr_neg(cosine, cosine, nearest);
    }
    switch (operation) {
        case Operation::sin:
            mpfr_set(result, sine, nearest);
            break;
        case Operation::cos:
            mpfr_set(result, cosine, nearest);
            break;
        case Operation::tan:
            mpfr_div(result, sine, cosine, nearest);
            break;
        case Operation::cot:
            mpfr_div(result, cosine, sine, nearest);
            break;
        default:
            mpfr_ui_div(result, 1, operation == Operation::sec ? cosine : sine, nearest);
    }
}

/// Returns MPFR's ternary value, which nobody needs, so that each case is one line.
int apply(mpfr_ptr result, Operation operation, mpfr_ptr y, mpfr_ptr x) {
    if (operation == Operation::acoth || operation == Operation::asech || operation == Operation::acsch) {
        mpfr_ui_div(x, 1, x, nearest);
    }
    // clang-format off
    switch (operation) {
        case Operation::add: return mpfr_add(result, y, x, nearest);
        case Operation::sub: return mpfr_sub(result, y, x, nearest);
        case Operation::mul: return mpfr_mul(result, y, x, nearest);
        case Operation::div: return mpfr_div(result, y, x, nearest);
        case Operation::inv: return mpfr_ui_div(result, 1, x, nearest);
        case Operation::sqrt: return mpfr_sqrt(result, x, nearest);
        case Operation::square: return mpfr_sqr(result, x, nearest);
        case Operation::pow: return mpfr_pow(result, y, x, nearest);
        case Operation::percent: mpfr_div_ui(x, x, 100, nearest); return mpfr_mul(result, y, x, nearest);
        case Operation::fact: return mpfr_fac_ui(result, mpfr_get_ui(x, nearest), nearest);
        case Operation::pi: return mpfr_const_pi(result, nearest);
        case Operation::ln: return mpfr_log(result, x, nearest);
        case Operation::log: return mpfr_log10(result, x, nearest);
        case Operation::exp: return mpfr_exp(result, x, nearest);
        case Operation::pow10: return mpfr_exp10(result, x, nearest);
        case Operation::expm1: return mpfr_expm1(result, x, nearest);
        case Operation::ln1p: return mpfr_log1p(result, x, nearest);
        case Operation::asin: return mpfr_asin(result, x, nearest);
        case Operation::acos: return mpfr_acos(result, x, nearest);
        case Operation::atan: return mpfr_atan(result, x, nearest);
        case Operation::sinh: return mpfr_sinh(result, x, nearest);
        case Operation::cosh: return mpfr_cosh(result, x, nearest);
        case Operation::tanh: return mpfr_tanh(result, x, nearest);
        case Operation::coth: return mpfr_coth(result, x, nearest);
        case Operation::sech: return mpfr_sech(result, x, nearest);
        case Operation::csch: return mpfr_csch(result, x, nearest);
        case Operation::asinh: case Operation::acsch: return mpfr_asinh(result, x, nearest);
        case Operation::acosh: case Operation::asech: return mpfr_acosh(result, x, nearest);
        case Operation::atanh: case Operation::acoth: return mpfr_atanh(result, x, nearest);
        default: throw std::logic_error("a circular function needs its angle reduced");
    }
    // clang-format on
}

void evaluate(mpfr_ptr result, Operation operation, AngleMode mode, std::span<const Number> arguments) {
    const AngleRole role = info(operation).angle;
    if (role == AngleRole::argument) {
        circular(result, operation, mode, arguments[0]);
        return;
    }
    Precise y(mpfr_get_prec(result));
    Precise x(mpfr_get_prec(result));
    if (!arguments.empty()) {
        assign(x, exact_decimal(arguments.back()));
    }
    if (arguments.size() == 2) {
        assign(y, exact_decimal(arguments[0]));
    }
    apply(result, operation, y, x);
    if (role == AngleRole::result && mode != AngleMode::rad) {
        radians_per_unit(x, mode);
        mpfr_div(result, result, x, nearest);
    }
}

/// Whether |value − target| < 2^-bits.
bool is_near(mpfr_ptr value, double target, mpfr_exp_t bits) {
    Precise distance(MPFR_PREC_MIN);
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
    mpfr_abs(real, real, nearest);
    // Started low, since the logarithm of a double may err either way.
    value.exponent = static_cast<int>(std::floor(std::log10(mpfr_get_d(real, nearest)) - 1e-9));
    scale_by_power_of_ten(real, 9 - value.exponent);
    attempt.on_boundary = is_near(real, 1e10, trusted_bits);
    if (attempt.on_boundary) {
        mpfr_set_d(real, 1e10, nearest);
    }
    if (mpfr_cmp_d(real, 1e10) >= 0) {
        mpfr_div_ui(real, real, 10, nearest);
        ++value.exponent;
    }
    const double whole = std::floor(mpfr_get_d(real, MPFR_RNDZ));
    const bool tie = is_near(real, whole + 0.5, trusted_bits);
    const double digits = tie || mpfr_cmp_d(real, whole + 0.5) > 0 ? whole + 1 : whole;
    mpfr_sub_d(real, real, digits, nearest);
    value.digits = static_cast<std::uint64_t>(digits);
    value.excess = tie ? -0.5 : mpfr_get_d(real, nearest);
    if (std::abs(value.excess) < std::ldexp(1.0, -40)) {
        value.excess = 0;  // what is left of an exact result by its arguments' conversion to binary
    }
    attempt.on_boundary = attempt.on_boundary || tie;
    return attempt;
}

Attempt attempt_with(mpfr_prec_t bits, mpfr_exp_t trusted_bits, Operation operation, AngleMode mode,
                     std::span<const Number> arguments) {
    constexpr mpfr_exp_t far_out_of_range = 400;
    Precise real(bits);
    mpfr_clear_underflow();
    evaluate(real, operation, mode, arguments);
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
    return split_into_digits(real, trusted_bits);
}

}  // namespace

TrueValue true_value(Operation operation, AngleMode mode, std::span<const Number> arguments) {
    thread_local const ThreadCache cache;
    const OperationInfo& about = info(operation);
    if (static_cast<int>(arguments.size()) != about.arguments) {
        throw std::invalid_argument(fmt::format("'{}' takes {} argument{}, not {}", about.name, about.arguments,
                                                about.arguments == 1 ? "" : "s", arguments.size()));
    }
    if (const std::optional<TrueValue> singular = singular_value(operation, mode, arguments)) {
        return *singular;
    }
    Attempt attempt = attempt_with(first_bits, first_trusted_bits, operation, mode, arguments);
    if (attempt.on_boundary) {
        attempt = attempt_with(last_bits, last_trusted_bits, operation, mode, arguments);
    }
    if (const int exponent = attempt.value.rounded().exponent; std::abs(exponent) > Number::max_exponent) {
        return {.kind = exponent > 0 ? TrueValue::Kind::overflow : TrueValue::Kind::underflow,
                .negative = attempt.value.negative};
    }
    return attempt.value;
}

}  // namespace wordtime
