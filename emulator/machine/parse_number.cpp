// Reading a number from text. Nothing here consults the locale.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "emulator/machine/number.h"

namespace wordtime {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

/// Characters that word processors, spreadsheets and web pages put into numbers, and what they stand for.
constexpr std::array<std::pair<std::string_view, std::string_view>, 9> typography = {{
    {"\u2212", "-"},  // minus sign
    {"\u2013", "-"},  // en dash
    {"\u00A0", " "},  // no-break space
    {"\u2007", " "},  // figure space
    {"\u2009", " "},  // thin space
    {"\u202F", " "},  // narrow no-break space
    {"\u2019", "'"},  // apostrophe
    {"\u200E", ""},   // left-to-right mark
    {"\uFEFF", ""},   // byte-order mark
}};

// As lambdas they are inlined into the algorithms, which a batch runs on every character.
constexpr auto is_digit = [](char character) { return character >= '0' && character <= '9'; };
constexpr auto is_ascii = [](char character) { return static_cast<unsigned char>(character) < 0x80; };

bool all_digits(std::string_view text) { return std::all_of(text.begin(), text.end(), is_digit); }

std::string without_typography(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const auto* const known = std::find_if(typography.begin(), typography.end(),
                                               [text](const auto& entry) { return text.starts_with(entry.first); });
        plain += known == typography.end() ? text.substr(0, 1) : known->second;
        text.remove_prefix(known == typography.end() ? 1 : known->first.size());
    }
    return plain;
}

/// The text in ASCII and without blanks at its ends. `storage` holds it if it had to be rewritten.
std::string_view tidied(std::string_view text, std::string& storage) {
    if (!std::all_of(text.begin(), text.end(), is_ascii)) {
        storage = without_typography(text);
        text = storage;
    }
    const auto is_blank = [](char character) { return character == ' ' || (character >= '\t' && character <= '\r'); };
    while (!text.empty() && is_blank(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && is_blank(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

/// Removes a sign, and tells whether it was a minus.
bool take_sign(std::string_view& text) {
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+')) {
        text.remove_prefix(1);
    }
    return negative;
}

/// Digits alone, or in groups with one kind of separator: 1,234,567 or the Indian 12,34,567.
bool is_integer_part(std::string_view text) {
    const auto first = static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), is_digit) - text.begin());
    if (first == text.size()) {
        return true;
    }
    const char separator = text[first];
    if (first == 0 || first > 3 || text[0] == '0' || std::string_view(" ',.").find(separator) == nowhere) {
        return false;
    }
    const std::size_t width = separator == ',' && first < 3 && text.find(',', first + 1) == first + 3 ? 2 : 3;
    for (text.remove_prefix(first); text.size() > 4; text.remove_prefix(width + 1)) {
        if (text[0] != separator || !all_digits(text.substr(1, width))) {
            return false;
        }
    }
    return text.size() == 4 && text[0] == separator && all_digits(text.substr(1));
}

/// Digits alone, or in threes between spaces: 141 592 65.
bool is_fraction_part(std::string_view text) {
    while (text.size() > 4 && text[3] == ' ' && all_digits(text.substr(0, 3))) {
        text.remove_prefix(4);
        if (text.size() > 3 && text[3] != ' ') {
            return false;
        }
    }
    return all_digits(text);
}

/// The last point or comma is the decimal mark, unless there are more of its kind: then they group digits.
std::size_t find_decimal_mark(std::string_view text) {
    std::size_t last = nowhere;
    for (std::size_t at = 0; at < text.size(); ++at) {
        last = text[at] == '.' || text[at] == ',' ? at : last;
    }
    return last != nowhere && text.find(text[last]) == last ? last : nowhere;
}

[[noreturn]] void refuse(std::string_view original, std::string_view why) {
    throw InputError(fmt::format("{} {}", quoted_input(original), why));
}

std::int64_t read_exponent(std::string_view text, std::string_view original) {
    const bool negative = take_sign(text);
    if (text.empty() || !all_digits(text)) {
        refuse(original, "is not a number");
    }
    // Far out of range, and more than the digits of any text can make up for.
    constexpr std::int64_t ceiling = std::int64_t{1} << 48;
    std::int64_t exponent = 0;
    for (const char digit : text) {
        exponent = std::min(10 * exponent + (digit - '0'), ceiling);
    }
    return negative ? -exponent : exponent;
}

/// Rounds the digits of `text` to a mantissa, and adds to `exponent` the power of ten of the leading one.
std::uint64_t read_mantissa(std::string_view text, std::size_t mark, std::int64_t& exponent) {
    std::uint64_t mantissa = 0;  // with one digit to round by
    int taken = 0;
    --exponent;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (!is_digit(text[at])) {
            continue;
        }
        if (mantissa == 0 && text[at] == '0') {
            exponent -= at > mark ? 1 : 0;
            continue;
        }
        exponent += at < mark ? 1 : 0;
        if (taken <= Number::digits) {
            mantissa = 10 * mantissa + static_cast<std::uint64_t>(text[at] - '0');
            ++taken;
        }
    }
    for (; taken <= Number::digits; ++taken) {
        mantissa *= 10;
    }
    mantissa = (mantissa + 5) / 10;
    if (mantissa == 10 * Number::least_mantissa) {
        ++exponent;
        return Number::least_mantissa;
    }
    return mantissa;
}

}  // namespace

bool looks_like_number(std::string_view text) {
    std::string storage;
    text = tidied(text, storage);
    take_sign(text);
    return !text.empty() && (is_digit(text[0]) || text[0] == '.' || text[0] == ',');
}

Number parse_number(std::string_view text) {
    std::string storage;
    std::string_view digits = tidied(text, storage);
    const bool negative = take_sign(digits);

    std::int64_t exponent = 0;
    const std::size_t e = std::min(digits.find('e'), digits.find('E'));
    if (e != nowhere) {
        exponent = read_exponent(digits.substr(e + 1), text);
        digits = digits.substr(0, e);
    }

    const std::size_t mark = find_decimal_mark(digits);
    const std::string_view whole = digits.substr(0, mark);
    const std::string_view fraction = mark == nowhere ? "" : digits.substr(mark + 1);
    if ((whole.empty() && fraction.empty()) || !is_integer_part(whole) || !is_fraction_part(fraction)) {
        refuse(text, "is not a number");
    }
    // Nobody marks thousands in scientific notation.
    if (e == nowhere && mark != nowhere && digits[mark] == ',' && is_integer_part(digits)) {
        refuse(text, fmt::format("is ambiguous: write {0}{1}{2} if the comma marks thousands, or {0}{1}.{2} if it is "
                                 "the decimal mark",
                                 negative ? "-" : "", whole, fraction));
    }

    const std::uint64_t mantissa = read_mantissa(digits, mark, exponent);
    if (mantissa == 0) {
        return {};
    }
    if (exponent > Number::max_exponent) {
        refuse(text, "is too large: the range ends at 9.999999999e99");
    }
    if (exponent < -Number::max_exponent) {
        refuse(text, "is too small: the range ends at 1e-99");
    }
    return {negative, mantissa, static_cast<int>(exponent)};
}

}  // namespace wordtime
