// The exact ROM against MPFR, on arguments that are in no table.
#include <gtest/gtest.h>

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "emulator/study/real.h"
#include "tests/rom/exact/arguments.h"
#include "tests/rom/exact/calculator.h"
#include "tests/support/table.h"

namespace wordtime::test {
namespace {

testing::AssertionResult is_correct(const Experiment& experiment, const Sample& sample) {
    if (sample.correct && !(sample.result.negative && sample.result.mantissa == 0)) {
        return testing::AssertionSuccess();
    }
    return testing::AssertionFailure() << sample.arguments.text() << " " << experiment.title() << " gives "
                                       << format_number(sample.result) << " for " << sample.truth.text();
}

Experiment experiment_for(const std::string& function, AngleMode mode = AngleMode::rad) {
    return {find_method(exact_rom(), function), mode, std::nullopt};
}

Number negated(Number number) {
    number.negative = number.mantissa != 0 && !number.negative;
    return number;
}

/// Zero, and each of these with either sign.
std::vector<Number> with_both_signs(const std::string& sizes) {
    std::vector<Number> numbers{Number{}};
    for (const std::string& size : split(sizes)) {
        numbers.push_back(parse_number(size));
        numbers.push_back(negated(numbers.back()));
    }
    return numbers;
}

TEST(Rounding, SeededArgumentsOfEveryKind) {
    for (const Experiment& experiment : two_pass_experiments(exact_rom())) {
        Tester tester(experiment);
        for (const Arguments& arguments : seeded_arguments(experiment, 800, 1978)) {
            ASSERT_TRUE(is_correct(experiment, tester.measure_quickly(arguments)));
        }
    }
}

/// The ends of each domain and range, and the places where a formula changes.
TEST(Rounding, EveryEdge) {
    const std::vector<Number> edges = with_both_signs(
        "1e-99 1e-50 5e-11 1e-10 5e-10 1e-7 2e-7 1e-6 1e-5 0.09999999999 0.1 0.2 0.2999999999 0.3 0.4999999999 0.5 "
        "0.7853981634 0.9999999999 1 1.000000001 1.151292546 1.151292547 1.570796327 1.999999999 2 2.999999999 3 "
        "9.999999999 10 45 50 90 99 99.99999999 100 180 200 227.9559242 227.9559243 228.6490713 228.6490714 "
        "230.2585092 230.2585093 230.9516564 230.9516565 270 360 400 1000 9999999999 1e10 1e50 1e99 9.999999999e99");
    for (const Experiment& experiment : two_pass_experiments(exact_rom())) {
        Tester tester(experiment);
        for (const Number& first : edges) {
            if (experiment.method.operation != Operation::pow) {
                EXPECT_TRUE(is_correct(experiment, tester.measure({{first}, 1})));
                continue;
            }
            for (const Number& second : with_both_signs("1e-99 0.5 1 2 3 99 100 1e9 9e99")) {
                EXPECT_TRUE(is_correct(experiment, tester.measure({{first, second}, 2})));
            }
        }
    }
}

/// 1 / 32768 is an exact tie, and these functions are 1 / x and a little more or less, down to 1e-198 of it.
TEST(Rounding, ReciprocalsThatNoNumberOfDigitsDecides) {
    for (const char* function : {"csc", "cot", "csch", "coth", "acsch", "acoth"}) {
        const Experiment experiment = experiment_for(function);
        Tester tester(experiment);
        for (int exponent = -Number::max_exponent; exponent <= Number::max_exponent; ++exponent) {
            const Number number{exponent % 2 == 0, 3'276'800'000, exponent};
            EXPECT_TRUE(is_correct(experiment, tester.measure({{number}, 1})));
        }
    }
}

/// Near 0 a series has short decimal terms, which fall on a tie far more often than chance would have it.
TEST(Rounding, ShortArgumentsNearZeroAndOne) {
    for (const char* function : {"exp", "expm1", "ln1p", "ln", "cos", "sec", "cosh", "sech", "sin", "tan", "atanh"}) {
        const Experiment experiment = experiment_for(function);
        Tester tester(experiment);
        const double centre = experiment.method.operation == Operation::ln ? 1 : 0;
        for (int exponent = -12; exponent <= -4; ++exponent) {
            for (int digits = -35; digits <= 35; ++digits) {
                const Number number =
                    nearest_number(centre + static_cast<double>(times_power_of_ten(digits, exponent)));
                EXPECT_TRUE(is_correct(experiment, tester.measure({{number}, 1})));
            }
        }
    }
}

/// Every whole power of eleven digits that ends in 5, at three sizes, and those that a root or a reciprocal leads to.
TEST(Rounding, ExactTiesOfPowersRoundUp) {
    const Experiment experiment = experiment_for("pow");
    Tester tester(experiment);
    int ties = 0;
    const auto check = [&](double y, double x) {
        const Sample sample = tester.measure({{nearest_number(y), nearest_number(x)}, 2});
        EXPECT_TRUE(is_correct(experiment, sample));
        ties += sample.truth.excess == -0.5 ? 1 : 0;
    };
    for (std::uint64_t root = 5; root < 320'000; root += root < 5'000 ? 10 : 4'990) {
        int exponent = 1;
        std::uint64_t power = root;
        for (; power < 10'000'000'000; power *= root) {
            ++exponent;
        }
        if (power < 100'000'000'000) {
            const auto y = static_cast<double>(root);
            check(y, exponent);
            check(-y / 1e5, exponent);
            check(y * 1e4, exponent);
            check(y * y, exponent / 2.0);
        }
    }
    for (const int doublings : {1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 16, 20, 24, 25, 30, 32}) {
        check(static_cast<double>(std::uint64_t{1} << doublings), -15.0 / doublings);
    }
    check(3.2768e-95, -1);
    check(3.2768e95, -1);
    EXPECT_GE(ties, 1200);
}

/// The last three are 1e-24 to 1e-27 from a tie: only the third term of their series keeps them from it.
TEST(Rounding, PowersJustBesideATie) {
    const Experiment experiment = experiment_for("pow");
    Tester tester(experiment);
    for (const auto& [y, x] : {std::pair{"1.000000001", "0.5"},
                               {"0.9999999999", "0.5"},
                               {"0.9999999999", "1.5"},
                               {"9.999999999e99", "0.5"},
                               {"9.999999999e65", "1.5"},
                               {"1.000000125", "0.004000000249"},
                               {"0.999999875", "-0.003999999749"},
                               {"0.9999999875", "0.003999999975"}}) {
        EXPECT_TRUE(is_correct(experiment, tester.measure({{parse_number(y), parse_number(x)}, 2})));
    }
}

TEST(Rounding, EveryFactorial) {
    const Experiment experiment = experiment_for("fact");
    Tester tester(experiment);
    for (int n = 0; n <= 75; ++n) {
        EXPECT_TRUE(is_correct(experiment, tester.measure({{nearest_number(n)}, 1})));
    }
}

}  // namespace
}  // namespace wordtime::test
