// Help, version and bad usage, for the program as a whole.
#include <gmock/gmock.h>

#include "microcode/builtin/builtin.h"
#include "tests/support/run_program.h"
#include "tests/support/table.h"

namespace wordtime::test {
namespace {

using ::testing::HasSubstr;

std::vector<std::string> listed_subcommands() {
    const std::string help = run_wordtime({"--help"}).out;
    const std::size_t start = help.find("Subcommands:\n");
    std::vector<std::string> names;
    for (const std::string& line : split(help.substr(start, help.find("\n\n", start) - start), '\n')) {
        if (line.starts_with("  ") && line.at(2) != ' ') {
            names.push_back(split(line.substr(2)).front());
        }
    }
    return names;
}

TEST(Usage, EverySubcommandHasHelpWithAnExample) {
    const std::vector<std::string> names = listed_subcommands();
    EXPECT_THAT(names, ::testing::IsSupersetOf({"calc", "roms"}));
    for (const std::string& name : names) {
        const Outcome outcome = run_wordtime({name, "--help"});
        EXPECT_EQ(outcome.status, 0) << name;
        EXPECT_THAT(outcome.out, ::testing::ContainsRegex("Examples?:\n.*wordtime " + name));
        EXPECT_EQ(run_wordtime({"help", name}).out, outcome.out);
    }
}

TEST(Usage, PrintsTheVersion) {
    const Outcome outcome = run_wordtime({"--version"});
    EXPECT_THAT(outcome.out, ::testing::MatchesRegex("wordtime [0-9]+\\.[0-9]+\\.[0-9]+\n"));
    EXPECT_EQ(outcome.status, 0);
}

TEST(Usage, AMistakeGivesStatus2AndARemedy) {
    const std::vector<std::pair<std::string, std::string>> cases = {
        {"clac 2", "did you mean 'calc'"},
        {"2 ln", "put 'calc' first"},
        {"hp45.obj", "put --rom before it"},
        {"--rom x.obj calc 2", "'calc' must come first"},
        {"--nonsense", "--nonsense"},
        {"calc --jsno 2", "--jsno"},
        {"calc --rom", "--rom"},
        {"calc --core fast 2", "'word' or 'serial'"},
        {"calc --batch - 2", "not both"},
        {"calc --rom x.obj --model 41 2", "'35', '45', '55', '70' or '80'"},
        {"calc --model 45 2", "name the file with --rom"},
    };
    for (const auto& [line, message] : cases) {
        const Outcome outcome = run_wordtime(split(line));
        EXPECT_THAT(outcome.err, AllOf(HasSubstr(message), HasSubstr("--help")));
        EXPECT_EQ(outcome.out, "") << line;
        EXPECT_EQ(outcome.status, 2) << line;
    }
}

TEST(Usage, RomsListsEveryBuiltInOne) {
    const Outcome plain = run_wordtime({"roms"});
    const Outcome json = run_wordtime({"roms", "--json"});
    EXPECT_THAT(plain.out, HasSubstr("--model 35|45|55|70|80"));
    for (const std::string& name : builtin_rom_names()) {
        EXPECT_THAT(plain.out, HasSubstr(name + ": "));
        EXPECT_THAT(json.out, HasSubstr("{\"name\":\"" + name + "\",\"about\""));
    }
}

TEST(Usage, OutputThatCannotBeWrittenFails) {
    const Outcome outcome = run_program({"sh", "-c", "\"$0\" roms > /dev/full", wordtime_path()});
    EXPECT_THAT(outcome.err, HasSubstr("cannot write"));
    EXPECT_EQ(outcome.status, 1);
}

}  // namespace
}  // namespace wordtime::test
