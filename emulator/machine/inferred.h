// The few cases that HP's ROMs never reach, where what the emulator does is a guess. docs/cpu.md lists them.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "emulator/machine/machine.h"

namespace wordtime {

enum class Inferred : std::uint8_t {
    pointer_beyond_word,          ///< the field `p` or `wp` with P at 14 or 15
    select_after_return,          ///< a delayed select with `return` as its next word
    select_after_untaken_branch,  ///< the same with a branch that does not jump
};

/// What the word would rely on if it ran in this state; nothing if all that it does is confirmed.
std::optional<Inferred> inferred_behaviour(const CpuState& state, Word word);
/// "the field p or wp with P at 14 or 15".
std::string_view describe(Inferred behaviour);

class InferredBehaviourError : public RomError {
public:
    InferredBehaviourError(Inferred behaviour, Word word, Address address);
};

/// For Machine::step() and its kin: `core`, or else the plain word core, but it throws InferredBehaviourError in place
/// of running such a word.
StepFunction confirmed_only(StepFunction core = {});

}  // namespace wordtime
