// Stepping through a word a bit at a time, and writing recordings as text.
#include <gmock/gmock.h>

#include <sstream>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/cpu/serial/bit_stepper.h"
#include "emulator/cpu/serial/record_text.h"
#include "emulator/cpu/serial/vcd.h"
#include "emulator/cpu/step.h"

namespace wordtime::serial {
namespace {

using testing::HasSubstr;

/// 7 + 5 in the exponent, and then a jump.
class SevenPlusFive : public testing::Test {
protected:
    const RomWords rom{encode({Op::a_plus_c_to_c, static_cast<std::uint8_t>(Field::x)}), encode({Op::go_to, 0})};
    const CpuState state{.a = 7, .c = 5};
    BitStepper stepper{rom, state};

    std::string after(int ticks) {
        stepper.seek(ticks);
        return stepper.describe_last_tick();
    }
};

TEST_F(SevenPlusFive, EndsWhereTheWordCoreDoes) {
    CpuState expected = state;
    step(expected, rom);
    stepper.seek(1000);
    EXPECT_EQ(stepper.ticks(), 56);
    EXPECT_TRUE(stepper.board().state() == expected);
    EXPECT_EQ(expected.c, 0x12U);
}

TEST_F(SevenPlusFive, GoesBackToTheSameChips) {
    stepper.seek(6);
    const Board at_six = stepper.board();
    stepper.seek(40);
    EXPECT_FALSE(stepper.board() == at_six);
    stepper.seek(6);
    EXPECT_TRUE(stepper.board() == at_six);
}

TEST_F(SevenPlusFive, SaysWhatEachTickDid) {
    EXPECT_THAT(after(0), HasSubstr("Between words"));
    EXPECT_EQ(after(1), "Adder: 1 + 1 + carry 0 gives 0, carry 1. START marks the new word.");
    EXPECT_THAT(after(4), HasSubstr("corrected by +6, to 2"));
    EXPECT_THAT(after(12), HasSubstr("marks the exponent's sign"));
    EXPECT_EQ(after(20), "The registers only circulate. C&T sends address bit 0 on Ia: 1.");
    EXPECT_THAT(after(47), HasSubstr("instruction bit 1 on Is: 1"));
}

TEST_F(SevenPlusFive, IsWrittenAsText) {
    const WordRecord& record = stepper.record();
    EXPECT_EQ(table_row(record, 9),
              "      9  0000     a + c -> c[x]           2-0    0      00000000000005  001  0003\n");
    EXPECT_THAT(waveform_text(record, 9), HasSubstr("\nWS     ############____"));
    EXPECT_THAT(json_line(record, 9, 033), HasSubstr(R"({"cycle":9,"key":"33","address":"0000","word":"0712",)"));
    EXPECT_THAT(json_line(record, 9, {}), HasSubstr(R"("CARRY":"11110000)"));
}

TEST_F(SevenPlusFive, SpellsTheBranchAfterItAsConditional) {
    EXPECT_THAT(waveform_text(stepper.record(), 0), HasSubstr("fetches 0001 if no carry go to @000"));
    EXPECT_THAT(table_row({.instruction = rom[1]}, 1, rom[0]), HasSubstr("if no carry go to @000"));
}

TEST_F(SevenPlusFive, TakesOneWordTimeInAVcdFile) {
    std::ostringstream out;
    VcdWriter writer(out, "a $end b");
    writer.write(stepper.record(), 0, {});
    writer.finish();
    EXPECT_THAT(out.str(), HasSubstr("$comment a ?end b $end"));
    EXPECT_THAT(out.str(), testing::EndsWith("#285714\n"));
}

}  // namespace
}  // namespace wordtime::serial
