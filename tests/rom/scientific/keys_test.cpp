// Number entry, the display, the modes and errors, key by key.
#include <gtest/gtest.h>

#include <fmt/format.h>

#include <cmath>
#include <random>

#include "tests/rom/scientific/calculator.h"

namespace wordtime::test {
namespace {

using Expectations = std::vector<std::pair<std::string, std::string>>;

void expect_displays(const Expectations& expectations) {
    for (const auto& [keys, display] : expectations) {
        EXPECT_EQ(after(keys).display(), display) << keys;
    }
}

void expect_results(const Expectations& expectations) {
    for (const auto& [keys, x] : expectations) {
        EXPECT_EQ(result_of(keys), x == "error" ? x : format_plain(parse_number(x))) << keys;
    }
}

// @44 is the key 0, @34 is 1, @33 is 2, @32 is 3, and @43 the point.
TEST(Entry, ShowsWhatIsTyped) {
    expect_displays({
        {"", " 0.            "},
        {"123", " 123.          "},
        {"@44 @44 @34", " 1.            "},
        {"@43 @44 @34 @44", " .010          "},
        {"@34 @43 @33 @43 @32", " 1.23          "},
        {"1234567891 @33", " 1234567891.   "},
        {"-1.5", "-1.5           "},
        {"eex", " 1.          00"},
        {"2.5 eex 12 chs", " 2.5        -12"},
        {"2 eex @34 @33 @32", " 2.          23"},
    });
}

TEST(Entry, KeepsXInStepWithTheDisplay) {
    expect_results({
        {"@43 @44 @34 @44", "0.01"},
        {"123 eex 2", "12300"},
        {"0.001 eex 5 chs", "1e-8"},
        {"1 chs @33", "-12"},
        {"1 eex chs @33", "0.01"},
        {"1 eex chs", "1"},
        {"100 eex 99", "9.999999999e99"},
        {"0.01 eex 99 chs", "0"},
        {"0 eex 3", "1000"},
    });
}

TEST(Entry, BackspaceTakesBackOneKeyAtATime) {
    expect_displays({
        {"123 backspace", " 12.           "},
        {"1.25 backspace", " 1.2           "},
        {"1.2 backspace backspace @32", " 13.           "},
        {"2 eex 34 backspace", " 2.          03"},
        {"2 eex 3 backspace backspace", " 2.            "},
        {"1234567891 backspace @33", " 1234567892.   "},
        {"7 backspace", " 0.            "},
    });
    expect_results({{"5 enter 7 backspace @32 add", "8"}, {"5 enter 2 sqrt backspace @32 add", "8"}});
}

TEST(Display, AllShowsEveryDigitAndNoMore) {
    expect_displays({
        {"2 ln", " .6931471806   "},
        {"100 enter", " 100.          "},
        {"-12.5 enter", "-12.5          "},
        {"9999999999 enter", " 9999999999.   "},
        {"1e10 enter", " 1.          10"},
        {"0.05 enter", " .05           "},
        {"1e-10 enter", " .0000000001   "},
        {"1.5e-10 enter", " 1.5        -10"},
        {"30 inv", " 3.333333333-02"},
        {"231 exp chs", "-9.999999999 99"},
    });
}

TEST(Display, FormatsRoundWhatIsShownAndNotX) {
    expect_displays({
        {"fix2", " 0.00          "},
        {"pi fix4", " 3.1416        "},
        {"pi fix0", " 3.            "},
        {"-0.125 fix2", "-0.13          "},
        {"9.996 fix2", " 10.00         "},
        {"0.005 fix2", " 0.01          "},
        {"0.004 fix2", " 4.00       -03"},
        {"123456.789 fix9", " 123456.7890   "},
        {"1e10 fix2", " 1.00        10"},
        {"12345 sci2", " 1.23        04"},
        {"9.996e-5 sci2", " 1.00       -04"},
        {"9.999999999e99 sci2", " 9.99        99"},
        {"12345 eng2", " 12.3        03"},
        {"0.00012345 eng0", " 100.       -06"},
        {"999.6 eng2", " 1.00        03"},
        {"pi fix2 all", " 3.141592654   "},
    });
    EXPECT_EQ(result_of("pi fix2"), "3.141592654");
}

TEST(Display, AlwaysReadsAsXToTheDigitsShown) {
    std::mt19937_64 random(45);
    for (int index = 0; index < 6000; ++index) {
        const std::string digits = random() % 4 == 0 ? "9999999999" : std::to_string(random() % 10'000'000'000);
        const int exponent =
            random() % 2 == 0 ? static_cast<int>(random() % 25) - 12 : static_cast<int>(random() % 197) - 98;
        const std::string number = fmt::format("{}{}.{}e{}", random() % 2 == 0 ? "-" : "", 1 + random() % 9,
                                               digits.substr(0, random() % 10), exponent);
        const std::array<std::string, 3> formats{"fix", "sci", "eng"};
        const std::string mode =
            index % 4 == 3 ? "all" : formats.at(static_cast<std::size_t>(index % 4)) + std::to_string(random() % 10);
        const std::string display = after(fmt::format("{} {}", number, mode)).display();
        SCOPED_TRACE(fmt::format("{} {} shows '{}'", number, mode, display));

        const std::string mantissa = display.substr(0, display.find_last_not_of(' ', 11) + 1);
        const int shown_exponent = display.back() == ' ' ? 0 : std::stoi(display.substr(12));
        const long double shown = std::stold(mantissa) * std::pow(10.0L, shown_exponent);
        const int decimals = static_cast<int>(mantissa.size() - mantissa.find('.')) - 1;
        const int last_place = mode.starts_with("eng") ? exponent - (mode.back() - '0') : shown_exponent - decimals;
        const long double allowed = mode == "all" ? 0 : 0.5L * std::pow(10.0L, last_place);
        ASSERT_LE(std::fabs(shown - std::stold(number)), allowed + std::fabs(shown) * 1e-15L);
        ASSERT_TRUE(!mode.starts_with("eng") || shown_exponent % 3 == 0);
    }
}

TEST(Modes, HaveTheirIndicators) {
    EXPECT_TRUE(after("").indicator("deg"));
    EXPECT_TRUE(after("").indicator("all"));
    for (const char* mode : {"deg", "rad", "grad", "all", "fix3", "sci0", "eng9"}) {
        EXPECT_TRUE(after(std::string("grad rad sci4 ") + mode + " 2 sin sto1").indicator(mode)) << mode;
    }
    EXPECT_FALSE(after("rad").indicator("deg"));
}

// @02 is f, @00 is g, @13 is STO, @04 is ln and @26 is +.
TEST(Prefixes, CanBeTakenBackOrReplaced) {
    expect_results({
        {"100 @02 @04", "2"},
        {"1 @02 @02 @04", "0"},
        {"100 @00 @02 @04", "2"},
        {"2 enter 3 @02 @26", "5"},
        {"2 enter 3 @13 @54", "8"},
        {"2 @13 backspace @32", "23"},
    });
}

TEST(Errors, LeaveEverythingAsItWasUntilTheNextKey) {
    for (const std::string refused :
         {"0 div", "0 inv", "-1 sqrt", "0 ln", "-1 log", "-1 ln1p", "2 asin", "-2 acos", "0.5 acosh", "1 atanh",
          "1 acoth", "0 asech", "2 asech", "0 acsch", "0 csch", "0 coth", "-1 fact", "0.5 fact", "-2 0.5 pow"}) {
        const std::string start = "9 sqrt 7 8 ";
        const Machine before = after(start + refused.substr(0, refused.rfind(' ')));
        Machine machine = after(start + refused);
        EXPECT_TRUE(machine.error()) << refused;
        EXPECT_EQ(machine.stack(), before.stack()) << refused;
        EXPECT_EQ(machine.value("lastx"), before.value("lastx")) << refused;
        type(machine, "swap");
        EXPECT_FALSE(machine.error()) << refused;
        EXPECT_EQ(machine.stack()[0], before.stack()[1]) << refused;
    }
}

TEST(Errors, BlinkTheDisplay) {
    const auto lit_share = [](Machine machine) {
        int lit = 0;
        for (int cycle = 0; cycle < 35'000; ++cycle) {
            machine.step();
            lit += machine.cpu().display_on ? 1 : 0;
        }
        return lit / 35'000.0;
    };
    EXPECT_NEAR(lit_share(after("0 inv")), 0.5, 0.05);
    EXPECT_EQ(lit_share(after("1 inv")), 1);
}

TEST(Edges, PolesOverflowWithTheSymmetryOfTheirFunction) {
    expect_results({{"-90 tan", "-9.999999999e99"},
                    {"270 tan", "9.999999999e99"},
                    {"-90 sec", "9.999999999e99"},
                    {"0 cot", "9.999999999e99"},
                    {"-180 csc", "-9.999999999e99"},
                    {"grad 100 tan", "9.999999999e99"}});
}

TEST(Edges, NoKeyMakesANegativeZero) {
    for (const char* keys :
         {"0 chs", "0 enter chs", "-1 0 mul", "0 -1 div", "-5 5 add", "5 5 sub", "0 0 sub", "-180 sin", "-1e-99 10 div",
          "-1e-60 1e-60 mul", "-1e-60 3 pow", "1 ln", "-0.1 backspace"}) {
        const Machine machine = after(keys);
        EXPECT_EQ(machine.stack()[0], 0U) << keys;
        EXPECT_EQ(machine.display().front(), ' ') << keys;
    }
}

}  // namespace
}  // namespace wordtime::test
