#include "emulator/text/tidy.h"

#include <algorithm>
#include <optional>

#include "emulator/text/utf8.h"

namespace wordtime {
namespace {

constexpr std::string_view blank_characters = " \t\n\r\f\v";

bool can_be_shown(char32_t code) {
    const bool control = code < U' ' || (code >= 0x7F && code < 0xA0);
    return !control && code != 0xFFFE && code != 0xFFFF;
}

}  // namespace

std::string_view trimmed(std::string_view text) { return trimmed_of(text, blank_characters); }

std::string_view trimmed_of(std::string_view text, std::string_view padding) {
    text.remove_prefix(std::min(text.find_first_not_of(padding), text.size()));
    return text.substr(0, text.find_last_not_of(padding) + 1);
}

std::string_view without_trailing_blanks(std::string_view text) {
    return text.substr(0, text.find_last_not_of(blank_characters) + 1);
}

std::string printable(std::string_view text) { return printable_with(text, " ", "?", "?"); }

std::string printable_with(std::string_view text, std::string_view tab, std::string_view line_feed,
                           std::string_view carriage_return) {
    std::string shown;
    while (!text.empty()) {
        const std::size_t bytes_before = text.size();
        const char32_t code = take_character(text).value_or(U'?');
        if (can_be_shown(code)) {
            append_character(shown, code);
        } else if (code == U'\t' || code == U'\n' || code == U'\r') {
            shown += code == U'\t' ? tab : code == U'\n' ? line_feed : carriage_return;
        } else {
            shown.append(bytes_before - text.size(), '?');
        }
    }
    return shown;
}

}  // namespace wordtime
