#include "frontend/gui/keyboard_layouts.h"

#include <algorithm>
#include <array>
#include <string_view>

#include "emulator/text/utf8.h"

namespace wordtime {
namespace {

struct Accent {
    std::string_view mark;
    std::u32string_view bare;
    std::u32string_view accented;
};

constexpr auto accents = std::to_array<Accent>({
    {"^", U"aeiouAEIOU0123456789+-=()", U"âêîôûÂÊÎÔÛ⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾"},
    {"´", U"aeiouyclnrszAEIOUYCLNRSZαεηιουω", U"áéíóúýćĺńŕśźÁÉÍÓÚÝĆĹŃŔŚŹάέήίόύώ"},
    {"`", U"aeiouAEIOU", U"àèìòùÀÈÌÒÙ"},
    {"¨", U"aeiouyAEIOUY", U"äëïöüÿÄËÏÖÜŸ"},
    {"~", U"anoANO", U"ãñõÃÑÕ"},
    {"ˇ", U"cdelnrstzCDELNRSTZ", U"čďěľňřšťžČĎĚĽŇŘŠŤŽ"},
    {"¸", U"cgklnsCGKLNS", U"çģķļņşÇĢĶĻŅŞ"},
    {"°", U"auAU", U"åůÅŮ"},
});

char32_t first_character(std::string_view text) { return text.empty() ? 0 : take_character(text).value_or(0); }

/// Empty if the character is not among `from`.
std::string translated(const std::string& character, std::u32string_view from, std::u32string_view to) {
    std::string text;
    if (const std::size_t at = from.find(first_character(character)); at != std::u32string_view::npos) {
        append_character(text, to[at]);
    }
    return text;
}

}  // namespace

std::string with_accent(const std::string& accent, const std::string& character) {
    if (character == " " || character == accent) {
        return accent;
    }
    // "2^3" is meant as it stands, so only letters take an accent.
    const auto* const known = std::ranges::find(accents, accent, &Accent::mark);
    const bool is_letter = first_character(character) >= U'A';
    const std::string joined =
        known != accents.end() && is_letter ? translated(character, known->bare, known->accented) : "";
    return joined.empty() ? accent + character : joined;
}

std::string without_accent(const std::string& accent, const std::string& character) {
    const auto* const known = std::ranges::find(accents, accent, &Accent::mark);
    const std::string bare = known != accents.end() ? translated(character, known->accented, known->bare) : "";
    return character == accent ? " " : bare.empty() ? character : bare;
}

std::string in_latin(const std::string& text, const SDL_Keysym& key) {
    // In the order of SDL's scancodes from A on. Those from Enter to Space have no letters.
    constexpr std::string_view plain = "abcdefghijklmnopqrstuvwxyz1234567890     -=[]\\\\;'`,./";
    constexpr std::string_view shifted = "ABCDEFGHIJKLMNOPQRSTUVWXYZ!@#$%^&*()     _+{}||:\"~<>?";
    const char32_t code = first_character(text);
    const bool is_other_script = (code >= U'\u0370' && code < U'\u2000') || code >= U'\u3000';
    const auto place = static_cast<std::size_t>(key.scancode - SDL_SCANCODE_A);
    if (!is_other_script || place >= plain.size() || plain[place] == ' ') {
        return text;
    }
    return {((key.mod & KMOD_SHIFT) != 0 ? shifted : plain)[place]};
}

}  // namespace wordtime
