// The mathematical functions that have a true value, under the names that ROMs give them.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace wordtime {

// clang-format off
enum class Operation : std::uint8_t {
    add, sub, mul, div, inv, sqrt, square, pow, percent, fact, pi,
    ln, log, exp, pow10, expm1, ln1p,
    sin, cos, tan, sec, csc, cot, asin, acos, atan,
    sinh, cosh, tanh, coth, sech, csch, asinh, acosh, atanh, acoth, asech, acsch,
    // Each of these is defined by a formula. A key with two results has an operation for each.
    to_polar, to_polar_y, to_rect, to_rect_y, to_hms, from_hms, mean, sdev,
    // A ROM's own function of one argument or two, which has no standard name.
    own_of_x, own_of_y_and_x,
};
// clang-format on

enum class AngleMode : std::uint8_t { deg, rad, grad };

/// Whether the angle mode matters to an operation, and at which end.
enum class AngleRole : std::uint8_t { none, argument, result };

struct OperationInfo {
    Operation operation = Operation::add;
    std::string_view name;
    int arguments = 1;
    AngleRole angle = AngleRole::none;
    std::optional<Operation> inverse;
    std::string_view formula;  ///< see formula.h; empty for the elementary operations
    /// For the result that a key leaves in Y: the operation that gives its X.
    std::optional<Operation> beside;
    /// The arguments y and x are keyed as the three data y, x, x, each followed by `sigma_add`.
    bool statistical = false;
};

/// The elementary operations, from `add` to `acsch`.
std::span<const OperationInfo> operations();
/// Those and the others that have a standard name.
std::span<const OperationInfo> named_operations();
const OperationInfo& info(Operation operation);
/// Takes the standard names, and `+ - * /`.
std::optional<Operation> find_operation(std::string_view name);

/// "deg", "rad" or "grad": also the name of the function that sets the mode.
std::string_view angle_mode_name(AngleMode mode);
std::optional<AngleMode> find_angle_mode(std::string_view name);

}  // namespace wordtime
