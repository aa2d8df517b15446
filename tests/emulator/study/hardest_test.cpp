#include "emulator/study/hardest.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <random>
#include <set>

#include "emulator/study/exact_cases.h"
#include "emulator/study/hardest_filter.h"
#include "emulator/study/method.h"
#include "emulator/study/quick_value.h"
#include "emulator/study/real.h"
#include "tests/support/table.h"

namespace wordtime {
namespace {

/// For "ln" or "rad sin".
HardSearch search_of(const std::string& function, const std::string& from, const std::string& to, double within) {
    const std::vector<std::string> words = test::split(function);
    return {find_operation(words.back()).value(), find_angle_mode(words.front()).value_or(AngleMode::deg),
            parse_number(from), parse_number(to), within};
}

std::set<std::string> arguments_found(const HardSearch& search, unsigned threads = 1) {
    const HardCases found = find_hard_cases(search, {threads});
    EXPECT_TRUE(found.complete());
    std::set<std::string> arguments;
    for (const HardCase& one : found.cases) {
        arguments.insert(format_number(one.argument));
    }
    return arguments;
}

/// Asks for the value of every argument, within one decade.
std::set<std::string> found_one_by_one(const HardSearch& search) {
    const auto [first, last] = std::minmax(search.from.mantissa, search.to.mantissa);
    std::set<std::string> arguments;
    for (Number x{search.from.negative, first, search.from.exponent}; x.mantissa <= last; ++x.mantissa) {
        const TrueValue rough = quick_value(search.operation, search.angle, {&x, 1});
        if (0.5 - std::abs(rough.excess) < search.within + estimate_tolerance &&
            0.5 - std::abs(true_value(search.operation, search.angle, {&x, 1}).excess) <= search.within) {
            arguments.insert(format_number(x));
        }
    }
    return arguments;
}

TEST(HardestFilter, EuclidFindsWhatCountingFinds) {
    std::mt19937_64 random(35);
    int dips = 0;
    for (int trial = 0; trial < 20'000; ++trial) {
        const std::uint64_t modulus = trial % 2 == 0 ? 1 + random() % 200 : std::uint64_t{1} << 48;
        const std::uint64_t start = random() % modulus;
        // A step near a simple fraction is the hard kind.
        const std::uint64_t step = (trial % 3 == 0 ? modulus / (1 + random() % 7) + random() % 3 : random()) % modulus;
        const std::uint64_t count = random() % 100;
        std::uint64_t lowest = modulus;
        for (std::uint64_t i = 0; i < count; ++i) {
            lowest = std::min(lowest, (start + i * step) % modulus);
        }
        ASSERT_FALSE(dips_below(lowest, start, step, modulus, count));
        ASSERT_EQ(dips_below(lowest + 1, start, step, modulus, count), count > 0);
        dips += lowest < start ? 1 : 0;
    }
    EXPECT_GT(dips, 10'000);
}

/// In radians.
std::complex<double> complex_value(Operation operation, std::complex<double> z) {
    // clang-format off
    switch (operation) {
        case Operation::inv: return 1.0 / z;
        case Operation::sqrt: return std::sqrt(z);
        case Operation::square: return z * z;
        case Operation::ln: case Operation::log: return std::log(z);
        case Operation::exp: return std::exp(z);
        case Operation::pow10: return std::pow(10.0, z);
        case Operation::expm1: return std::exp(z) - 1.0;
        case Operation::ln1p: return std::log(1.0 + z);
        case Operation::sin: return std::sin(z);
        case Operation::cos: return std::cos(z);
        case Operation::tan: return std::tan(z);
        case Operation::csc: return 1.0 / std::sin(z);
        case Operation::sec: return 1.0 / std::cos(z);
        case Operation::cot: return 1.0 / std::tan(z);
        case Operation::asin: return std::asin(z);
        case Operation::acos: return std::acos(z);
        case Operation::atan: return std::atan(z);
        case Operation::sinh: return std::sinh(z);
        case Operation::cosh: return std::cosh(z);
        case Operation::tanh: return std::tanh(z);
        case Operation::csch: return 1.0 / std::sinh(z);
        case Operation::sech: return 1.0 / std::cosh(z);
        case Operation::coth: return 1.0 / std::tanh(z);
        case Operation::asinh: return std::asinh(z);
        case Operation::acosh: return std::acosh(z);
        case Operation::atanh: return std::atanh(z);
        case Operation::acsch: return std::asinh(1.0 / z);
        case Operation::asech: return std::acosh(1.0 / z);
        case Operation::acoth: return std::atanh(1.0 / z);
        default: return NAN;
    }
    // clang-format on
}

// The polynomial's error bound rests on this. An analytic function is largest on a disc's rim, and its mean there is
// its value at the centre, which a pole or a branch cut inside would spoil.
TEST(HardestFilter, EveryFunctionIsCalmOnItsDisc) {
    constexpr int rim_points = 64;
    int functions = 0;
    for (const OperationInfo& about : operations()) {
        if (!calm_radius(about.operation, AngleMode::rad, {})) {
            continue;
        }
        ++functions;
        for (int step = -120; step < 120; ++step) {
            const Number x = nearest_number((step % 2 == 0 ? 1 : -1) * std::pow(10.0, (step + 0.3) / 60));
            if (singular_value(about.operation, AngleMode::rad, {&x, 1})) {
                continue;
            }
            const double radius = calm_radius(about.operation, AngleMode::rad, x).value();
            const std::complex<double> centre = complex_value(about.operation, to_double(x));
            std::complex<double> mean;
            for (int point = 0; point < rim_points; ++point) {
                const std::complex<double> rim = complex_value(
                    about.operation, to_double(x) + std::polar(radius, 2 * std::numbers::pi * point / rim_points));
                ASSERT_LE(std::abs(rim), calm_growth * std::abs(centre)) << about.name << " " << to_double(x);
                mean += rim / double{rim_points};
            }
            ASSERT_LE(std::abs(mean - centre), 1e-9 * std::abs(centre)) << about.name << " " << to_double(x);
        }
    }
    EXPECT_EQ(functions, 30);
}

TEST(Hardest, FindsWhatLookingAtEveryArgumentFinds) {
    std::mt19937_64 random(15);
    std::size_t total = 0;
    for (const OperationInfo& about : operations()) {
        for (const int exponent : {-1, 0}) {
            const Number from{false, Number::least_mantissa + random() % 8'000'000'000, exponent};
            const HardSearch search{about.operation,
                                    static_cast<AngleMode>(random() % 3),
                                    from,
                                    {false, from.mantissa + 3000, exponent},
                                    2e-3};
            if (calm_radius(search.operation, search.angle, from)) {
                const std::set<std::string> expected = found_one_by_one(search);
                EXPECT_EQ(arguments_found(search), expected) << about.name << " from " << format_number(from);
                total += expected.size();
            }
        }
    }
    EXPECT_GT(total, 400U);
}

TEST(Hardest, DoesSoNextToZerosPolesAndPowersOfTen) {
    for (const HardSearch& search :
         {search_of("ln", "1", "1.00002", 1e-3), search_of("ln", "2.71827", "2.71829", 1e-3),
          search_of("deg tan", "89.9999", "90.0001", 1e-3), search_of("rad csc", "3.14158", "3.1416", 1e-3),
          search_of("acos", "-0.9999999999", "-0.999999", 1e-3), search_of("exp", "230.258", "230.259", 1e-2),
          search_of("exp", "-5.000001e-11", "-4.999999e-11", 1e-9), search_of("tanh", "12.206", "12.2061", 1e-5),
          search_of("rad cos", "1e22", "1.000001e22", 1e-2), search_of("square", "1.00004", "1.00006", 1e-9)}) {
        const std::set<std::string> expected = found_one_by_one(search);
        EXPECT_EQ(arguments_found(search), expected) << format_number(search.from);
        EXPECT_FALSE(expected.empty()) << format_number(search.from);
    }
}

// Lines are at their longest only when the target is narrow, and then finds are too rare to be met one by one.
TEST(Hardest, ANarrowSearchFindsAllThatAWideOneDoes) {
    const HardCases wide = find_hard_cases(search_of("ln", "3", "3.02", 1e-4));
    EXPECT_NEAR(static_cast<double>(wide.cases.size()), 4000, 250) << "chance gives 2e-4 of 2e7";
    std::set<std::string> expected;
    for (const HardCase& one : wide.cases) {
        if (std::abs(one.distance) <= 1e-6) {
            expected.insert(format_number(one.argument));
        }
    }
    EXPECT_GT(expected.size(), 20U);
    EXPECT_EQ(arguments_found(search_of("ln", "3", "3.02", 1e-6)), expected);
}

TEST(Hardest, FindsEachRowOfItsTableAgain) {
    std::set<std::string> functions;
    for (const test::TableRow& row : test::read_table("hardest.tsv")) {
        HardSearch search = search_of(row.at("function"), row.at("arguments"), row.at("arguments"), 1e-9);
        const std::optional<HardCase> one = hard_case(search.operation, search.angle, search.from, search.within);
        ASSERT_TRUE(one) << row.at("function") << " " << row.at("arguments");
        EXPECT_EQ(one->true_digits, row.at("true"));
        EXPECT_EQ(format_number(one->rounded), row.at("rounded"));
        if (functions.insert(row.at("function")).second) {
            const double middle = to_double(search.from);
            search.from = nearest_number(middle - 1e-4 * std::abs(middle));
            search.to = nearest_number(middle + 1e-4 * std::abs(middle));
            EXPECT_TRUE(arguments_found(search).contains(row.at("arguments"))) << row.at("function");
        }
    }
    EXPECT_EQ(functions.size(), 48U);
}

TEST(Hardest, TellsATieFromANearTieAndSeesTheEdgeOfOverflow) {
    const auto case_at = [](Operation operation, const char* x) {
        return hard_case(operation, AngleMode::rad, parse_number(x), 0.5).value();
    };
    EXPECT_EQ(case_at(Operation::inv, "32768").distance, 0);
    EXPECT_EQ(case_at(Operation::inv, "32768").digits_needed(), std::nullopt);
    EXPECT_NEAR(case_at(Operation::exp, "-5e-11").distance, 1.25e-11, 1e-20);
    EXPECT_EQ(case_at(Operation::exp, "-5e-11").digits_needed(), 21);
    // 1/x is a tie, and csc x is x/6 above it.
    EXPECT_NEAR(case_at(Operation::csc, "3.2768e-60").distance / 5.4613333e-111, 1, 1e-6);
    EXPECT_EQ(case_at(Operation::square, "9.999999999e49").rounded, parse_number("9.999999998e99"));
}

TEST(Hardest, CountsArgumentsAcrossDecadesAndZeroOnAnyThreads) {
    EXPECT_EQ(search_of("ln", "1", "10", 1e-9).arguments(), 9'000'000'001U);
    EXPECT_EQ(search_of("sinh", "-1.000000001e-99", "1e-99", 1e-9).arguments(), 3U);
    const HardSearch across = search_of("atan", "-1.001", "-0.999", 1e-5);
    EXPECT_EQ(arguments_found(across, 3), arguments_found(across, 1));
    // Every value here overflows or is undefined, which takes no time to see.
    EXPECT_TRUE(arguments_found(search_of("exp", "1e3", "1e5", 1e-3)).empty());
    EXPECT_TRUE(arguments_found(search_of("sqrt", "-100", "-1", 1e-3)).empty());
}

TEST(Hardest, StopsWhenAskedAndRefusesWhatItCannotSearch) {
    std::atomic<bool> stop = false;
    const HardCases part =
        find_hard_cases(search_of("ln", "2", "1e99", 1e-9), {1, &stop, [&stop](std::uint64_t) { stop = true; }});
    EXPECT_GT(part.searched, 0U);
    EXPECT_FALSE(part.complete());
    for (const HardSearch& search : {search_of("pow", "1", "2", 1e-9), search_of("fact", "1", "2", 1e-9),
                                     search_of("ln", "2", "1", 1e-9), search_of("ln", "1", "2", 0)}) {
        EXPECT_THROW(find_hard_cases(search), StudyError);
    }
}

}  // namespace
}  // namespace wordtime
