// The microcode and the commands in the lab's pages.
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <regex>

#include "emulator/text/text_file.h"
#include "tests/docs/pages.h"
#include "tests/support/run_program.h"
#include "tests/support/scratch_folder.h"

namespace wordtime::test {
namespace {

/// Blanks may be any number of them, and … any figure.
std::regex pattern_for(std::string_view shown) {
    std::string pattern = std::regex_replace(std::string(trimmed(shown)), std::regex(R"([^\w\s\x80-\xff])"), R"(\$&)");
    pattern = std::regex_replace(pattern, std::regex(" +"), " +");
    return std::regex(" *" + std::regex_replace(pattern, std::regex("…"), "[^;]+") + " *");
}

/// Runs the lines that start with "$ ", and expects the others among what they print, in their order.
void expect_session(const std::string& session, const ScratchFolder& folder) {
    const std::string program_folder = std::filesystem::path(wordtime_path()).parent_path();
    Outcome outcome;
    std::vector<std::string> printed;
    for (const std::string& line : split_lines(session)) {
        if (line.starts_with("$ ")) {
            outcome = run_program(
                {"sh", "-c", R"(cd "$1"; PATH=$2:$PATH; )" + line.substr(2), "sh", folder.path(), program_folder});
            ASSERT_EQ(outcome.status, 0) << line << "\n" << outcome.err;
            printed = split_lines(outcome.out);
            continue;
        }
        const std::regex pattern = pattern_for(line);
        const auto found = std::find_if(printed.begin(), printed.end(),
                                        [&pattern](const std::string& one) { return std::regex_match(one, pattern); });
        ASSERT_NE(found, printed.end()) << "no '" << line << "' in\n" << outcome.out;
        printed.erase(printed.begin(), found + 1);
    }
}

/// Follows the guide's instructions.
class OwnFunctionGuide : public testing::Test {
protected:
    OwnFunctionGuide() {
        const std::string textbook = read_text_file(WORDTIME_SOURCE_DIR "/rom/textbook.asm").text;
        std::string mine = std::regex_replace(textbook, std::regex("\"textbook\""), "\"mine\"");
        for (const std::string& block : blocks(page("own-function.md"), "asm")) {
            if (block.starts_with("; small.asm")) {
                folder.write("small.asm", block);
            } else {
                mine += block;
            }
        }
        folder.write("mine.asm", mine);
    }

    ScratchFolder folder;
};

TEST_F(OwnFunctionGuide, EachCommandPrintsWhatThePageShows) {
    const std::vector<std::string> sessions = blocks(page("own-function.md"), "console");
    ASSERT_GE(sessions.size(), 4U);
    for (const std::string& session : sessions) {
        expect_session(session, folder);
    }
}

TEST_F(OwnFunctionGuide, ItsKeysTakeAnyArgumentAndKeepTheStack) {
    const Outcome outcome = run_wordtime({"calc", "--rom", folder.path("mine.asm"), "--batch", "-"},
                                         "0 cbrt\n1e-99 cbrt\n-1e99 cbrt\n0.008 cbrt\n0 0 hypot\n3e99 -4e99 hypot\n"
                                         "1 2 3 4 hypot roll\n1 2 3 4 hypot roll roll\n1 2 3 4 hypot lastx\n");
    EXPECT_EQ(std::regex_replace(outcome.out, std::regex(" +"), " "),
              "0.\n1. -33\n-1. 33\n.2\n0.\n5. 99\n2.\n1.\n4.\n");
}

TEST(LabPage, TheSearchFindsWhatThePageShows) {
    int searches = 0;
    for (const std::string& session : blocks(page("lab.md"), "console")) {
        if (session.starts_with("$ wordtime hardest")) {
            expect_session(session, ScratchFolder());
            ++searches;
        }
    }
    EXPECT_EQ(searches, 1);
}

}  // namespace
}  // namespace wordtime::test
