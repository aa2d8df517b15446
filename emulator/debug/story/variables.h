// The variables that a source declares, by name and true value.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/cpu/state.h"
#include "emulator/program/program.h"

namespace wordtime::story {

struct VariableValue {
    std::string name;
    std::string help;
    std::optional<std::string> value;  ///< in decimal, as strtod reads it
};

/// Those marked `everywhere`, and those of the files that the next word and the open calls, `callers`, are in.
std::vector<VariableValue> variables_in_view(const Program& program, const CpuState& state,
                                             std::span<const Address> callers);

std::vector<std::string> variable_names(const Program& program);

/// Nothing if there is no such variable, or it has no value now.
std::optional<VariableValue> read_variable(const Program& program, std::string_view name, const CpuState& state);

}  // namespace wordtime::story
