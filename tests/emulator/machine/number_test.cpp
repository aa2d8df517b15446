#include "emulator/machine/number.h"

#include <gmock/gmock.h>

#include <random>

namespace wordtime {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

using Cases = std::vector<std::pair<std::string, std::string>>;

void expect_read(const Cases& cases) {
    for (const auto& [text, value] : cases) {
        EXPECT_EQ(format_plain(parse_number(text)), value) << text;
        EXPECT_TRUE(looks_like_number(text)) << text;
    }
}

void expect_refused(const std::vector<std::string>& texts, const std::string& reason) {
    for (const std::string& text : texts) {
        EXPECT_THAT([&] { parse_number(text); }, ThrowsMessage<InputError>(HasSubstr(reason))) << text;
    }
}

TEST(ParseNumber, ReadsPlainAndScientificForms) {
    expect_read({{"1.5e-7", "1.5e-7"},
                 {"0.000000000000123", "1.23e-13"},
                 {"0", "0"},
                 {"-0.0e5", "0"},
                 {"+3.", "3"},
                 {"-.5", "-0.5"},
                 {"007", "7"},
                 {"720E8", "7.2e10"},
                 {"1.234", "1.234"},
                 {"1e+007", "10000000"},
                 {" 42\r\n", "42"},
                 {"0e999999999999999999999", "0"}});
}

TEST(ParseNumber, ReadsEveryLocalesMarks) {
    expect_read({{"1,5", "1.5"},
                 {"1 234.5", "1234.5"},
                 {"1,234.5", "1234.5"},
                 {"1.234,5", "1234.5"},
                 {"\u22123", "-3"},
                 {"1e\u22123", "0.001"},
                 {"1\u202F234,567", "1234.567"},
                 {"1'234'567", "1234567"},
                 {"1,234,567", "1234567"},
                 {"1.234.567", "1234567"},
                 {"12,34,567.5", "1234567.5"},
                 {"0,123", "0.123"},
                 {"1234,567", "1234.567"},
                 {"1,2345", "1.2345"},
                 {",5", "0.5"},
                 {"3.141 592 65", "3.14159265"},
                 {"\uFEFF2\u00A0", "2"},
                 {"1,234e5", "123400"}});
}

TEST(ParseNumber, RoundsExcessDigitsHalfUp) {
    expect_read({{"3.14159265358979", "3.141592654"},
                 {"1.0000000005", "1.000000001"},
                 {"1.00000000049999", "1"},
                 {"-9.9999999995", "-10"},
                 {"123456789012345", "1.23456789e14"},
                 {"9.9999999995e-100", "1e-99"},
                 {"0." + std::string(5000, '0') + "7e5001", "7"}});
}

TEST(ParseNumber, RefusesWhatIsAmbiguous) {
    expect_refused({"1,234", "-12,345", "999,000"}, "is ambiguous");
    expect_refused({"-1,234"}, "write -1234 if the comma marks thousands, or -1.234 if");
}

TEST(ParseNumber, RefusesWhatIsNoNumber) {
    expect_refused({"abc",   "",      "-",   ".",     "e5",      "1e",          "1e5.5",  "--1",  "1-",
                    "1.2.3", "1,2,3", "1 2", "12 34", "1 234 5", "1,234 567.5", "1,23.4", "0x10", "nan",
                    "inf",   "1\n2",  "1..", "1.2 3", "5%",      "1e2e3",       "1 ,5"},
                   "is not a number");
}

TEST(ParseNumber, RefusesWhatIsOutOfRange) {
    expect_refused({"1e100", "-9.9999999995e99", "1e99999999999999999999999"}, "too large");
    expect_refused({"9.9e-100", "1e-99999999999999999999999"}, "too small");
}

TEST(ParseNumber, KeepsMessagesShortAndPrintable) {
    expect_refused({"\x1b[2J" + std::string(1000, 'x')}, "'?[2J" + std::string(36, 'x') + "...'");
}

TEST(Number, ConvertsRegisters) {
    EXPECT_EQ(format_number(to_number(0x0'6250000000'998)), "6.250000000e-2");
    EXPECT_EQ(format_number(to_number(0x9'9999999999'099)), "-9.999999999e+99");
    EXPECT_EQ(format_number(to_number(0x0'0012000000'002)), "1.200000000e+0");
    EXPECT_EQ(format_number(to_number(0x0'0000000000'005)), "0");
    EXPECT_EQ(format_number(to_number(0x9'0000000000'000)), "-0");
}

TEST(Number, SurvivesEveryRoundTrip) {
    std::mt19937_64 random(1);
    for (int count = 0; count < 20000; ++count) {
        Number number{random() % 2 == 0, Number::least_mantissa + random() % (9 * Number::least_mantissa),
                      static_cast<int>(random() % (count % 2 == 0 ? 199 : 25)) - (count % 2 == 0 ? 99 : 12)};
        number.mantissa -= count % 3 == 0 ? number.mantissa % 1'000'000 : 0;
        ASSERT_EQ(parse_number(format_number(number)), number) << format_number(number);
        ASSERT_EQ(parse_number(format_plain(number)), number) << format_plain(number);
        ASSERT_EQ(to_number(to_register(number)), number) << format_number(number);
    }
}

TEST(ParseNumber, AnyTextGivesANumberInRangeOrAMessage) {
    const std::vector<std::string> pieces = {"0", "1", "9", "123", ".", ",", " ", "'", "-", "e", "\u2212", "\xE2"};
    std::mt19937_64 random(2);
    int accepted = 0;
    for (int count = 0; count < 30000; ++count) {
        std::string text;
        for (std::uint64_t length = random() % 8; length > 0; --length) {
            text += pieces[random() % pieces.size()];
        }
        try {
            const Number number = parse_number(text);
            ASSERT_EQ(to_number(to_register(number)), number) << text;
            ASSERT_LE(std::abs(number.exponent), Number::max_exponent) << text;
            ASSERT_TRUE(looks_like_number(text)) << text;
            ++accepted;
        } catch (const InputError& error) {
            ASSERT_THAT(error.what(), HasSubstr("' is "));
        }
    }
    EXPECT_GT(accepted, 3000);
}

}  // namespace
}  // namespace wordtime
