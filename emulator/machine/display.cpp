#include "emulator/machine/display.h"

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

}  // namespace wordtime
