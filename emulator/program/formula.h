// What a source says that a function computes, where no standard name will do: computes="sqrt(x^2 + y^2)".
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "emulator/program/operation.h"

namespace wordtime {

/// The message names the fault, and `remedy` what would be right.
class FormulaError : public std::runtime_error {
public:
    FormulaError(const std::string& message, std::string help) : std::runtime_error(message), remedy(std::move(help)) {}

    std::string remedy;
};

struct Formula {
    /// Values, and functions that are no standard operation.
    // clang-format off
    enum class Kind : std::uint8_t {
        number, x, y, operation, negate, abs, floor, ceil, round, trunc, frac, cbrt, gamma, ten_digits, atan2, min, max
    };
    // clang-format on

    struct Step {
        Kind kind = Kind::number;
        int operands = 0;
        Operation operation = Operation::add;
        std::string digits;  ///< of a number, as written
    };

    std::string text;
    std::vector<Step> steps;  ///< in reverse Polish order

    /// 2 if it uses y, and otherwise 1.
    [[nodiscard]] int arguments() const;
    /// Circular functions follow the angle mode, as the keys do.
    [[nodiscard]] bool uses_angles() const;
};

/// Throws FormulaError. For a lone name that is not x or y, the remedy lists the standard names.
Formula parse_formula(std::string_view text);

}  // namespace wordtime
