// Every function of the scientific ROM, and of its small build in programmable, against MPFR, on seeded arguments that
// are in no table.
#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <random>
#include <utility>

#include "emulator/study/experiment.h"
#include "tests/rom/scientific/calculator.h"

namespace wordtime::test {
namespace {

/// The scientific ROM's method, and the programmable ROM's if it has one.
std::vector<Method> both_builds_of(std::string_view name) {
    std::vector<Method> methods{find_method(scientific(), name)};
    for (const Method& method : methods_of(programmable(), methods.front().operation)) {
        methods.push_back(method);
    }
    return methods;
}

/// Each function, in each angle mode that matters to it.
std::vector<Experiment> all_experiments() {
    std::vector<Experiment> experiments;
    for (const OperationInfo& operation : operations()) {
        for (const AngleMode mode : {AngleMode::deg, AngleMode::rad, AngleMode::grad}) {
            if (operation.arguments > 0 && (mode == AngleMode::deg || operation.angle != AngleRole::none)) {
                for (const Method& method : both_builds_of(operation.name)) {
                    experiments.push_back({method, mode, std::nullopt});
                }
            }
        }
    }
    return experiments;
}

bool always_correct(Operation operation) {
    using enum Operation;
    return operation == add || operation == sub || operation == mul || operation == div || operation == inv ||
           operation == sqrt || operation == square || operation == percent || operation == fact;
}

/// Holds a sample to a bound in ulp, and to the defined result where there is no true value to measure from.
testing::AssertionResult is_within(const Experiment& experiment, const Sample& sample, double bound) {
    const bool measured = sample.outcome == Outcome::measured && !always_correct(experiment.method.operation);
    const bool negative_zero = sample.result.negative && sample.result.mantissa == 0;
    if ((measured ? std::fabs(sample.ulps) <= bound : sample.correct) && !negative_zero) {
        return testing::AssertionSuccess();
    }
    return testing::AssertionFailure() << experiment.method.rom.name << ": " << sample.arguments.text() << " "
                                       << experiment.title() << " gives " << format_number(sample.result)
                                       << (sample.error_flag ? " (error)" : "") << " for " << sample.truth.text()
                                       << ": " << outcome_name(sample.outcome);
}

double awkward_bound(const Experiment& experiment) { return experiment.method.operation == Operation::pow ? 3 : 0.6; }

/// Any number, with a taste for trouble: runs of 0 and 9, few digits, and exponents near 0 and at both ends.
Number troublesome_number(std::mt19937_64& random) {
    const auto below = [&random](int limit) { return static_cast<int>(random() % static_cast<std::uint64_t>(limit)); };
    const int run_digit = below(2) * 9;
    const int run_start = below(3);
    const int run_end = below(2) == 0 ? run_start : below(11);
    const int length = below(3) == 0 ? 1 + below(10) : 10;
    Number number;
    for (int place = 0; place < Number::digits; ++place) {
        int digit = place >= run_start && place < run_end ? run_digit : below(10);
        digit = place >= length ? 0 : digit;
        number.mantissa = number.mantissa * 10 + static_cast<std::uint64_t>(place == 0 && digit == 0 ? 1 : digit);
    }
    const std::array<int, 6> exponents{below(3) - 1,    below(7) - 3,  below(29) - 14,
                                       below(199) - 99, 99 - below(3), below(3) - 99};
    const std::size_t first_choice = below(8) == 0 ? 2 : 0;
    number.exponent = exponents.at(first_choice + random() % 4);
    number.negative = below(3) == 0;
    return number;
}

Arguments arguments_for(const Experiment& experiment, const Number& first, const Number& second) {
    return {{first, second}, static_cast<std::size_t>(info(experiment.method.operation).arguments)};
}

TEST(Accuracy, EverydayArguments) {
    int count = 0;
    int correct = 0;
    for (const Experiment& experiment : all_experiments()) {
        Tester tester(experiment);
        const Plan plan{everyday_ranges(experiment.method.operation, experiment.angle), 3000, true, 1972};
        const PointSource points(plan);
        for (std::uint64_t index = 0; index < plan.points; ++index) {
            const Sample sample = tester.measure_quickly(points.at(index));
            ASSERT_TRUE(is_within(experiment, sample, 0.6));
            ++count;
            correct += sample.correct ? 1 : 0;
        }
    }
    EXPECT_GE(correct, count / 1000 * 997);
}

TEST(Accuracy, TroublesomeArgumentsOfAnySize) {
    std::mt19937_64 random(1978);
    for (const Experiment& experiment : all_experiments()) {
        Tester tester(experiment);
        int failures = 0;
        for (int index = 0; index < 4000 && failures < 3; ++index) {
            const Number first = troublesome_number(random);
            const Sample sample = tester.measure(arguments_for(experiment, first, troublesome_number(random)));
            const testing::AssertionResult verdict = is_within(experiment, sample, awkward_bound(experiment));
            EXPECT_TRUE(verdict);
            failures += verdict ? 0 : 1;
        }
    }
}

TEST(Accuracy, EveryEdgeOfEveryDomain) {
    std::vector<Number> edges{Number{}};
    for (const char* size : {"1e-99",
                             "1e-50",
                             "9.999999999e-8",
                             "1e-7",
                             "1e-6",
                             "0.09999999999",
                             "0.1",
                             "0.4999999999",
                             "0.5",
                             "0.7071067812",
                             "0.9999999999",
                             "1",
                             "1.000000001",
                             "1.570796327",
                             "2",
                             "2.302585093",
                             "3",
                             "9.999999999",
                             "10",
                             "45",
                             "50",
                             "69",
                             "70",
                             "90",
                             "99",
                             "100",
                             "180",
                             "200",
                             "227.9559242",
                             "230.2585092",
                             "230.2585093",
                             "230.9516564",
                             "270",
                             "360",
                             "400",
                             "461",
                             "1000",
                             "9999999999",
                             "1e10",
                             "1e50",
                             "9.999999999e99"}) {
        edges.push_back(parse_number(size));
        edges.push_back(parse_number(std::string("-") + size));
    }
    for (const Experiment& experiment : all_experiments()) {
        Tester tester(experiment);
        const bool takes_two = info(experiment.method.operation).arguments == 2;
        for (const Number& first : edges) {
            for (const Number& second : takes_two ? edges : std::vector<Number>{Number{}}) {
                const Sample sample = tester.measure(arguments_for(experiment, first, second));
                EXPECT_TRUE(is_within(experiment, sample, awkward_bound(experiment)));
            }
        }
    }
}

TEST(Accuracy, EveryFactorialIsCorrectlyRounded) {
    for (const Method& method : both_builds_of("fact")) {
        const Experiment experiment{method, AngleMode::deg, std::nullopt};
        Tester tester(experiment);
        for (int n = 0; n <= 120; ++n) {
            EXPECT_TRUE(is_within(experiment, tester.measure({{parse_number(std::to_string(n))}, 1}), 0.5));
        }
    }
}

// Such a power has 11 digits, the last a 5. The base is moved through the range, where a logarithm is least exact.
TEST(Accuracy, WholePowersThatAreExactlyHalfwayRoundUp) {
    const Experiment experiment{find_method(scientific(), "pow"), AngleMode::deg, std::nullopt};
    Tester tester(experiment);
    const std::array<std::pair<const char*, int>, 12> ties{{{"5", 15},
                                                            {"-5", 15},
                                                            {"1.5", 9},
                                                            {"3.5", 7},
                                                            {"1.25", 5},
                                                            {"3.45", 4},
                                                            {"2.155", 3},
                                                            {"1.00005", 2},
                                                            {"2", -15},
                                                            {"8", -5},
                                                            {"-3.2", -3},
                                                            {"3.2768", -1}}};
    for (const auto& [base, power] : ties) {
        for (int decades = -5; decades <= 5; ++decades) {
            Number y = parse_number(base);
            y.exponent += decades * (15 / std::abs(power));
            const Sample sample = tester.measure({{y, parse_number(std::to_string(power))}, 2});
            EXPECT_TRUE(sample.correct) << sample.arguments.text() << " pow gives " << format_number(sample.result);
        }
    }
    EXPECT_EQ(after("7 8 5 15 pow").stack(), after("7 8 3.051757813e10 1 mul").stack());
}

// The ten-digit numbers nearest to a multiple of π/2, by continued fractions: of all, and of the highest decades.
TEST(Accuracy, TheRadiansThatNeedTheMostDigitsOfPi) {
    for (const char* function : {"sin", "cos", "tan"}) {
        for (const Method& method : both_builds_of(function)) {
            const Experiment experiment{method, AngleMode::rad, std::nullopt};
            Tester tester(experiment);
            for (const char* angle : {"8248.251512", "8.188094882e73", "4.125967807e23", "6.266629807e56",
                                      "7.853981634", "3083975227", "9.042749829e98", "7.380738161e99"}) {
                EXPECT_TRUE(is_within(experiment, tester.measure({{parse_number(angle)}, 1}), 0.6));
            }
        }
    }
}

// Rounding the first result loses what it loses. The ROM must lose no more than a perfect calculator would.
TEST(Accuracy, RoundTripsEndWhereAPerfectCalculatorWould) {
    int round_trips = 0;
    for (Experiment experiment : all_experiments()) {
        const std::optional<Operation> inverse = info(experiment.method.operation).inverse;
        if (!inverse) {
            continue;
        }
        ++round_trips;
        experiment.inverse = find_method(experiment.method.rom, info(*inverse).name);
        Tester tester(experiment);
        const Plan plan{invertible_ranges(experiment.method.operation, experiment.angle), 1000, true, 35};
        const PointSource points(plan);
        int matched = 0;
        for (std::uint64_t index = 0; index < plan.points; ++index) {
            const Sample sample = tester.measure_quickly(points.at(index));
            matched += sample.result == sample.ideal ? 1 : 0;
        }
        EXPECT_GE(matched, 985) << experiment.title();
    }
    EXPECT_GE(round_trips, 30);
}

}  // namespace
}  // namespace wordtime::test
