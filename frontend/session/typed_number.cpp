#include "frontend/session/typed_number.h"

#include <fmt/format.h>

#include <algorithm>

#include "frontend/session/amount.h"

namespace wordtime {
namespace {

constexpr std::size_t exponent_places = 2;

bool is_digit_key(std::string_view function) {
    return function.size() == 1 && function[0] >= '0' && function[0] <= '9';
}

}  // namespace

bool TypedNumber::takes(std::string_view function, std::string_view character) const {
    const bool signs_exponent = (function == "sub" || function == "add") && !character.empty() && exponent_ == "";
    return is_digit_key(function) || function == "point" || function == "eex" || signs_exponent ||
           (!empty() && (function == "chs" || function == "backspace"));
}

TypedNumber::Keying TypedNumber::take(std::string_view function, std::string_view character) {
    // Clicked keys are the machine's own.
    trusted_ = trusted_ && !character.empty();
    if (function == "point" && !character.empty()) {
        mark_is_decimal_ = character == pad_point;
        return take_mark(character == "," ? ',' : '.');
    }
    if (function == "backspace") {
        return take_backspace();
    }
    if (function == "add") {
        return {};
    }
    if (function == "chs" || function == "sub") {
        bool& sign = exponent_ ? exponent_negative_ : negative_;
        sign = !sign;
        return {.function = "chs"};
    }
    if (function == "eex") {
        mantissa_ = empty() ? "1" : mantissa_;
        exponent_ = exponent_.value_or("");
    } else if (function == "point") {
        mantissa_ += '.';
    } else if (exponent_) {
        *exponent_ += function;
    } else {
        mantissa_ = (mantissa_ == "0" ? "" : mantissa_) + std::string(function);
    }
    return {.function = std::string(function)};
}

TypedNumber::Keying TypedNumber::take_mark(char mark) {
    const std::size_t last = mantissa_.find_last_of(".,");
    if (last == std::string::npos && !exponent_) {
        mantissa_ += mark;
        return {.function = "point"};
    }
    Keying keying;
    // A second mark shows that the first was one of thousands: 1,234.5 or, in India, 12,34,567.
    const std::string padding = mark == ',' && last + 3 == mantissa_.size() && mantissa_[last] == ',' ? "0" : "";
    if (trusted_ && !exponent_ && separator_ == 0 && Amount{.digits = mantissa_ + padding}.is_doubtful()) {
        separator_ = mantissa_[last];
        keying.retyped = parse_number(bare_text());
    }
    if (exponent_ || mantissa_[last] != separator_) {
        return {.remark = fmt::format("Left out '{}': it cannot follow {}", mark, text())};
    }
    mantissa_ += mark;
    keying.function = mark == separator_ ? "" : "point";
    return keying;
}

TypedNumber::Keying TypedNumber::take_backspace() {
    // The display has dropped what did not fit, and the user goes by the display.
    trusted_ = trusted_ && !is_too_long() && exponent_.value_or("").size() <= exponent_places;
    if (exponent_ && exponent_->find_first_not_of('0') == std::string::npos) {
        exponent_.reset();
        exponent_negative_ = false;
    } else if (exponent_) {
        exponent_->pop_back();
    } else {
        const bool had_no_key = mantissa_.back() == separator_;
        mantissa_.pop_back();
        separator_ = mantissa_.find(separator_) == std::string::npos ? '\0' : separator_;
        negative_ = negative_ && !empty();
        if (had_no_key) {
            return {};
        }
    }
    return {.function = "backspace"};
}

std::string TypedNumber::text() const {
    const std::string exponent = !exponent_ ? "" : (exponent_negative_ ? "e-" : "e") + *exponent_;
    return (negative_ ? "-" : "") + mantissa_ + exponent;
}

std::string TypedNumber::bare_text() const {
    std::string bare = text() + (exponent_ == "" ? "0" : "");
    std::erase(bare, separator_);
    std::replace(bare.begin(), bare.end(), ',', '.');
    return bare;
}

bool TypedNumber::is_too_long() const {
    const auto digits = std::ranges::count_if(mantissa_, [](char symbol) { return symbol != '.' && symbol != ','; });
    return digits - (mantissa_.starts_with('0') ? 1 : 0) > Number::digits;
}

TypedNumber::Keying TypedNumber::end(const NumberStyle& locale) const {
    if (!trusted_ || mantissa_.find_first_of("0123456789") == std::string::npos) {
        return {};
    }
    Number value;
    try {
        value = parse_number(bare_text());
    } catch (const InputError& error) {
        return {.remark = fmt::format("{}. The calculator took what its display showed", error.what())};
    }
    const std::string taken = fmt::format("Took {} as {}", text(), format_plain(value));
    // The ROM would drop an eleventh digit or a third of the exponent, and make 1 of a zero before EEX.
    if (is_too_long() || (exponent_ && (value == Number() || exponent_->size() > exponent_places))) {
        return {.retyped = value, .remark = taken};
    }
    if (separator_ != 0) {
        const std::string_view last_group = std::string_view(mantissa_).substr(mantissa_.rfind(separator_) + 1);
        const bool is_whole = std::min(last_group.find_first_of(".,"), last_group.size()) == 3;
        return {.remark = is_whole ? "" : taken + ", though its digits are not in threes"};
    }
    const bool has_foreign_mark = mantissa_.find(locale.decimal_mark == ',' ? '.' : ',') != std::string::npos;
    if (has_foreign_mark && !mark_is_decimal_ && !exponent_ && Amount{.digits = mantissa_}.is_doubtful()) {
        return {.remark = taken + ": a single mark is the decimal mark. Type thousands without one"};
    }
    return {};
}

}  // namespace wordtime
