// The ROM's constants, as the running microcode has them.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "tests/rom/scientific/calculator.h"

namespace wordtime::test {
namespace {

/// A calculator that is about to get the last key of the line.
Machine before_last_key(const std::string& line) {
    std::vector<KeyCode> keys = Typist(*scientific().program).keys_for_line(line);
    const KeyCode last = keys.back();
    keys.pop_back();
    Machine machine = after("");
    machine.press(keys);
    machine.queue_key(last);
    return machine;
}

/// Steps to the next arrival at a label. False if the key is done first.
bool run_to(Machine& machine, const std::string& name) {
    const std::vector<Label>& labels = machine.program().source.labels;
    const auto label = std::ranges::find(labels, name, &Label::name);
    do {
        machine.step();
    } while (label != labels.end() && !machine.idle() && machine.cpu().pc != label->address);
    return label != labels.end() && !machine.idle();
}

// The assembler has them from MPFR. The C library's long double is a second opinion.
TEST(Methods, TheTablesHoldTheirConstantsToFourteenDigits) {
    const auto expect_constant = [](const std::string& keys, const std::string& routine, long double value) {
        Machine machine = before_last_key(keys);
        ASSERT_TRUE(run_to(machine, routine)) << routine;
        constexpr Word return_word = 0060;
        while (machine.next_word() != return_word) {
            machine.step();
        }
        EXPECT_EQ(fmt::format("{:x}", machine.cpu().b), std::to_string(std::llround(value * 1e13L))) << routine;
    };
    expect_constant("1 exp", "load_ln10", std::log(10.0L));
    expect_constant("1 exp", "log_factor_0", std::log(2.0L));
    expect_constant("rad 1 tan", "load_right_angle", std::acos(0.0L));
    for (int stage = 1; stage <= 6; ++stage) {
        const long double scale = std::pow(10.0L, stage);
        const std::string argument = fmt::format("5e-{}", stage);
        expect_constant(argument + " expm1", fmt::format("log_factor_{}", stage), std::log1p(1 / scale) * scale);
        expect_constant("rad " + argument + " tan", fmt::format("turn_angle_{}", stage), std::atan(1 / scale) * scale);
    }
}

}  // namespace
}  // namespace wordtime::test
