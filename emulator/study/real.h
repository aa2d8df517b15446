// Between ten-digit numbers and the host's floating point, for choosing arguments and placing them in plots.
#pragma once

#include "emulator/machine/number.h"

namespace wordtime {

/// For exponents from −128 to 128.
long double power_of_ten(int exponent);
/// value × 10^exponent, rounded once where the power is exact.
long double times_power_of_ten(long double value, int exponent);
/// floor(log10(size)), for sizes from 1e-120 to 1e120.
int decimal_exponent(long double size);

double to_double(const Number& number);
/// 0 below 1e-99, and ±9.999999999e99 above that.
Number nearest_number(double value);

}  // namespace wordtime
