// The calculator while a program of the user's runs on it.
#include <gtest/gtest.h>

#include "frontend/programs/programmer.h"
#include "frontend/session/calculator.h"
#include "microcode/builtin/builtin.h"

namespace wordtime {
namespace {

class RunningProgram : public testing::Test {
protected:
    void load(const std::vector<std::string>& steps) {
        calculator.debugger().restart_from(programs::with_program(calculator.debugger().machine(), steps));
    }

    /// Returns the time that it took on the window's clock.
    double run_until_asleep() {
        const Clock::time_point start = now;
        for (calculator.run(now, {}); calculator.rest(); calculator.run(now, {})) {
            now += *calculator.rest();
        }
        return std::chrono::duration<double>(now - start).count();
    }

    Calculator calculator{builtin_rom("programmable"), {}};
    Clock::time_point now = Clock::now();
};

TEST_F(RunningProgram, PausesInRealTimeAndIsOneLineOfTheTape) {
    load({"square", "pause", "1", "add"});
    EXPECT_THROW(calculator.type("7 run_stop 3 add"), InputError);
    calculator.type("7 run_stop");
    EXPECT_NEAR(run_until_asleep(), 0.75, 0.2);
    EXPECT_EQ(tape_text(calculator.tape()), "run_stop 7 = 50\n");
    EXPECT_EQ(calculator.reading().text_of("x"), "50");
}

TEST_F(RunningProgram, CanBeSavedAndLosesNoDigitOfAPaste) {
    load({"1", "sto_add1", "gto01"});
    calculator.type("run_stop");
    while (calculator.debugger().cycle() < 20'000) {
        calculator.run(now, {});
    }
    EXPECT_TRUE(calculator.busy());
    EXPECT_GT(calculator.memory().value().registers.at("r1").mantissa, 0U);
    calculator.paste("123.5");
    run_until_asleep();
    EXPECT_EQ(calculator.x_in_full(), "123.5");
}

TEST_F(RunningProgram, RecordedKeysAreNotOnTheTape) {
    run_until_asleep();
    calculator.debugger().set_switch_position(1);
    calculator.type("2 mul");
    EXPECT_THROW(calculator.paste("5"), InputError);
    run_until_asleep();
    EXPECT_EQ(tape_text(calculator.tape()), "");
}

}  // namespace
}  // namespace wordtime
