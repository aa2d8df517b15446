// The numbers of expressions, in the assembler and in stories: about 300 decimal digits, the same on every platform.
#pragma once

#include <mpfr.h>

#include <optional>
#include <string>

namespace wordtime {

class Real {
public:
    Real() : Real(0) {}
    explicit Real(long value);
    Real(const Real& other);
    Real& operator=(const Real& other);
    ~Real();

    /// Takes a valid number in this base.
    static Real parse(const std::string& digits, int base);
    static Real pi();
    /// Not usable, and neither is what is worked out from it.
    static Real undefined();

    using Unary = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    using Binary = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
    /// A result that misses a whole number only by rounding becomes that number, so 0.1 * 30 is 3.
    [[nodiscard]] Real apply(Unary function) const;
    [[nodiscard]] Real apply(Binary function, const Real& right) const;

    /// Negative, zero or positive. Numbers that differ only by rounding are equal.
    [[nodiscard]] int compare(const Real& other) const;
    [[nodiscard]] bool is_zero() const;
    /// Defined, and below about 1e1000 in size.
    [[nodiscard]] bool is_usable() const;
    /// Not zero, and below about 1e-1000 in size.
    [[nodiscard]] bool is_vanishing() const;
    [[nodiscard]] bool is_whole() const;
    [[nodiscard]] double to_double() const;
    [[nodiscard]] std::optional<long> to_long() const;
    /// The nearest whole number in decimal. A half goes away from zero.
    [[nodiscard]] std::string rounded_digits() const;
    /// Rounded to so many significant digits, with no trailing zeros, and an exponent only where that is easier to
    /// read: "-0.0571", "360", "1.5e-7". What parse() takes in base 10.
    [[nodiscard]] std::string decimal(int significant) const;
    /// Up to 15 digits, for a message.
    [[nodiscard]] std::string to_string() const;

    /// Frees what the library keeps for this thread.
    static void release_caches();

private:
    void snap();
    [[nodiscard]] std::string printed(const char* format) const;

    mpfr_t value_;
};

}  // namespace wordtime
