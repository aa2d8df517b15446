#include "emulator/machine/typist.h"

#include <gmock/gmock.h>

#include <random>

#include "emulator/text/nearest.h"

namespace wordtime {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

/// Each key's code is a character, so that a sequence of keys reads as text.
Program keyboard(bool with_eex = true) {
    Program program;
    std::vector<Function>& functions = program.description.functions;
    for (const char digit : std::string("0123456789")) {
        functions.push_back({{digit}, {static_cast<KeyCode>(digit)}});
    }
    functions.insert(functions.end(), {{"point", {'.'}},
                                       {"chs", {'~'}},
                                       {"enter", {'^'}},
                                       {"add", {'+'}},
                                       {"sub", {'-'}},
                                       {"mul", {'*'}},
                                       {"roll", {'r'}},
                                       {"sin", {'f', 's'}},
                                       {"sinh", {'g', 's'}},
                                       {"sqrt", {'q'}},
                                       {"10x", {'t'}}});
    if (with_eex) {
        functions.push_back({"eex", {'e'}});
    }
    return program;
}

std::string typed(std::string_view line, const Program& program = keyboard()) {
    const std::vector<KeyCode> keys = Typist(program).keys_for_line(line);
    return {keys.begin(), keys.end()};
}

auto refusal(const std::string& text) { return ThrowsMessage<InputError>(HasSubstr(text)); }

TEST(Typist, TypesANumberAsItIsWrittenWhereThatFits) {
    EXPECT_EQ(typed("2"), "2");
    EXPECT_EQ(typed("-0"), "0");
    EXPECT_EQ(typed("1200"), "1200");
    EXPECT_EQ(typed("-0.050"), ".05~");
    EXPECT_EQ(typed("-1.5e-7"), "1.5~e~7");
    EXPECT_EQ(typed("720e8"), "7.2e10");
    EXPECT_EQ(typed("2.5e+0"), "2.5");
}

TEST(Typist, NeverTypesMoreThanTenDigits) {
    EXPECT_EQ(typed("0.1234567891"), ".1234567891");
    EXPECT_EQ(typed("0.01234567891"), "1.234567891e~2");
    EXPECT_EQ(typed("1000000000"), "1000000000");
    EXPECT_EQ(typed("10000000000"), "1e10");
}

TEST(Typist, PutsEnterBetweenTwoNumbers) {
    EXPECT_EQ(typed("1 2 3 4 roll"), "1^2^3^4r");
    EXPECT_EQ(typed("2 chs 3 add"), "2~^3+");
    EXPECT_EQ(typed("5 enter chs 3 add"), "5^~3+");
    EXPECT_EQ(typed("4 sqrt 3"), "4q3");
    EXPECT_EQ(typed("2 @63 4"), "234");
}

TEST(Typist, ANumberAfterEexIsTheExponent) {
    EXPECT_EQ(typed("2.3 eex 6 chs enter"), "2.3e6~^");
    EXPECT_EQ(typed("eex 3 enter"), "e3^");
    EXPECT_EQ(typed("1 eex chs 20 5"), "1e~20^5");
    EXPECT_EQ(typed("1 eex -9"), "1e~9");
    EXPECT_THAT([] { typed("1 eex 100"); }, refusal("from -99 to 99"));
    EXPECT_THAT([] { typed("1 eex 1.5"); }, refusal("whole number"));
}

TEST(Typist, ChsAfterANumberNegatesTheNumberAndNotItsExponent) {
    EXPECT_EQ(typed("1e20 chs"), "1~e20");
    EXPECT_EQ(typed("1e20 sqrt chs"), "1e20q~");
}

TEST(Typist, WithoutEexItTypesOnlyWhatFits) {
    EXPECT_EQ(typed("1.5e-7", keyboard(false)), ".00000015");
    EXPECT_THAT([] { typed("1e10", keyboard(false)); }, refusal("no 'eex' key"));
}

TEST(Typist, TakesSymbolsCapitalsAndNamesThatStartWithADigit) { EXPECT_EQ(typed("+ -\t* SIN \u00D7 10x"), "+-*fs*t"); }

TEST(Typist, NamesTheNearestFunctions) {
    EXPECT_THAT([] { typed("2 sqr"); }, refusal("unknown token 'sqr'"));
    EXPECT_THAT([] { typed("2 sqr"); }, refusal("did you mean 'sqrt'"));
    EXPECT_THAT([] { typed("multiply"); }, refusal("did you mean 'mul'"));
    EXPECT_THAT([] { typed("sni"); }, refusal("did you mean 'sin'"));
    EXPECT_THAT(nearest_names("sinn", {"cos", "sinh", "sin"}), ElementsAre("sin", "sinh"));
}

TEST(Typist, ABareImageTakesOnlyKeyCodes) {
    EXPECT_THAT(Typist(Program{}).keys_for({"@33", "@74", "@4"}), ElementsAre(033, 074, 004));
    EXPECT_THAT([] { typed("2", {}); }, refusal("--model"));
    EXPECT_THAT([] { typed("ln", {}); }, refusal("--model"));
    for (const char* const token : {"@", "@8", "@38", "@123", "@x1"}) {
        EXPECT_THAT([&] { typed(token, {}); }, refusal("two octal digits")) << token;
    }
}

TEST(Typist, ALinkedKeyTableTakesOnlyTheKeyboardsCodes) {
    Program program = keyboard();
    program.description.functions[0].entry = 0;
    EXPECT_THAT(typed("@76", program), ElementsAre(076));
    EXPECT_THAT([&] { typed("@74", program); }, refusal("no key has the code '@74'"));
}

TEST(Typist, TheKeysSpellTheNumber) {
    const Typist typist(keyboard());
    std::mt19937_64 random(1);
    for (int count = 0; count < 5000; ++count) {
        Number number{false, Number::least_mantissa + random() % (9 * Number::least_mantissa), count % 31 - 15};
        number.mantissa -= count % 2 == 0 ? number.mantissa % 10'000'000 : 0;
        std::vector<KeyCode> keys;
        typist.type_number(number, keys);
        std::string text(keys.begin(), keys.end());
        std::replace(text.begin(), text.end(), '~', '-');
        ASSERT_EQ(parse_number(text), number) << text;
        const std::string mantissa = text.substr(0, text.find('e'));
        ASSERT_LE(std::count_if(mantissa.begin(), mantissa.end(), [](char key) { return key != '.'; }), 10) << text;
    }
}

}  // namespace
}  // namespace wordtime
