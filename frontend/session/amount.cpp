#include "frontend/session/amount.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <initializer_list>
#include <utility>

#include "emulator/text/tidy.h"
#include "emulator/text/utf8.h"
#include "frontend/session/units.h"

namespace wordtime {
namespace {

struct Substitution {
    std::u32string_view characters;
    std::string_view plain;
};

constexpr auto substitutions = std::to_array<Substitution>({
    // Marks of direction, joiners, the soft hyphen and the byte-order mark. Each that opens is closed, for GCC.
    {U"\u00AD\u061C\u200B\u200C\u200D\u200E\u200F\u202A\u202C\u202B\u202C\u202D\u202C\u202E\u202C\u2060"
     U"\u2066\u2069\u2067\u2069\u2068\u2069\uFEFF",
     ""},
    {U"\u00A0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000", " "},
    {U"\u2010\u2011\u2012\u2013\u2014\u2212\uFE63", "-"},
    {U"\r\u0085\u2028\u2029", "\n"},
    {U"×·⋅∙✕", "*"},
    {U"’ʼ\u066C", "'"},
    {U"\u066B", "."},
    {U"\u066A", "%"},
    {U"\uFFE5", "¥"},
});

/// Arabic, Persian and Devanagari.
constexpr std::array<char32_t, 3> other_zeros{U'\u0660', U'\u06F0', U'\u0966'};
constexpr std::u32string_view raised_characters = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
constexpr std::string_view lowered_characters = "0123456789-+";
constexpr char32_t full_width_offset = U'\uFF01' - U'!';

bool begins_with_digit(std::string_view text) { return !text.empty() && text[0] >= '0' && text[0] <= '9'; }

/// Reads from the left. What a step does not find, it leaves in place.
class AmountReader {
public:
    explicit AmountReader(std::string_view text) : whole_(text), rest_(trimmed(trimmed_of(text, "\""))) {}

    Amount read() {
        read_prefixes();
        read_digits();
        read_power_of_ten();
        read_suffixes();
        if (open_brackets_ != 0 || minus_signs_ > 1) {
            refuse("is not a number: its sign is unclear");
        }
        amount_.negative = minus_signs_ == 1;
        return amount_;
    }

private:
    [[noreturn]] void refuse(const std::string& why) const { throw InputError(quoted_input(whole_) + " " + why); }

    bool take(std::initializer_list<std::string_view> spellings) {
        const auto* const found =
            std::ranges::find_if(spellings, [this](std::string_view text) { return rest_.starts_with(text); });
        rest_.remove_prefix(found == spellings.end() ? 0 : found->size());
        return found != spellings.end();
    }

    bool take_blanks() { return std::exchange(rest_, trimmed(rest_)).starts_with(' '); }

    void leave_out(std::size_t length) {
        amount_.left_out.emplace_back(rest_.substr(0, length));
        rest_.remove_prefix(length);
    }

    bool take_currency() {
        const std::size_t length = currency_length(rest_);
        if (length > 0) {
            amount_.currency = rest_.substr(0, length);
            leave_out(length);
        }
        return length > 0;
    }

    void read_prefixes() {
        for (const std::string_view sign : {"=", "~", "≈"}) {
            if (rest_.starts_with(sign)) {
                leave_out(sign.size());
            }
        }
        while (true) {
            if (take({"("})) {
                ++open_brackets_;
                ++minus_signs_;
            } else if (take({"-"})) {
                ++minus_signs_;
            } else if (!take({"+", " "}) && !take_currency()) {
                return;
            }
        }
    }

    void read_digits() {
        for (; !rest_.empty(); rest_.remove_prefix(1)) {
            const char next = rest_[0];
            const bool separates = (next == ' ' || next == '\'' || next == '_') && !amount_.digits.empty() &&
                                   begins_with_digit(rest_.substr(1));
            if (!begins_with_digit(rest_) && next != '.' && next != ',' && !separates) {
                break;
            }
            // A programmer's underscore may stand anywhere.
            amount_.digits += next == '_' ? "" : rest_.substr(0, 1);
        }
        if (amount_.digits.find_first_of("0123456789") == std::string::npos) {
            refuse("is not a number");
        }
        // A price of "12,-" has no cents, and is not negative.
        if (amount_.digits.ends_with('.') || amount_.digits.ends_with(',')) {
            take({"--", "-"});
        }
    }

    /// With a sign, and perhaps in brackets.
    bool take_exponent() {
        const bool bracketed = take({"(", "{"});
        std::string exponent = take({"-"}) ? "e-" : "e";
        take({"+"});
        const std::size_t length = std::min(rest_.find_first_not_of("0123456789"), rest_.size());
        exponent += rest_.substr(0, length);
        rest_.remove_prefix(length);
        if (length == 0 || (bracketed && !take({")", "}"}))) {
            return false;
        }
        amount_.exponent = exponent;
        return true;
    }

    bool take_caret() {
        take_blanks();
        const bool found = take({"^", "**"});
        take_blanks();
        return found;
    }

    void read_power_of_ten() {
        const std::string_view start = rest_;
        if (amount_.digits == "10" && take_caret() && take_exponent()) {
            amount_.digits = "1";
            return;
        }
        rest_ = trimmed(start);
        if (take({"e", "E"}) && take_exponent()) {
            return;
        }
        rest_ = trimmed(start);
        if (take({"*", "x", "X", "\\times", "\\cdot"})) {
            take_blanks();
            // Copied from a page, a superscript often loses its height. Its minus still shows where it began.
            if (take({"10"}) && (rest_.starts_with('-') || take_caret()) && take_exponent()) {
                return;
            }
        }
        rest_ = start;
    }

    void read_suffixes() {
        while (!rest_.empty()) {
            const bool apart = take_blanks();
            if (take({")"})) {
                --open_brackets_;
            } else if (!apart && rest_.starts_with('-') && !begins_with_digit(trimmed(rest_.substr(1)))) {
                rest_.remove_prefix(1);
                ++minus_signs_;
            } else if (!take_currency()) {
                read_unit(apart);
            }
        }
    }

    void read_unit(bool apart) {
        const std::string_view unit = trimmed(rest_.substr(0, rest_.find(')')));
        // "5m" and "$5 mm" may be millions. Money has a unit only as a rate: "$5/kg".
        const bool is_harmless = amount_.currency.empty() ? is_unit(unit) && (apart || unit != "m")
                                                          : unit.starts_with('/') && is_unit(trimmed(unit.substr(1)));
        if (!is_harmless) {
            refuse(fmt::format("has {} after its digits, which could change its value", quoted_input(unit)));
        }
        leave_out(unit.size());
    }

    std::string_view whole_;
    std::string_view rest_;
    Amount amount_;
    int open_brackets_ = 0;
    int minus_signs_ = 0;
};

}  // namespace

std::string in_plain_characters(std::string_view text) {
    std::string plain;
    bool was_raised = false;
    while (!text.empty()) {
        const char32_t code = take_character(text).value_or(U'\uFFFD');
        const auto* const substitution = std::ranges::find_if(substitutions, [code](const Substitution& candidate) {
            return candidate.characters.find(code) != std::u32string_view::npos;
        });
        const auto* const zero =
            std::ranges::find_if(other_zeros, [code](char32_t first) { return code >= first && code <= first + 9; });
        const std::size_t raised = raised_characters.find(code);
        if (substitution != substitutions.end()) {
            plain += substitution->plain;
        } else if (zero != other_zeros.end()) {
            append_character(plain, U'0' + (code - *zero));
        } else if (raised != std::u32string_view::npos) {
            plain += was_raised ? "" : "^";
            plain += lowered_characters[raised];
        } else {
            append_character(plain, code >= U'\uFF01' && code <= U'\uFF5E' ? code - full_width_offset : code);
        }
        was_raised = raised != std::u32string_view::npos;
    }
    return plain;
}

bool Amount::is_doubtful() const {
    const std::size_t mark = digits.find_first_not_of("0123456789");
    return exponent.empty() && mark >= 1 && mark <= 3 && digits[0] != '0' && digits.size() == mark + 4 &&
           digits.find_last_not_of("0123456789") == mark && (digits[mark] == '.' || digits[mark] == ',');
}

std::optional<char> Amount::decimal_mark() const {
    const std::size_t last = digits.find_last_of(".,");
    if (last == std::string::npos || is_doubtful()) {
        return std::nullopt;
    }
    const bool marks_groups = digits.find(digits[last]) != last;
    return marks_groups == (digits[last] == ',') ? '.' : ',';
}

Number Amount::value(std::optional<char> usual_mark) const {
    const std::string sign = negative ? "-" : "";
    if (!is_doubtful()) {
        return parse_number(sign + digits + exponent);
    }
    const std::size_t at = digits.size() - 4;
    const std::string before = sign + digits.substr(0, at);
    const std::string after = digits.substr(at + 1);
    if (!usual_mark && has_decimal_point(currency)) {
        usual_mark = '.';
    }
    if (usual_mark) {
        return parse_number(before + (digits[at] == usual_mark ? "." : "") + after);
    }
    if (digits[at] == '.' && !currency.empty()) {
        throw InputError(
            fmt::format("'{0}.{1} {2}' is ambiguous: write {0}{1} if the point marks thousands, or "
                        "{0}.{1} without the {2}",
                        before, after, currency));
    }
    return parse_number(sign + digits);
}

Amount read_amount(std::string_view text) { return AmountReader(text).read(); }

}  // namespace wordtime
