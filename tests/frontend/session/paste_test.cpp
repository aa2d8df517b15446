// What pasted text means.
#include "frontend/session/paste.h"

#include <gmock/gmock.h>

#include <utility>

#include "microcode/builtin/builtin.h"

namespace wordtime {
namespace {

using testing::HasSubstr;
using Cases = std::vector<std::pair<std::string, std::string>>;

Pasted paste_of(const std::string& text, const NumberStyle& locale = {}) {
    static const Typist typist(*builtin_rom("scientific"));
    return read_pasted(text, typist, locale);
}

/// The numbers, the line or the refusal.
std::string meaning_of(const std::string& text) {
    try {
        const Pasted pasted = paste_of(text);
        std::string meaning = pasted.line.empty() ? "" : "line " + pasted.line;
        for (const Number& number : pasted.numbers) {
            meaning += (meaning.empty() ? "" : " ") + format_plain(number);
        }
        return meaning;
    } catch (const InputError& error) {
        return std::string("refused: ") + error.what();
    }
}

void expect_meanings(const Cases& cases) {
    for (const auto& [text, meaning] : cases) {
        EXPECT_EQ(meaning_of(text), meaning) << text;
    }
}

TEST(Paste, TakesMoneyAndUnits) {
    expect_meanings({{"$5", "5"},
                     {"$.50", "0.5"},
                     {"1.234,56 €", "1234.56"},
                     {"€1 234,50", "1234.5"},
                     {"£1,200", "1200"},
                     {"$3.459", "3.459"},
                     {"USD 12.50", "12.5"},
                     {"CHF 1’234.–", "1234"},
                     {"12,- €", "12"},
                     {"R$ 1.234,5", "1234.5"},
                     {"₹12,34,567", "1234567"},
                     {"99 kr", "99"},
                     {"5EUR", "5"},
                     {"50mm", "50"},
                     {"5 m", "5"},
                     {"9.81 m/s²", "9.81"},
                     {"15%", "15"},
                     {"21.5 °C", "21.5"},
                     {"3 kWh", "3"},
                     {"5eV", "5"},
                     {"$4.99/kg", "4.99"},
                     {"≈ 3.14", "3.14"},
                     {"30 sec", "30"},
                     {"\"1,234.5\"", "1234.5"},
                     {"8_066_228_201", "8066228201"}});
}

TEST(Paste, TakesNegativesAndPowersOfTen) {
    expect_meanings({{"(1,234.50)", "-1234.5"},
                     {"($5)", "-5"},
                     {"$ (5.00)", "-5"},
                     {"(12%)", "-12"},
                     {"1.234,56-", "-1234.56"},
                     {"-$5", "-5"},
                     {"$−5", "-5"},
                     {"6.02×10^23", "6.02e23"},
                     {"6.02 x 10²³", "6.02e23"},
                     {"1.6·10⁻¹⁹ J", "1.6e-19"},
                     {"10⁶", "1000000"},
                     {"-10^-3", "-0.001"},
                     {"5 × 10 ^ 3", "5000"},
                     {"3*10**8", "300000000"},
                     {"1.5 × 10−7", "1.5e-7"},
                     {"1.5E+07", "15000000"},
                     {"2 \\times 10^{-3}", "0.002"}});
}

TEST(Paste, TakesInvisibleMarksAndOtherDigits) {
    expect_meanings({{"\u202A\u200E-42.5\u202C\u200F", "-42.5"},
                     {"\u2066"
                      "1\u202F234\u2069",
                      "1234"},
                     {"\uFEFF7\u200B\r\n", "7"},
                     {"１２．５", "12.5"},
                     {"١٢٫٥", "12.5"}});
}

TEST(Paste, RefusesWhatCouldChangeTheValue) {
    for (const char* text :
         {"5k",          "5 K",      "5M",     "5m",     "$5 mm", "5 million", "2bn",  "5 k€",  "5 Mio. €",
          "1:30",        "1 / 2",    "3 - 5",  "1/2",    "5-10",  "2^10",      "5²",   "0x10",  "12h30",
          "2024-01-05",  "1.5.2024", "5±1",    "1.2(3)", "(5",    "-(5)",      "5 CR", "1,234", "1.234 €",
          "6.02 × 1023", "1e100",    "5'11\"", "1½",     "\xFF",  "",          " \n"}) {
        EXPECT_THAT(meaning_of(text), testing::StartsWith("refused: ")) << text;
    }
    EXPECT_EQ(meaning_of("5k"), "refused: '5k' has 'k' after its digits, which could change its value");
    EXPECT_EQ(meaning_of("1\n2\nTotal\n"), "refused: in cell 3, 'Total' is not a number");
    EXPECT_THAT(meaning_of("2 3 plsu"), HasSubstr("unknown token 'plsu'"));
    EXPECT_THAT(meaning_of("1\t2\t-\t3"), HasSubstr("in cell 3"));
    EXPECT_THAT(meaning_of("1 23\t4"), HasSubstr("in cell 1"));
    EXPECT_THAT(meaning_of(std::string(100'000, '1')), HasSubstr("too long"));
}

TEST(Paste, TakesCellsInOrderAndRunsALine) {
    expect_meanings({{"1\t2.5\t\t-3\n", "1 2.5 -3"},
                     {"$1.50\r\n($2.00)\r\n", "1.5 -2"},
                     {"1 234\n5", "1234 5"},
                     {"1,5;2,5", "1.5 2.5"},
                     {"1, 2, 3", "1 2 3"},
                     {"1,234\n5,678.9", "1234 5678.9"},
                     {"1.234\n5,5", "1234 5.5"},
                     {"2 3 +", "line 2 3 +"},
                     {"100 200 −\n", "line 100 200 -"},
                     {"2\n3\n×", "line 2 3 *"},
                     {"2 ln", "line 2 ln"}});
}

TEST(Paste, SaysWhatItLeftOut) {
    EXPECT_EQ(paste_of("1.5e-7").remark, "");
    EXPECT_EQ(paste_of("15%").remark, "Pasted 15; left out %");
    EXPECT_EQ(paste_of("(5)").remark, "Pasted -5");
    EXPECT_EQ(paste_of("1 €\n2 €\n3\n4\n5").remark, "Pasted 5 numbers; left out €; the stack keeps the last four");
    EXPECT_THAT(paste_of("1.234", {',', '.', "\3"}).remark, HasSubstr("decimal point"));
}

TEST(NumberStyle, GroupsTheWholePart) {
    const auto styled = [](const NumberStyle& style, const char* text) { return style.format(parse_number(text)); };
    EXPECT_EQ(styled({'.', ',', "\3"}, "-1234567.891"), "-1,234,567.891");
    EXPECT_EQ(styled({'.', ',', "\3"}, "-123"), "-123");
    EXPECT_EQ(styled({',', '.', "\3"}, "1234.5"), "1.234,5");
    EXPECT_EQ(styled({',', '.', "\3"}, "1.5e-17"), "1,5e-17");
    EXPECT_EQ(styled({'.', ',', "\3\2"}, "123456789"), "12,34,56,789");
    EXPECT_EQ(styled({}, "1234.5"), "1234.5");
}

}  // namespace
}  // namespace wordtime
