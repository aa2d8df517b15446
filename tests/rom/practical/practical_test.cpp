// The functions of rom/math/practical.asm against their formulas, on operands of every size.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "emulator/machine/machine.h"
#include "emulator/machine/typist.h"
#include "microcode/builtin/builtin.h"
#include "tests/rom/practical/long_real.h"

namespace wordtime::test {
namespace {

constexpr int cases = 300;
constexpr double correctly_rounded = 0.500001;
constexpr double nearly_correctly_rounded = 0.55;

Machine after(const std::string& line) {
    static const Machine fresh(builtin_rom("programmable"));
    static const Typist typist(fresh.program());
    Machine machine = fresh;
    machine.press(typist.keys_for_line(line));
    return machine;
}

/// With the limits of the range: an overflow is 9.999999999e99, and an underflow 0.
double ulps_between(const Number& result, const LongReal& truth) {
    const LongReal value(format_number(result));
    const LongReal largest(std::string("9.999999999e99"));
    const double wrong = HUGE_VAL;
    if (truth.size() < LongReal(std::string("9.9999999995e-100"))) {
        return result == Number{} ? 0 : wrong;
    }
    if (largest < truth.size()) {
        return (value - (truth < 0 ? 0 - largest : largest)).is_zero() ? 0 : wrong;
    }
    const double exponent = std::floor(std::log10(truth.size().to_double()) + 1e-13);
    return (value - truth).size().to_double() / std::pow(10.0, exponent - 9);
}

/// The keys leave these values in X, Y and so on.
void expect_stack(const std::string& line, const std::vector<LongReal>& values, double bound) {
    const Machine machine = after(line);
    EXPECT_FALSE(machine.error()) << line;
    for (std::size_t level = 0; level < values.size(); ++level) {
        const Number result = to_number(machine.stack().at(level));
        EXPECT_LE(ulps_between(result, values[level]), bound) << line << " leaves " << format_number(result) << " in "
                                                              << "XYZT"[level] << " for " << values[level].to_double();
    }
}

void expect_refused(const std::string& before, const std::string& function) {
    const Machine machine = after(before + " " + function);
    EXPECT_TRUE(machine.error()) << before << " " << function;
    EXPECT_EQ(machine.stack(), after(before).stack()) << before << " " << function;
    EXPECT_EQ(machine.value("lastx"), after(before).value("lastx")) << before << " " << function;
}

class Practical : public testing::Test {
protected:
    int below(int limit) { return static_cast<int>(random() % static_cast<unsigned>(limit)); }

    /// Mostly of everyday size, but also zero, short, all nines, and at both ends of the range.
    std::string any_number(int largest_exponent = 99) {
        if (below(25) == 0) {
            return "0";
        }
        const std::array<std::string, 6> mantissas{fmt::format("{}.{:09}", 1 + below(9), below(1'000'000'000)),
                                                   fmt::format("{}.{:09}", 1 + below(9), below(1'000'000'000)),
                                                   fmt::format("{}.{:02}", 1 + below(9), below(100)),
                                                   "9.999999999",
                                                   "1.000000001",
                                                   "1"};
        const std::array exponents{
            0, 1, below(9) - 4, below(25) - 12, below(largest_exponent + 1), -below(largest_exponent + 1)};
        const char* const sign = below(3) == 0 ? "-" : "";
        const std::string& mantissa = mantissas.at(random() % mantissas.size());
        return fmt::format("{}{}e{}", sign, mantissa, exponents.at(random() % exponents.size()));
    }

    std::mt19937 random{1975};
};

/// Moves a fraction from one base to the other, and then the fraction of that.
LongReal in_other_base(const LongReal& value, long from, long to) {
    const LongReal hours = value.whole_part();
    const LongReal minutes = (value - hours) * from;
    const LongReal seconds = (minutes - minutes.whole_part()) * from;
    return hours + minutes.whole_part() / to + seconds / (to * to);
}

TEST_F(Practical, ThePartsOfANumberAreCorrectlyRounded) {
    for (int count = 0; count < cases; ++count) {
        const std::string text = any_number();
        const LongReal x(text);
        const std::string keys = "7 8 9 " + text;
        expect_stack(keys + " abs", {x.size(), 9, 8, 7}, 1e-6);
        expect_stack(keys + " int", {x.whole_part(), 9, 8, 7}, 1e-6);
        expect_stack(keys + " frac", {x - x.whole_part(), 9, 8, 7}, 1e-6);
        expect_stack(keys + " to_hms", {in_other_base(x, 60, 100), 9, 8, 7}, correctly_rounded);
        expect_stack(keys + " from_hms", {in_other_base(x, 100, 60), 9, 8, 7}, correctly_rounded);
    }
}

TEST_F(Practical, PolarAndRectangularCoordinatesInEveryAngleMode) {
    const LongReal pi = LongReal(-1).apply(mpfr_acos);
    const std::array<std::pair<std::string, LongReal>, 3> half_turns{{{"deg", 180}, {"grad", 200}, {"rad", pi}}};
    for (int count = 0; count < cases; ++count) {
        const auto& [mode, half_turn] = half_turns.at(random() % half_turns.size());
        const std::string x_text = any_number();
        const std::string y_text = below(20) == 0 ? x_text : any_number();
        const LongReal x(x_text);
        const LongReal y(y_text);
        const std::string keys = fmt::format("{} 7 8 {} {}", mode, y_text, x_text);
        expect_stack(keys + " to_polar", {x.apply(mpfr_hypot, y), y.apply(mpfr_atan2, x) / pi * half_turn, 8, 7},
                     nearly_correctly_rounded);
        const LongReal angle = y / half_turn * pi;
        expect_stack(keys + " to_rect", {x * angle.apply(mpfr_cos), x * angle.apply(mpfr_sin), 8, 7},
                     nearly_correctly_rounded);
    }
}

TEST_F(Practical, PolarKeysSaveXAsLastX) {
    expect_stack("3 4 to_polar lastx", {4, 5}, 1e-6);
    expect_stack("rad 1e22 4 to_rect lastx", {4}, 1e-6);
    expect_stack("90 4 to_rect lastx", {4, 0, 4}, 1e-6);
}

// Σx² is made to cancel against (Σx)² / n in all its ten digits, or nearly.
TEST_F(Practical, MeanAndDeviationLoseNothingThatTheSumsHold) {
    for (int count = 0; count < cases; ++count) {
        const std::string n_text = below(3) == 0 ? any_number(30) : std::to_string(2 + below(below(2) == 0 ? 10 : 999));
        const std::string sum_text = any_number(30);
        const LongReal n(n_text);
        const LongReal sum(sum_text);
        if (n.is_zero() || (n - 1).is_zero()) {
            continue;
        }
        const double close = (sum * sum / n).to_double() * (1 + below(3) * 1e-9);
        const std::string squares_text = below(4) == 0 ? any_number() : fmt::format("{:.9e}", close);
        const LongReal squares(squares_text);
        const std::string keys = fmt::format("{} sto3 {} sto6 {} sto7 7 8 9", n_text, squares_text, sum_text);
        expect_stack(keys + " mean", {sum / n, 9, 8, 7}, correctly_rounded);
        expect_stack(keys + " sdev", {((squares - sum * sum / n) / (n - 1)).size().apply(mpfr_sqrt), 9, 8, 7},
                     nearly_correctly_rounded);
    }
    expect_stack("10001 sigma_add 10002 sigma_add 10003 sigma_add sdev", {1}, 1e-6);
}

TEST_F(Practical, TheLineOfBestFitLosesNothingThatTheSumsHold) {
    for (int count = 0; count < cases; ++count) {
        const std::string n_text = std::to_string(2 + below(99));
        const std::string x_text = any_number(20);
        const std::string y_text = any_number(20);
        const LongReal n(n_text);
        const LongReal x(x_text);
        const LongReal y(y_text);
        const std::string xx_text = below(2) == 0 ? any_number() : fmt::format("{:.9e}", (x * x / n).to_double());
        const std::string xy_text = below(2) == 0 ? any_number() : fmt::format("{:.9e}", (x * y / n).to_double());
        const LongReal xx(xx_text);
        const LongReal xy(xy_text);
        const std::string keys =
            fmt::format("{} sto3 {} sto4 {} sto5 {} sto6 {} sto7 7 8 9", n_text, y_text, xy_text, xx_text, x_text);
        const LongReal divisor = n * xx - x * x;
        if (divisor.is_zero()) {
            expect_refused(keys, "regression");
        } else {
            expect_stack(keys + " regression", {(y * xx - x * xy) / divisor, (n * xy - x * y) / divisor, 9, 8},
                         nearly_correctly_rounded);
        }
    }
    // Zero over a divisor that needs all 14 digits.
    expect_stack("16 sto3 -6e-61 sto6 5.06978104 sto7 regression", {0, 0}, 0);
    expect_stack("5 1 sigma_add 7 2 sigma_add 11 4 sigma_add regression", {3, 2, 11}, 1e-6);
}

TEST_F(Practical, StatisticsNeedEnoughPoints) {
    expect_refused("5 1 sigma_add 7 1 sigma_add 7 8 9", "regression");
    expect_refused("4 sqrt 7 8 9", "mean");
    expect_refused("4 sqrt 7 8 9", "sdev");
    expect_refused("5 sigma_add 7 8 9", "sdev");
    expect_stack("5 sigma_add 7 8 9 mean", {5, 9, 8, 7}, 1e-6);
}

TEST_F(Practical, TheSumsAreThoseOfStorageArithmetic) {
    for (int count = 0; count < cases / 3; ++count) {
        std::string by_sigma;
        std::string by_hand;
        for (int point = 0; point < 3; ++point) {
            const std::string x = any_number(40);
            const std::string y = any_number(40);
            const char* const way = below(3) == 0 ? "sub" : "add";
            by_sigma += fmt::format(" {} {} sigma_{}", y, x, way);
            by_hand += fmt::format(" 1 sto_{2}3 {0} sto_{2}4 {1} sto_{2}7 mul sto_{2}5 {1} square sto_{2}6", y, x, way);
        }
        const Machine machine = after(by_sigma);
        const Machine model = after(by_hand);
        for (const char* name : {"r3", "r4", "r5", "r6", "r7"}) {
            EXPECT_EQ(machine.value(name), model.value(name)) << name << " after" << by_sigma;
        }
        EXPECT_EQ(machine.value("x"), machine.value("r3")) << by_sigma;
    }
}

TEST_F(Practical, TheSumsGiveUpAtTheOneThatOverflows) {
    const Machine machine = after("1e80 1e30 sigma_add");
    EXPECT_TRUE(machine.indicator("overflow"));
    expect_stack("1e80 1e30 sigma_add", {LongReal(std::string("1e30")), LongReal(std::string("1e80"))}, 1e-6);
    expect_stack("1e80 1e30 sigma_add rcl3 rcl4 rcl5 rcl7",
                 {LongReal(std::string("1e30")), LongReal(std::string("1e110")), 0, 0}, 1e-6);
    expect_stack("1e60 sigma_sub", {LongReal(std::string("-1e60"))}, 1e-6);
}

TEST_F(Practical, PercentOfChangeAndRemainder) {
    for (int count = 0; count < cases; ++count) {
        const std::string x_text = any_number();
        const std::string y_text = any_number();
        const LongReal x(x_text);
        const LongReal y(y_text);
        const std::string keys = fmt::format("7 8 {} {}", y_text, x_text);
        expect_stack(keys + " mod", {x.is_zero() ? y : y - x * (y / x).floor(), 8, 7, 7}, correctly_rounded);
        if (y.is_zero()) {
            expect_refused(keys, "delta_percent");
        } else {
            expect_stack(keys + " delta_percent", {100 * (x - y) / y, y, 8, 7}, nearly_correctly_rounded);
        }
    }
}

}  // namespace
}  // namespace wordtime::test
