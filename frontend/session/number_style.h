// How numbers are written for the user to read: with the marks of their locale, and digits in groups.
#pragma once

#include <string>

#include "emulator/machine/number.h"

namespace wordtime {

/// By default, that of format_plain().
struct NumberStyle {
    char decimal_mark = '.';
    char separator = ' ';
    /// The digits in each group from the right, as in `lconv`; the last size repeats. Empty for no groups.
    std::string group_sizes;

    [[nodiscard]] std::string format(const Number& number) const;
};

/// By LC_ALL, LC_NUMERIC or LANG. A locale that has no groups, or is not installed, gets threes between spaces.
NumberStyle locale_number_style();

}  // namespace wordtime
