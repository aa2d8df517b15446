// The ways in which ROMs compute an operation, found in their descriptions.
#pragma once

#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/program/program.h"
#include "emulator/study/operation.h"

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

struct Method {
    NamedRom rom;
    std::string function;     ///< the ROM's name for it: "sqrt_bond"
    std::string description;  ///< the ROM's words for it, or else the function's name
    Operation operation = Operation::add;

    /// "textbook: digit by digit"
    [[nodiscard]] std::string label() const;
};

/// All that have a true value, in the ROM's order.
std::vector<Method> methods_of(const NamedRom& rom);
/// Those for one operation, the one with the standard name first.
std::vector<Method> methods_of(const NamedRom& rom, Operation operation);

/// The function of that name, or else the first that computes the operation of that name. Throws StudyError.
Method find_method(const NamedRom& rom, std::string_view name);
/// What a standard name, or a function of any of the ROMs, computes. Throws StudyError.
Operation operation_named(std::span<const NamedRom> roms, std::string_view name);

/// A ROM with no function for degrees is taken to work in them, unless an indicator says otherwise at power-on.
bool has_angle_mode(const NamedRom& rom, AngleMode mode);

}  // namespace wordtime
