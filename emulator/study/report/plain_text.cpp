#include "emulator/study/report/plain_text.h"

#include "emulator/text/tidy.h"

namespace wordtime {
namespace {

/// Plain text, with each of the special characters replaced by what `escape` makes of it.
std::string escaped(std::string_view text, std::string_view special, std::string (*escape)(char)) {
    std::string result;
    for (const char letter : plain_text(text)) {
        result += special.find(letter) == std::string_view::npos ? std::string(1, letter) : escape(letter);
    }
    return result;
}

}  // namespace

std::string plain_text(std::string_view text) { return printable_with(text, "?", "?", "?"); }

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

std::size_t text_length(std::string_view text) { return static_cast<std::size_t>(character_count(text)); }

}  // namespace wordtime
