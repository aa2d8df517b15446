// The code and the commands in the debugger's pages.
#include <gmock/gmock.h>

#include <filesystem>

#include "emulator/text/text_file.h"
#include "frontend/console/commands.h"
#include "tests/docs/pages.h"
#include "tests/support/run_program.h"
#include "tests/support/scratch_folder.h"

namespace wordtime::test {
namespace {

TEST(Docs, TheFirstRomsPiecesMakeUpItsFile) {
    std::string whole;
    for (const std::string& block : blocks(page("first-rom.md"), "asm")) {
        whole += "\n" + block;
    }
    const std::string file = page("examples/odds.asm");
    EXPECT_EQ(whole, file.substr(file.find('\n') + 1));
}

TEST(Docs, TheFirstRomFindsWholeRoots) {
    std::string lines;
    std::string expected;
    for (int root = 0; root < 40; ++root) {
        for (const int number : {root * root, root * root + 2 * root}) {
            lines += std::to_string(number) + " sqrt\n";
            expected += std::string(root < 10 ? 9 : 8, '0') + std::to_string(root) + ".\n";
        }
    }
    const std::string rom = WORDTIME_SOURCE_DIR "/docs/examples/odds.asm";
    EXPECT_EQ(run_wordtime({"calc", "--rom", rom, "--batch", "-"}, lines).out, expected);
}

TEST(Docs, EachCommandPrintsWhatThePageShows) {
    const ScratchFolder folder;
    folder.write("odds.asm", page("examples/odds.asm"));
    const std::string program_folder = std::filesystem::path(wordtime_path()).parent_path();
    const std::vector<std::string> sessions = blocks(page("first-rom.md") + page("debugger.md"), "console");
    ASSERT_FALSE(sessions.empty());
    for (const std::string& session : sessions) {
        std::string script = R"(cd "$1"; PATH=$2:$PATH; exec 2>&1)";
        std::string expected;
        for (const std::string& line : split_lines(session)) {
            line.starts_with("$ ") ? script += "\n" + line.substr(2) : expected += line + "\n";
        }
        EXPECT_EQ(run_program({"sh", "-c", script, "sh", folder.path(), program_folder}).out, expected);
    }
}

TEST(Docs, NameEveryCommand) {
    for (const console::Command& command : console::command_table()) {
        EXPECT_THAT(page("debugger.md"), testing::ContainsRegex("`" + std::string(command.name) + "[ `]"));
    }
}

}  // namespace
}  // namespace wordtime::test
