// The desktop calculator without its window, on a clock that the test winds.
#include "frontend/session/session.h"

#include <gtest/gtest.h>

#include <random>

#include "microcode/builtin/builtin.h"
#include "tests/support/scratch_folder.h"

namespace wordtime {
namespace {

using namespace std::chrono_literals;

class Desk : public testing::Test {
protected:
    /// Runs the calculator as the window would, until it sleeps. Returns the time that took.
    double run_until_asleep(Speed speed) {
        const Clock::time_point start = now;
        const Settings settings{.speed = speed, .slow_rate = 100};
        for (calculator.run(now, settings); calculator.rest() && now < start + 10min; calculator.run(now, settings)) {
            now += *calculator.rest();
        }
        return std::chrono::duration<double>(now - start).count();
    }

    Calculator calculator{builtin_rom("scientific")};
    Clock::time_point now = Clock::now();
};

TEST_F(Desk, AKeyTakesItsCyclesAtTheChosenSpeedAndThenAllSleeps) {
    calculator.type("2 ln");
    EXPECT_LT(run_until_asleep(Speed::unlimited), 0.2);
    for (const auto& [speed, rate] : {std::pair{Speed::authentic, 3500.0}, {Speed::slow, 100.0}}) {
        calculator.type("sin");
        const double seconds = run_until_asleep(speed);
        const double expected = static_cast<double>(calculator.cycles().rows().front().last) / rate;
        EXPECT_GT(seconds, expected);
        EXPECT_LT(seconds, expected + 40 / rate + 0.15);
    }
}

TEST_F(Desk, AnErrorBlinksForAWhileWithoutDisturbingXAndEndsLit) {
    calculator.type("3 chs sqrt");
    int dark_frames = 0;
    for (int frame = 0; frame < 60; ++frame, now += 33ms) {
        calculator.run(now, {});
        dark_frames += calculator.leds() == dark_picture ? 1 : 0;
        ASSERT_EQ(calculator.x_in_full(), "-3");
        ASSERT_EQ(calculator.reading().text_of("x"), "-3");
    }
    EXPECT_NEAR(dark_frames, 28, 12);
    EXPECT_NEAR(run_until_asleep(Speed::unlimited), 8.5, 1);
    EXPECT_NE(calculator.leds(), dark_picture);
}

TEST_F(Desk, TheCycleTableCountsLastKeysOnly) {
    calculator.type("2 asinh 3 asinh sto4");
    run_until_asleep(Speed::unlimited);
    const std::vector<CycleRow>& rows = calculator.cycles().rows();
    ASSERT_EQ(rows.size(), 3U);
    EXPECT_EQ(rows[0].name + rows[1].name + rows[2].name, "sto4asinhdigit");
    EXPECT_EQ(rows[1].calls, 2U);
    EXPECT_EQ(rows[1].total, rows[1].least + rows[1].most);
}

TEST_F(Desk, UndoReachesAcrossAReset) {
    calculator.type("7 sto2 8");
    run_until_asleep(Speed::unlimited);
    const std::optional<Memory> before = calculator.memory();
    calculator.debugger().reset();
    run_until_asleep(Speed::unlimited);
    EXPECT_EQ(calculator.x_in_full(), "0");
    EXPECT_TRUE(calculator.undo());
    EXPECT_EQ(calculator.memory(), before);
    EXPECT_FALSE(calculator.undo());
}

TEST_F(Desk, AnyMemoryComesBackAsItWas) {
    const std::vector<std::string> tokens{"0",    "7",   "-1.5e-7", "9.999999999e99", "enter", "clx",  "clear", "swap",
                                          "roll", "add", "div",     "sqrt",           "chs",   "sto0", "sto9",  "rcl9",
                                          "rad",  "deg", "fix0",    "eng9",           "all",   "pi",   "lastx"};
    std::mt19937 random(6);
    Calculator restarted(builtin_rom("scientific"));
    std::string typed;
    for (int step = 0; step < 400; ++step) {
        const std::string& token = tokens[random() % tokens.size()];
        typed += " " + token;
        calculator.type(token);
        run_until_asleep(Speed::unlimited);
        const std::optional<Memory> memory = calculator.memory();
        ASSERT_TRUE(restarted.start(calculator.debugger().machine().shared_program(), memory).empty()) << typed;
        ASSERT_EQ(restarted.memory(), memory) << typed;
    }
}

TEST(FileWatch, ReportsEachSaveOnceWhenItIsComplete) {
    const test::ScratchFolder folder;
    FileWatch watch;
    watch.watch({folder.path("later.asm")});
    EXPECT_FALSE(watch.poll());
    folder.write("later.asm", "half");
    EXPECT_FALSE(watch.poll());
    folder.write("later.asm", "half and the rest");
    EXPECT_FALSE(watch.poll());
    EXPECT_TRUE(watch.poll());
    EXPECT_FALSE(watch.poll());
}

}  // namespace
}  // namespace wordtime
