// `wordtime debug` and `wordtime profile`, run as a user would.
#include "frontend/console/console.h"

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include <set>
#include <sstream>

#include "emulator/machine/input_error.h"
#include "tests/support/run_program.h"
#include "tests/support/scratch_folder.h"

namespace wordtime::test {
namespace {

using Json = nlohmann::json;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

const std::string odds = WORDTIME_SOURCE_DIR "/docs/examples/odds.asm";

std::vector<Json> answers(const std::string& script, const std::string& rom = "scientific", int status = 0) {
    const Outcome outcome = run_wordtime({"debug", "--json", "--rom", rom}, script);
    EXPECT_EQ(outcome.status, status) << outcome.err;
    std::vector<Json> objects;
    for (const std::string& line : split_lines(outcome.out)) {
        objects.push_back(Json::parse(line));
    }
    return objects;
}

int cycles_of(const std::string& number) {
    return Json::parse(run_wordtime({"calc", "--json", number, "ln"}).out)["cycles"];
}

TEST(Debug, BackThenForwardGivesTheSameStateAndContinueTheResultOfCalc) {
    const std::vector<Json> said =
        answers("press 2 ln\nregs\n\n# a comment\nstep 600\nregs\nback 600\nregs\nstep 600\nregs\ncontinue\n");
    ASSERT_EQ(said.size(), 9U);
    EXPECT_EQ(said[1]["cycle"], 0);
    EXPECT_EQ(said[3]["cycle"], 600);
    EXPECT_EQ(said[5], said[1]);
    EXPECT_EQ(said[7], said[3]);
    EXPECT_EQ(said[8]["stop"], "ready");
    EXPECT_EQ(said[8]["display"], " .6931471806   ");
}

TEST(Debug, EveryCommandAnswersOnceInBothForms) {
    // With a pattern that its text must hold.
    const std::vector<std::pair<std::string, std::string>> script = {
        {"press 99", "Waiting keys: 9 9"},
        {"drop", "No key"},
        {"key 50 sqrt", "Start of sqrt"},
        {"step 2", "changed c=00000000000000"},
        {"next", "root.again+1"},
        {"previous", "=> .again: a - c -> a[m]"},
        {"into", "root.again+1"},
        {"back 2", "q = 0"},
        {"until root.raise", "Arrived"},
        {"break root.raise if c[m] == 3", "Breakpoint 1: root.raise if c[m] == 3"},
        {"watch typing", "Watchpoint 2"},
        {"condition 1 c[m] == 4", "== 4"},
        {"disable 1", "(disabled)"},
        {"enable 1", "Watchpoint 2"},
        {"log root.raise c[12-3], p", "Breakpoint 3: root.raise log c[12-3], p"},
        {"continue", "0000000004 + 1 = 0000000005"},
        {"breakpoints", "(hits: 4)"},
        {"regs", "a        0 0000000030 000"},
        {"print a[m] / 4", "= 7.5"},
        {"list", "*=> odds.asm:"},
        {"disasm", "root.raise: c + 1 -> c[m]"},
        {"search too often", "c - 1 -> c[m]"},
        {"where", "#0  root.raise"},
        {"trace 2", "a=00000000030000"},
        {"profile", "sqrt: "},
        {"explain", "Breakpoint 1"},
        {"reverse-continue", "typing went from 1 to 0"},
        {"delete", "No breakpoints"},
        {"set a[m] = 144", "a[m] = 0000000144"},
        {"finish", "0000000012."},
        {"end", "Waiting for a key"},
        {"variables", "no variable"},
        {"row", "Waiting for a key"},
        {"previous-row", "Start of the history"},
        {"seek 3", "cycle 3 "},
        {"reset", "cycle 0 "},
        {"reload", "cycle 0 "},
        {"help set", "undoes it"},
        {"quit", "Goodbye"}};

    std::ostringstream out;
    const std::unique_ptr<console::Reporter> reporter = console::make_text_reporter(out);
    console::Console console({odds, ""}, *reporter);
    std::set<const console::Command*> used = {console::command_named("switch")};
    std::string lines;
    for (const auto& [line, expected] : script) {
        out.str("");
        console.execute(line);
        EXPECT_THAT(out.str(), HasSubstr(expected)) << line;
        used.insert(console::command_named(line.substr(0, line.find(' '))));
        lines += line + "\n";
    }
    EXPECT_EQ(used.size(), console::command_table().size());
    EXPECT_EQ(answers(lines + "regs\n", odds).size(), script.size());
}

TEST(Debug, ABadCommandIsReportedWithItsLineAndTheOthersRun) {
    const std::string script = "stpe\nstep -1\nset p 16\nbreak sqr_key\nwatch\npress sine\nregs now\nprofile\nstep\n";
    const std::vector<Json> said = answers(script, "scientific", 1);
    const std::vector<std::string> causes = {"'step'", "whole number", "0 to 15",      "'sqrt_key'",
                                             "PART",   "'sin'",        "no arguments", "no key"};
    ASSERT_EQ(said.size(), causes.size() + 1);
    for (std::size_t index = 0; index < causes.size(); ++index) {
        EXPECT_THAT(said[index]["problem"].get<std::string>(), HasSubstr(causes[index]));
    }
    EXPECT_EQ(said.back()["cycle"], 1);
    EXPECT_THAT(run_wordtime({"debug"}, script).err, HasSubstr(":3: p takes 0 to 15"));
}

TEST(Debug, WorksOnAnImageAndMovesAModelsSwitch) {
    const ScratchFolder folder;
    const std::string image = folder.path("odds.obj");
    ASSERT_EQ(run_wordtime({"asm", odds, "-o", image}).status, 0);
    const std::vector<Json> said = answers("key @62\nnext\nlist\nend\n", image);
    EXPECT_EQ(said.at(0)["line"], nullptr);
    EXPECT_THAT(said.at(0)["instruction"].get<std::string>(), StartsWith("jsb @"));
    EXPECT_EQ(said.at(1)["instruction"], "load constant 9");
    EXPECT_THAT(said.at(2).dump(), HasSubstr("load constant 9"));
    EXPECT_EQ(said.at(3)["display"], " 0000000009.   ");
    EXPECT_THAT(run_wordtime({"debug", "--rom", image, "--model", "55"}, "switch timer\nstep\nprint s11\n").out,
                HasSubstr("s11 = 1"));
}

TEST(Debug, SavesATraceWithALineForEachCycleOfTheKey) {
    const ScratchFolder folder;
    const std::vector<Json> said = answers(
        "press 2 ln\ncontinue\ntrace > " + folder.path("ln.txt") + "\ntrace > " + folder.path("none/ln.txt") + "\n",
        "scientific", 1);
    EXPECT_EQ(std::ssize(split_lines(folder.read("ln.txt"))), cycles_of("2"));
    EXPECT_THAT(split_lines(folder.read("ln.txt")).front(), HasSubstr("keys -> rom address"));
    EXPECT_THAT(said.at(3)["problem"].get<std::string>(), HasSubstr("No such file"));
}

TEST(Debug, StopsAtTheUseOfAMacroAndLogsWithoutStopping) {
    const std::vector<Json> said =
        answers("key 2 ln\nlist ln\ninto\nlog ln x, cycle\npress 3 ln 4 ln\nnext 99999999999\n", "textbook");
    EXPECT_THAT(said.at(0)["source"].get<std::string>(), HasSubstr("begin_function"));
    EXPECT_THAT(said.at(0)["line"].get<std::string>(), StartsWith("log.asm:"));
    EXPECT_EQ(said.at(1)["lines"].at(5)["place"], said.at(0)["line"]);
    EXPECT_EQ(said.at(2)["macros"].at(0)["source"], "begin_function");
    EXPECT_EQ(said.at(2)["cycle"], said.at(0)["cycle"]);
    EXPECT_EQ(said.at(5)["stop"], "ready");
    ASSERT_EQ(said.at(5)["log"].size(), 2U);
    EXPECT_EQ(said.at(5)["log"].at(1)["values"]["x"], "4");
}

TEST(Debug, StepsByRowAndShowsVariablesByTheirTrueValues) {
    const std::vector<Json> said = answers(
        "press 5.71 sqrt\nrow\nrow\nprevious-row\nprint first\nbreak square_root.again if guess < 3\ncontinue\n"
        "variables\ndelete\nrow 1000\n",
        "textbook");
    EXPECT_EQ(said.at(1)["stop"], "row");
    EXPECT_THAT(said.at(1)["message"].get<std::string>(), HasSubstr("row 1: guess = 0.571"));
    EXPECT_EQ(said.at(2)["variables"]["guess"], "5.2855");
    EXPECT_EQ(said.at(3)["cycle"], said.at(1)["cycle"]);
    EXPECT_EQ(said.at(3)["message"], said.at(1)["message"]);
    EXPECT_EQ(said.at(4)["value"], "5.2855");
    EXPECT_THAT(said.at(7)["variables"]["guess"].get<std::string>(), StartsWith("2.48843"));
    EXPECT_EQ(said.at(7)["variables"]["radicand"], "5.71");
    EXPECT_EQ(said.at(9)["display"], " 2.389560629   ");
}

TEST(Debug, TheExamplesOfTheHelpAreHit) {
    for (const std::string name : {"break", "log"}) {
        const std::string_view details = console::find_command(name).details;
        std::string examples(details.substr(details.rfind('\n') + 1));
        for (std::size_t gap = examples.find("      "); gap != std::string::npos; gap = examples.find("      ")) {
            examples.replace(gap, 6, "\n");
        }
        const std::vector<Json> said = answers(examples + "\npress 2 sqrt\ncontinue\nbreakpoints\n");
        ASSERT_FALSE(said.back()["breakpoints"].empty());
        for (const Json& point : said.back()["breakpoints"]) {
            EXPECT_GT(point["hits"], 0) << point;
        }
    }
}

TEST(Debug, CompletesWhatEachCommandTakes) {
    std::ostringstream out;
    const std::unique_ptr<console::Reporter> reporter = console::make_text_reporter(out);
    console::Console console(load_rom({odds, ""}).program, *reporter);
    EXPECT_THAT(console.complete("bre").words, ElementsAre("break", "breakpoints"));
    EXPECT_THAT(console.complete("b root.").words, ElementsAre("root.again", "root.raise"));
    EXPECT_THAT(console.complete("until od").words, ElementsAre("odds.asm:"));
    EXPECT_THAT(console.complete("break root if !ty").words, ElementsAre("typing"));
    EXPECT_THAT(console.complete("press 2 sq").words, ElementsAre("sqrt"));
    EXPECT_EQ(console.complete("press 2 sq").start, 8U);
    EXPECT_THROW(console.execute("reload"), InputError);
}

TEST(Profile, AddsUpToTheCountOfCalcForOneCalculationOrABatch) {
    const auto exclusive = [](const Json& profile) {
        int total = 0;
        for (const Json& routine : profile["routines"]) {
            total += routine["exclusive"].get<int>();
        }
        return total;
    };
    const Json one = Json::parse(run_wordtime({"profile", "--json", "--lines", "3", "2", "ln"}).out);
    EXPECT_EQ(one["cycles"], cycles_of("2"));
    EXPECT_EQ(exclusive(one), cycles_of("2"));
    EXPECT_EQ(one["lines"].size(), 3U);
    EXPECT_THAT(run_wordtime({"profile", "2", "ln"}).out, StartsWith("ln: " + std::to_string(cycles_of("2"))));

    const Outcome batch = run_wordtime({"profile", "--json", "--batch", "-"}, "2 ln\n\n# none\nlnn\n7e9 ln # big\n");
    EXPECT_EQ(batch.status, 1);
    EXPECT_THAT(batch.err, HasSubstr(":4: "));
    EXPECT_EQ(Json::parse(batch.out)["calculations"], 2);
    EXPECT_EQ(exclusive(Json::parse(batch.out)), cycles_of("2") + cycles_of("7e9"));
}

TEST(Profile, RefusesNothingToDoAndReportsACalculationError) {
    EXPECT_EQ(run_wordtime({"profile"}).status, 2);
    EXPECT_EQ(run_wordtime({"profile", "--batch", "-"}, "# none\n").status, 1);
    const Outcome outcome = run_wordtime({"profile", "-1", "sqrt"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.out, StartsWith("sqrt: "));
}

}  // namespace
}  // namespace wordtime::test
