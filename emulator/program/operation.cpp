#include "emulator/program/operation.h"

#include <array>
#include <cstddef>

namespace wordtime {
namespace {

// The sums are rounded to ten digits at each step, as registers hold them: they are the operands of the statistics.
constexpr std::string_view mean_formula = "ten_digits(ten_digits(y + x) + x) / 3";
constexpr std::string_view deviation_formula =
    "sqrt(abs(ten_digits(ten_digits(ten_digits(y^2) + ten_digits(x^2)) + ten_digits(x^2))"
    " - ten_digits(ten_digits(y + x) + x)^2 / 3) / 2)";

constexpr std::array<OperationInfo, 48> table{{
    {Operation::add, "add", 2, AngleRole::none, std::nullopt},
    {Operation::sub, "sub", 2, AngleRole::none, std::nullopt},
    {Operation::mul, "mul", 2, AngleRole::none, std::nullopt},
    {Operation::div, "div", 2, AngleRole::none, std::nullopt},
    {Operation::inv, "inv", 1, AngleRole::none, Operation::inv},
    {Operation::sqrt, "sqrt", 1, AngleRole::none, Operation::square},
    {Operation::square, "square", 1, AngleRole::none, Operation::sqrt},
    {Operation::pow, "pow", 2, AngleRole::none, std::nullopt},
    {Operation::percent, "percent", 2, AngleRole::none, std::nullopt},
    {Operation::fact, "fact", 1, AngleRole::none, std::nullopt},
    {Operation::pi, "pi", 0, AngleRole::none, std::nullopt},
    {Operation::ln, "ln", 1, AngleRole::none, Operation::exp},
    {Operation::log, "log", 1, AngleRole::none, Operation::pow10},
    {Operation::exp, "exp", 1, AngleRole::none, Operation::ln},
    {Operation::pow10, "pow10", 1, AngleRole::none, Operation::log},
    {Operation::expm1, "expm1", 1, AngleRole::none, Operation::ln1p},
    {Operation::ln1p, "ln1p", 1, AngleRole::none, Operation::expm1},
    {Operation::sin, "sin", 1, AngleRole::argument, Operation::asin},
    {Operation::cos, "cos", 1, AngleRole::argument, Operation::acos},
    {Operation::tan, "tan", 1, AngleRole::argument, Operation::atan},
    {Operation::sec, "sec", 1, AngleRole::argument, std::nullopt},
    {Operation::csc, "csc", 1, AngleRole::argument, std::nullopt},
    {Operation::cot, "cot", 1, AngleRole::argument, std::nullopt},
    {Operation::asin, "asin", 1, AngleRole::result, Operation::sin},
    {Operation::acos, "acos", 1, AngleRole::result, Operation::cos},
    {Operation::atan, "atan", 1, AngleRole::result, Operation::tan},
    {Operation::sinh, "sinh", 1, AngleRole::none, Operation::asinh},
    {Operation::cosh, "cosh", 1, AngleRole::none, Operation::acosh},
    {Operation::tanh, "tanh", 1, AngleRole::none, Operation::atanh},
    {Operation::coth, "coth", 1, AngleRole::none, Operation::acoth},
    {Operation::sech, "sech", 1, AngleRole::none, Operation::asech},
    {Operation::csch, "csch", 1, AngleRole::none, Operation::acsch},
    {Operation::asinh, "asinh", 1, AngleRole::none, Operation::sinh},
    {Operation::acosh, "acosh", 1, AngleRole::none, Operation::cosh},
    {Operation::atanh, "atanh", 1, AngleRole::none, Operation::tanh},
    {Operation::acoth, "acoth", 1, AngleRole::none, Operation::coth},
    {Operation::asech, "asech", 1, AngleRole::none, Operation::sech},
    {Operation::acsch, "acsch", 1, AngleRole::none, Operation::csch},
    {Operation::to_polar, "to_polar", 2, AngleRole::result, std::nullopt, "sqrt(x^2 + y^2)"},
    {Operation::to_polar_y, "to_polar_y", 2, AngleRole::result, std::nullopt, "atan2(y, x)", Operation::to_polar},
    {Operation::to_rect, "to_rect", 2, AngleRole::argument, std::nullopt, "x * cos(y)"},
    {Operation::to_rect_y, "to_rect_y", 2, AngleRole::argument, std::nullopt, "x * sin(y)", Operation::to_rect},
    {Operation::to_hms, "to_hms", 1, AngleRole::none, Operation::from_hms,
     "trunc(x) + trunc(60 * frac(x)) / 100 + 60 * frac(60 * x) / 10000"},
    {Operation::from_hms, "from_hms", 1, AngleRole::none, std::nullopt,
     "trunc(x) + trunc(100 * frac(x)) / 60 + 100 * frac(100 * x) / 3600"},
    {Operation::mean, "mean", 2, AngleRole::none, std::nullopt, mean_formula, std::nullopt, true},
    {Operation::sdev, "sdev", 2, AngleRole::none, std::nullopt, deviation_formula, std::nullopt, true},
    {Operation::own_of_x, "own function", 1, AngleRole::none, std::nullopt},
    {Operation::own_of_y_and_x, "own function", 2, AngleRole::none, std::nullopt},
}};

constexpr std::array<std::string_view, 4> arithmetic_signs{"+", "-", "*", "/"};
constexpr std::array<std::string_view, 3> angle_mode_names{"deg", "rad", "grad"};

}  // namespace

std::span<const OperationInfo> operations() { return {table.data(), static_cast<std::size_t>(Operation::to_polar)}; }

std::span<const OperationInfo> named_operations() {
    return {table.data(), static_cast<std::size_t>(Operation::own_of_x)};
}

const OperationInfo& info(Operation operation) { return table[static_cast<std::size_t>(operation)]; }

std::optional<Operation> find_operation(std::string_view name) {
    for (std::size_t i = 0; i < named_operations().size(); ++i) {
        if (table[i].name == name || (i < arithmetic_signs.size() && arithmetic_signs[i] == name)) {
            return table[i].operation;
        }
    }
    return std::nullopt;
}

std::string_view angle_mode_name(AngleMode mode) { return angle_mode_names[static_cast<std::size_t>(mode)]; }

std::optional<AngleMode> find_angle_mode(std::string_view name) {
    for (const AngleMode mode : {AngleMode::deg, AngleMode::rad, AngleMode::grad}) {
        if (angle_mode_name(mode) == name) {
            return mode;
        }
    }
    return std::nullopt;
}

}  // namespace wordtime
