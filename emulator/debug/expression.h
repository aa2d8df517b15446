// The condition of a breakpoint: `p == 5 && a[x] == 0`.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "emulator/cpu/state.h"
#include "emulator/program/program.h"

namespace wordtime::debug {

/// Operands are the parts of the processor (see part.h), `cycle`, `inferred`, `number(REGISTER)`,
/// the variables that the ROM declares, labels and numbers.
/// Operators, from the weakest: `||`, `&&`, comparisons, `+ -`, `* / %`, `!` and `-`.
class Expression {
public:
    /// Every run of 14 digits is exact as a double.
    using Evaluator = std::function<double(const CpuState&, Cycles)>;

    static constexpr std::size_t max_length = 1000;

    /// Throws InputError. With a variable or `inferred` in it, it must not outlive the program.
    Expression(std::string_view text, const Program& program);

    [[nodiscard]] double value(const CpuState& state, Cycles cycle) const { return evaluate_(state, cycle); }
    [[nodiscard]] bool holds(const CpuState& state, Cycles cycle) const;
    /// A part or a variable by itself has all its digits; anything else up to 15.
    [[nodiscard]] std::string text(const CpuState& state, Cycles cycle) const;

private:
    Evaluator evaluate_;
    std::function<std::string(const CpuState&)> write_;  ///< empty unless it is one operand that has its own text
};

}  // namespace wordtime::debug
