// What HP's ROMs were seen to do, on a mock that does the same.
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "emulator/machine/display.h"
#include "emulator/machine/typist.h"
#include "emulator/text/text_file.h"
#include "rom/builtin.h"
#include "tests/support/run_program.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/table.h"

namespace wordtime::test {
namespace {

using nlohmann::json;
using ::testing::HasSubstr;

const std::string mock55 = WORDTIME_SOURCE_DIR "/tests/frontend/cli/mock55.asm";

Outcome calc_on_mock(const std::string& arguments, const std::string& model = "55") {
    std::vector<std::string> command = split(arguments);
    command.insert(command.begin(), {"calc", "--json", "--rom", mock55, "--model", model});
    return run_wordtime(command);
}

std::string x_after(const std::string& arguments) { return json::parse(calc_on_mock(arguments).out)["x"]; }

std::vector<json> debug_on_mock(const std::string& script) {
    const Outcome outcome = run_wordtime({"debug", "--json", "--rom", mock55, "--model", "55"}, script);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    std::vector<json> answers;
    for (const std::string& line : split_lines(outcome.out)) {
        answers.push_back(json::parse(line));
    }
    return answers;
}

std::vector<KeyCode> keys_on(const std::string& model, std::string_view tokens) {
    return Typist(Program{.description = model_description(model).value()}).keys_for_line(tokens);
}

TEST(Hp55, XIsInTheDisplayWhileANumberIsTyped) {
    EXPECT_EQ(x_after("3"), "3.000000000e+0");
    EXPECT_EQ(x_after("231 f"), "2.310000000e+2");
    EXPECT_EQ(x_after("231 ln"), "6.000000000e+0");
    const auto shown = [](Register a, Register b) { return format_plain(displayed_number({.a = a, .b = b})); };
    EXPECT_EQ(shown(0x01500000000907, 0x02099999999000), "1.5e-7");
    EXPECT_EQ(shown(0x00050000000000, 0x20009999999999), "0.005");
    EXPECT_EQ(shown(0x91234567891012, 0x00000000002000), "-1.234567891e21");
    EXPECT_EQ(shown(0x01277777777777, 0x00299999999999), "12");
    EXPECT_EQ(shown(0x01200000000099, 0x00299999999000), "9.999999999e99");
    EXPECT_EQ(shown(0x00100000000999, 0x20099999999000), "0");
}

TEST(Hp55, AtTimerXIsWhatTheSwitchWillLeave) { EXPECT_EQ(x_after("--switch TIMER"), "4.000000000e+0"); }

TEST(Hp55, NoDigitIsLostToABlinkUnlessKeysAreGivenByCode) {
    EXPECT_EQ(x_after("1 div 123"), "1.230000000e+2");
    EXPECT_EQ(x_after("1 div ln"), "6.000000000e+0");
    EXPECT_EQ(json::parse(calc_on_mock("1 div clx 2").out)["keys"].size(), 4U);
    EXPECT_EQ(x_after("1 div @34 @33"), "2.000000000e+0");
    EXPECT_THAT(debug_on_mock("press 1 div\npress 123\ncontinue\n").back()["display"].get<std::string>(),
                HasSubstr("123"));
}

TEST(Hp55, AKeyStraightAfterTheSwitchCounts) {
    const std::vector<json> said = debug_on_mock("switch PRGM\ncontinue\nswitch RUN\npress 12\ncontinue\n");
    EXPECT_THAT(said.back()["display"].get<std::string>(), HasSubstr("12"));
}

TEST(Hp55, AProgramRunsToItsEnd) {
    const std::vector<json> said =
        debug_on_mock("press run_stop\ncontinue\nprint x\nreset\nkey run_stop\nstep 500\nend\nprint x\n");
    EXPECT_EQ(said.at(1)["stop"], "ready");
    EXPECT_EQ(said.at(2)["value"], "7");
    EXPECT_EQ(said.back()["value"], "7");
    EXPECT_EQ(x_after("run_stop"), "7.000000000e+0");
    EXPECT_EQ(x_after("run_stop 12"), "1.200000000e+1");
    EXPECT_THAT(calc_on_mock("--limit 100 run_stop").err, HasSubstr("has not stopped after 100 cycles"));
}

TEST(Hp55, DigitsAfterAPrefixAreItsArgument) {
    EXPECT_EQ(keys_on("55", "gto 05 3"), (std::vector<KeyCode>{010, 044, 023, 032}));
    EXPECT_EQ(keys_on("55", "gto 00"), keys_on("55", "gto00"));
    EXPECT_EQ(keys_on("55", "f gto 07"), keys_on("55", "if_at_most07"));
    EXPECT_EQ(keys_on("55", "sto .0 2"), (std::vector<KeyCode>{013, 043, 044, 033}));
    EXPECT_EQ(keys_on("45", "fix 4 2 swap 3 4"), (std::vector<KeyCode>{002, 024, 033, 016, 032, 076, 024}));
    EXPECT_THROW(keys_on("55", "gto 5"), InputError);
    EXPECT_THROW(keys_on("55", "gto 50"), InputError);
}

TEST(Hp80, ComputesDepreciationAndNamesItsDisplays) {
    EXPECT_EQ(keys_on("80", "compute compute_sod fix0 fix3 sci"),
              (std::vector<KeyCode>{056, 053, 056, 052, 056, 044, 056, 002, 056, 064}));
}

TEST(OriginalRoms, ABlinkIsAnError) {
    for (const std::string& model : model_names()) {
        const Outcome outcome = calc_on_mock("div", model);
        EXPECT_EQ(json::parse(outcome.out)["error"], true) << model;
        EXPECT_EQ(outcome.status, 1);
        EXPECT_EQ(calc_on_mock("add", model).status, 0);
    }
}

TEST(OriginalRoms, AFunctionIsABreakpointThoughItSharesItsFirstWord) {
    const std::vector<json> said =
        debug_on_mock("break ln\npress swap ln swap\ncontinue\nprint s4\ncontinue\nreverse-continue\n");
    EXPECT_EQ(said.at(2)["label"], "swap_or_ln");
    EXPECT_EQ(said.at(3)["value"], "1");
    EXPECT_EQ(said.at(4)["stop"], "ready");
    EXPECT_EQ(said.at(5)["cycle"], said.at(2)["cycle"]);
}

TEST(OriginalRoms, LeavingTheImageIsNoWordHere) {
    const ScratchFolder folder;
    const std::string image = folder.write("cut.obj", "0000:0044\n0001:0024\n0002:0003\n0003:0320\n0033:0000\n");
    for (const char* const core : {"word", "serial"}) {
        const Outcome outcome = run_wordtime({"calc", "--rom", image, "--core", core, "@33"});
        EXPECT_THAT(outcome.err, HasSubstr("no word here: the ROM has run to address @0034"));
        EXPECT_EQ(outcome.status, 1);
    }
    EXPECT_THAT(run_wordtime({"debug", "--rom", image}, "press @33\ncontinue\n").out, HasSubstr("=> (no word here)"));
}

TEST(OriginalRoms, AGapInsideAPageIsRunThrough) {
    const ScratchFolder folder;
    const std::string image = folder.write("gap.obj", "0000:0044\n0001:0024\n0002:0003\n0003:0320\n0040:0003\n");
    for (const char* const core : {"word", "serial"}) {
        const Outcome outcome = run_wordtime({"calc", "--json", "--rom", image, "--core", core, "@33"});
        // The dispatch, five empty words, the jump, and the word before the test of S0.
        EXPECT_THAT(outcome.out, HasSubstr(R"("cycles":8,)")) << outcome.err;
    }
}

}  // namespace
}  // namespace wordtime::test
