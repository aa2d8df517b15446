// Listings as they are published.
#include "frontend/programs/listing.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include <random>

#include "frontend/programs/programmer.h"
#include "frontend/programs/spellings.h"
#include "microcode/builtin/builtin.h"

namespace wordtime::programs {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

Listing listing_of(const std::string& text) {
    static const std::shared_ptr<const Program> rom = builtin_rom("programmable");
    return read_listing(text, "p.25", rom->description);
}

/// Or the error.
std::string steps_of(const std::string& text) {
    const Listing listing = listing_of(text);
    return listing.ok() ? fmt::format("{}", fmt::join(listing.steps, " "))
                        : diagnostic_headline(listing.diagnostics[0]);
}

TEST(Listings, EverySpellingMeansItsFunction) {
    const std::vector<std::pair<std::string, std::vector<std::string>>> spellings = {
        {"sto_sub1", {"STO- 1", "STO - 1", "ST0 - 1", "sto-1", "STO − 1", "sto_sub1", "23 41 01 STO - 1"}},
        {"sto_mul3", {"STO x 3", "STO * 3", "STO × 3"}},
        {"sto3", {"STO 03", "STO 3", "ST0 3", "STO 3 23 03", "STO  3"}},
        {"gto07", {"GTO 7", "GTO 07", "GOTO 07", "gto07", "GTO 07 13 07"}},
        {"if_at_least", {"x>=y", "x>=y?", "f X > = Y 14 51", "14 51\tf X>=Y", "f x≥y"}},
        {"if_unequal", {"x#y", "x != y", "f x≠y"}},
        {"if_not_zero", {"x!=0", "g x # 0", "g X<>0"}},
        {"swap", {"x<>y", "x⇄y", "X <> Y 21"}},
        {"roll", {"ROLL", "RDN", "Rv", "R↓", "22\t\tRDN"}},
        {"enter", {"ENTER", "ENTER^", "ENTER↑", "ENTER ↑"}},
        {"mul", {"*", "x", "X 61", "×", "x  by two", "* multiply"}},
        {"square", {"g x^2", "x2", "g x²", "g X 2 15 02"}},
        {"sqrt", {"f SQRT 14 02", "f √x", "fSQRT"}},
        {"pow10", {"g 10^x", "10 x", "15 08 g 10ˣ"}},
        {"inv", {"g 1/x", "1 / x 15 22"}},
        {"asin", {"g SIN-1", "sin⁻¹", "g SIN", "ASIN"}},
        {"to_hms", {"f >HMS", "f ->H.MS", "→H.MS"}},
        {"from_hms", {"15 00\tg ->H"}},
        {"sigma_add", {"SIGMA+ 25", "Σ+"}},
        {"mean", {"f x̄", "f MEAN"}},
        {"clear", {"f STK 14 34"}},
        {"pause", {"f PSE 14 74", "PAUSE"}},
        {"fix2", {"f FIX 2", "FIX 02", "f FIX 2 14 11 02"}},
        {"9", {"9 09", "09 9", "9", "9\t(Lbl 10)", "9 ; 02 x"}},
        {"sinh", {"SINH"}},
    };
    for (const auto& [function, all] : spellings) {
        for (const std::string& spelling : all) {
            EXPECT_EQ(steps_of("01 " + spelling + "\n02 R/S"), function + " run_stop") << spelling;
            EXPECT_THAT(listing_of("01 " + spelling).notices, IsEmpty()) << spelling;
        }
    }
}

TEST(Listings, EveryLayoutGivesTheSameSteps) {
    for (const std::string text : {
             "Program 1\n1. Key it in\n\n01 STO 1\n02 3\n03.\n04 x>=y\n\n1 ENTER 2 R/S gives 3\nR1 = 25\n",
             "LINE KEY CODE\n00\n01 STO 1 23 01\n02 3 03\n03 . 73\n04 f X > = Y 14 51\n05\n06\n",
             ("# title\n01 23 01\tSTO 01\t(Lbl 1)\n\nLoop:\n02 03\t\t3\n03 73\t\t.\t4 times\n"
              "04 14 51\tf X>=Y\n\nR0: 05 x\n"),
             "01 STO 1 02 3 03. 04 x>=y",
             "Moon 01 STO 1 23 01 02 3 03 03 . 73 04 f X > = Y 14 51",
             "01 STO 1 02\n3 03 . 04\nx>=y\n\nNotes",
             "01: 23 01 : STO 1\r\n02: 03 : 3\r\n03: 73 : .\r\n04: 14 51 : x>=y\r\n",
             "01 STO 1      03 .\n02 3          04 x>=y\n",
             "| 01 | STO 1 |\n| 02 | 3 |\n| 03 | . |\n| 04 | x>=y |\n",
             "step,key\n1,STO 1\n2,3\n3,.\n4,x>=y\n",
             "1. STO 1\n2. 3\n3. .\n4. x>=y\n",
             "001 23 01\n002 03\n003 73\n004 14 51\n",
             "sto1\n3\npoint\nif_at_least\n",
         }) {
        EXPECT_EQ(steps_of(text), "sto1 3 point if_at_least") << text;
    }
}

TEST(Listings, RandomProgramsSurviveEveryLayout) {
    const Steps all = ProgramReader::of(builtin_rom("programmable"))->recordable();
    std::mt19937 random(25);
    for (int round = 0; round < 12; ++round) {
        Steps steps;
        while (steps.size() < 49) {
            // Digits and jumps are the ones that look like step numbers.
            const std::string step = random() % 3 == 0 ? std::to_string(random() % 10) : all[random() % all.size()];
            steps.resize(steps.size() + (published_code(step).empty() ? 0 : 1), step);
        }
        const std::vector<std::string> layouts = {"{0:02} {1}", "{0:02} {1} {2}", "{0:02} {2} {1}"};
        std::string text;
        for (std::size_t index = 0; index < steps.size(); ++index) {
            const std::string& step = steps[index];
            const std::string legend = goto_target(step) >= 0 ? "GTO " + step.substr(3) : step;
            text += fmt::format(fmt::runtime(layouts[static_cast<std::size_t>(round % 3)]), index + 1, legend,
                                published_code(step));
            text += round % 2 == 0 ? "\n" : " ";
        }
        const Listing listing = listing_of(text);
        ASSERT_EQ(listing.steps, steps) << text << format_diagnostics(listing.diagnostics);
        ASSERT_THAT(listing.notices, IsEmpty()) << text;
    }
}

TEST(Listings, TheLegendWinsOverItsCodeAndThatIsSaid) {
    const Listing listing = listing_of("01 CHS 39\n02 73 R/S\n03 15 01 f INT\n04 g INT\n05 + 51");
    EXPECT_THAT(listing.steps, ElementsAre("chs", "run_stop", "int", "int", "add"));
    EXPECT_THAT(listing.notices,
                ElementsAre("p.25:1: warning: step 01: the code 39 is no key, so the legend 'CHS' is taken",
                            HasSubstr("p.25:2: warning: step 02: the code 73 means point"),
                            HasSubstr("the code 15 01 means frac"), HasSubstr("other shift key")));
}

TEST(Listings, WhatIsNotUnderstoodIsRefusedWithItsLine) {
    std::string too_long;
    for (int step = 1; step <= 120; ++step) {
        too_long += fmt::format("{:02} +\n", step);
    }
    const std::vector<std::pair<std::string, std::string>> cases = {
        {"01 +\n02 FOO\n03 +", "p.25:2: error: step 02 is not understood: 'FOO'"},
        {"01 FOO\n02 +", "p.25:1: error: step 01 is not understood"},
        {"01 +\n02 14 04 FOO", "p.25:2: error: step 02 is not understood"},
        {"01 +\n\n02 FOO", "p.25:3: error: step 02 is not understood"},
        {"01 + 02 FOO 03 +", "p.25:1: error: step 02 is not understood: 'FOO'"},
        {"01 + 02 + 03 FOO", "step 03 is not understood"},
        {"01 + 02 + 04 + 05 +", "p.25:1: error: step 0"},
        {"01 x <= y", "step 01 is not understood"},
        {"01 2 ENTER", "step 01 is not understood"},
        {"01 STO", "step 01 is not understood"},
        {"01 +\n02 3.14", "p.25:2: error: step 02 is not understood"},
        {"01 +\n02 25", "p.25:2: error: this step is a number of several digits"},
        {"01 +\n03 +", "p.25:2: error: this is step 03, but step 02 comes next"},
        {"01 +\n02 +\n\nSecond\n01 -", "p.25:5: error: this is step 01"},
        {"01 +\n02\n03 +", "p.25:2: error: this step has no key"},
        {"01 GTO 99", "p.25:1: error: step 01 is 'gto99', which this ROM does not have"},
        {too_long, "error: the program is too long"},
        {"Just words.", "p.25: error: there is no program here"},
        {"", "p.25: error: there is no program here"},
    };
    for (const auto& [text, message] : cases) {
        EXPECT_THAT(steps_of(text), HasSubstr(message)) << text.substr(0, 50);
    }
}

TEST(Listings, NumbersAndOtherTextAreNotTakenForPrograms) {
    for (const std::string text : {"1\n2\n3", "01 2\n02 3", "12.5", "0001:0024\n", "1 + 2"}) {
        EXPECT_FALSE(listing_of(text).is_program) << text;
    }
    EXPECT_TRUE(listing_of("01 STO 1\n02 FOO").is_program);
}

}  // namespace
}  // namespace wordtime::programs
