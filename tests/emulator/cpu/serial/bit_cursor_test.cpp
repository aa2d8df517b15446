// Stepping the debugger by bit times.
#include "emulator/debug/bit_cursor.h"

#include <gtest/gtest.h>

#include "emulator/machine/bus_recorder.h"
#include "emulator/machine/typist.h"
#include "microcode/builtin/builtin.h"

namespace wordtime::debug {
namespace {

class BitSteps : public testing::Test {
protected:
    BitSteps() { debugger.press(keys); }

    const std::shared_ptr<const Program> program = builtin_rom(default_rom_name);
    const std::vector<KeyCode> keys = Typist(*program).keys_for_line("2 sqrt");
    Debugger debugger{program};
    BitCursor cursor;
};

TEST_F(BitSteps, MakeOneWordOfFiftySix) {
    for (int bit = 1; bit <= 3 * 56; ++bit) {
        ASSERT_TRUE(cursor.move(debugger, 1));
        ASSERT_EQ(debugger.cycle(), static_cast<Cycles>(bit / 56));
        ASSERT_EQ(cursor.ticks(), bit % 56);
    }
}

TEST_F(BitSteps, GoBackAcrossWordsToTheSameChips) {
    cursor.move(debugger, 100 * 56 + 17);
    const serial::Board there = cursor.stepper().board();
    cursor.move(debugger, -200);
    EXPECT_EQ(debugger.cycle(), 96U);
    cursor.move(debugger, 200);
    EXPECT_TRUE(cursor.stepper().board() == there);
    EXPECT_FALSE(cursor.move(debugger, -101 * 56));
    EXPECT_EQ(debugger.cycle(), 0U);
    EXPECT_EQ(cursor.ticks(), 0);
}

TEST_F(BitSteps, ShowTheSameBusAsAnUnbrokenRecording) {
    std::vector<serial::WordRecord> recorded;
    Machine machine(program);
    record_bus(machine, keys, {}, [&](const RecordedWord& word) { recorded.push_back(word.record); });
    ASSERT_GT(recorded.size(), 200U);
    for (auto end = recorded.begin() + 1; end != recorded.end(); ++end) {
        cursor.follow(debugger);
        const std::vector<serial::WordRecord> expected(end - std::min<std::ptrdiff_t>(3, end - recorded.begin()), end);
        ASSERT_TRUE(cursor.recent_words(debugger, 3) == expected) << "cycle " << debugger.cycle();
        cursor.move(debugger, 56);
    }
}

TEST_F(BitSteps, BeginTheWordAgainAfterAnEdit) {
    cursor.move(debugger, 30);
    debugger.edit([](Machine& machine) { machine.cpu().m = 42; });
    cursor.follow(debugger);
    EXPECT_EQ(cursor.ticks(), 0);
    EXPECT_EQ(cursor.stepper().board().state().m, 42U);
}

}  // namespace
}  // namespace wordtime::debug
