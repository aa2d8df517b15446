// The condition of a breakpoint: `p == 5 && a[x] == 0`.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "emulator/cpu/state.h"
#include "emulator/program/program.h"

namespace wordtime::debug {

/// Operands are the parts of the processor (see part.h), `cycle`, `number(REGISTER)`, labels and numbers.
/// Operators, from the weakest: `||`, `&&`, comparisons, `+ -`, `* / %`, `!` and `-`.
class Expression {
public:
    /// Every run of 14 digits is exact as a double.
    using Evaluator = std::function<double(const CpuState&, Cycles)>;

    static constexpr std::size_t max_length = 1000;

    /// Throws InputError.
    Expression(std::string_view text, const Program& program);

    [[nodiscard]] double value(const CpuState& state, Cycles cycle) const { return evaluate_(state, cycle); }
    [[nodiscard]] bool holds(const CpuState& state, Cycles cycle) const;

private:
    Evaluator evaluate_;
};

}  // namespace wordtime::debug
