#include "emulator/real/real.h"

#include <algorithm>

namespace wordtime {
namespace {

constexpr mpfr_prec_t precision = 1024;
/// Numbers that agree in this many bits are taken as equal.
constexpr mpfr_exp_t trusted_bits = 940;
constexpr mpfr_exp_t largest_exponent = 3322;

}  // namespace

Real::Real(long value) {
    mpfr_init2(value_, precision);
    mpfr_set_si(value_, value, MPFR_RNDN);
}

Real::Real(const Real& other) : Real() { mpfr_set(value_, other.value_, MPFR_RNDN); }

Real& Real::operator=(const Real& other) {
    if (this != &other) {
        mpfr_set(value_, other.value_, MPFR_RNDN);
    }
    return *this;
}

Real::~Real() { mpfr_clear(value_); }

Real Real::parse(const std::string& digits, int base) {
    Real result;
    mpfr_set_str(result.value_, digits.c_str(), base, MPFR_RNDN);
    return result;
}

Real Real::pi() {
    Real result;
    mpfr_const_pi(result.value_, MPFR_RNDN);
    return result;
}

Real Real::undefined() {
    Real result;
    mpfr_set_nan(result.value_);
    return result;
}

Real Real::apply(Unary function) const {
    Real result;
    function(result.value_, value_, MPFR_RNDN);
    result.snap();
    return result;
}

Real Real::apply(Binary function, const Real& right) const {
    Real result;
    function(result.value_, value_, right.value_, MPFR_RNDN);
    result.snap();
    return result;
}

// Halves are caught as well, so that round() treats 0.35 * 10 as it does 3.5.
void Real::snap() {
    if (!is_usable() || is_whole()) {
        return;
    }
    Real nearest;
    mpfr_mul_2ui(nearest.value_, value_, 1, MPFR_RNDN);
    mpfr_rint(nearest.value_, nearest.value_, MPFR_RNDN);
    mpfr_div_2ui(nearest.value_, nearest.value_, 1, MPFR_RNDN);
    if (compare(nearest) == 0) {
        *this = nearest;
    }
}

int Real::compare(const Real& other) const {
    Real difference;
    mpfr_sub(difference.value_, value_, other.value_, MPFR_RNDN);
    if (difference.is_zero() || (!is_zero() && mpfr_get_exp(difference.value_) < mpfr_get_exp(value_) - trusted_bits)) {
        return 0;
    }
    return mpfr_cmp(value_, other.value_);
}

bool Real::is_zero() const { return mpfr_zero_p(value_) != 0; }

bool Real::is_usable() const {
    return mpfr_number_p(value_) != 0 && (is_zero() || mpfr_get_exp(value_) <= largest_exponent);
}

bool Real::is_vanishing() const { return mpfr_regular_p(value_) != 0 && mpfr_get_exp(value_) < -largest_exponent; }

double Real::to_double() const { return mpfr_get_d(value_, MPFR_RNDN); }

bool Real::is_whole() const { return mpfr_integer_p(value_) != 0; }

std::optional<long> Real::to_long() const {
    if (!is_whole() || mpfr_fits_slong_p(value_, MPFR_RNDN) == 0) {
        return std::nullopt;
    }
    return mpfr_get_si(value_, MPFR_RNDN);
}

std::string Real::rounded_digits() const {
    const Real whole = apply(mpfr_rint_round);
    return whole.is_zero() ? "0" : whole.printed("%.0Rf");
}

std::string Real::decimal(int significant) const {
    constexpr mpfr_exp_t most_leading_zeros = 5;
    constexpr mpfr_exp_t most_whole_digits = 15;
    if (mpfr_regular_p(value_) == 0) {
        return is_zero() ? "0" : to_string();
    }
    mpfr_exp_t point = 0;  // how many digits stand before it
    char* const buffer = mpfr_get_str(nullptr, &point, 10, static_cast<std::size_t>(significant), value_, MPFR_RNDN);
    const std::string sign = buffer[0] == '-' ? "-" : "";
    std::string digits = buffer + sign.size();
    mpfr_free_str(buffer);
    digits.erase(digits.find_last_not_of('0') + 1);

    std::string exponent;
    if (point < -most_leading_zeros || point > most_whole_digits) {
        exponent = 'e' + std::to_string(point - 1);
        point = 1;
    } else if (point < 1) {
        digits.insert(0, static_cast<std::size_t>(1 - point), '0');
        point = 1;
    }
    const auto whole = static_cast<std::size_t>(point);
    if (digits.size() > whole) {
        digits.insert(whole, ".");
    }
    digits.resize(std::max(digits.size(), whole), '0');
    return sign + digits + exponent;
}

std::string Real::to_string() const {
    std::string text = printed("%.15Rg");
    std::replace(text.begin(), text.end(), ',', '.');  // in any locale
    return text;
}

std::string Real::printed(const char* format) const {
    char* buffer = nullptr;
    if (mpfr_asprintf(&buffer, format, value_) < 0) {
        return "?";
    }
    std::string text = buffer;
    mpfr_free_str(buffer);
    return text;
}

void Real::release_caches() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }

}  // namespace wordtime
