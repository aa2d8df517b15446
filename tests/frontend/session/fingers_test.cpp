// Typed numbers, the prompt and the tape, without the window.
#include <gmock/gmock.h>

#include <algorithm>
#include <tuple>

#include "frontend/session/function_search.h"
#include "frontend/session/session.h"
#include "frontend/session/shortcuts.h"
#include "microcode/builtin/builtin.h"
#include "tests/support/scratch_folder.h"

namespace wordtime {
namespace {

using testing::HasSubstr;

class Fingers : public testing::Test {
protected:
    /// As on the computer's keyboard. Returns X.
    std::string type(std::string_view text) {
        for (const char character : text) {
            const std::string typed = character == '\n'   ? "Enter"
                                      : character == '\b' ? "Backspace"
                                                          : std::string{character};
            calculator.press(std::ranges::find(shortcuts, typed, &Shortcut::typed)->keys, typed);
        }
        return calculator.x_in_full();
    }

    std::string tape() {
        do {
            calculator.run(Clock::now(), {});
        } while (calculator.busy());
        return tape_text(calculator.tape());
    }

    Calculator calculator{builtin_rom("scientific"), {}};
    std::vector<Shortcut> shortcuts = shortcuts_for(calculator.description());
};

TEST_F(Fingers, ANumberMeansWhatItsTextDoes) {
    for (const auto& [text, x] : {std::pair{"5\n2.3e-6*", "0.0000115"},
                                  {"1E+3\n", "1000"},
                                  {"e-2\n", "0.01"},
                                  {"9\n2e3-", "-1991"},
                                  {"2e5\b-3\n", "0.002"},
                                  {"7\n2e\b-", "5"},
                                  {"1,234.5\n", "1234.5"},
                                  {"1.234,5\n", "1234.5"},
                                  {"1,234,567\n", "1234567"},
                                  {"12,34,567.5\n", "1234567.5"},
                                  {"1,5\n", "1.5"},
                                  {"0,125\n", "0.125"},
                                  {"1n,234.5\n", "-1234.5"},
                                  {"1,234,\b5\n", "12345"},
                                  {"3\n1,000.5+", "1003.5"},
                                  {"5>11,234.5\n", "1234.5"}}) {
        EXPECT_EQ(type(text), x) << text;
        EXPECT_EQ(calculator.take_warning().empty(), std::string(x) != "12345") << text;
    }
}

TEST_F(Fingers, WhatTheDisplayCannotHoldIsKeyedAgainOrTold) {
    for (const auto& [text, x, warning] : {std::tuple{"123456789012\n", "1.23456789e11", "Took 123456789012 as"},
                                           {"1,000,000,000,000\n", "1e12", "as 1e12"},
                                           {"0.000000000000123\n", "1.23e-13", "as 1.23e-13"},
                                           {"0e5\n", "0", "as 0"},
                                           {"1,234\n", "1.234", "Took 1,234 as 1.234"},
                                           {"1.2.\n", "1.2", "Left out '.'"},
                                           {"2e100\n", "2", "too large"}}) {
        EXPECT_EQ(type(text), x) << text;
        EXPECT_THAT(calculator.take_warning(), HasSubstr(warning));
    }
    EXPECT_EQ(type("98765432109"), "9.876543211e10");  // what is copied or saved before the number has ended
}

TEST_F(Fingers, ATypedNumberFollowsUndo) {
    type("2e5");
    calculator.undo();
    EXPECT_EQ(type("-3\n"), "0.002");
}

TEST_F(Fingers, APasteTakesBackOnlyThePendingKey) {
    calculator.type("8 enter 5 @13");
    calculator.paste("2");
    EXPECT_EQ(type("**"), "80");
}

TEST_F(Fingers, TheTapeHasOperandsAndResultsAndFollowsUndo) {
    calculator.type("2 3 add ln 7 sto3 swap fix2 pi chs rad 0 div");
    const std::string lines =
        "2 + 3 = 5\nln 5 = 1.609437912\nsto3 7 = 7\npi = 3.141592654\n"
        "chs 3.141592654 = -3.141592654\nrad\n-3.141592654 ÷ 0  (error)\n";
    EXPECT_EQ(tape(), lines);
    calculator.type("4 sqrt");
    EXPECT_EQ(tape(), lines + "sqrt 4 = 2\n");
    calculator.undo();
    calculator.type("9 sqrt");
    EXPECT_EQ(tape(), lines + "sqrt 9 = 3\n");
    calculator.debugger().reset();
    EXPECT_EQ(tape(), lines + "sqrt 9 = 3\n");
}

TEST_F(Fingers, TheTapeFindsOutWhichFunctionsUseY) {
    calculator.start(builtin_rom("programmable"), std::nullopt);
    calculator.type("7 3 mod 4 3 to_polar 2 sto4 sto_mul4 int");
    EXPECT_EQ(tape(), "7 mod 3 = 1\n4 to_polar 3 = 53.13010235; 5\nsto4 2 = 2\nsto_mul4 2 = 4\nint 2 = 2\n");
}

TEST_F(Fingers, TroubleInTheMiddleOfALineIsTold) {
    calculator.type("1e50 1e60 mul 1e60 div");
    EXPECT_EQ(tape(),
              "1e50 × 1e60 = 9.999999999e99  (overflow)\n"
              "9.999999999e99 ÷ 1e60 = 9.999999999e39  (after overflow)\n");
    EXPECT_THAT(calculator.take_warning(), HasSubstr("Overflow: 1e50 × 1e60"));
    EXPECT_EQ(calculator.reading().annunciators.back().text, "OVERFLOW");
    calculator.type("1e-60 square");
    tape();
    EXPECT_THAT(calculator.take_warning(), HasSubstr("Underflow"));
    calculator.type("2 0 div 5 add");
    tape();
    EXPECT_THAT(calculator.take_warning(), HasSubstr("Error: 2 ÷ 0"));
    calculator.type("0 div");
    tape();
    EXPECT_EQ(calculator.take_warning(), "");
}

TEST(Tape, KeepsItsLengthAndTheLinesOfTwoWindows) {
    const test::ScratchFolder folder;
    Session first(folder.path("state.json"), {});
    Session second(folder.path("state.json"), {});
    // Long ago: added in a rush, so many lines would get times that are still to come.
    for (std::size_t line = 0; line < tape_length; ++line) {
        first.calculator().tape()[static_cast<std::int64_t>(line) + 1] = {"rad"};
    }
    for (int line = 0; line < 5; ++line) {
        add_to_tape(first.calculator().tape(), {"rad"});
    }
    EXPECT_EQ(first.calculator().tape().size(), tape_length);
    first.calculator().type("2 3 mul");
    second.calculator().type("4 5 mul");
    EXPECT_EQ(first.close(), "");
    EXPECT_EQ(second.close(), "");

    Session third(folder.path("state.json"), {});
    EXPECT_EQ(third.calculator().tape().size(), tape_length);
    EXPECT_THAT(tape_text(third.calculator().tape()), testing::EndsWith("rad\n2 × 3 = 6\n4 × 5 = 20\n"));
    third.calculator().tape().clear();
    EXPECT_TRUE(third.save());
    EXPECT_TRUE(parse_state(folder.read("state.json")).tape.empty());
}

/// What Enter would do at once; "" if nothing, "line" if the list is empty.
std::string on_enter(const std::string& line, const char* rom = "scientific") {
    const std::vector<Choice> commands{{"", "Choose the ROM's model"}, {"", "Undo a key", "undo"}};
    const std::vector<Choice> choices = prompt_choices(line, *builtin_rom(rom), commands, {});
    return choices.empty()       ? "line"
           : choices[0].is_guess ? ""
                                 : choices[0].title + (choices[0].action ? " " + choices[0].hint : "");
}

TEST(Prompt, EnterActsOnlyOnAWholeName) {
    for (const char* guess : {"", "oin", "model", "si", "sq", "recipr", "sign", "root", "power", "choose"}) {
        EXPECT_EQ(on_enter(guess), "") << guess;
    }
    for (const auto& [line, action] : {std::pair{"sin", "sin"},
                                       {" SIN ", "sin"},
                                       {"factorial", "fact"},
                                       {"square root", "sqrt"},
                                       {"1/x", "inv"},
                                       {"undo", "Undo a key"},
                                       {"choose the rom's model", "Choose the ROM's model"},
                                       {"2 3 +", "line"},
                                       {"+", "line"},
                                       {"int", "int switches to programmable"},
                                       {"7 3 mod", "7 3 mod switches to programmable"},
                                       {"sqrt_bond", "sqrt_bond switches to textbook"},
                                       {"2 sqrt_bond", "2 sqrt_bond switches to textbook"}}) {
        EXPECT_EQ(on_enter(line), action) << line;
    }
}

TEST(Prompt, TheNumbersGoAlongToAnotherRomAndUndoBringsBackItsOwn) {
    const test::ScratchFolder folder;
    Session session(folder.path("state.json"), {.rom = {"textbook"}});
    session.calculator().type("99 sto1");
    const std::optional<Memory> own = session.calculator().memory();
    session.open({"scientific"});
    session.calculator().type("rad 7 sto2 1 2 3");
    const std::optional<Memory> numbers = session.calculator().memory();
    ASSERT_TRUE(session.open_with_numbers("textbook"));
    EXPECT_EQ(session.calculator().memory(), numbers);
    EXPECT_TRUE(session.calculator().undo());
    EXPECT_EQ(session.calculator().memory(), own);
}

}  // namespace
}  // namespace wordtime
