// wordtime explain: the story of a key, as its ROM tells it.
#include <fmt/format.h>

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "emulator/debug/story/report/key_story.h"
#include "emulator/debug/story/report/story_svg.h"
#include "emulator/debug/story/report/writers.h"
#include "emulator/machine/hand.h"
#include "emulator/text/letter_case.h"
#include "emulator/text/nearest.h"
#include "emulator/text/output_file.h"
#include "frontend/cli/calculations.h"
#include "frontend/cli/command.h"
#include "frontend/cli/program_option.h"
#include "frontend/loading/side_file.h"

namespace wordtime::cli {
namespace {

/// The first whose title has these words in it.
story::Table table_titled(const story::Story& story, const std::string& words) {
    std::vector<std::string> titles;
    for (const story::Table& table : story.tables) {
        if (lower_case(table.title).find(lower_case(words)) != std::string::npos) {
            return table;
        }
        titles.push_back(table.title);
    }
    throw InputError(fmt::format("this story has no table {}{}", quoted_input(words),
                                 titles.empty() ? "" : ": choose " + list_alternatives(titles)));
}

class Explain : public Command {
public:
    void declare(Options& options) override {
        options.positional("TOKEN", &tokens_, "As for calc; the last key is explained").required();
        options.rom(rom_);
        program_.declare(options);
        options.value("--story", &side_file_, "FILE", "A side file with the story of an image");
        options.value("--table", &table_, "TITLE", "Print only the first table with these words in its title");
        options.flag("--json", json_, "Print the story as JSON");
        options.flag("--markdown", markdown_, "Print the story as Markdown");
        options.value("--csv", &csv_, "[FILE]", "Write every row of every table to FILE, or else print them");
        options.value("--svg", &svg_, "[FILE]", "Draw the timeline and the pictures in FILE, or else print the SVG");
    }

    int run() override {
        const int piped = (csv_ == "-" ? 1 : 0) + (svg_ == "-" ? 1 : 0);
        if (piped + (json_ ? 1 : 0) + (markdown_ ? 1 : 0) > 1) {
            throw UsageError("only one of --json, --markdown, --csv and --svg can go to standard output");
        }
        LoadedRom rom = load_rom_and_warn(program_.rom(rom_));
        if (side_file_) {
            add_side_file(rom, *side_file_);
        }
        const Machine machine = program_.loaded(Machine(rom.program));
        const Calculation calculation = read_calculation(tokens_, machine);
        if (calculation.keys.empty()) {
            throw UsageError("the tokens press no key");
        }
        story::KeyStory told = story::tell_last_key(machine, calculation.keys, rom.title,
                                                    runs_programs(machine.description()) && !calculation.exact);
        if (table_) {
            told.story.tables = {table_titled(told.story, *table_)};
            told.has_result_table = false;
        }

        write_files(told);
        if (piped == 0) {
            write_file("-", printed(told));
        }
        if (told.error) {
            report(calculation_error);
        }
        return told.error ? exit_failure : exit_success;
    }

private:
    [[nodiscard]] std::string printed(const story::KeyStory& told) const {
        if (json_) {
            return story::story_json(told);
        }
        if (table_) {
            const TextTable table = story::text_table(told.story.tables.front());
            return markdown_ ? table.markdown() : table.text();
        }
        return markdown_ ? story::story_markdown(told) : story::story_text(told);
    }

    /// Both or neither.
    void write_files(const story::KeyStory& told) const {
        std::deque<OutputFile> files;
        if (csv_) {
            files.emplace_back(*csv_).write(story::story_csv(told));
        }
        if (svg_) {
            files.emplace_back(*svg_).write(story::story_svg(told));
        }
        if (files.size() == 2) {
            files.front().refuse_same_file(files.back());
        }
        for (OutputFile& file : files) {
            file.commit();
        }
    }

    std::vector<std::string> tokens_;
    RomChoice rom_;
    ProgramOption program_;
    std::optional<std::string> side_file_;
    std::optional<std::string> table_;
    bool json_ = false;
    bool markdown_ = false;
    std::optional<std::string> csv_;
    std::optional<std::string> svg_;
};

const Registration<Explain> explain_registration({
    .name = "explain",
    .summary = "Tell how the last key works out its result, with the machine's own numbers",
    .examples = {"wordtime explain --rom textbook 5.71 sqrt", "wordtime explain --rom textbook --svg tan.svg 32 tan",
                 "wordtime explain --json rad 2 sin"},
    .details = "It prints the phases of the key with their cycles, the tables that the ROM declares for them, and the\n"
               "result beside the true value. Cycles count from the key's dispatch, and add up to those of calc.\n"
               "Exit status: 0; 1 for a calculation error or bad input; 2 for bad usage.",
});

}  // namespace
}  // namespace wordtime::cli
