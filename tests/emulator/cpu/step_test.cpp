#include "emulator/cpu/step.h"

#include <gtest/gtest.h>

#include <set>

#include "emulator/cpu/instructions/instruction.h"
#include "tests/support/steps.h"

namespace wordtime {
namespace {

CpuState after(CpuState state, Op op, Field field = Field::p) {
    execute(state, encode({op, static_cast<std::uint8_t>(field)}));
    return state;
}

TEST(Step, ReproducesEveryRecordedStep) {
    const std::vector<test::StepCase> cases = test::read_steps();
    ASSERT_EQ(cases.size(), 3798U);
    for (const test::StepCase& recorded : cases) {
        CpuState state = recorded.before;
        execute(state, recorded.word);
        EXPECT_EQ(test::differences(recorded.after, state), "") << recorded.title;
    }
}

TEST(Step, EveryOtherWordStopsWithItsAddressAndChangesNothing) {
    std::set<Word> legal;
    for (const test::StepCase& recorded : test::read_steps()) {
        legal.insert(recorded.word);
    }
    ASSERT_EQ(legal.size(), 889U);
    const CpuState before{.pc = 01234, .carry = true, .key_down = true};
    for (Word word = 0; word < 1024; ++word) {
        if (!legal.contains(word)) {
            CpuState state = before;
            EXPECT_THROW(execute(state, word), IllegalWordError) << word;
            EXPECT_EQ(state, before);
        }
    }
    EXPECT_STREQ(IllegalWordError(00040, 01234).what(), "illegal word @0040 at address @1234");
}

TEST(Step, TheFieldPIsEmptyBeyondTheTopDigit) {
    const CpuState before{.a = 0x99999999999999, .b = 0x12345678901234, .p = 14};
    for (int op = 0; op < field_operations; ++op) {
        CpuState expected = before;
        expected.pc = 1;
        EXPECT_EQ(test::differences(expected, after(before, static_cast<Op>(op))), "") << op;
    }
}

TEST(Step, TheFieldWpIsTheWholeWordBeyondTheTopDigit) {
    const CpuState state = after({.a = 0x99999999999999, .p = 15}, Op::increment_a, Field::wp);
    EXPECT_EQ(state.a, 0U);
    EXPECT_TRUE(state.carry);
}

TEST(Step, ARegisterThatIsNotFittedReadsZeroAndIgnoresWrites) {
    CpuState state{.c = 7, .data_address = 10, .fitted_registers = 10};
    EXPECT_EQ(after(state, Op::c_to_data).data, state.data);
    state.data[10] = 5;
    EXPECT_EQ(after(state, Op::data_to_c).c, 0U);
    state.data_address = 99;
    EXPECT_EQ(after(state, Op::data_to_c).c, 0U);
}

TEST(Step, ASwitchSetsItsBitAgainAfterItIsCleared) {
    const CpuState cleared = after({.switches = 1 << 3}, Op::clear_status);
    EXPECT_EQ(cleared.status, 0);
    EXPECT_EQ(after(cleared, Op::no_operation).status, 1 << 3);
}

}  // namespace
}  // namespace wordtime
