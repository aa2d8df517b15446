// `wordtime trace` and `calc --core serial`, as a user runs them. GTKWave's converters read the VCD files.
#include <gmock/gmock.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <sstream>

#include "emulator/text/quantities.h"
#include "tests/support/run_program.h"
#include "tests/support/scratch_folder.h"

namespace wordtime::test {
namespace {

using testing::HasSubstr;

/// Each signal's value at every rising edge of CLOCK, as a viewer would show it.
using Samples = std::map<std::string, std::vector<std::string>>;

Samples sample(const std::string& vcd) {
    std::istringstream in(vcd);
    std::map<std::string, std::string> names;
    std::string word;
    while (in >> word && word != "$enddefinitions") {
        if (std::string width, code; word == "$var" && in >> word >> width >> code) {
            in >> names[code];
        }
    }
    Samples samples;
    std::map<std::string, std::string> values;
    while (in >> word) {
        if (std::string code; word[0] == 'b' && in >> code) {
            values[names.at(code)] = word.substr(1);
        } else if (word[0] == '0' || word[0] == '1') {
            values[names.at(word.substr(1))] = word.substr(0, 1);
        } else if (word[0] == '#' && values["CLOCK"] == "1") {
            for (const auto& [name, value] : values) {
                samples[name].push_back(value);
            }
        }
    }
    return samples;
}

/// The number on a line from one bit time to another, low bit first.
int number(const std::vector<std::string>& line, std::size_t first, std::size_t last) {
    int value = 0;
    for (std::size_t bit = first; bit <= last; ++bit) {
        value |= (line.at(bit) == "1" ? 1 : 0) << (bit - first);
    }
    return value;
}

std::size_t last_key_cycles(const std::string& json) { return std::stoul(json.substr(json.find("\"cycles\":") + 9)); }

std::size_t lines(const std::string& text) { return static_cast<std::size_t>(std::ranges::count(text, '\n')); }

TEST(Trace, WritesAFileThatGtkwavesToolsRead) {
    const ScratchFolder folder;
    const Outcome trace = run_wordtime({"trace", "--vcd", folder.path("ln.vcd"), "2", "ln"});
    ASSERT_EQ(trace.status, 0) << trace.err;
    ASSERT_EQ(run_program({"vcd2fst", folder.path("ln.vcd"), folder.path("ln.fst")}).status, 0);
    const Samples samples = sample(run_program({"fst2vcd", folder.path("ln.fst")}).out);

    const std::size_t bits = samples.at("CLOCK").size();
    EXPECT_THAT(trace.out, HasSubstr(std::to_string(bits) + " bit times"));
    std::size_t counted = 0;
    for (std::size_t start = 0; start + 56 < bits; start += 56) {
        const auto decoded = [&](const char* name, std::size_t at) { return std::stoi(samples.at(name)[at], {}, 2); };
        ASSERT_EQ(number(samples.at("START"), start, start + 27), 1);
        ASSERT_EQ(number(samples.at("SYNC"), start + 44, start + 55), 0b0111'1111'1110);
        // What one word time fetches, the next one executes.
        ASSERT_EQ(number(samples.at("Ia"), start + 19, start + 26), decoded("address", start + 56) % 256);
        ASSERT_EQ(number(samples.at("Is"), start + 45, start + 54), decoded("instruction", start + 56));
        const bool key_is_known = samples.at("key")[start][0] != 'x';
        const bool key_begins = key_is_known && samples.at("key")[start - 1][0] == 'x';
        counted = (key_begins ? 0 : counted) + (key_is_known ? 1 : 0);
    }
    EXPECT_EQ(counted, last_key_cycles(run_wordtime({"calc", "--json", "2", "ln"}).out));
    for (const char* const line : {"WS", "BCD", "CARRY"}) {
        EXPECT_THAT(samples.at(line), testing::IsSupersetOf({"0", "1"})) << line;
    }
}

TEST(Trace, WritesAFormThatSigrokReads) {
    const ScratchFolder folder;
    const std::string path = folder.path("ln.vcd");
    ASSERT_EQ(run_wordtime({"trace", "--vcd", path, "--sigrok", "--last", "--count", "3", "2", "ln"}).status, 0);
    const Samples whole = sample(run_wordtime({"trace", "--vcd", "-", "--last", "--count", "3", "2", "ln"}).out);
    const Samples lines_only = sample(folder.read("ln.vcd"));
    EXPECT_EQ(lines_only.size(), 8U);
    EXPECT_EQ(lines_only.at("Is"), whole.at("Is"));
    if (run_program({"sh", "-c", "command -v sigrok-cli"}).status != 0) {
        GTEST_SKIP() << "sigrok-cli is not installed";
    }
    const Samples through_sigrok = sample(run_program({"sigrok-cli", "-I", "vcd", "-i", path, "-O", "vcd"}).out);
    EXPECT_EQ(through_sigrok.at("Is"), whole.at("Is"));
}

TEST(Outputs, NeverReplaceAnInputUnderAnyName) {
    const ScratchFolder folder;
    const std::string code = "idle: if s0 = 0\nthen go to idle\ngo to idle\n";
    const std::string part = folder.write("part.asm", code);
    const std::string rom = folder.write("rom.asm", ".include \"part.asm\"\n");
    const std::string model = folder.write("model.asm", ".value x, m\n");
    std::filesystem::create_symlink(part, folder.path("soft"));
    std::filesystem::create_hard_link(part, folder.path("hard"));
    for (const std::string& target : {rom, part, model, folder.path("soft"), folder.path("hard")}) {
        const Outcome trace = run_wordtime({"trace", "--rom", rom, "--model", model, "--vcd", target});
        const Outcome debug = run_wordtime({"debug", "--rom", rom, "--model", model}, "step\ntrace > " + target + "\n");
        for (const Outcome& outcome : {trace, debug}) {
            EXPECT_THAT(outcome.err, HasSubstr("would overwrite an input")) << target;
            EXPECT_EQ(outcome.status, 1);
        }
    }
    EXPECT_EQ(run_wordtime({"asm", rom, "--listing", folder.path("hard")}).status, 2);
    EXPECT_EQ(folder.read("part.asm"), code);

    const std::string batch = folder.write("sums.txt", "2 sqrt\n");
    EXPECT_EQ(run_program({"sh", "-c", R"("$0" calc --batch "$1" >>"$1")", wordtime_path(), batch}).status, 2);
    EXPECT_EQ(folder.read("sums.txt"), "2 sqrt\n");
}

TEST(Outputs, AFailedWriteLeavesTheOldFile) {
    const ScratchFolder folder;
    const std::string path = folder.write("old.vcd", "old");
    const Outcome outcome =
        run_program({"sh", "-c", R"(trap '' XFSZ; ulimit -f 8; "$0" trace --vcd "$1" 2 ln)", wordtime_path(), path});
    EXPECT_THAT(outcome.err, HasSubstr("cannot write"));
    EXPECT_EQ(folder.read("old.vcd"), "old");
}

TEST(Outputs, NoEscapeByteOfASourceReachesTheTerminal) {
    const ScratchFolder folder;
    const std::string rom =
        folder.write("rom.asm", "idle: if s0 = 0 ; \x1b[2J \xc2\x9b\nthen go to idle\ngo to idle\n");
    const Outcome debug = run_wordtime({"debug", "--rom", rom}, "explain\nlist\nsearch 2J\nprint \x1b\nbreak \x1b:1\n");
    const Outcome listing = run_wordtime({"asm", rom, "--listing", "-"});
    for (const Outcome& outcome : {debug, listing}) {
        EXPECT_THAT(outcome.out, HasSubstr("[2J"));
        EXPECT_EQ((outcome.out + outcome.err).find_first_of("\x1b\x9b"), std::string::npos);
    }
}

TEST(Trace, RecordsJustTheCyclesOfTheLastKey) {
    const Outcome trace = run_wordtime({"trace", "--last", "--json", "2", "sqrt"});
    EXPECT_EQ(lines(trace.out), last_key_cycles(run_wordtime({"calc", "--json", "2", "sqrt"}).out));
    EXPECT_THAT(trace.out.substr(0, trace.out.find('\n')), HasSubstr("keys -> rom address"));
}

TEST(Trace, SkipsAndCounts) {
    const Outcome trace = run_wordtime({"trace", "--skip", "5", "--count", "2", "--waves", "2"});
    EXPECT_THAT(trace.out, testing::StartsWith("cycle 5: executes"));
    EXPECT_THAT(trace.out, HasSubstr("SYNC   " + std::string(45, '_') + "##########_\n"));
    EXPECT_EQ(lines(trace.out), 20U);
}

TEST(Trace, LeavesAnOlderFileAloneUnlessItHasSomethingToWrite) {
    const ScratchFolder folder;
    const std::string path = folder.write("old.vcd", "old");
    EXPECT_EQ(run_wordtime({"trace", "--vcd", path, "2", "lnn"}).status, 1);
    EXPECT_THAT(run_wordtime({"trace", "--vcd", path, "--skip", "1e9", "2"}).err, HasSubstr("nothing was recorded"));
    EXPECT_EQ(folder.read("old.vcd"), "old");
}

TEST(Trace, SaysWhyItCannotWrite) {
    const ScratchFolder folder;
    const Outcome trace = run_wordtime({"trace", "--vcd", folder.path("no/such.vcd"), "2"});
    EXPECT_EQ(trace.status, 1);
    EXPECT_THAT(trace.err, HasSubstr("no/such.vcd': No such file or directory"));
    EXPECT_EQ(run_wordtime({"trace", "--vcd", "-", "--json", "2"}).status, 2);
}

TEST(Trace, KeepsTheWayToAnIllegalWord) {
    const ScratchFolder folder;
    const std::string rom = folder.write("bad.obj", "0000:0000\n0001:0000\n0002:0100\n");
    const Outcome trace = run_wordtime({"trace", "--rom", rom, "--vcd", folder.path("bad.vcd")});
    EXPECT_EQ(trace.status, 1);
    EXPECT_THAT(trace.err, HasSubstr("0002"));
    EXPECT_EQ(sample(folder.read("bad.vcd")).at("CLOCK").size(), 2U * 56);
}

TEST(CalcOnTheSerialCore, PrintsWhatTheWordCoreDoes) {
    const std::string batch = "2 ln\n1 0 div\n30 sin sto3 clx rcl3\n";
    const Outcome word = run_wordtime({"calc", "--json", "--batch", "-"}, batch);
    const Outcome serial = run_wordtime({"calc", "--json", "--stats", "--core", "serial", "--batch", "-"}, batch);
    EXPECT_THAT(serial.out, HasSubstr(".6931471806"));
    EXPECT_EQ(serial.out, word.out);
    ASSERT_THAT(serial.err, testing::StartsWith(word.err));
    std::string stats = serial.err.substr(word.err.size() + std::string_view("wordtime: ").size());
    std::erase(stats, ',');
    EXPECT_THAT(serial.err, HasSubstr("and " + format_count(56 * std::stoul(stats)) + " bit times"));
}

}  // namespace
}  // namespace wordtime::test
