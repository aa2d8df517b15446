// A register as digits and as a number.
#pragma once

#include <optional>
#include <string>

#include "emulator/cpu/instructions/field.h"
#include "emulator/cpu/types.h"

namespace wordtime::debug {

/// The digits of the range, the highest first.
std::string digits_text(Register value, DigitRange range = {});
/// Sign, mantissa and exponent apart: "0 6250000000 998".
std::string spaced_text(Register value);

/// Whether both sign digits are 0 or 9, as in the floating-point form.
bool is_number(Register value);
/// Read in the floating-point form: "0.0625". Empty if it is not in that form.
std::string number_text(Register value);
/// Read as a working mantissa, with the point after digit 12 and no exponent: "6.25", "14.142135623731".
std::string mantissa_text(Register value);

}  // namespace wordtime::debug
