#include "emulator/debug/scanner.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "emulator/machine/input_error.h"
#include "emulator/text/quantities.h"
#include "emulator/text/tidy.h"

namespace wordtime::debug {
namespace {

constexpr std::string_view blanks = " \t";

bool is_digit(char character) { return character >= '0' && character <= '9'; }

char folded_letter(char character) {
    return character >= 'A' && character <= 'Z' ? static_cast<char>(character - 'A' + 'a') : character;
}

bool starts_name(char character) {
    const char letter = folded_letter(character);
    return (letter >= 'a' && letter <= 'z') || letter == '_';
}

bool continues_name(char character) { return starts_name(character) || is_digit(character); }

/// Digits with at most one point, and an exponent if that is complete.
std::string_view leading_number(std::string_view text) {
    const auto after_digits = [&](std::size_t at) {
        return std::min(text.find_first_not_of("0123456789", at), text.size());
    };
    const auto after_one_of = [&](std::string_view marks, std::size_t at) {
        return at < text.size() && marks.find(text[at]) != std::string_view::npos ? at + 1 : at;
    };
    const std::size_t mantissa_end = after_digits(after_one_of(".", after_digits(0)));
    const std::size_t after_e = after_one_of("eE", mantissa_end);
    const std::size_t exponent = after_one_of("+-", after_e);
    const bool has_exponent = after_e > mantissa_end && after_digits(exponent) > exponent;
    return text.substr(0, has_exponent ? after_digits(exponent) : mantissa_end);
}

}  // namespace

void Scanner::skip_blanks() { position_ = std::min(text_.find_first_not_of(blanks, position_), text_.size()); }

bool Scanner::at_end() {
    skip_blanks();
    return position_ == text_.size();
}

bool Scanner::take(std::string_view sign) {
    skip_blanks();
    if (!text_.substr(position_).starts_with(sign)) {
        return false;
    }
    position_ += sign.size();
    return true;
}

void Scanner::expect(std::string_view sign) {
    if (!take(sign)) {
        fail(fmt::format("'{}'", sign));
    }
}

void Scanner::expect_end() {
    if (!at_end()) {
        fail("nothing more");
    }
}

std::string_view Scanner::take_name() {
    if (at_end() || !starts_name(text_[position_])) {
        return {};
    }
    const std::size_t start = position_;
    while (position_ < text_.size() && (continues_name(text_[position_]) || text_[position_] == '.')) {
        ++position_;
    }
    return text_.substr(start, position_ - start);
}

std::optional<double> Scanner::take_number() {
    if (take("@")) {
        const char* const end = text_.data() + text_.size();
        unsigned value = 0;
        const std::from_chars_result read = std::from_chars(text_.data() + position_, end, value, 8);
        if (read.ec != std::errc() || (read.ptr != end && is_digit(*read.ptr))) {
            fail("an octal number, with digits 0 to 7");
        }
        position_ = static_cast<std::size_t>(read.ptr - text_.data());
        return value;
    }
    if (at_end() || !(is_digit(text_[position_]) || text_[position_] == '.')) {
        return std::nullopt;
    }
    const std::string_view written = leading_number(text_.substr(position_));
    const std::optional<double> value = parse_double(written);
    const bool underflows = value == 0.0 && written.find_first_of("123456789") < written.find_first_of("eE");
    if (!value || underflows) {
        fail("a number of a size that a register can hold");
    }
    position_ += written.size();
    return value;
}

int Scanner::expect_index(std::string_view what, int highest) {
    const std::size_t start = position_;
    const std::optional<double> value = take_number();
    if (!value || *value > highest || *value != std::floor(*value)) {
        position_ = start;
        fail(fmt::format("{} from 0 to {}", what, highest));
    }
    return static_cast<int>(*value);
}

void Scanner::fail(std::string_view expected) {
    if (at_end()) {
        throw InputError(fmt::format("expected {} at the end of '{}'", expected, text_));
    }
    throw InputError(fmt::format("expected {} at column {} of '{}'", expected, position_ + 1, text_));
}

std::string_view without_blanks_around(std::string_view text) { return trimmed(text); }

bool code_mentions(std::string_view line, std::string_view name) {
    line = line.substr(0, line.find(';'));
    for (std::size_t start = line.find(name); start != std::string_view::npos; start = line.find(name, start + 1)) {
        const std::size_t end = start + name.size();
        const bool ends_there = end == line.size() || (!continues_name(line[end]) && line[end] != '(');
        if ((start == 0 || !continues_name(line[start - 1])) && ends_there) {
            return true;
        }
    }
    return false;
}

std::optional<int> whole_number(std::string_view text, int base) {
    int value = 0;
    const char* const end = text.data() + text.size();
    const std::from_chars_result read = std::from_chars(text.data(), end, value, base);
    if (read.ec != std::errc() || read.ptr != end || text.starts_with('-')) {
        return std::nullopt;
    }
    return value;
}

}  // namespace wordtime::debug
