#include "emulator/study/true_value.h"

#include <fmt/format.h>

#include <cmath>
#include <limits>

namespace wordtime {
namespace {

constexpr std::uint64_t ten_digit_limit = 10'000'000'000;

}  // namespace

Number TrueValue::rounded() const {
    if (kind == Kind::overflow || kind == Kind::pole) {
        return {.negative = negative, .mantissa = ten_digit_limit - 1, .exponent = Number::max_exponent};
    }
    if (kind != Kind::finite || digits == 0) {
        return {};
    }
    const bool carried = digits == ten_digit_limit;
    return {.negative = negative, .mantissa = carried ? digits / 10 : digits, .exponent = exponent + (carried ? 1 : 0)};
}

std::string TrueValue::text(int length) const {
    switch (kind) {
        case Kind::undefined:
            return "undefined";
        case Kind::pole:
            return "pole";
        case Kind::overflow:
            return "overflow";
        case Kind::underflow:
            return "underflow";
        case Kind::finite:
            break;
    }
    if (digits == 0) {
        return "0";
    }
    const double scale = std::pow(10.0, length - Number::digits);
    const std::string all =
        std::to_string(static_cast<long long>(digits) * std::llround(scale) + std::llround(excess * scale));
    return fmt::format("{}{}.{}e{:+}", negative ? "-" : "", all.front(),
                       all.substr(1, static_cast<std::size_t>(length) - 1),
                       exponent + static_cast<int>(all.size()) - length);
}

double ulp_error(const Number& result, const TrueValue& truth) {
    if (truth.kind != TrueValue::Kind::finite || truth.is_zero()) {
        return correctly_rounded(result, truth) ? 0 : std::numeric_limits<double>::infinity();
    }
    // Subtracts in the finer of the two units, where the difference of neighbours is exact.
    const double mantissa = static_cast<double>(result.mantissa) * (result.negative == truth.negative ? 1 : -1);
    const auto digits = static_cast<double>(truth.digits);
    const int decades = result.mantissa == 0 ? 0 : result.exponent - truth.exponent;
    const double ratio = decades == 0 ? 1 : std::pow(10.0, std::abs(decades));
    const double error = (decades < 0 ? (mantissa - digits * ratio) / ratio : mantissa * ratio - digits) - truth.excess;
    return truth.negative ? 0.0 - error : error;
}

double scaled_error(const Number& result, const TrueValue& truth) {
    if (truth.is_zero() || truth.kind == TrueValue::Kind::underflow) {
        return static_cast<double>(result.mantissa) * std::pow(10.0, result.exponent - 9);
    }
    const double ulps = std::abs(ulp_error(result, truth));
    if (truth.kind != TrueValue::Kind::finite) {
        return ulps;
    }
    return truth.exponent >= 0 ? ulps / static_cast<double>(truth.digits) : ulps * std::pow(10.0, truth.exponent - 9);
}

bool correctly_rounded(const Number& result, const TrueValue& truth) {
    return truth.kind != TrueValue::Kind::undefined && result == truth.rounded();
}

}  // namespace wordtime
