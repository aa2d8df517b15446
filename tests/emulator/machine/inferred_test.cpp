#include "emulator/machine/inferred.h"

#include <gtest/gtest.h>

#include "emulator/cpu/instructions/instruction.h"

namespace wordtime::test {
namespace {

TEST(Inferred, OnlyTheFieldsOfThePointerBeyondTheWordAre) {
    for (std::uint8_t p = 0; p < 16; ++p) {
        for (Word word = 0; word < 1024; ++word) {
            // The fields p and wp have the codes 0 and 4.
            const bool expected = p > 13 && (word & 017) == 002;
            ASSERT_EQ(inferred_behaviour({.p = p}, word).has_value(), expected) << int{p} << " " << word;
        }
    }
}

TEST(Inferred, ADelayedSelectIsBeforeAReturnOrABranchThatDoesNotJump) {
    for (CpuState state : {CpuState{.delayed_rom = 0}, CpuState{.delayed_group = 1}}) {
        EXPECT_EQ(inferred_behaviour(state, encode({Op::return_from_jsb})), Inferred::select_after_return);
        EXPECT_EQ(inferred_behaviour(state, encode({Op::go_to, 5})), std::nullopt);
        state.carry = true;
        EXPECT_EQ(inferred_behaviour(state, encode({Op::go_to, 5})), Inferred::select_after_untaken_branch);
        EXPECT_EQ(inferred_behaviour(state, encode({Op::jsb, 5})), std::nullopt);
    }
}

TEST(Inferred, TheCheckedCoreStopsBeforeSuchAWord) {
    Program program;
    program.image.words = {encode({Op::decrement_p}), encode({Op::if_c_zero, static_cast<std::uint8_t>(Field::wp)})};
    Machine machine(program);
    machine.step(confirmed_only());
    EXPECT_THROW(machine.step(confirmed_only()), InferredBehaviourError);
    EXPECT_EQ(machine.cpu().pc, 1);
}

}  // namespace
}  // namespace wordtime::test
