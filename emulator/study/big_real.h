// MPFR's numbers, and the operations on them before any rounding to ten digits.
#pragma once

#include <mpfr.h>

#include <span>

#include "emulator/study/exact_cases.h"
#include "emulator/study/true_value.h"

namespace wordtime {

inline constexpr mpfr_rnd_t to_nearest = MPFR_RNDN;

/// Arithmetic on numbers from 1e-99 to 1e99 is a tie or at least 2^-730 ulp from one, so this precision tells which.
inline constexpr mpfr_prec_t deciding_bits = 1280;
inline constexpr mpfr_exp_t deciding_trusted_bits = 1000;

class BigReal {
public:
    explicit BigReal(mpfr_prec_t bits);
    BigReal(const BigReal&) = delete;
    BigReal& operator=(const BigReal&) = delete;
    ~BigReal() { mpfr_clear(value_); }

    operator mpfr_ptr() { return value_; }
    mpfr_ptr operator->() { return value_; }  // for MPFR's macros

private:
    mpfr_t value_;
};

/// Rounds once, so a result that binary can hold is exact.
void scale_by_power_of_ten(mpfr_ptr value, long exponent);
void assign_decimal(mpfr_ptr value, const ExactDecimal& decimal);
/// Makes a value that is neither 0 nor far out of range a size from 1e9 up to 1e10, which counts ulps. Returns the
/// decimal exponent that it had.
int scale_to_ulps(mpfr_ptr value);

/// Destroys the value, which is a number. Zero is an underflow if MPFR's flag says so. To `deciding_bits`, what is
/// a tie or a power of ten to the trusted bits is exactly that.
TrueValue rounded_to_ten_digits(mpfr_ptr value);

/// Turns an angle in radians into one in this mode.
void from_radians(mpfr_ptr angle, AngleMode mode);
/// An elementary operation on x, or on y and x, which it may destroy. Outside its domain the result is not a number.
void apply_operation(mpfr_ptr result, Operation operation, AngleMode mode, mpfr_ptr y, mpfr_ptr x);
/// The same to the precision of `result`, for decimal arguments that singular_value() lets pass.
void evaluate_operation(mpfr_ptr result, Operation operation, AngleMode mode, std::span<const Number> arguments);

}  // namespace wordtime
