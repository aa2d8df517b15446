// What system/full_calculator.asm adds, in every built-in ROM: storage and recall arithmetic, R↑, the report of a
// result out of range, and the backspace that dismisses an error.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <array>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/machine/machine.h"
#include "emulator/machine/typist.h"
#include "emulator/program/lookup.h"
#include "microcode/assembler.h"
#include "microcode/builtin/builtin.h"

namespace wordtime::test {
namespace {

class EveryRom : public testing::TestWithParam<std::string> {
protected:
    Machine press(std::string_view line) const {
        Machine machine = fresh_;
        machine.press(typist_.keys_for_line(line));
        return machine;
    }

    std::string stack_after(std::string_view line) const {
        std::string text;
        for (const Register level : press(line).stack()) {
            text += (text.empty() ? "" : " ") + format_plain(to_number(level));
        }
        return text;
    }

    /// The one of the three indicators that is on, if any.
    std::string report_after(std::string_view line) const {
        const Machine machine = press(line);
        std::string names;
        for (const char* name : {"error", "overflow", "underflow"}) {
            names += machine.indicator(name) ? name : "";
        }
        return names;
    }

private:
    Machine fresh_{builtin_rom(GetParam())};
    Typist typist_{fresh_.program()};
};

TEST_P(EveryRom, RegisterArithmeticGivesWhatTheKeysGive) {
    const std::array<const char*, 10> numbers{"0",       "1",     "-3",   "7.654321098", "-7.654321097",
                                              "1.5e-70", "-4e60", "9e99", "0.0625",      "9999999999"};
    const std::array<const char*, 4> operators{"add", "sub", "mul", "div"};
    std::mt19937 random(45);
    for (int index = 0; index < 600; ++index) {
        const char* const stored = numbers.at(random() % numbers.size());
        const char* const x = numbers.at(random() % numbers.size());
        const char* const op = operators.at(random() % operators.size());
        const auto n = random() % 10;
        const bool recalls = random() % 2 == 0;
        const std::string start =
            fmt::format("{} 9 sqrt {} sto{} 4 5 6 {}", random() % 2 == 0 ? "all" : "fix2", stored, n, x);
        const std::string line = fmt::format("{} {}_{}{}", start, recalls ? "rcl" : "sto", op, n);
        SCOPED_TRACE(line);

        const Machine keyed = press(fmt::format("{} {} {}", recalls ? x : stored, recalls ? stored : x, op));
        Machine expected = press(start);
        if (!keyed.error() && recalls) {
            expected.set_value("lastx", expected.stack()[0]);
        }
        if (!keyed.error()) {
            expected.set_value(recalls ? "x" : fmt::format("r{}", n), keyed.stack()[0]);
        }
        const Machine machine = press(line);
        for (const auto& named : machine.description().values) {
            ASSERT_EQ(machine.value(named.first), expected.value(named.first)) << named.first;
        }
        for (const char* name : {"error", "overflow", "underflow"}) {
            ASSERT_EQ(machine.indicator(name), keyed.indicator(name)) << name;
        }
        ASSERT_EQ(machine.indicator("all"), expected.indicator("all"));
        ASSERT_EQ(machine.indicator("fix2"), expected.indicator("fix2"));
    }
}

TEST_P(EveryRom, RegisterArithmeticEndsAsAFunctionDoes) {
    EXPECT_EQ(stack_after("7 5 sto_add1 3"), "3 5 7 0");
    EXPECT_EQ(stack_after("7 enter sto_add1 3"), "3 7 7 0");
    EXPECT_EQ(stack_after("7 enter rcl_add1 3"), "3 7 7 0");
    EXPECT_EQ(stack_after("7 enter clx sto_div1 3"), "3 7 0 0");
    EXPECT_EQ(stack_after("9 sqrt 4 sto_mul1 lastx"), "9 4 3 0");
    EXPECT_EQ(press("fix2 8 sto1 2 sto_div1").display(), press("fix2 2 enter").display());
}

TEST_P(EveryRom, AnOperatorWaitsForItsDigitAndNothingElse) {
    const Machine fresh = press("");
    const std::vector<KeyCode>& keys = find_function(fresh.description(), "sto_mul1")->keys;
    const std::string waiting = fmt::format("7 enter 5 @{:02o} @{:02o} ", keys[0], keys[1]);
    EXPECT_TRUE(press(waiting).indicator("pending_sto_mul"));
    EXPECT_FALSE(press(waiting).indicator("pending_sto"));
    EXPECT_FALSE(press(waiting + "backspace").indicator("pending_sto_mul"));
    EXPECT_EQ(stack_after(waiting + "backspace 3"), "53 7 0 0");
    EXPECT_EQ(stack_after(waiting + "sub"), "2 0 0 0");
    EXPECT_EQ(stack_after(waiting + "swap"), "7 5 0 0");
    EXPECT_EQ(stack_after(waiting + "sto1 rcl1"), "5 5 7 0");

    const std::vector<KeyCode>& fix = find_function(fresh.description(), "fix1")->keys;
    EXPECT_EQ(stack_after(fmt::format("7 enter 5 @{:02o} @{:02o} add", fix[0], fix[1])), "12 0 0 0");
}

TEST_P(EveryRom, RollsTheStackUp) {
    EXPECT_EQ(stack_after("1 2 3 4 roll_up"), "1 4 3 2");
    EXPECT_EQ(stack_after("1 2 3 enter roll_up 9"), "9 1 3 3");
}

TEST_P(EveryRom, ReportsAResultOutOfRangeUntilTheNextKey) {
    for (const std::string mode : {"all ", "sci3 "}) {
        for (const char* line : {"1e50 1e60 mul", "-9e99 9e99 sub", "1000 exp", "1e99 exp", "1e60 square", "100 eex 99",
                                 "9e99 sto1 sto_add1", "9.999999999e99 5e89 add"}) {
            EXPECT_EQ(report_after(mode + line), "overflow") << mode << line;
        }
        for (const char* line : {"1e-50 1e60 div", "-1000 exp", "-1e99 exp", "1.1e-99 1e-99 sub", "0.01 eex 99 chs",
                                 "1e-60 sto1 sto_mul1", "1e-60 square"}) {
            EXPECT_EQ(report_after(mode + line), "underflow") << mode << line;
        }
        for (const char* line : {"9.999999999e99 1 mul", "1e-99 1 mul", "0 1e-99 mul", "0 1e99 div", "5 5 sub",
                                 "1e50 1e60 mul 2", "1e50 1e60 mul swap", "1e-60 square sto1", "100 eex 99 chs"}) {
            EXPECT_EQ(report_after(mode + line), "") << mode << line;
        }
        EXPECT_EQ(report_after(mode + "0 inv"), "error");
    }
    EXPECT_FALSE(press("1e60 square").indicator("f") || press("1e60 square").indicator("g"));
    EXPECT_EQ(stack_after("1e60 square 2"), "2 9.999999999e99 0 0");
}

TEST_P(EveryRom, OnlyAnErrorBlinks) {
    Machine machine = press("1e60 square");
    for (int cycle = 0; cycle < 10'000; ++cycle) {
        machine.step();
        ASSERT_TRUE(machine.cpu().display_on);
    }
}

TEST_P(EveryRom, BackspaceAfterAnErrorOnlyDismissesIt) {
    EXPECT_EQ(stack_after("5 -4 sqrt backspace"), "-4 5 0 0");
    EXPECT_EQ(report_after("5 -4 sqrt backspace"), "");
    EXPECT_EQ(press("5 -4 sqrt backspace").display(), press("-4 enter").display());
    EXPECT_EQ(stack_after("5 -4 sqrt backspace 3"), "3 -4 5 0");
    EXPECT_EQ(stack_after("5 -4 sqrt backspace backspace"), "0 5 0 0");
    EXPECT_EQ(stack_after("5 -4 sqrt swap backspace"), "0 -4 0 0");
    EXPECT_EQ(stack_after("5 1e60 square backspace"), "0 5 0 0");
}

INSTANTIATE_TEST_SUITE_P(BuiltIn, EveryRom, testing::ValuesIn(builtin_rom_names()),
                         [](const testing::TestParamInfo<std::string>& rom) { return rom.param; });

TEST(PlainCalculator, KeepsItsFreeKeys) {
    const std::string source = R"(
.include "system/calculator.asm"
.include "arithmetic/arithmetic.asm"
.otherwise main, ready
.key f, @14, roll_up_key, name=roll_up
.indicator overflow, when s8 = 1
roll_up_key:
        go to roll_key
)";
    const auto only_ours = [&source](const std::string& path) {
        return path == "own.asm" ? FileText{source, ""} : FileText{"", "no such file"};
    };
    const Assembly assembly = assemble("own.asm", {.files = only_ours, .built_in = read_builtin_source});
    ASSERT_TRUE(assembly.ok());
    EXPECT_EQ(find_function(assembly.program.description, "sto_add1"), nullptr);
}

}  // namespace
}  // namespace wordtime::test
