#include "emulator/study/real.h"

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace wordtime {

long double power_of_ten(int exponent) {
    constexpr int largest = 128;
    using Powers = std::array<long double, 2 * largest + 1>;
    static const Powers powers = [] {
        Powers table{};
        for (std::size_t i = 0; i < table.size(); ++i) {
            table[i] = std::pow(10.0L, static_cast<long double>(i) - largest);
        }
        return table;
    }();
    const int index = exponent + largest;
    return powers.at(static_cast<std::size_t>(index));
}

long double times_power_of_ten(long double value, int exponent) {
    return exponent < 0 ? value / power_of_ten(-exponent) : value * power_of_ten(exponent);
}

int decimal_exponent(long double size) {
    constexpr double log10_of_2 = 0.30102999566398120;
    const int low = static_cast<int>(std::floor(std::ilogb(static_cast<double>(size)) * log10_of_2));
    return size >= power_of_ten(low + 1) ? low + 1 : low;
}

double to_double(const Number& number) {
    const auto size = static_cast<double>(times_power_of_ten(number.mantissa, number.exponent - 9));
    return number.negative ? -size : size;
}

Number nearest_number(double value) {
    const double size = std::abs(value);
    if (!(size >= 9.9999999995e-100)) {
        return {};
    }
    if (size >= 9.999999999e99) {
        return {value < 0, 10 * Number::least_mantissa - 1, Number::max_exponent};
    }
    const int exponent = decimal_exponent(size);
    const auto mantissa =
        static_cast<std::uint64_t>(std::llround(static_cast<double>(times_power_of_ten(size, 9 - exponent))));
    if (mantissa == 10 * Number::least_mantissa) {
        return {value < 0, Number::least_mantissa, exponent + 1};
    }
    return {value < 0, mantissa, exponent};
}

}  // namespace wordtime
