// wordtime explain, and side files.
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/support/run_program.h"
#include "tests/support/scratch_folder.h"

namespace wordtime::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

TEST(Explain, HasTheResultAndTheCyclesOfCalc) {
    for (const std::vector<std::string>& tokens :
         {std::vector<std::string>{"5.71", "sqrt"}, {"rad", "-2", "asinh"}, {"2", "3", "/"}, {"7"}, {"-1", "ln"}}) {
        std::vector<std::string> arguments = {"calc", "--json", "--rom", "textbook"};
        arguments.insert(arguments.end(), tokens.begin(), tokens.end());
        const Outcome calc = run_wordtime(arguments);
        arguments[0] = "explain";
        const Outcome explain = run_wordtime(arguments);
        EXPECT_EQ(explain.status, calc.status);
        for (const char* member : {"x", "cycles", "error"}) {
            EXPECT_EQ(nlohmann::json::parse(explain.out).at(member), nlohmann::json::parse(calc.out).at(member));
        }
    }
}

TEST(Explain, WritesCsvAndSvgToAFileOrToStandardOutput) {
    const ScratchFolder folder;
    const Outcome both = run_wordtime(
        {"explain", "--rom", "textbook", "--svg", folder.path("a.svg"), "--csv", folder.path("a.csv"), "5.71", "sqrt"});
    EXPECT_THAT(both.out, StartsWith("5.71 sqrt = 2.389560629\n"));
    EXPECT_THAT(folder.read("a.csv"), HasSubstr(",0.571,10,5.2855,"));
    EXPECT_EQ(run_wordtime({"explain", "--rom", "textbook", "--svg", "5.71", "sqrt"}).out, folder.read("a.svg"));
    EXPECT_EQ(run_wordtime({"explain", "--svg", "-", "--rom", "textbook", "5.71", "sqrt"}).out, folder.read("a.svg"));
    EXPECT_EQ(run_wordtime({"explain", "--rom", "textbook", "5.71", "sqrt", "--csv"}).out, folder.read("a.csv"));
    EXPECT_THAT(run_wordtime({"explain", "--rom", "textbook", "--markdown", "5.71", "sqrt"}).out,
                HasSubstr("| 0.571 "));
}

TEST(Explain, RefusesWhatItCannotDo) {
    EXPECT_EQ(run_wordtime({"explain"}).status, 2);
    EXPECT_EQ(run_wordtime({"explain", "--json", "--svg", "2", "ln"}).status, 2);
    EXPECT_THAT(run_wordtime({"explain", "2", "sqr"}).err, HasSubstr("sqrt"));
    EXPECT_THAT(run_wordtime({"explain", "--rom", "textbook", "--table", "turns", "2", "sqrt"}).err,
                HasSubstr("no table 'turns': choose 'Guesses'"));
}

TEST(Explain, SaysWhatIsWrongWithASideFile) {
    const ScratchFolder folder;
    const std::string rom = folder.write("idle.asm", ".org 0\nwait: if s0 = 0\nthen go to wait\n0 -> s0\ngo to wait\n");
    const auto problem = [&](const std::string& side_file) {
        const Outcome outcome =
            run_wordtime({"explain", "--rom", rom, "--story", folder.write("side.txt", side_file), "@06"});
        EXPECT_EQ(outcome.status, 1);
        return outcome.err;
    };
    EXPECT_THAT(run_wordtime({"explain", "--rom", rom, "@06"}).out, HasSubstr("tells no story"));
    EXPECT_THAT(problem(".step \"a\", a"), HasSubstr("side.txt:1:1: error: this mark has no address"));
    EXPECT_THAT(problem(".at 100\n.step \"a\", a"),
                HasSubstr("'.at @0144' is an address at which this ROM has no word"));
    EXPECT_THAT(problem(".org 0\nno operation"), HasSubstr("a side file has no instructions"));
    EXPECT_THAT(problem(""), HasSubstr("tells nothing"));
}

}  // namespace
}  // namespace wordtime::test
