#include "emulator/cpu/instructions/instruction.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "emulator/cpu/step.h"
#include "tests/support/steps.h"

namespace wordtime {
namespace {

TEST(Instruction, TheTableIsInTheOrderOfOp) {
    int index = 0;
    for (const InstructionSpec& spec : instruction_table()) {
        EXPECT_EQ(static_cast<int>(spec.op), index++) << spec.mnemonic;
    }
    EXPECT_EQ(index, static_cast<int>(Op::illegal));
}

TEST(Instruction, EveryLegalWordButTheAliasesEncodesBackToItself) {
    for (Word word = 0; word < 1024; ++word) {
        if (decode(word).op != Op::illegal) {
            const bool alias = std::ranges::count(data_to_c_aliases, word) != 0;
            EXPECT_EQ(encode(decode(word)), alias ? 01370 : word);
        }
    }
}

TEST(Instruction, RefusesAnOperandOutOfRange) {
    EXPECT_THROW(encode({Op::load_constant, 10}), std::invalid_argument);
    EXPECT_THROW(encode({Op::set_status_bit, 12}), std::invalid_argument);
    EXPECT_THROW(encode({Op::illegal, 0}), std::invalid_argument);
}

TEST(Instruction, ReadsAsHpWroteIt) {
    EXPECT_EQ(mnemonic(decode(01616)), "a + b -> a[w]");
    EXPECT_EQ(mnemonic(decode(key_test_word)), "if s0 = 0");
    EXPECT_EQ(mnemonic(decode(key_dispatch_word)), "keys -> rom address");
    EXPECT_EQ(mnemonic(decode(01414)), "12 -> p");
    EXPECT_EQ(mnemonic(decode(01264)), "delayed select group 1");
    EXPECT_EQ(mnemonic({Op::jsb, 0123}), "jsb @123");
    EXPECT_EQ(summary(decode(01606)), "Add B to A, in the mantissa");
}

TEST(Instruction, ABranchIsSpelledToSuitTheWordBeforeIt) {
    EXPECT_EQ(mnemonic_after(0, {Op::go_to, 1}, "loop"), "go to loop");
    EXPECT_EQ(mnemonic_after(key_test_word, {Op::go_to, 1}, "loop"), "then go to loop");
    EXPECT_EQ(mnemonic_after(01616, {Op::go_to, 1}), "if no carry go to @001");
}

TEST(Instruction, RecordedStepsChangeOnlyWhatTheTableSaysIsWritten) {
    for (const test::StepCase& recorded : test::read_steps()) {
        SCOPED_TRACE(recorded.title);
        const CpuState& before = recorded.before;
        const CpuState& after = recorded.after;
        const Access written = writes(decode(recorded.word), before.p);
        for (std::size_t name = 0; name < written.digits.size(); ++name) {
            Register CpuState::*const member = register_member(static_cast<RegisterName>(name));
            EXPECT_EQ((before.*member ^ after.*member) & ~written.digits[name], 0U);
        }
        EXPECT_EQ((before.status ^ after.status) & ~written.status & ~1, 0);
        EXPECT_TRUE(before.p == after.p || (written.places & place::p) != 0);
        EXPECT_TRUE(before.data == after.data || (written.places & place::data) != 0);
        EXPECT_TRUE(!after.carry || can_set_carry(recorded.word));
    }
}

TEST(Instruction, DigitsThatTheTableSaysAreNotReadDoNotMatter) {
    for (const test::StepCase& recorded : test::read_steps()) {
        SCOPED_TRACE(recorded.title);
        const Access read = reads(decode(recorded.word), recorded.before.p);
        const Access written = writes(decode(recorded.word), recorded.before.p);
        CpuState state = recorded.before;
        for (std::size_t name = 0; name < read.digits.size(); ++name) {
            state.*register_member(static_cast<RegisterName>(name)) &= read.digits[name];
        }
        execute(state, recorded.word);
        for (std::size_t name = 0; name < read.digits.size(); ++name) {
            Register CpuState::*const member = register_member(static_cast<RegisterName>(name));
            EXPECT_EQ((state.*member ^ recorded.after.*member) & written.digits[name], 0U);
        }
        EXPECT_EQ(state.carry, recorded.after.carry);
        EXPECT_EQ(state.data_address, recorded.after.data_address);
    }
}

}  // namespace
}  // namespace wordtime
