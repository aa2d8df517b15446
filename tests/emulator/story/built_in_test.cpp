// Every mathematical function of every built-in ROM tells a story, and tells it truly.
#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>

#include "emulator/study/method.h"
#include "microcode/builtin/builtin.h"
#include "tests/emulator/story/telling.h"

namespace wordtime::story {
namespace {

/// Ordinary arguments within the domain.
std::vector<std::string> arguments_for(const OperationInfo& about) {
    switch (about.operation) {
        case Operation::asin:
        case Operation::acos:
        case Operation::atanh:
        case Operation::asech:
            return {"0.571", "0.0832"};
        case Operation::fact:
            return {"12"};
        default:
            break;
    }
    if (about.statistical) {
        return {"2.5 sigma_add 5.71 sigma_add 7 sigma_add"};
    }
    if (about.arguments == 2) {
        return {"5.71 2.389", "rad 0.0832 3.17"};
    }
    return {"5.712", about.angle == AngleRole::argument ? "rad -123.4" : "23.456"};
}

void expect_whole_table(const Table& table) {
    SCOPED_TRACE(table.title);
    for (const std::string& column : table.columns) {
        EXPECT_THAT(column_of(table, column), testing::Contains(testing::Ne("null"))) << column;
    }
    for (const Row& row : table.rows) {
        EXPECT_THAT(row.label, testing::Not(testing::HasSubstr("?")));
    }
    if (!table.roles.estimate.empty()) {
        const auto last = std::find_if(table.rows.rbegin(), table.rows.rend(),
                                       [](const Row& row) { return row.correct_digits.has_value(); });
        ASSERT_NE(last, table.rows.rend());
        EXPECT_GT(last->correct_digits, 2.5) << "the estimate does not close in on its target";
    }
}

void expect_whole_story(const KeyStory& told) {
    ASSERT_FALSE(told.error);
    EXPECT_FALSE(told.story.cut_short);
    EXPECT_FALSE(told.method_tables().empty());
    Cycles cycles = 0;
    for (const Phase& phase : told.story.phases) {
        cycles += phase.depth == 0 ? phase.cycles() : 0;
        EXPECT_THAT(phase.title + phase.sentence, testing::Not(testing::HasSubstr("?")));
    }
    EXPECT_EQ(cycles, told.cycles);
    for (const Table& table : told.method_tables()) {
        EXPECT_NE(table.phase, 0U) << table.title << " stands before the first phase";
        expect_whole_table(table);
    }
    const double result = to_double(format_number(told.x));
    const bool needs_no_rounding = !told.story.unrounded && to_double(told.truth) == result;
    EXPECT_NEAR(needs_no_rounding ? result : to_double(told.story.unrounded), result,
                0.5001 * std::pow(10.0, told.x.exponent - 9))
        << "the value before rounding";
}

class BuiltInStories : public testing::TestWithParam<std::string> {};

TEST_P(BuiltInStories, EveryFunctionHasOne) {
    const NamedRom rom{GetParam(), builtin_rom(GetParam())};
    const std::vector<Method> methods = methods_of(rom);
    ASSERT_GT(methods.size(), 15U);
    for (const Method& method : methods) {
        const OperationInfo& about = info(method.operation);
        if (about.arguments == 0 || about.beside) {
            continue;
        }
        for (const std::string& arguments : arguments_for(about)) {
            SCOPED_TRACE(arguments + " " + method.function);
            expect_whole_story(tell(rom.program, arguments + " " + method.function));
        }
    }
}

TEST(ExactStory, KeepsAllItsDigitsForTheRounding) {
    // ln 1.76 is 0.56531380905006041369488...
    EXPECT_THAT(tell(builtin_rom("exact"), "1.76 ln").story.unrounded.value_or(""),
                testing::StartsWith("0.56531380905006041369"));
}

INSTANTIATE_TEST_SUITE_P(Roms, BuiltInStories, testing::ValuesIn(builtin_rom_names()),
                         [](const testing::TestParamInfo<std::string>& rom) { return rom.param; });

}  // namespace
}  // namespace wordtime::story
