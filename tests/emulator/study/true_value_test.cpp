#include "emulator/study/true_value.h"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "emulator/study/quick_value.h"
#include "emulator/study/real.h"
#include "tests/support/table.h"

namespace wordtime {
namespace {

/// "2 3 pow", "1 rad sin"
TrueValue truth_of(const std::string& line) {
    std::vector<std::string> tokens = test::split(line);
    const Operation operation = find_operation(tokens.back()).value();
    tokens.pop_back();
    AngleMode mode = AngleMode::deg;
    std::vector<Number> arguments;
    for (const std::string& token : tokens) {
        if (const std::optional<AngleMode> named = find_angle_mode(token)) {
            mode = *named;
        } else {
            arguments.push_back(parse_number(token));
        }
    }
    return true_value(operation, mode, arguments);
}

std::string rounded(const std::string& line) { return format_plain(truth_of(line).rounded()); }

double ulps(const std::string& result, const std::string& line) {
    return ulp_error(parse_number(result), truth_of(line));
}

TEST(TrueValue, AgreesWithMpmathOnBothTables) {
    std::size_t rows = 0;
    for (const char* table : {"everyday.tsv", "awkward.tsv"}) {
        for (const test::TableRow& row : test::read_table(table)) {
            const std::string line = row.at("arguments") + " " + row.at("function");
            const TrueValue truth = truth_of(line);
            ASSERT_EQ(truth.rounded(), parse_number(row.at("rounded"))) << line;
            const long double expected = std::stold(row.at("true"));
            ASSERT_LE(std::abs(std::stold(truth.text()) - expected), 1.01e-15L * std::abs(expected)) << line;
            ++rows;
        }
    }
    EXPECT_EQ(rows, 19300U);
}

TEST(TrueValue, RoundsExactTiesAwayFromZero) {
    EXPECT_EQ(rounded("1 5e-10 add"), "1.000000001");
    EXPECT_EQ(rounded("-1 5e-10 sub"), "-1.000000001");
    EXPECT_EQ(rounded("1.000000001 1.5 mul"), "1.500000002");
    EXPECT_EQ(rounded("2.000000001 2 div"), "1.000000001");
    EXPECT_EQ(rounded("32768 inv"), rounded("3.051757813e-5 1 mul"));
    EXPECT_EQ(rounded("1.5 9 pow"), "38.44335938");
    EXPECT_EQ(rounded("2.25 4.5 pow"), "38.44335938");
    EXPECT_EQ(ulps("1.000000001", "1 5e-10 add"), 0.5);
    EXPECT_EQ(ulps("1", "1 5e-10 add"), -0.5);
}

TEST(TrueValue, TellsANearTieFromATie) {
    EXPECT_EQ(rounded("1 4.999999999e-10 add"), "1");
    EXPECT_EQ(rounded("1e-5 rad cos"), "1");                    // 1 − 5e-11 + 4e-22
    EXPECT_EQ(rounded("-5e-11 exp"), "1");                      // 1 − 5e-11 + 1e-21
    EXPECT_EQ(rounded("1e-5 sech"), "1");                       // 1 − 5e-11 + 2e-21
    EXPECT_EQ(rounded("1.000000001 0.5 pow"), "1");             // 1 + 5e-10 − 1e-19
    EXPECT_EQ(rounded("9.999999999e-1 sqrt"), "0.9999999999");  // 1 − 5e-11 − 1e-21
}

TEST(TrueValue, MeasuresInTheTrueValuesOwnDecade) {
    EXPECT_DOUBLE_EQ(ulps("3.000000001", "1000 log"), 1);
    EXPECT_DOUBLE_EQ(ulps("0.9999999999", "45 tan"), -0.1);
    EXPECT_DOUBLE_EQ(ulps("0.9999999999", "1 1e-99 sub"), -1);
    EXPECT_DOUBLE_EQ(ulps("1.000000001", "1 1e-99 sub"), 10);
    EXPECT_NEAR(ulps("-0.6931471806", "0.5 ln"), -0.400547, 1e-6);
    EXPECT_DOUBLE_EQ(ulps("-2", "4 sqrt"), -4e9);
    EXPECT_DOUBLE_EQ(ulps("0", "4 sqrt"), -2e9);
    EXPECT_EQ(ulps("0", "180 sin"), 0);
    EXPECT_TRUE(std::isinf(ulps("1e-12", "180 sin")));
}

TEST(TrueValue, ScaledErrorIsRelativeAboveOneAndAbsoluteBelow) {
    EXPECT_NEAR(scaled_error(parse_number("200.000002"), truth_of("40000 sqrt")), 1e-8, 1e-15);
    EXPECT_NEAR(scaled_error(parse_number("0.02000001"), truth_of("0.0004 sqrt")), 1e-8, 1e-15);
    EXPECT_NEAR(scaled_error(parse_number("-1e-8"), truth_of("180 sin")), 1e-8, 1e-15);
}

TEST(TrueValue, ReducesAnglesExactlyAtAnySize) {
    EXPECT_EQ(rounded("1.234e10 tan"), "-5.67128182");
    EXPECT_EQ(rounded("1e99 sin"), rounded("280 sin"));
    EXPECT_EQ(rounded("-1e99 cos"), rounded("280 cos"));
    EXPECT_EQ(rounded("-150 sin"), "-0.5");
    EXPECT_EQ(rounded("100 grad sin"), "1");
    EXPECT_EQ(rounded("-350 grad tan"), "1");
    EXPECT_EQ(rounded("-1 grad acos"), "200");
    EXPECT_EQ(rounded("1e22 rad sin"), "-0.8522008498");
    EXPECT_EQ(truth_of("3.141592654 rad sin").rounded(), parse_number("-4.102067615e-10"));
    for (const char* line : {"720e8 tan", "90 cos", "-270 cot", "1e99 grad sin", "1 ln", "1 acos", "0.1 0.1 sub"}) {
        EXPECT_TRUE(truth_of(line).is_zero()) << line;
        EXPECT_EQ(truth_of(line).rounded(), Number{}) << line;
    }
}

TEST(TrueValue, KnowsDomainsPolesAndTheEndsOfTheRange) {
    const std::map<std::string, std::vector<std::string>> cases{
        {"undefined",
         {"-1 sqrt", "-1 ln", "-1 log", "-1.1 ln1p", "0 0 pow", "-2 0.5 pow", "0 0 div", "1.000000001 asin", "-2 acos",
          "0.5 acosh", "-2 acosh", "2 atanh", "0 acoth", "2 asech", "-0.5 asech", "2.5 fact", "-1 fact"}},
        {"pole",
         {"0 ln", "-1 ln1p", "1 0 div", "0 inv", "0 -1 pow", "90 tan", "-270 sec", "300 grad tan", "180 csc",
          "0 rad cot", "0 coth", "0 csch", "-1 atanh", "1 acoth", "0 asech", "0 acsch"}},
        {"overflow",
         {"231 exp", "1e99 exp", "100 pow10", "70 fact", "1e99 fact", "9.999999999e99 5e89 add", "-1e99 sinh",
          "2 1e99 pow"}},
        {"underflow", {"-229 exp", "-1e99 exp", "1e-99 10 div", "1e99 sech", "1e-99 sin", "0.5 1e99 pow"}}};
    for (const auto& [kind, lines] : cases) {
        for (const std::string& line : lines) {
            EXPECT_EQ(truth_of(line).text(), kind) << line;
        }
    }
    EXPECT_EQ(truth_of("-231 sinh").rounded(), parse_number("-9.999999999e99"));
    EXPECT_EQ(truth_of("1e-99 rad sin").rounded(), parse_number("1e-99"));
    EXPECT_FALSE(correctly_rounded(Number{}, truth_of("-1 sqrt")));
}

TEST(TrueValue, CoversTheFunctionsThatTheTablesLack) {
    EXPECT_EQ(rounded("pi"), "3.141592654");
    EXPECT_EQ(rounded("200 15 percent"), "30");
    EXPECT_EQ(rounded("-1.1 square"), "1.21");
    EXPECT_EQ(rounded("0 fact"), "1");
    EXPECT_EQ(rounded("-0.1 3 pow"), "-0.001");
    EXPECT_EQ(rounded("-1 1e99 pow"), "1");
    EXPECT_EQ(rounded("0 5 pow"), "0");
    EXPECT_EQ(truth_of("69 fact").rounded(), parse_number("1.711224524e98"));
    EXPECT_THROW(truth_of("1 add"), std::invalid_argument);
}

/// Ordinary, tiny, huge, few-digit, or next to 1 or to a pole of tan.
Number troublesome_number(std::mt19937_64& random) {
    const double unit = static_cast<double>(random() >> 11) * 0x1p-53;
    const double sign = random() % 4 == 0 ? -1 : 1;
    const double little = std::pow(10.0, -9 * unit) * (random() % 2 == 0 ? -1 : 1);
    const std::array<double, 7> choices{10 * unit,
                                        std::pow(10.0, 198 * unit - 99),
                                        std::round(400 * unit) / 8,
                                        1 + little,
                                        90 + little,
                                        1.570796327 + little,
                                        240 * unit};
    return nearest_number(sign * choices.at(random() % choices.size()));
}

TEST(QuickValue, RoundsAsMpfrDoesAndKeepsItsTolerance) {
    std::mt19937_64 random(1972);
    for (const OperationInfo& about : operations()) {
        int estimates = 0;
        for (int i = 0; i < 3000 && about.arguments > 0; ++i) {
            std::vector<Number> arguments(static_cast<std::size_t>(about.arguments));
            for (Number& argument : arguments) {
                argument = troublesome_number(random);
            }
            const auto mode = static_cast<AngleMode>(i % 3);
            if (const std::optional<TrueValue> quick = estimated_value(about.operation, mode, arguments)) {
                const TrueValue truth = true_value(about.operation, mode, arguments);
                ASSERT_EQ(quick->rounded(), truth.rounded()) << about.name << " " << format_number(arguments[0]);
                ASSERT_EQ(quick->exponent, truth.exponent) << about.name << " " << format_number(arguments[0]);
                ASSERT_NEAR(quick->excess, truth.excess, estimate_tolerance) << about.name;
                ++estimates;
            }
        }
        const bool left_to_mpfr = about.operation == Operation::pi || about.operation == Operation::fact ||
                                  sizeof(long double) == sizeof(double);
        EXPECT_EQ(estimates < 200, left_to_mpfr) << about.name << ": " << estimates;
    }
}

}  // namespace
}  // namespace wordtime
