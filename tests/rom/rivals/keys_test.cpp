// Every function of the rival ROMs from the keys: its accuracy, its edges, and what it leaves alone.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <set>
#include <vector>

#include "emulator/study/sweep.h"
#include "tests/rom/rivals/rivals.h"
#include "tests/support/table.h"

namespace wordtime::test {
namespace {

/// Relative, or absolute below 1.
constexpr double everyday_bound = 2e-8;

std::vector<AngleMode> modes_of(const Method& method) {
    if (info(method.operation).angle == AngleRole::none) {
        return {AngleMode::deg};
    }
    return {AngleMode::deg, AngleMode::rad, AngleMode::grad};
}

Statistics everyday(const Method& method, AngleMode mode, std::uint64_t points) {
    const Plan plan{.ranges = everyday_ranges(method.operation, mode), .points = points};
    return sweep({.method = method, .angle = mode}, plan, {.threads = 1}).statistics;
}

Statistics everyday(const std::string& rom, const std::string& function, std::uint64_t points = 200) {
    return everyday(find_method(rival(rom).rom(), function), AngleMode::deg, points);
}

/// The ROM's own mathematics, without the arithmetic that it shares.
std::vector<Method> own_methods(const Rival& calculator) {
    const std::set<std::string> shared{"add", "sub", "mul", "div", "inv", "square", "percent", "pi"};
    std::vector<Method> methods = methods_of(calculator.rom());
    std::erase_if(methods, [&](const Method& method) { return shared.contains(method.function); });
    return methods;
}

class EveryRival : public testing::TestWithParam<std::string> {
protected:
    static const Rival& calculator() { return rival(GetParam()); }
};

INSTANTIATE_TEST_SUITE_P(Rivals, EveryRival, testing::ValuesIn(rival_names),
                         [](const testing::TestParamInfo<std::string>& rom) { return rom.param; });

TEST_P(EveryRival, SaysWhatItAimsForAndOffers) {
    EXPECT_NE(calculator().rom().program->description.about.find("aims"), std::string::npos);
    std::vector<std::string> expected = split("sqrt ln exp pow sin cos tan asin acos atan");
    if (GetParam() == "textbook") {
        const std::vector<std::string> more = split(
            "log ln1p pow10 expm1 sec csc cot sinh cosh tanh coth sech csch asinh acosh atanh acoth asech acsch "
            "sqrt_restoring sqrt_bond sin_cordic cos_cordic");
        expected.insert(expected.end(), more.begin(), more.end());
    }
    std::set<std::string> offered;
    for (const Method& method : own_methods(calculator())) {
        offered.insert(method.function);
        EXPECT_NE(method.description, method.function);
    }
    EXPECT_EQ(offered, std::set<std::string>(expected.begin(), expected.end()));
}

TEST_P(EveryRival, MeetsTheBoundOnTheEverydayTable) {
    const std::set<std::string> promised{"sqrt", "ln", "exp", "sin", "cos", "atan", "asin"};
    std::set<std::string> seen;
    for (const TableRow& row : read_table("everyday.tsv")) {
        const std::string function = split(row.at("function")).back();
        if (promised.contains(function)) {
            seen.insert(function);
            const std::string line = row.at("arguments") + " " + row.at("function");
            const double truth = std::stod(row.at("true"));
            const Machine machine = calculator().after(line);
            ASSERT_FALSE(machine.error()) << line;
            ASSERT_NEAR(std::stod(format_number(machine.x())), truth, everyday_bound * std::max(1.0, std::fabs(truth)))
                << line;
        }
    }
    EXPECT_EQ(seen, promised);
}

TEST_P(EveryRival, EveryMethodIsRightInEveryAngleMode) {
    constexpr std::uint64_t points = 300;
    for (const Method& method : own_methods(calculator())) {
        // ln(x + √(x² + 1)) cancels for negative x, by seven digits at -1000.
        const bool cancels = method.operation == Operation::asinh || method.operation == Operation::acsch;
        for (const AngleMode mode : modes_of(method)) {
            const Statistics statistics = everyday(method, mode, points);
            SCOPED_TRACE(method.function + " in " + std::string(angle_mode_name(mode)));
            EXPECT_EQ(statistics.measured().count, points);
            EXPECT_LE(statistics.max_scaled_error(), cancels ? 1e-6 : everyday_bound);
        }
    }
}

// Each key either works, and then only X and LASTx change, or is refused, and then nothing does.
TEST_P(EveryRival, EdgesGetAnAnswerAndDisturbNothing) {
    const std::vector<std::string> edges = split(
        "0 1e-99 1e-50 1e-13 0.5 0.9999999999 1 1.000000001 1.2 1.570796327 2 10 90 100 180 230.3 461 999.9 1000 "
        "1e13 1e50 9.999999999e99");
    const std::string set_up = "5 sqrt 6 sto0 7 sto9 11 12 -3 enter ";
    for (const Method& method : own_methods(calculator())) {
        for (const AngleMode mode : modes_of(method)) {
            for (const std::string& edge : edges) {
                for (const std::string sign : {"", "-"}) {
                    std::string typed = set_up;
                    typed.append(sign).append(edge).append(" ").append(angle_mode_name(mode));
                    SCOPED_TRACE(typed + " " + method.function);
                    const Machine before = calculator().after(typed);
                    const Machine machine = calculator().after(typed + " " + method.function);

                    std::array<Register, 4> stack = before.stack();
                    if (!machine.error()) {
                        stack = method.operation == Operation::pow
                                    ? std::array{Register{}, stack[2], stack[3], stack[3]}
                                    : stack;
                        stack[0] = to_register(machine.x());
                    }
                    ASSERT_EQ(machine.stack(), stack);
                    ASSERT_TRUE(machine.x().mantissa != 0 || machine.stack()[0] == 0) << "not a plain zero";
                    ASSERT_EQ(machine.value("lastx"), machine.error() ? before.value("lastx") : before.value("x"));
                    ASSERT_EQ(machine.cpu().data_address, before.cpu().data_address);
                    ASSERT_TRUE(std::equal(&before.cpu().data[10], &before.cpu().data[20], &machine.cpu().data[10]));
                    ASSERT_LT(machine.last_key().value_or(KeyResult{}).cycles, answer_limit / 10);

                    std::vector<Number> arguments{before.x()};
                    if (method.operation == Operation::pow) {
                        arguments.insert(arguments.begin(), parse_number("-3"));
                    }
                    const TrueValue::Kind kind = true_value(method.operation, mode, arguments).kind;
                    if (kind == TrueValue::Kind::undefined || kind == TrueValue::Kind::pole) {
                        ASSERT_TRUE(machine.error());
                    }
                }
            }
        }
    }
}

void expect_results(const Rival& calculator, const std::vector<std::pair<std::string, std::string>>& cases) {
    for (const auto& [line, result] : cases) {
        EXPECT_EQ(calculator.result_of(line), result) << line;
    }
}

TEST_P(EveryRival, ZerosPolesAndTheEndsOfTheRange) {
    expect_results(calculator(), {{"0 sqrt", "0"},
                                  {"1 ln", "0"},
                                  {"0 exp", GetParam() == "chebyshev" ? "0.9999999999" : "1"},
                                  {"0 sin", "0"},
                                  {"-180 sin", "0"},
                                  {"270 cos", "0"},
                                  {"grad 100 cos", "0"},
                                  {"180 tan", "0"},
                                  {"0 asin", "0"},
                                  {"0 atan", "0"},
                                  {"-9e99 atan", "-90"},
                                  {"0 3 pow", "0"},
                                  {"231 exp", "9.999999999e99"},
                                  {"9e99 exp", "9.999999999e99"},
                                  {"-231 exp", "0"},
                                  {"-9e99 exp", "0"},
                                  {"-10 101 pow", "-9.999999999e99"},
                                  {"-10 -101 pow", "0"},
                                  {"-1e-99 sqrt", "error"},
                                  {"0 ln", "error"},
                                  {"90 tan", "error"},
                                  {"grad -300 tan", "error"},
                                  {"1.000000001 asin", "error"},
                                  {"0 0 pow", "error"},
                                  {"0 -1 pow", "error"},
                                  {"-2 0.5 pow", "error"},
                                  {"-2 3 pow", calculator().result_of("2 3 pow chs")},
                                  {"-2 2 pow", calculator().result_of("2 2 pow")}});
}

TEST(Textbook, ExactCasesOfItsFormulas) {
    expect_results(rival("textbook"),
                   {{"1000 log", "3"},  {"1e-99 log", "-99"}, {"3 pow10", "1000"}, {"2 3 pow", "8"},
                    {"144 sqrt", "12"}, {"30 sin", "0.5"},    {"45 tan", "1"},     {"90 cot", "0"},
                    {"0 cot", "error"}, {"90 sec", "error"},  {"-1 asin", "-90"},  {"1 acos", "0"},
                    {"-1 acos", "180"}, {"0 sinh", "0"},      {"0 cosh", "1"},     {"-9e99 tanh", "-1"},
                    {"9e99 coth", "1"}, {"9e99 sech", "0"},   {"1 acosh", "0"},    {"-500 sinh", "-9.999999999e99"},
                    {"1 asech", "0"},   {"0 atanh", "0"},     {"0 ln1p", "0"},     {"0 expm1", "0"}});
}

TEST(Textbook, BothDigitRootsRoundCorrectlyAndBondsIsFaster) {
    const Summary restoring = everyday("textbook", "sqrt_restoring", 5000).measured();
    const Summary bond = everyday("textbook", "sqrt_bond", 5000).measured();
    EXPECT_EQ(restoring.correct, 5000U);
    EXPECT_EQ(bond.correct, 5000U);
    EXPECT_LT(bond.mean_cycles(), restoring.mean_cycles());
    for (const std::string root : {"sqrt_restoring", "sqrt_bond"}) {
        expect_results(rival("textbook"), {{"9.999999999e99 " + root, "9.999999999e49"},
                                           {"1e-99 " + root, "3.16227766e-50"},
                                           {"0.01 " + root, "0.1"},
                                           {"144 " + root, "12"}});
    }
}

TEST(Series, ChebyshevTakesFewerCyclesThanTaylor) {
    for (const char* function : {"exp", "ln", "sin", "atan"}) {
        EXPECT_LT(everyday("chebyshev", function).measured().mean_cycles(),
                  everyday("taylor", function).measured().mean_cycles())
            << function;
    }
}

// The rows read: | ROM | `keys` | shows | scientific shows | cause |
TEST(Manual, EachWeaknessIsAsDescribed) {
    const auto plain = [](const std::string& cell) {
        return cell == " error " ? "error" : format_plain(parse_number(cell.substr(1, cell.size() - 2)));
    };
    std::ifstream page(WORDTIME_SOURCE_DIR "/docs/rivals.md");
    std::set<std::string> roms;
    for (std::string row; std::getline(page, row);) {
        for (const std::string& rom : rival_names) {
            if (row.starts_with("| " + rom + " | `")) {
                roms.insert(rom);
                const std::vector<std::string> cells = split(row, '|');
                const std::string keys = split(row, '`').at(1);
                EXPECT_EQ(rival(rom).result_of(keys), plain(cells.at(3))) << row;
                EXPECT_EQ(rival("scientific").result_of(keys.substr(0, keys.find('_'))), plain(cells.at(4))) << row;
            }
        }
    }
    EXPECT_EQ(roms.size(), rival_names.size());
}

}  // namespace
}  // namespace wordtime::test
