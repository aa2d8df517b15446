#include "emulator/study/format.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "emulator/study/real.h"

namespace wordtime {

std::string format_cycles(double cycles) { return format_count(static_cast<std::uint64_t>(std::llround(cycles))); }

std::string format_real_time(double cycles) { return format_seconds(cycles / cycles_per_second); }

std::string format_ulps(double ulps) {
    const double size = std::abs(ulps);
    if (std::isinf(ulps)) {
        return "∞";
    }
    if (size < 1000) {
        return fmt::format("{:.{}f}", ulps, size < 100 ? 2 : 1);
    }
    const char* const sign = ulps < 0 ? "-" : "";
    if (size < 1e6) {
        return sign + format_cycles(size);
    }
    std::string text = fmt::format("{:.1e}", ulps);
    const std::size_t plus = text.find('+');
    return text.erase(plus, text[plus + 1] == '0' ? 2 : 1);
}

std::string format_share(std::uint64_t part, std::uint64_t whole) {
    if (whole == 0) {
        return "";
    }
    if (part == 0 || part == whole) {
        return part == 0 ? "0%" : "100%";
    }
    const double percent = 100.0 * static_cast<double>(part) / static_cast<double>(whole);
    // As many places as it takes to tell the share from all and from none.
    const int places = std::max(1, static_cast<int>(std::ceil(-std::log10(std::min(percent, 100 - percent)) - 1e-9)));
    return fmt::format("{:.{}f}%", percent, places);
}

std::string format_short(const Number& number) {
    std::string digits = std::to_string(number.mantissa);
    digits.erase(std::max<std::size_t>(digits.find_last_not_of('0') + 1, 1));
    const int length = static_cast<int>(digits.size());
    if (number.exponent >= -4 && number.exponent < std::max(length, 6)) {
        return fmt::format("{:.{}f}", to_double(number), std::max(0, length - 1 - number.exponent));
    }
    return fmt::format("{}{}{}{}e{}", number.negative ? "-" : "", digits[0], length > 1 ? "." : "", digits.substr(1),
                       number.exponent);
}

}  // namespace wordtime
