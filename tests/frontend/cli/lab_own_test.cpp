// The lab on functions and ROMs that are not the built-in ones, and the search for hard arguments.
#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <filesystem>

#include "emulator/text/text_file.h"
#include "tests/support/run_program.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/table.h"

namespace wordtime::test {
namespace {

using testing::HasSubstr;
using testing::Not;

/// Runs command lines in which a word that starts with '/' is a file in a folder of its own.
class LabInFolder : public testing::Test {
protected:
    [[nodiscard]] Outcome lab(const std::string& line) const {
        std::vector<std::string> words = split(line);
        for (std::string& word : words) {
            word = word.starts_with('/') ? folder.path(word.substr(1)) : word;
        }
        return run_wordtime(words);
    }

    [[nodiscard]] nlohmann::json lab_json(const std::string& line) const {
        const Outcome outcome = lab(line + " --json");
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return nlohmann::json::parse(outcome.out);
    }

    /// The toy calculator, whose routine `show` leaves X as it is, with more lines.
    void write_toy(const std::string& name, const std::string& more) const {
        folder.write(name, read_text_file(WORDTIME_SOURCE_DIR "/tests/support/toy.asm").text + more + "\n");
    }

    /// An image in which every key only runs these instructions, for any model.
    void write_image(const std::string& name, const std::string& on_key) const {
        folder.write("image.asm", ".org 0\ngo to wait\n.repeat 63\nno operation\n.endr\n" + on_key +
                                      "\nwait: 0 -> s0\nif s0 = 0\nthen go to wait\nkeys -> rom address\n");
        ASSERT_EQ(lab("asm /image.asm -o /" + name).status, 0);
    }

    ScratchFolder folder;
};

TEST_F(LabInFolder, TakesTheTrueValueFromAFormula) {
    write_toy("a.asm", R"asm(.key main, @10, show, name=same, computes="cbrt(x)^3"
                             .key main, @12, show, name=half, computes="x / 2")asm");
    const nlohmann::json same = lab_json("sweep same --rom /a.asm --from 1 --to 9 -n 9");
    EXPECT_EQ(same["correctly_rounded"], 9);
    EXPECT_EQ(same["computes"], "cbrt(x)^3");
    EXPECT_EQ(lab_json("sweep half --rom /a.asm --from 2 --to 8 -n 4")["max_ulp"], 4e9);
    folder.write("cases.tsv", "function\targuments\nhalf\t4\n");
    EXPECT_EQ(lab_json("figures /cases.tsv --rom /a.asm")[0]["max_ulp"], 2e9);
}

TEST_F(LabInFolder, AssemblingRefusesAMisspeltComputes) {
    folder.write("a.asm", ".plane main\n.key main, @10, start, name=root, computes=sqtr\nstart: go to start\n");
    const Outcome outcome = lab("asm /a.asm");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err,
                HasSubstr("a.asm:2:44: error: no standard function is named 'sqtr'; did you mean 'sqrt'?"));
    EXPECT_THAT(outcome.err, HasSubstr("the valid names are: add sub mul"));
}

TEST_F(LabInFolder, CountsTheCyclesOfAFunctionWithoutATrueValue) {
    write_toy("a.asm", ".key main, @10, count, name=mystery");
    const std::string range = " --rom /a.asm --from 1 --to 9 -n 9";
    const nlohmann::json mystery = lab_json("sweep mystery" + range);
    EXPECT_EQ(mystery["measured"], 9);
    EXPECT_EQ(mystery["max_cycles"], mystery["min_cycles"].get<int>() + 16);
    for (const char* const unknown : {"computes", "max_ulp", "correctly_rounded", "percent_correctly_rounded"}) {
        EXPECT_TRUE(mystery.at(unknown).is_null()) << unknown;
    }
    for (const char* const command : {"sweep mystery", "compare mystery"}) {
        const std::string text = lab(command + range + " --svg /a.svg").out;
        EXPECT_THAT(text, HasSubstr("Only cycles are measured"));
        EXPECT_THAT(text, Not(HasSubstr("ulp")));
    }
    EXPECT_EQ(lab_json("sweep swap --from2 1 --to2 2 -n 5")["ranges"].size(), 2U);
    folder.write("cases.tsv", "function\targuments\nmystery\t4\n");
    EXPECT_THAT(lab("figures /cases.tsv --rom /a.asm").out, HasSubstr("| mystery "));
}

TEST_F(LabInFolder, ComparesOwnFunctionsByNameAndByFormula) {
    write_toy("a.asm", R"asm(.key main, @10, show, name=one_way, computes="abs(x)"
                             .key main, @12, count, name=another, computes="abs(x)")asm");
    write_toy("b.asm", ".key main, @10, show, name=one_way");
    const nlohmann::json rows = lab_json("compare one_way --only --rom /a.asm --rom /b.asm --from 1 --to 9 -n 9");
    ASSERT_EQ(rows.size(), 3U);
    for (const nlohmann::json& row : rows) {
        EXPECT_EQ(row["correctly_rounded"], 9);
    }
}

TEST_F(LabInFolder, FiguresNamesTheLineOfABadCase) {
    folder.write("cases.tsv", "function\targuments\nln\t2\n\n# a note\nsqr\t4\n");
    const Outcome unknown = lab("figures /cases.tsv");
    EXPECT_EQ(unknown.status, 1);
    EXPECT_THAT(unknown.err, HasSubstr("cases.tsv:5: unknown function 'sqr'; did you mean 'sqrt'"));
    folder.write("cases.tsv", "function\targuments\nsqrt_bond\t2\nsqrt_bond\t2 3\n");
    EXPECT_THAT(lab("figures /cases.tsv --rom textbook").err, HasSubstr("cases.tsv:3: 'sqrt_bond' takes 1 argument"));
}

TEST_F(LabInFolder, SweepsModelsThatHaveNoExponentKey) {
    write_image("any.obj", "no operation");
    for (const std::string model : {"70", "80"}) {
        for (const std::string function : {"add", "mul", "div", "pow", "percent"}) {
            EXPECT_EQ(lab_json(fmt::format("sweep {} -n 200 --rom /any.obj --model {}", function, model))["failed"], 0)
                << function;
        }
    }
    EXPECT_THAT(lab("sweep sqrt -n 9 --rom /any.obj --model 80").out, HasSubstr("rounded to ten decimals"));
    EXPECT_THAT(lab("sweep sqrt --from 1 --to 1e12 --rom /any.obj --model 80").err, HasSubstr("no 'eex' key"));
    const nlohmann::json rows = lab_json("compare sqrt -n 50 --only --rom scientific --rom /any.obj --model 80");
    EXPECT_EQ(rows[0]["ranges"], rows[1]["ranges"]);
    EXPECT_EQ(rows[1]["failed"], 0);
}

TEST_F(LabInFolder, ComparesSeveralModels) {
    write_image("a.obj", "no operation");
    write_image("b.obj", "no operation");
    write_toy("toy.asm", "");
    const nlohmann::json rows = lab_json(
        "compare ln --from 1 --to 9 -n 9 --only --rom /toy.asm --rom /a.obj --model 35 --rom /b.obj --model 45");
    ASSERT_EQ(rows.size(), 3U);
    EXPECT_EQ(rows[1]["rom"], "HP-35");
    EXPECT_EQ(rows[2]["rom"], "HP-45");
    EXPECT_EQ(rows[1]["min_cycles"], rows[2]["min_cycles"].get<int>() + 1) << "their ln keys are @03 and @04";
    EXPECT_EQ(lab("compare ln --rom /a.obj --model 35 --model 45").status, 2);
}

TEST_F(LabInFolder, CountsABlinkingOriginalAsAnError) {
    write_image("blinks.obj", "1 -> s5");
    const nlohmann::json result = lab_json("sweep sqrt --from -2 --to 3 -n 6 --rom /blinks.obj --model 35");
    EXPECT_EQ(result["outside_domain"], 2);
    EXPECT_EQ(result["refused"], 4);
    EXPECT_EQ(result["measured"], 0);
}

TEST_F(LabInFolder, WritesOverNoFileThatItReads) {
    write_toy("part.asm", "");
    const std::string part = folder.read("part.asm");
    folder.write("a.asm", ".include \"part.asm\"\n");
    std::filesystem::create_symlink(folder.path("part.asm"), folder.path("link.csv"));
    for (const std::string command : {"sweep", "compare --only", "roundtrip"}) {
        for (const char* const output : {"--csv /a.asm", "--svg /./part.asm", "--csv /link.csv"}) {
            const Outcome outcome = lab(command + " sqrt --rom /a.asm --from 1 --to 2 -n 2 " + output);
            EXPECT_EQ(outcome.status, 1) << command << " " << output;
            EXPECT_THAT(outcome.err, HasSubstr("overwrite an input"));
        }
    }
    EXPECT_EQ(folder.read("part.asm"), part);
    EXPECT_THAT(lab("sweep ln -n 2 --csv /out --svg /./out").err, HasSubstr("the same file"));
}

TEST_F(LabInFolder, AFailedWriteLeavesTheOldFile) {
    const std::string path = folder.write("a.csv", "old");
    const Outcome outcome = run_program(
        {"sh", "-c", R"(trap '' XFSZ; ulimit -f 4; exec "$0" sweep ln -n 1000 --csv "$1")", wordtime_path(), path});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("cannot write"));
    EXPECT_EQ(folder.read("a.csv"), "old");
}

TEST_F(LabInFolder, HardestListsItsFindsAndRunsRomsOnThem) {
    const std::string search = "hardest ln --from 1.637 --to 1.638";
    const Outcome outcome = lab(search + " -n 1 --rom textbook");
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_THAT(outcome.out, HasSubstr("of all 1,000,001 arguments"));
    EXPECT_THAT(outcome.out,
                testing::ContainsRegex("1.637101677e.0 +4.929274082 49999999996288534563e-1 +-3.7e-11 +21"));

    const nlohmann::json found = lab_json(search + " --rom textbook")[0];
    folder.write("cases.tsv", lab(search + " --tsv").out);
    const nlohmann::json figures = lab_json("figures /cases.tsv --rom textbook")[0];
    EXPECT_EQ(figures["measured"], found["cases"].size());
    EXPECT_EQ(figures["correctly_rounded"], found["roms"][0]["correctly_rounded"]);
    EXPECT_FALSE(found["roms"][0]["missed"].empty());

    EXPECT_THAT(lab("hardest pow").err, HasSubstr("'pow' is not one"));
    EXPECT_THAT(lab("hardest ln --from 3 --to 2").err, HasSubstr("is reversed"));
    EXPECT_THAT(lab("hardest ln --from 0").err, HasSubstr("give both ends"));
}

}  // namespace
}  // namespace wordtime::test
