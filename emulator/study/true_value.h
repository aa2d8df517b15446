// What a calculation should give, by MPFR, and how far a calculator's result is from that.
#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "emulator/machine/number.h"
#include "emulator/program/operation.h"

namespace wordtime {

/// A real number as the nearest ten-digit one and the rest: ±(digits + excess) × 10^(exponent − 9).
struct TrueValue {
    enum class Kind : std::uint8_t {
        finite,     ///< a calculator can show it; zero has no digits
        undefined,  ///< outside the domain: ln −1, 0^0, 2.5!
        pole,       ///< ln 0, 1/0, tan 90°
        overflow,   ///< rounds to 1e100 or more
        underflow,  ///< not zero, and rounds to less than 1e-99
    };

    Kind kind = Kind::finite;
    bool negative = false;
    std::uint64_t digits = 0;  ///< rounded half up, so 9.9999999996 has 10^10 here and keeps its exponent
    int exponent = 0;
    double excess = 0;  ///< from −0.5 to 0.5

    [[nodiscard]] bool is_zero() const { return kind == Kind::finite && digits == 0; }
    /// The correctly rounded result: ±9.999999999e99 for an overflow or a pole, 0 for an underflow or if undefined.
    [[nodiscard]] Number rounded() const;
    /// From 10 to 16 digits ("6.931471805599453e-1"), or the name of the kind.
    [[nodiscard]] std::string text(int length = 16) const;
};

/// The arguments are in the order in which they are typed: {2, 3} for 2^3. Safe on any thread.
/// Throws std::invalid_argument if the operation takes another number of them.
TrueValue true_value(Operation operation, AngleMode mode, std::span<const Number> arguments);

/// (result − true value) in units of the true value's tenth digit. Where there is no such digit (zero, overflow,
/// underflow, a pole), 0 for the result of rounded() and infinity for any other.
double ulp_error(const Number& result, const TrueValue& truth);

/// |result − true value|, divided by the true value where that is above 1 in size.
double scaled_error(const Number& result, const TrueValue& truth);

bool correctly_rounded(const Number& result, const TrueValue& truth);

}  // namespace wordtime
