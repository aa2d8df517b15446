#include "emulator/machine/display.h"

#include <algorithm>
#include <array>
#include <string_view>

#include "emulator/cpu/bcd.h"
#include "emulator/text/tidy.h"

namespace wordtime {
namespace {

constexpr int blank_bit = 8;
constexpr int point_bit = 2;

/// Room for a point after every digit.
using Buffer = std::array<char, std::size_t{2} * register_digits>;

std::string_view decode_display(const CpuState& state, Buffer& buffer) {
    std::size_t length = 0;
    for (int position = register_digits - 1; position >= 0; --position) {
        const int digit = bcd::digit(state.a, position);
        const int mask = bcd::digit(state.b, position);
        const bool is_sign = position == 13 || position == 2;
        const char symbol = is_sign ? (digit == 9 ? '-' : ' ') : static_cast<char>('0' + digit);
        buffer[length++] = (mask & blank_bit) != 0 ? ' ' : symbol;
        buffer[length] = '.';
        length += (mask & (blank_bit | point_bit)) == point_bit ? 1 : 0;
    }
    return {buffer.data(), length};
}

}  // namespace

std::string display_text(const CpuState& state) {
    Buffer buffer;
    return std::string(decode_display(state, buffer));
}

std::string trimmed_display_text(const CpuState& state) {
    Buffer buffer;
    return std::string(trimmed(decode_display(state, buffer)));
}

Number displayed_number(const CpuState& state) {
    const auto is_lit = [&state](int position) { return (bcd::digit(state.b, position) & blank_bit) == 0; };
    const auto digit = [&](int position) { return is_lit(position) ? bcd::digit(state.a, position) : 0; };
    // A blank digit counts as 0. Without a point, the units are the last lit digit.
    int units = 12;
    for (int position = 13; position >= 3 && is_lit(std::min(position, 12)); --position) {
        units = position;
        if ((bcd::digit(state.b, position) & (blank_bit | point_bit)) == point_bit) {
            break;
        }
    }
    Register mantissa = 0;
    for (int position = 12; position >= 3; --position) {
        mantissa |= static_cast<Register>(digit(position)) << (4 * position);
    }
    Number number = to_number(mantissa);
    number.negative = digit(13) == 9;
    number.exponent += 12 - units + (digit(2) == 9 ? -1 : 1) * (10 * digit(1) + digit(0));
    if (number.mantissa == 0 || number.exponent < -Number::max_exponent) {
        return {};
    }
    return number.exponent > Number::max_exponent
               ? Number{number.negative, 10 * Number::least_mantissa - 1, Number::max_exponent}
               : number;
}

}  // namespace wordtime
