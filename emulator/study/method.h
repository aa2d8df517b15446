// The ways in which ROMs compute an operation, found in their descriptions.
#pragma once

#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/program/program.h"
#include "emulator/study/true_value.h"

namespace wordtime {

/// A measurement cannot be made as asked. The message is for the user.
class StudyError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct NamedRom {
    std::string name;
    std::shared_ptr<const Program> program;
    std::size_t place = 0;  ///< among the ROMs that are compared
};

struct Formula;

struct Method {
    NamedRom rom;
    std::string function;     ///< the ROM's name for it: "sqrt_bond"
    std::string description;  ///< the ROM's words for it, or else the function's name
    Operation operation = Operation::add;
    /// For a ROM's own function: what its source says that it computes. Null if it does not say.
    std::shared_ptr<const Formula> formula;

    /// "textbook: digit by digit"
    [[nodiscard]] std::string label() const;
    /// Whether it has no standard name.
    [[nodiscard]] bool is_own() const { return operation >= Operation::own_of_x; }
    /// If not, only its cycles can be measured.
    [[nodiscard]] bool has_true_value() const { return !is_own() || formula != nullptr; }
    /// The standard name, or else the formula, or else the function's name.
    [[nodiscard]] std::string computes() const;
    [[nodiscard]] bool uses_angles() const;
};

/// For any function of the ROM. One that does not say what it computes is taken to have one argument.
Method method_for(const NamedRom& rom, const Function& function);
/// What the method should give; undefined if it has no true value. Throws as the other true_value() does.
TrueValue true_value(const Method& method, AngleMode mode, std::span<const Number> arguments);

/// All that have a true value, in the ROM's order.
std::vector<Method> methods_of(const NamedRom& rom);
/// Those for one operation, the one with the standard name first.
std::vector<Method> methods_of(const NamedRom& rom, Operation operation);

/// The function of that name, with a true value or without, or else the first that computes the operation of that
/// name. Throws StudyError.
Method find_method(const NamedRom& rom, std::string_view name);
/// What a standard name, or a function of any of the ROMs, computes. Throws StudyError.
Operation operation_named(std::span<const NamedRom> roms, std::string_view name);
/// The same as a method, which has no ROM if the name is a standard one.
Method method_named(std::span<const NamedRom> roms, std::string_view name);

/// Whether it has the key `eex`.
bool types_exponents(const NamedRom& rom);
/// A ROM with no function for degrees is taken to work in them, unless an indicator says otherwise at power-on.
bool has_angle_mode(const NamedRom& rom, AngleMode mode);

}  // namespace wordtime
