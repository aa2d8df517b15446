// What users' scripts and ROM sources may rely on. README.md says where the expectations come from.
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <nlohmann/json.hpp>
#include <set>

#include "emulator/machine/machine.h"
#include "emulator/machine/typist.h"
#include "frontend/loading/load_rom.h"
#include "tests/support/run_program.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/table.h"

namespace wordtime::test {
namespace {

using Names = std::set<std::string>;

const std::string here = WORDTIME_SOURCE_DIR "/tests/install/released/";

std::vector<std::string> missing(const std::string& wanted, const Names& found) {
    std::vector<std::string> names = split(wanted, ' ');
    std::erase_if(names, [&](const std::string& name) { return found.contains(name); });
    return names;
}

void add_members(const nlohmann::json& value, const std::string& path, Names& members) {
    if (!value.is_structured()) {
        members.insert(path + ":" + value.type_name());
        return;
    }
    for (const auto& item : value.items()) {
        add_members(item.value(), value.is_array() ? path + "[]" : path + "." + item.key(), members);
    }
}

TEST(Released, CommandLinesKeepTheirStatusAndJson) {
    const std::string program_folder = std::filesystem::path(wordtime_path()).parent_path();
    for (const TableRow& row : read_table(here + "commands.tsv")) {
        SCOPED_TRACE(row.at("command"));
        const ScratchFolder folder;
        folder.write("odds.asm", read_file(here + "odds.asm").text);
        const Outcome outcome = run_program(
            {"sh", "-c", R"(cd "$1" && PATH=$2:$PATH && )" + row.at("command"), "sh", folder.path(), program_folder});
        EXPECT_EQ(std::to_string(outcome.status), row.at("status")) << outcome.err;
        Names members;
        for (const std::string& line : split_lines(outcome.out)) {
            if (line.starts_with('{') || line.starts_with('[')) {
                add_members(nlohmann::json::parse(line), "", members);
            }
        }
        EXPECT_THAT(missing(row.at("members"), members), testing::IsEmpty());
        if (!row.at("x").empty()) {
            EXPECT_THAT(outcome.out, testing::HasSubstr(R"("x":")" + row.at("x") + '"'));
        }
    }
}

/// As "name/2", for a macro of two parameters.
Names macros_of(const SourceMap& source) {
    Names macros;
    for (const SourceFile& file : source.files) {
        for (const std::string& line : file.lines) {
            const std::string code(trimmed(line.substr(0, line.find(';'))));
            if (const std::vector<std::string> words = split(code, ' '); words.size() > 1 && words[0] == ".macro") {
                macros.insert(fmt::format("{}/{}", words[1], words.size() > 2 ? split(code, ',').size() : 0));
            }
        }
    }
    return macros;
}

class ReleasedRom : public testing::TestWithParam<std::string> {};

TEST_P(ReleasedRom, FindsAllThatItsIncludesGave) {
    std::map<std::string, std::string> released;
    for (const TableRow& row : read_table(here + "roms.tsv")) {
        if (row.at("rom") == GetParam()) {
            released[row.at("kind")] = row.at("names");
        }
    }
    std::string source = read_file(here + "rom/" + GetParam() + ".asm").text;
    for (const std::string& name : split(released.at("names"), ' ')) {
        source += ".assert defined(" + name + ")\n";
    }
    const ScratchFolder folder;
    const std::shared_ptr<const Program> program = load_rom({folder.write("mine.asm", source)}).program;

    Names labels;
    for (const Label& label : program->source.labels) {
        labels.insert(label.name);
    }
    EXPECT_THAT(missing(released.at("labels"), labels), testing::IsEmpty());
    EXPECT_THAT(missing(released.at("macros"), macros_of(program->source)), testing::IsEmpty());

    // No function more, either: it would take a key that the user may have given a meaning.
    Names functions;
    for (const Function& function : program->description.functions) {
        functions.insert(fmt::format("{}={:02o}", function.name, fmt::join(function.keys, ",")));
    }
    EXPECT_THAT(functions, testing::UnorderedElementsAreArray(split(released.at("functions"), ' ')));

    Machine machine(program);
    machine.press(Typist(*program).keys_for_line("30 sin 2 ln exp mul 16 sqrt add fix6"));
    EXPECT_EQ(trimmed(machine.display()), "5.000000");
}

INSTANTIATE_TEST_SUITE_P(, ReleasedRom, testing::Values("scientific", "textbook", "chebyshev", "taylor"),
                         [](const auto& rom) { return rom.param; });

}  // namespace
}  // namespace wordtime::test
