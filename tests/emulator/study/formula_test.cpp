#include "emulator/program/formula.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "emulator/study/formula_value.h"
#include "emulator/study/range.h"
#include "tests/support/table.h"

namespace wordtime {
namespace {

std::vector<Number> numbers_of(const std::string& text) {
    std::vector<Number> numbers;
    for (const std::string& word : test::split(text)) {
        numbers.push_back(parse_number(word));
    }
    return numbers;
}

/// The rounded value, or the kind of value that it is not.
std::string shown(const TrueValue& value) {
    return value.kind == TrueValue::Kind::finite ? format_plain(value.rounded()) : value.text();
}

std::string formula_at(const std::string& formula, const std::string& arguments, AngleMode mode = AngleMode::deg) {
    return shown(formula_value(parse_formula(formula), mode, numbers_of(arguments)));
}

std::string operation_at(const std::string& name, const std::string& arguments, AngleMode mode = AngleMode::deg) {
    return shown(true_value(find_operation(name).value(), mode, numbers_of(arguments)));
}

std::string fault_of(const std::string& formula) {
    try {
        parse_formula(formula);
    } catch (const FormulaError& error) {
        return error.what() + (" / " + error.remedy);
    }
    return "none";
}

TEST(Formula, HasTheUsualPrecedenceAndOrderOfArguments) {
    EXPECT_EQ(formula_at("1 + 2 * x^2 / 3 - 4", "3"), "3");
    EXPECT_EQ(formula_at("-x^2", "3"), "-9");
    EXPECT_EQ(formula_at("2^-x^2", "1"), "0.5");
    EXPECT_EQ(formula_at("y - X - .5e+1", "10 3"), "2");
    EXPECT_EQ(formula_at("x^(1/3)", "2"), "1.25992105");
    EXPECT_EQ(formula_at("cbrt(x)", "-27"), "-3");
    EXPECT_EQ(formula_at("ln(e) + floor(pi) + gamma(x) + fact(x) + max(x, 7)", "4"), "41");
    EXPECT_EQ(parse_formula("sqrt(y)").arguments(), 2);
    EXPECT_EQ(parse_formula("exp(x)").arguments(), 1);
}

TEST(Formula, AgreesWithEveryStandardFunctionInEveryMode) {
    for (const OperationInfo& about : operations()) {
        for (std::uint64_t i = 0; i < 9 && about.arguments == 1; ++i) {
            const auto mode = static_cast<AngleMode>(i % 3);
            const Arguments arguments = PointSource({everyday_ranges(about.operation, mode)}).at(i);
            const Formula formula = parse_formula(std::string(about.name) + "(x)");
            EXPECT_EQ(formula_value(formula, mode, arguments.all()).text(),
                      true_value(about.operation, mode, arguments.all()).text())
                << about.name << " " << arguments.text();
            EXPECT_EQ(formula.uses_angles(), about.angle != AngleRole::none);
        }
    }
}

TEST(Formula, IsExactWhereDecimalsAre) {
    EXPECT_EQ(formula_at("y - 3 * x", "0.3 0.1"), "0");
    EXPECT_EQ(formula_at("floor(10 * x)", "0.3"), "3");
    EXPECT_EQ(formula_at("sin(x + 0.1)", "179.9"), "0");
    EXPECT_EQ(formula_at("(1 + x) - 1", "1e-99"), "1e-99");
    EXPECT_EQ(formula_at("x * 1.5", "1.000000001"), "1.500000002");
    EXPECT_EQ(formula_at("x^(0.1 * 30)", "-2"), "-8");
}

TEST(Formula, KnowsWhereItHasNoValue) {
    EXPECT_EQ(formula_at("1 + sqrt(x)", "-1"), "undefined");
    EXPECT_EQ(formula_at("x^(1/3)", "-8"), "undefined");
    EXPECT_EQ(formula_at("1 / (x - 0.1)", "0.1"), "pole");
    EXPECT_EQ(formula_at("tan(x)", "270"), "pole");
    EXPECT_EQ(formula_at("exp(exp(x))", "1e99"), "overflow");
    EXPECT_EQ(formula_at("exp(-x)", "1e99"), "underflow");
    EXPECT_EQ(formula_at("sin(exp(x))", "1e8", AngleMode::rad), "undefined");
}

TEST(Formula, SaysWhatIsWrongWithIt) {
    using testing::HasSubstr;
    EXPECT_THAT(fault_of("sqtr"), HasSubstr("no standard function is named 'sqtr'; did you mean 'sqrt'?"));
    EXPECT_THAT(fault_of("sqtr"), HasSubstr("add sub mul div inv sqrt"));
    EXPECT_THAT(fault_of("cbtr(x)"), HasSubstr("did you mean 'cbrt'?"));
    EXPECT_THAT(fault_of("x + z"), HasSubstr("no value named 'z'"));
    EXPECT_THAT(fault_of("sqrt(x"), HasSubstr("needs ')' at its end"));
    EXPECT_THAT(fault_of("2x"), HasSubstr("needs an operator at 'x'"));
    EXPECT_THAT(fault_of("min(x)"), HasSubstr("needs ','"));
    EXPECT_THAT(fault_of("1e+"), HasSubstr("needs a digit"));
    EXPECT_THAT(fault_of(""), HasSubstr("needs a number"));
    EXPECT_THAT(fault_of(std::string(500, '(')), HasSubstr("nests more than"));
}

TEST(TrueValue, OfPolarCoordinatesAndHours) {
    EXPECT_EQ(operation_at("to_polar", "4 3"), "5");
    EXPECT_EQ(operation_at("to_polar_y", "4 3"), "53.13010235");
    EXPECT_EQ(operation_at("to_polar_y", "0 -2", AngleMode::grad), "200");
    EXPECT_EQ(operation_at("to_polar_y", "0 0"), "0");
    EXPECT_EQ(operation_at("to_rect", "60 -8"), "-4");
    EXPECT_EQ(operation_at("to_rect", "90 8"), "0");
    EXPECT_EQ(operation_at("to_rect_y", "1 2", AngleMode::rad), "1.68294197");
    EXPECT_EQ(operation_at("to_hms", "1.5"), "1.3");
    EXPECT_EQ(operation_at("to_hms", "-12.3456"), "-12.204416");
    EXPECT_EQ(operation_at("to_hms", "1.1"), "1.06");
    EXPECT_EQ(operation_at("from_hms", "-12.204416"), "-12.3456");
    EXPECT_EQ(operation_at("from_hms", "0.9090"), "1.525");
}

TEST(TrueValue, OfTheStatisticsIsThatOfTheStoredSums) {
    EXPECT_EQ(operation_at("mean", "1 2"), "1.666666667");
    EXPECT_EQ(operation_at("sdev", "1 4"), "1.732050808");
    // The data's deviation is 0.577, but Σx² = 30,000,400,002 is kept as 3.00004e10.
    EXPECT_EQ(operation_at("sdev", "100000 100001"), "0.8164965809");
}

}  // namespace
}  // namespace wordtime
