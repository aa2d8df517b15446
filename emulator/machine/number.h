// Ten-digit numbers, as registers hold them and as people write them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "emulator/cpu/types.h"
#include "emulator/machine/input_error.h"

namespace wordtime {

/// ±d.ddddddddd × 10^exponent.
struct Number {
    static constexpr int digits = 10;
    static constexpr int max_exponent = 99;
    static constexpr std::uint64_t least_mantissa = 1'000'000'000;

    bool negative = false;
    std::uint64_t mantissa = 0;  ///< the ten digits as an integer: 0, or at least `least_mantissa`
    int exponent = 0;

    bool operator==(const Number&) const = default;
};

/// Reads the conventional form: sign in digit 13, mantissa in 12-3, exponent in 2-0. Normalises the mantissa.
Number to_number(Register value);
Register to_register(const Number& number);

/// "-6.931471806e-1", "8.000000000e+0", "0".
std::string format_number(const Number& number);
/// The same onto the end of `text`.
void append_number(const Number& number, std::string& text);
/// Every digit but no trailing zero, and an exponent only where that is easier to read: "-0.6931471806", "8", "1.5e-7".
std::string format_plain(const Number& number);

/// Reads a number as people write it, whatever the locale: with a decimal point or comma, with digits grouped by
/// spaces, apostrophes, commas or points, with a Unicode minus. Rounds half up to ten digits. Throws InputError for
/// what is no number, is ambiguous ("1,234"), or is beyond the exponent range.
Number parse_number(std::string_view text);

/// Whether the text starts as a number does, so that parse_number() is the one to judge it.
bool looks_like_number(std::string_view text);

}  // namespace wordtime
