#include "emulator/debug/register_text.h"

#include "emulator/cpu/bcd.h"
#include "emulator/machine/number.h"

namespace wordtime::debug {

std::string digits_text(Register value, DigitRange range) {
    std::string text;
    for (int position = range.high; position >= range.low; --position) {
        text += static_cast<char>('0' + bcd::digit(value, position));
    }
    return text;
}

std::string spaced_text(Register value) {
    return digits_text(value, {13, 13}) + ' ' + digits_text(value, {12, 3}) + ' ' + digits_text(value, {2, 0});
}

bool is_number(Register value) { return bcd::digit(value, 13) % 9 == 0 && bcd::digit(value, 2) % 9 == 0; }

std::string number_text(Register value) { return is_number(value) ? format_plain(to_number(value)) : ""; }

std::string mantissa_text(Register value) {
    std::string text =
        digits_text(value, {bcd::digit(value, 13) == 0 ? 12 : 13, 12}) + '.' + digits_text(value, {11, 0});
    text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.')) {
        text.pop_back();
    }
    return text;
}

}  // namespace wordtime::debug
