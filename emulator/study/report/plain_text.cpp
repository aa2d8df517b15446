#include "emulator/study/report/plain_text.h"

#include <algorithm>
#include <array>

namespace wordtime {
namespace {

bool continues(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

/// The bytes of the first character, or 0 if it is not fit to be shown.
std::size_t printable_length(std::string_view text) {
    const auto first = static_cast<unsigned char>(text.front());
    if (first < 0x80) {
        return first >= ' ' && first != 0x7F ? 1 : 0;
    }
    const std::size_t length = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : 2;
    if (first < 0xC2 || first > 0xF4 || text.size() < length) {
        return 0;
    }
    char32_t code = first & (0x7FU >> length);
    for (const char byte : text.substr(1, length - 1)) {
        if (!continues(byte)) {
            return 0;
        }
        code = code << 6 | (static_cast<unsigned char>(byte) & 0x3FU);
    }
    // U+0080 to U+009F are controls too.
    constexpr std::array<char32_t, 5> least{0, 0, 0xA0, 0x800, 0x10000};
    const bool forbidden = (code >= 0xD800 && code < 0xE000) || code == 0xFFFE || code == 0xFFFF || code > 0x10FFFF;
    return code < least[length] || forbidden ? 0 : length;
}

/// Plain text, with each of the special characters replaced by what `escape` makes of it.
std::string escaped(std::string_view text, std::string_view special, std::string (*escape)(char)) {
    std::string result;
    for (const char letter : plain_text(text)) {
        result += special.find(letter) == std::string_view::npos ? std::string(1, letter) : escape(letter);
    }
    return result;
}

}  // namespace

std::string plain_text(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const std::size_t length = printable_length(text);
        plain += length == 0 ? "?" : text.substr(0, length);
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return plain;
}

std::string csv_text(std::string_view text) {
    std::string cell = escaped(text, "\"", [](char) { return std::string("\"\""); });
    const std::size_t first = cell.find_first_not_of(' ');
    if (first != std::string::npos && std::string_view("=+-@").find(cell[first]) != std::string_view::npos) {
        cell.insert(0, 1, '\'');
    }
    // Where the comma is the decimal sign, spreadsheets split at semicolons.
    return cell.find_first_of(",;\"") == std::string::npos ? cell : '"' + cell + '"';
}

std::string xml_text(std::string_view text) {
    return escaped(text, "&<>\"", [](char letter) -> std::string {
        return letter == '&' ? "&amp;" : letter == '<' ? "&lt;" : letter == '>' ? "&gt;" : "&quot;";
    });
}

std::string markdown_text(std::string_view text) {
    return escaped(text, "\\`*_[]<>|&~$", [](char letter) { return std::string{'\\', letter}; });
}

std::size_t text_length(std::string_view text) {
    return text.size() - static_cast<std::size_t>(std::count_if(text.begin(), text.end(), continues));
}

std::string shortened(std::string_view text, std::size_t most) {
    if (text_length(text) <= most) {
        return std::string(text);
    }
    std::size_t end = 0;
    for (std::size_t kept = 1; kept < most; ++kept) {
        while (continues(text[++end])) {
        }
    }
    return std::string(text.substr(0, end)) + "…";
}

}  // namespace wordtime
