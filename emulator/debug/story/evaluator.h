// Works out a story's expressions over a state of the machine.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "emulator/cpu/state.h"
#include "emulator/debug/story/story.h"
#include "emulator/real/real.h"

namespace wordtime::story {

/// What the host remembers for the length of a key: the notes, `key_x`, `key_y` and `truth`.
using Notes = std::map<std::string, Real>;

/// A number that ends within 32 digits is given whole, and any other to 14.
Value shown(const Real& value);
/// The value of a packed ten-digit number.
Real unpacked(Register number);

/// Whatever has no value is NaN: a note that is not set, a division by zero, a digit that no register has.
class Evaluator {
public:
    /// Each step of the work lowers `budget`. Once that is negative, nothing has a value.
    Evaluator(const Script& script, const CpuState& state, Cycles cycle, const Notes& notes, std::int64_t& budget)
        : script_(script), state_(state), cycle_(cycle), notes_(notes), budget_(budget) {}

    Real value(TermIndex index);
    bool holds(TermIndex index);
    std::string text(const Wording& wording);

private:
    Real value_of(const Term& term);
    Real reading(const std::string& name);
    Real form(const Term& term);
    Real operation(const Term& term);
    Real sum(const Term& term);

    const Script& script_;
    const CpuState& state_;
    Cycles cycle_;
    const Notes& notes_;
    std::int64_t& budget_;
    std::vector<Real> locals_;
    int depth_ = 0;
};

}  // namespace wordtime::story
