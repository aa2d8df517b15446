// Numbers of 700 digits with the usual operators, so that a test can state a formula as it stands in a book.
#pragma once

#include <mpfr.h>

#include <string>

namespace wordtime::test {

class LongReal {
public:
    LongReal(long value = 0) {  // NOLINT(google-explicit-constructor): formulas mix in whole numbers
        mpfr_init2(value_, bits);
        mpfr_set_si(value_, value, MPFR_RNDN);
    }
    explicit LongReal(const std::string& decimal) : LongReal() { mpfr_set_str(value_, decimal.c_str(), 10, MPFR_RNDN); }
    LongReal(const LongReal& other) : LongReal() { mpfr_set(value_, other.value_, MPFR_RNDN); }
    LongReal& operator=(const LongReal&) = delete;
    ~LongReal() { mpfr_clear(value_); }

    using Unary = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    using Binary = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

    [[nodiscard]] LongReal apply(Unary function) const {
        LongReal result;
        function(result.value_, value_, MPFR_RNDN);
        return result;
    }
    [[nodiscard]] LongReal apply(Binary function, const LongReal& right) const {
        LongReal result;
        function(result.value_, value_, right.value_, MPFR_RNDN);
        return result;
    }

    friend LongReal operator+(const LongReal& left, const LongReal& right) { return left.apply(mpfr_add, right); }
    friend LongReal operator-(const LongReal& left, const LongReal& right) { return left.apply(mpfr_sub, right); }
    friend LongReal operator*(const LongReal& left, const LongReal& right) { return left.apply(mpfr_mul, right); }
    friend LongReal operator/(const LongReal& left, const LongReal& right) { return left.apply(mpfr_div, right); }
    friend bool operator<(const LongReal& left, const LongReal& right) {
        return mpfr_less_p(left.value_, right.value_) != 0;
    }

    [[nodiscard]] LongReal size() const { return apply(mpfr_abs); }
    /// Binary cannot hold 0.1, so what is zero in decimal may be left as a speck.
    [[nodiscard]] bool is_zero() const { return size() < speck(); }
    /// Takes a speck below a whole number for that number.
    [[nodiscard]] LongReal floor() const { return (*this + speck()).apply(mpfr_rint_floor); }
    [[nodiscard]] LongReal whole_part() const { return *this < 0 ? 0 - size().floor() : floor(); }
    [[nodiscard]] double to_double() const { return mpfr_get_d(value_, MPFR_RNDN); }

private:
    static constexpr mpfr_prec_t bits = 2400;
    static const LongReal& speck() {
        static const LongReal value(std::string("1e-450"));
        return value;
    }

    mpfr_t value_;
};

}  // namespace wordtime::test
