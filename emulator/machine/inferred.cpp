#include "emulator/machine/inferred.h"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/cpu/step.h"

namespace wordtime {

std::optional<Inferred> inferred_behaviour(const CpuState& state, Word word) {
    const bool beyond_word = state.p >= register_digits;
    const bool selecting = state.delayed_rom != CpuState::no_select || state.delayed_group != CpuState::no_select;
    if (!beyond_word && !selecting) {
        return std::nullopt;
    }
    const Instruction instruction = decode(word);
    if (beyond_word && instruction.has_field() &&
        (instruction.field() == Field::p || instruction.field() == Field::wp)) {
        return Inferred::pointer_beyond_word;
    }
    if (selecting && instruction.op == Op::return_from_jsb) {
        return Inferred::select_after_return;
    }
    if (selecting && instruction.op == Op::go_to && state.carry) {
        return Inferred::select_after_untaken_branch;
    }
    return std::nullopt;
}

std::string_view describe(Inferred behaviour) {
    constexpr std::array<std::string_view, 3> texts = {"the field p or wp with P at 14 or 15",
                                                       "a delayed select before a return",
                                                       "a delayed select before a branch that does not jump"};
    return texts.at(static_cast<std::size_t>(behaviour));
}

InferredBehaviourError::InferredBehaviourError(Inferred behaviour, Word word, Address address)
    : RomError(fmt::format("'{}' at address @{:04o} relies on inferred behaviour, which no hardware has confirmed: {}",
                           mnemonic(decode(word)), address, describe(behaviour)),
               address) {}

StepFunction confirmed_only(StepFunction core) {
    return [core = std::move(core)](CpuState& state, const RomWords& rom) {
        const Word word = rom[state.pc % rom_words];
        if (const std::optional<Inferred> behaviour = inferred_behaviour(state, word)) {
            throw InferredBehaviourError(*behaviour, word, state.pc);
        }
        if (core) {
            core(state, rom);
        } else {
            execute(state, word);
        }
    };
}

}  // namespace wordtime
