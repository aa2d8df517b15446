// `wordtime calc`, run as a user would.
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "tests/support/run_program.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/table.h"

namespace wordtime::test {
namespace {

using nlohmann::json;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

const std::string adder = WORDTIME_SOURCE_DIR "/tests/frontend/cli/adder.asm";

/// Keys @33 and @34 run into the same few words, and @01 meets an illegal one.
const std::string small_image =
    "0000:0403\n0001:0040\n0033:0756\n0034:0316\n0035:0616\n0036:0403\n"
    "0100:0044\n0101:0024\n0102:0403\n0103:0320\n";

Outcome calc(std::vector<std::string> arguments, const std::string& input = "") {
    arguments.insert(arguments.begin(), {"calc", "--rom", adder});
    return run_wordtime(arguments, input);
}

TEST(Calc, PrintsTheDisplay) {
    const Outcome outcome = calc({"2", "3", "+"});
    EXPECT_EQ(outcome.out, "5.\n");
    EXPECT_EQ(outcome.err, "");
    EXPECT_EQ(outcome.status, 0);
}

TEST(Calc, JsonHasTheStackAndEveryKey) {
    const json result = json::parse(calc({"--json", "9", "2", "3", "add"}).out);
    EXPECT_EQ(result["display"], " 5.            ");
    EXPECT_EQ(result["x"], "5.000000000e+0");
    EXPECT_EQ(result["y"], "9.000000000e+0");
    EXPECT_EQ(result["z"], "0");
    EXPECT_EQ(result["t"], "0");
    EXPECT_EQ(result["error"], false);
    std::vector<std::string> codes;
    for (const json& key : result["keys"]) {
        codes.push_back(key["code"]);
        EXPECT_GT(key["cycles"], 10);
    }
    EXPECT_THAT(codes, ElementsAre("62", "76", "33", "76", "32", "26"));
    EXPECT_EQ(result["cycles"], result["keys"].back()["cycles"]);
}

TEST(Calc, WithoutTokensItShowsPowerOn) {
    const json result = json::parse(calc({"--json"}).out);
    EXPECT_EQ(result["keys"], json::array());
    EXPECT_EQ(result["cycles"], 0);
}

TEST(Calc, TheSerialCoreGivesTheSame) {
    const std::string lines = "2 3 add\n9 9 add 1\n1\n";
    const Outcome serial = calc({"--json", "--stats", "--core", "serial", "--batch", "-"}, lines);
    const Outcome word = calc({"--json", "--stats", "--core", "word", "--batch", "-"}, lines);
    EXPECT_EQ(serial.out, word.out);
    EXPECT_THAT(word.err, HasSubstr("and 0 bit times"));
    EXPECT_THAT(serial.err, ::testing::ContainsRegex("and [1-9][0-9,]+ bit times"));
    EXPECT_THAT(serial.out, HasSubstr("5.000000000e+0"));
}

TEST(Calc, ACalculationErrorFails) {
    const Outcome outcome = calc({"--json", "9", "9", "add"});
    EXPECT_EQ(json::parse(outcome.out)["error"], true);
    EXPECT_THAT(outcome.err, HasSubstr("calculation error"));
    EXPECT_EQ(outcome.status, 1);
}

TEST(Calc, AnErrorThatALaterKeyClearsIsAWarning) {
    const Outcome outcome = calc({"9", "9", "add", "1"});
    EXPECT_EQ(outcome.out, "1.\n");
    EXPECT_THAT(outcome.err, HasSubstr("warning: key 4 of 5"));
    EXPECT_EQ(outcome.status, 0);
}

TEST(Calc, WarnsOfOverflowAndUnderflowAndStillSucceeds) {
    const std::string lines = "1e50 1e60 mul 1e60 div\n2 ln\n1e-60 square 1 add\n100 eex 99 chs\n100 eex 99 sqrt\n";
    for (const char* const core : {"word", "serial"}) {
        const Outcome outcome = run_wordtime({"calc", "--core", core, "--batch", "-"}, lines);
        EXPECT_THAT(split(outcome.err, '\n'),
                    ElementsAre(HasSubstr(":1: warning: overflow at key 10 of 15"), HasSubstr(":3: warning: underflow"),
                                HasSubstr(":5: warning: overflow at key 6 of 7"), ""));
        EXPECT_THAT(outcome.out, ::testing::StartsWith("9.999999999 39\n"));
        EXPECT_EQ(outcome.status, 0);
    }
}

TEST(Calc, WaitsForAProgramThatIsStartedByNameOrByCode) {
    const ScratchFolder folder;
    const std::string program = folder.write("roots.txt", "sqrt\nsqrt\nsqrt\n");
    const auto result = [&program](const std::string& start) {
        return json::parse(
            run_wordtime({"calc", "--json", "--rom", "programmable", "--program", program, "256", start}).out);
    };
    const json by_name = result("run_stop");
    EXPECT_EQ(by_name["x"], "2.000000000e+0");
    EXPECT_EQ(result("@" + by_name["keys"].back()["code"].get<std::string>()), by_name);
    const Outcome debug = run_wordtime({"debug", "--rom", "programmable", "--program", program},
                                       "press 256 run_stop 5 add\ncontinue\nprint x\n");
    EXPECT_THAT(debug.out, HasSubstr("x = 7\n"));
}

TEST(Calc, CanRefuseInferredBehaviour) {
    const ScratchFolder folder;
    // `p - 1 -> p` from 0, `if c[wp] = 0`, and an idle loop.
    const std::string image = folder.write("guess.obj", "0000:0034\n0001:0662\n0002:0024\n0003:0013\n");
    EXPECT_EQ(run_wordtime({"calc", "--rom", image}).status, 0);
    const Outcome outcome = run_wordtime({"calc", "--rom", image, "--confirmed-only"});
    EXPECT_THAT(outcome.err, HasSubstr("'if c[wp] = 0' at address @0001 relies on inferred behaviour"));
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(run_wordtime({"debug", "--rom", image}, "continue\n").out,
                HasSubstr("Warning: 'if c[wp] = 0' at @0001"));
}

TEST(Calc, BadInputFailsWithItsCause) {
    const std::vector<std::pair<std::string, std::string>> cases = {{"ad", "did you mean 'add'"},
                                                                    {"1,234", "ambiguous"},
                                                                    {"-1e100", "too large"},
                                                                    {"-.5", "no key named 'point'"},
                                                                    {"-2", "no key named 'chs'"},
                                                                    {"@8", "not a key code"},
                                                                    {"@01", "no key has the code"},
                                                                    {"[1,2]", "token '[1,2]'"},
                                                                    {"", "token ''"},
                                                                    {"hang", "does not answer: it is at address @"}};
    for (const auto& [token, message] : cases) {
        const Outcome outcome = calc({token});
        EXPECT_THAT(outcome.err, HasSubstr(message));
        EXPECT_EQ(outcome.out, "") << token;
        EXPECT_EQ(outcome.status, 1) << token;
    }
}

TEST(Calc, NumbersReadTheSameInAnyLocale) {
    EXPECT_EQ(run_wordtime({"calc", "--rom", adder, "2,0", "0.3e1", "add"}, "", {"LC_ALL=de_DE.UTF-8"}).out, "5.\n");
}

TEST(Calc, RunsABareImageByKeyCodes) {
    const ScratchFolder folder;
    const std::string image = folder.write("my rom.obj", small_image);
    const json result = json::parse(run_wordtime({"calc", "--rom", image, "--json", "@33", "@34"}).out);
    EXPECT_EQ(result["keys"], json::parse(R"([{"code":"33","cycles":6},{"code":"34","cycles":5}])"));
    EXPECT_THAT(run_wordtime({"calc", "--rom", image, "2"}).err, HasSubstr("--model"));

    for (const char* const core : {"word", "serial"}) {
        const Outcome illegal = run_wordtime({"calc", "--rom", image, "--core", core, "@01"});
        EXPECT_THAT(illegal.err, HasSubstr("illegal word @0040 at address @0001"));
        EXPECT_EQ(illegal.status, 1);
    }
}

TEST(Calc, ARomThatCannotBeLoadedFailsWithFileAndLine) {
    const ScratchFolder folder;
    const Outcome outcome = run_wordtime({"calc", "--rom", folder.write("bad.obj", "0000:0000\n0001:0008\n"), "@33"});
    EXPECT_THAT(outcome.err, HasSubstr("bad.obj:2:"));
    EXPECT_EQ(outcome.status, 1);
}

TEST(Batch, GivesOneResultALineAndSkipsComments) {
    const Outcome outcome = calc({"--batch", "-"}, "# sums\n1 2 add\n\n  \t\n3 # alone\n2 add");
    EXPECT_EQ(outcome.out, "3.\n3.\n2.\n");
    EXPECT_EQ(outcome.status, 0);
}

TEST(Batch, ABadLineKeepsItsPlaceAndTheOthersRun) {
    const ScratchFolder folder;
    const std::string file = folder.write("sums.txt", "1\n\n\"oops\"\nhang\n2\n");
    const Outcome plain = calc({"--batch", file});
    EXPECT_EQ(plain.out, "1.\n\n\n2.\n");
    EXPECT_THAT(plain.err, AllOf(HasSubstr("sums.txt:3: unknown token"), HasSubstr("sums.txt:4: the ROM does not")));
    EXPECT_EQ(plain.status, 1);

    const std::vector<std::string> lines = split(calc({"--json", "--batch", file}).out, '\n');
    ASSERT_EQ(lines.size(), 5U);
    EXPECT_THAT(json::parse(lines[1])["problem"].get<std::string>(), HasSubstr("'\"oops\"'"));
    EXPECT_EQ(json::parse(lines[3])["x"], "2.000000000e+0");
}

TEST(Batch, ACalculationErrorIsAResultThatFailsTheRun) {
    const Outcome outcome = calc({"--batch", "-"}, "9 9 add\n1\n");
    EXPECT_EQ(outcome.out, "8.\n1.\n");
    EXPECT_THAT(outcome.err, HasSubstr("standard input:1: calculation error"));
    EXPECT_EQ(outcome.status, 1);
}

TEST(Batch, ALongOneLosesNothing) {
    std::string lines;
    std::string expected;
    for (int count = 0; count < 30000; ++count) {
        lines += "1 2 add\r\n9\r\n";
        expected += "3.\n9.\n";
    }
    EXPECT_TRUE(calc({"--batch", "-"}, lines).out == expected);
}

TEST(Batch, AFileThatCannotBeReadFails) {
    const ScratchFolder folder;
    for (const std::string& path : {folder.path("missing.txt"), folder.path()}) {
        const Outcome outcome = calc({"--batch", path});
        EXPECT_THAT(outcome.err, HasSubstr("cannot read " + path));
        EXPECT_EQ(outcome.status, 1);
    }
}

TEST(Roms, ListsTheFunctionsOfOneRom) {
    EXPECT_THAT(run_wordtime({"roms", adder}).out, ::testing::ContainsRegex("add +@26 +Add X to Y \\(one word\\)"));
    const json rom = json::parse(run_wordtime({"roms", "--rom", adder, "--json"}).out);
    EXPECT_EQ(rom["name"], "adder");
    EXPECT_EQ(rom["functions"].size(), 7U);
}

}  // namespace
}  // namespace wordtime::test
