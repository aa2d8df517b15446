#include "frontend/session/legend_text.h"

#include <map>

#include "emulator/program/lookup.h"
#include "emulator/text/text_file.h"

namespace wordtime {
namespace {

bool is_letter(char32_t code) { return (code >= U'a' && code <= U'z') || (code >= U'A' && code <= U'Z'); }

std::string raised_text(std::string_view text) {
    static const std::map<char32_t, std::string_view> superscripts{
        {U'0', "⁰"}, {U'1', "¹"}, {U'2', "²"}, {U'3', "³"}, {U'4', "⁴"}, {U'5', "⁵"}, {U'6', "⁶"}, {U'7', "⁷"},
        {U'8', "⁸"}, {U'9', "⁹"}, {U'-', "⁻"}, {U'−', "⁻"}, {U'+', "⁺"}, {U'n', "ⁿ"}, {U'x', "ˣ"}, {U'y', "ʸ"},
    };
    std::string raised;
    for (std::string_view rest = text; !rest.empty();) {
        const auto found = superscripts.find(take_character(rest).value_or(U'?'));
        if (found == superscripts.end()) {
            return "^(" + std::string(text) + ")";
        }
        raised += found->second;
    }
    return raised;
}

}  // namespace

const Legend* legend_on(const Description& description, std::size_t plane, KeyCode key) {
    return plane < description.planes.size() ? find_legend(description, description.planes[plane].name, key) : nullptr;
}

std::vector<LegendLetter> legend_letters(std::string_view legend) {
    std::vector<LegendLetter> letters;
    bool raised = false;
    while (!legend.empty()) {
        if (legend.starts_with(raised ? "}" : "^{")) {
            legend.remove_prefix(raised ? 1 : 2);
            raised = !raised;
        } else {
            const char32_t code = take_character(legend).value_or(U'?');
            letters.push_back({raised && code == U'-' ? U'−' : code, raised});
        }
    }
    for (std::size_t index = 0; index < letters.size(); ++index) {
        LegendLetter& letter = letters[index];
        const auto joins = [&](std::size_t other) {
            return other < letters.size() && letters[other].raised == letter.raised && is_letter(letters[other].code);
        };
        letter.variable = (letter.code == U'x' || letter.code == U'y') && !joins(index - 1) && !joins(index + 1);
    }
    return letters;
}

std::string plain_legend(std::string_view legend) {
    const std::size_t start = legend.find("^{");
    const std::size_t end = legend.find('}', start);
    if (end == std::string_view::npos) {
        return std::string(legend);
    }
    return std::string(legend.substr(0, start)) + raised_text(legend.substr(start + 2, end - start - 2)) +
           plain_legend(legend.substr(end + 1));
}

}  // namespace wordtime
