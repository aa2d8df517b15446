#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <cmath>
#include <set>

#include "emulator/machine/typist.h"
#include "microcode/builtin/builtin.h"
#include "tests/support/run_program.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/table.h"
#include "tests/support/toy.h"

namespace wordtime::test {
namespace {

using Json = nlohmann::json;

/// TOY stands for the toy ROM's path.
Outcome run(const std::string& line, std::vector<std::string> more = {}) {
    std::vector<std::string> words;
    for (const std::string_view word : split_tokens(line)) {
        words.emplace_back(word == "TOY" ? toy_path : word);
    }
    words.insert(words.end(), more.begin(), more.end());
    return run_wordtime(words);
}

Json json_of(const std::string& line) {
    const Outcome outcome = run(line + " --json");
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return Json::parse(outcome.out);
}

void expect_parts(const std::string& text, const std::vector<std::string>& parts) {
    for (const std::string& part : parts) {
        EXPECT_NE(text.find(part), std::string::npos) << "no '" << part << "' in\n" << text;
    }
}

TEST(SweepCommand, EveryRowOfItsCsvIsWhatCalcGives) {
    for (const std::string function : {"rad sin", "pow", "acosh"}) {
        const std::vector<std::string> rows = split_lines(run("sweep " + function + " -n 300 --csv -").out);
        ASSERT_EQ(rows.size(), 301U);
        EXPECT_EQ(rows[0], "rom,function,y,x,outcome,result,true,ulp,correct,cycles");
        std::string batch;
        for (std::size_t i = 1; i < rows.size(); ++i) {
            const std::vector<std::string> cells = split(rows[i], ',');
            batch += cells.at(2) + " " + cells.at(3) + " " + cells.at(1) + "\n";
        }
        const std::vector<std::string> answers =
            split_lines(run_wordtime({"calc", "--json", "--batch", "-"}, batch).out);
        for (std::size_t i = 1; i < rows.size(); ++i) {
            const Json answer = Json::parse(answers.at(i - 1));
            ASSERT_EQ(answer["x"], split(rows[i], ',').at(5)) << rows[i];
            ASSERT_EQ(answer["cycles"].dump(), split(rows[i], ',').at(9)) << rows[i];
        }
    }
}

TEST(SweepCommand, WritesTableCsvAndSvgInOneRun) {
    const ScratchFolder folder;
    const Outcome outcome = run("sweep sqrt --rom TOY --from 1 --to 9 -n 9",
                                {"--csv", folder.write("a.csv", "old"), "--svg", folder.path("a.svg")});
    EXPECT_EQ(outcome.status, 0);
    expect_parts(outcome.out, {"sqrt on toy: counting", "9 evenly spaced points, x 1 to 9",
                               "max 6.0e9; 11.1% of 9 correctly rounded", "█"});
    expect_parts(outcome.err, {"9 points in", "a second"});
    EXPECT_TRUE(folder.read("a.csv").starts_with("rom,"));
    expect_parts(folder.read("a.csv"),
                 {"\ntoy,sqrt,,4.000000000e+0,measured,4.000000000e+0,2.0000000000000e+0,2000000000,0,"});
    expect_parts(folder.read("a.svg"),
                 {">Cycles<", ">Error in ulp<", ">argument x<", ">toy: counting<", ">Points<", "</svg>"});
}

TEST(SweepCommand, TakesEachKindOfRange) {
    const Json logarithmic = json_of("sweep ln --from 1e-5 --to 1e5 --log -n 11");
    EXPECT_EQ(logarithmic["ranges"][0]["scale"], "log");
    EXPECT_TRUE(logarithmic["seed"].is_null());
    EXPECT_NE(json_of("sweep ln -n 50 --seed 1")["worst"], json_of("sweep ln -n 50 --seed 2")["worst"]);
    EXPECT_EQ(json_of("sweep ln -n 50 --seed 1"), json_of("sweep ln -n 50"));
    expect_parts(run("sweep pow --at 2 --from2 -1 --to2 3 -n 5 --csv -").out,
                 {"2.000000000e+0,3.000000000e+0,measured,8.000000000e+0"});
    EXPECT_EQ(json_of("sweep sin --angle grad -n 50"), json_of("sweep grad sin -n 50"));

    const Json outside = json_of("sweep ln --from -5 --to -1 -n 5");
    EXPECT_EQ(outside["outside_domain"], 5);
    EXPECT_TRUE(outside["mean_cycles"].is_null());
    expect_parts(run("sweep ln --from -5 --to -1 -n 5").out, {"5 points are outside the domain", "No point is left"});
}

TEST(SweepCommand, ShowsProgressAndOnCtrlCPrintsWhatItHas) {
    const ScratchFolder folder;
    const std::string script = R"("$0" sweep ln -n 1e11 --json 2>"$1" &
        until grep -q '% *: .* points' "$1" 2>/dev/null || ! kill -0 $!; do sleep 0.1; done; kill -INT $!; wait $!)";
    const Outcome outcome = run_program({"sh", "-c", script, wordtime_path(), folder.path("progress")});
    EXPECT_EQ(outcome.status, 130);
    expect_parts(folder.read("progress"), {"of 100,000,000,000 points", "interrupted"});
    const Json result = Json::parse(outcome.out);
    EXPECT_EQ(result["complete"], false);
    EXPECT_GT(result["measured"], 0);
}

TEST(LabCommands, SayWhatIsWrong) {
    struct Mistake {
        std::string line;
        int status = 0;
        std::string message;
    };
    for (const Mistake& mistake :
         std::vector<Mistake>{{"sweep ln --from 5 --to 1", 1, "the range from 5 to 1 is reversed"},
                              {"compare ln --from 2 --to 2", 1, "is empty"},
                              {"roundtrip ln --from 0 --to 2 --log", 1, "cannot be logarithmic"},
                              {"sweep pow --from2 1 --to2 -1", 1, "second argument's range"},
                              {"sweep ln --from abc --to 1", 1, "--from: 'abc'"},
                              {"sweep sqr", 1, "unknown function 'sqr'; did you mean 'sqrt'"},
                              {"compare lnn", 1, "unknown function 'lnn'"},
                              {"sweep sinh --rom TOY", 1, "the ROM 'toy' has no function 'sinh'; it has sqrt"},
                              {"compare sinh --only --rom TOY", 1, "the ROM 'toy' has no function 'sinh'"},
                              {"sweep sqrt_bond", 1, "try --rom textbook"},
                              {"sweep pi", 1, "takes no argument"},
                              {"roundtrip sec", 1, "has no inverse"},
                              {"sweep inv --rom TOY --from 1 --to 2 -n 2", 1, "inv failed on toy"},
                              {"sweep ln --svg /no/such/folder/a.svg", 1, "cannot write '/no/such/folder/a.svg'"},
                              {"figures missing.tsv", 1, "cannot read 'missing.tsv'"},
                              {"sweep ln -n 0", 2, "--points"},
                              {"sweep ln 1 10", 2, "give a range with --from and --to"},
                              {"sweep ln exp", 2, "name one function"},
                              {"sweep ln --from2 1", 2, "takes one argument"},
                              {"sweep ln --linear --log", 2, "exclude each other"},
                              {"sweep ln --json --csv -", 2, "only one format"},
                              {"compare ln --model 45", 2, "--rom"}}) {
        const Outcome outcome = run(mistake.line);
        EXPECT_EQ(outcome.status, mistake.status) << mistake.line;
        expect_parts(outcome.err, {mistake.message});
    }
}

TEST(LabCommands, LeaveAnOldFileAloneWhenTheyRefuse) {
    const ScratchFolder folder;
    EXPECT_EQ(run("sweep ln --from 2 --to 1", {"--csv", folder.write("a.csv", "old")}).status, 1);
    EXPECT_EQ(run("sweep ln", {"--csv", folder.path("a.csv"), "--svg", folder.path("no/a.svg")}).status, 1);
    EXPECT_EQ(folder.read("a.csv"), "old");
}

TEST(CompareCommand, HasEveryMethodOfEveryRomAndTheUsersOwn) {
    std::multiset<std::string> expected{"toy counting"};
    for (const std::string& name : builtin_rom_names()) {
        const NamedRom rom = named_rom(name);
        for (const Function& function : rom.program->description.functions) {
            if (function.name == "sqrt" || function.computes == "sqrt") {
                expected.insert(name + " " + function.method);
            }
        }
    }
    const std::string range = " --from 1 --to 9 -n 9";
    const Json rows = json_of("compare sqrt --rom TOY --rom scientific" + range);
    std::multiset<std::string> found;
    for (const Json& row : rows) {
        found.insert(row["rom"].get<std::string>() + " " + row["method"].get<std::string>());
        EXPECT_NEAR(row["mean_seconds"], row["mean_cycles"].get<double>() / 3500, 1e-4);
        EXPECT_GT(row["words"], 0);
        EXPECT_LT(row["words"], row["rom_words"]);
    }
    EXPECT_EQ(found, expected);
    EXPECT_EQ(rows.front(), json_of("sweep sqrt" + range));
    EXPECT_EQ(rows.back()["max_ulp"], 6e9);
    EXPECT_EQ(split_lines(run("compare sqrt --rom TOY --csv -" + range).out).size(), rows.size() + 1);
    expect_parts(run("compare cos --rom TOY -n 20 --markdown").out,
                 {"| scientific ", "the ROM 'toy' has no function 'cos'"});
}

TEST(RoundTripCommand, FollowsEachFunctionByItsInverse) {
    std::set<std::string> pairs;
    for (const Json& row : json_of("roundtrip -n 100")) {
        pairs.insert(row["function"].get<std::string>() + " " + row["inverse"].get<std::string>());
        EXPECT_GT(row["same_as_ideal"], 90) << row["function"];
    }
    EXPECT_EQ(pairs.size(), 27U);
    EXPECT_TRUE(pairs.contains("acsch csch"));
    expect_parts(run("roundtrip rad tan -n 20").out, {"Round trips on scientific", "rad tan atan"});
}

TEST(FiguresCommand, CoversBothTablesBesideHp) {
    const Json tables = json_of("figures");
    ASSERT_EQ(tables.size(), 2U);
    EXPECT_EQ(tables[0]["measured"], 14500);
    EXPECT_EQ(tables[1]["measured"], 4800);
    ASSERT_EQ(tables[0]["functions"].size(), 29U);
    const Json& add = tables[0]["functions"][0];
    EXPECT_EQ(add["models"].size(), 3U);
    EXPECT_NEAR(add["ratio"], add["mean_cycles"].get<double>() / 142, 1e-4);

    const ScratchFolder folder;
    const std::string cases = folder.write("cases.tsv",
                                           "\xEF\xBB\xBF"
                                           "Arguments\tFunction\r\n4\tsqrt\r\n");
    expect_parts(run("figures --rom TOY", {cases}).out, {"| sqrt ", "2.0e9"});
}

TEST(Regenerate, ReplacesMarkedBlocksAndLeavesAPageAloneOnFailure) {
    const ScratchFolder folder;
    const auto regenerate = [&folder](const std::string& page) {
        return run_program({WORDTIME_SOURCE_DIR "/docs/regenerate", folder.write("page.md", page)}, "",
                           {"WORDTIME=" + wordtime_path()})
            .status;
    };
    const std::string mark = "before\n<!-- wordtime compare ln -n 5 --markdown -->\n";
    const std::string end = "<!-- end -->\nafter\n";
    EXPECT_EQ(regenerate(mark + "stale\n" + end), 0);
    EXPECT_EQ(folder.read("page.md"), mark + "\n" + run("compare ln -n 5 --markdown").out + "\n" + end);
    for (const std::string& page : {mark + "no end\n", "<!-- wordtime compare nothing -->\nstale\n" + end}) {
        EXPECT_NE(regenerate(page), 0);
        EXPECT_EQ(folder.read("page.md"), page);
    }
}

}  // namespace
}  // namespace wordtime::test
