#include "emulator/machine/number.h"

#include <fmt/format.h>

#include <array>
#include <charconv>
#include <cstdlib>
#include <utility>

#include "emulator/cpu/bcd.h"

namespace wordtime {

Number to_number(Register value) {
    Number number{.negative = bcd::digit(value, 13) == 9};
    for (int position = 12; position >= 3; --position) {
        number.mantissa = 10 * number.mantissa + static_cast<std::uint64_t>(bcd::digit(value, position));
    }
    if (number.mantissa == 0) {
        return number;
    }
    const int complement = 100 * bcd::digit(value, 2) + 10 * bcd::digit(value, 1) + bcd::digit(value, 0);
    number.exponent = complement < 500 ? complement : complement - 1000;
    for (; number.mantissa < Number::least_mantissa; number.mantissa *= 10) {
        --number.exponent;
    }
    return number;
}

Register to_register(const Number& number) {
    std::uint64_t decimal = 1000 * number.mantissa + static_cast<std::uint64_t>((number.exponent + 1000) % 1000);
    Register value = number.negative ? Register{9} << (4 * 13) : 0;
    for (int position = 0; position < 13; ++position, decimal /= 10) {
        value |= decimal % 10 << (4 * position);
    }
    return value;
}

void append_number(const Number& number, std::string& text) {
    std::array<char, 48> buffer{'-'};
    char* const first_digit = buffer.data() + (number.negative ? 1 : 0);
    char* next = first_digit + 1;
    *first_digit = '0';
    if (number.mantissa != 0) {
        next = std::to_chars(first_digit + 1, first_digit + 21, number.mantissa).ptr;
        *first_digit = std::exchange(first_digit[1], '.');
        *next++ = 'e';
        *next++ = number.exponent < 0 ? '-' : '+';
        next = std::to_chars(next, next + 11, std::abs(number.exponent)).ptr;
    }
    text.append(buffer.data(), static_cast<std::size_t>(next - buffer.data()));
}

std::string format_number(const Number& number) {
    std::string text;
    append_number(number, text);
    return text;
}

std::string format_plain(const Number& number) {
    if (number.mantissa == 0) {
        return format_number(number);
    }
    const bool positional = number.exponent >= -5 && number.exponent < Number::digits;
    const int leading_power = positional ? number.exponent : 0;

    std::string text = std::to_string(number.mantissa);
    if (leading_power < 0) {
        text.insert(0, static_cast<std::size_t>(-leading_power), '0');
    }
    text.insert(leading_power < 0 ? 1 : static_cast<std::size_t>(leading_power) + 1, ".");
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') {
        text.pop_back();
    }
    return (number.negative ? "-" : "") + text + (positional ? "" : fmt::format("e{}", number.exponent));
}

}  // namespace wordtime
