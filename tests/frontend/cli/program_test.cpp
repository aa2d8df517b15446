// --program on calc, debug and profile, as a user runs them.
#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "tests/support/run_program.h"
#include "tests/support/scratch_folder.h"

namespace wordtime::test {
namespace {

using ::testing::HasSubstr;

/// n + (n - 1) + ... + 1
const std::string triangle = "Sum\n01 STO + 1\n02 1\n03 -\n04 g x#0\n05 GTO 01\n06 RCL 1 24 02\n";

TEST(ProgramFile, CalcKeysItInAndRunsItForEachLineOfABatch) {
    const ScratchFolder folder;
    const std::string file = folder.write("sum.25", triangle);
    const Outcome outcome =
        run_wordtime({"calc", "--rom", "programmable", "--program", file, "100", "run_stop", "2", "mul"});
    EXPECT_EQ(outcome.out, "10100.\n");
    EXPECT_THAT(outcome.err, HasSubstr("sum.25:7: warning: step 06: the code 24 02 means rcl2"));
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(run_wordtime({"calc", "--program", file, "--batch", "-"}, "4 run_stop\n3 run_stop\n").out, "10.\n6.\n");
}

TEST(ProgramFile, WhatCannotRunEndsWithAnError) {
    const ScratchFolder folder;
    const std::string endless = folder.write("loop.25", "01 GTO 01");
    const std::vector<std::pair<std::vector<std::string>, std::string>> cases = {
        {{"calc", "--program", endless, "--limit", "20000", "run_stop"}, "has not stopped after 20,000 cycles"},
        {{"profile", "--program", endless, "--limit", "20000", "run_stop"}, "has not stopped after 20,000 cycles"},
        {{"profile", "--program", endless, "2", "ln"}, "no step of the program ran"},
        {{"calc", "--program", folder.write("bad.25", "01 +\n02 FOO"), "1"}, "bad.25:2: error: step 02"},
        {{"debug", "--program", folder.path("none.25")}, "none.25: error: cannot read"},
        {{"calc", "--rom", "scientific", "--program", endless, "1"}, "this ROM takes no programs"},
    };
    for (const auto& [arguments, message] : cases) {
        const Outcome outcome = run_wordtime(arguments);
        EXPECT_THAT(outcome.err, HasSubstr(message));
        EXPECT_EQ(outcome.status, 1) << message;
    }
}

TEST(ProgramFile, ProfileGivesTheCyclesOfEachStep) {
    const ScratchFolder folder;
    const nlohmann::json profile = nlohmann::json::parse(
        run_wordtime({"profile", "--json", "--program", folder.write("sum.25", triangle), "4", "run_stop"}).out);
    std::vector<std::string> runs;
    int sum = 0;
    for (const nlohmann::json& step : profile.at("steps")) {
        runs.push_back(step.at("name").get<std::string>() + " " + step.at("runs").dump());
        sum += step.at("cycles").get<int>();
    }
    EXPECT_THAT(runs,
                ::testing::ElementsAre("sto_add1 4", "1 4", "sub 4", "if_not_zero 4", "gto01 3", "rcl1 1", "gto00 1"));
    EXPECT_EQ(profile.at("cycles"), sum);
    EXPECT_GT(sum, 21 * 20);
}

TEST(ProgramFile, DebugHasItAgainAfterAReset) {
    const ScratchFolder folder;
    const Outcome outcome =
        run_wordtime({"debug", "--program", folder.write("sum.25", triangle)}, "reset\npress 100 run_stop\ncontinue\n");
    EXPECT_THAT(outcome.out, HasSubstr("5050."));
    EXPECT_EQ(outcome.status, 0);
}

}  // namespace
}  // namespace wordtime::test
