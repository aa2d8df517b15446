#include "emulator/text/utf8.h"

#include <utf8.h>

#include <algorithm>
#include <iterator>

namespace wordtime {

std::optional<char32_t> take_character(std::string_view& text) {
    constexpr std::size_t longest_character = 4;
    const char* next = text.data();
    if (utf8::find_invalid(next, next + std::min(text.size(), longest_character)) == next) {
        text.remove_prefix(1);
        return std::nullopt;
    }
    const char32_t code = utf8::unchecked::next(next);
    text.remove_prefix(static_cast<std::size_t>(next - text.data()));
    return code;
}

void append_character(std::string& text, char32_t code) { utf8::unchecked::append(code, std::back_inserter(text)); }

int character_count(std::string_view text) {
    return static_cast<int>(std::ranges::count_if(text, [](char byte) { return !is_utf8_continuation(byte); }));
}

std::string shortened(std::string_view text, std::size_t most) {
    if (static_cast<std::size_t>(character_count(text)) <= most) {
        return std::string(text);
    }
    std::string_view rest = text;
    for (std::size_t kept = 1; kept < most; ++kept) {
        take_character(rest);
    }
    return std::string(text.substr(0, text.size() - rest.size())) + "…";
}

}  // namespace wordtime
