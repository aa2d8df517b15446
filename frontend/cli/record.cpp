// wordtime record: counts how often each instruction of a source runs, for the linker.
#include <fmt/format.h>

#include <algorithm>

#include "emulator/study/tab_separated.h"
#include "emulator/text/output_file.h"
#include "frontend/cli/command.h"
#include "frontend/cli/tables.h"
#include "microcode/record/recorder.h"

namespace wordtime::cli {
namespace {

class RecordCommand : public Command {
public:
    void declare(Options& options) override {
        options.positional("SOURCE", &source_, "The main source file").required();
        options.positional("TABLE", &tables_,
                           "Tab-separated cases (default: the everyday.tsv that comes with Wordtime)");
    }

    int run() override {
        const Recording recording = record_profile(source_, standard_source_readers(), exercises());
        if (!recording.ok()) {
            fmt::print(stderr, "{}", format_diagnostics(recording.diagnostics));
            return exit_failure;
        }
        write_file(recording.path, recording.profile);
        fmt::print("{}: {} functions on their cases, and {} others on a few numbers\n", printable(recording.path),
                   recording.exercised, recording.others);
        return exit_success;
    }

private:
    [[nodiscard]] std::vector<Exercise> exercises() const {
        std::vector<Exercise> all;
        const auto add_case = [&](const std::vector<std::string>& cells) {
            const auto known = std::find_if(all.begin(), all.end(),
                                            [&](const Exercise& exercise) { return exercise.function == cells[0]; });
            (known != all.end() ? *known : all.emplace_back(Exercise{cells[0]})).arguments.push_back(cells[1]);
        };
        for (const std::string& path : tables_.empty() ? std::vector{standard_table("everyday.tsv")} : tables_) {
            read_tab_separated(table_text(path), path, {"function", "arguments"}, add_case);
        }
        return all;
    }

    std::string source_;
    std::vector<std::string> tables_;
};

const Registration<RecordCommand> record_registration({
    .name = "record",
    .summary = "Record the profile from which the linker places a source",
    .examples = {"wordtime record rom/scientific.asm", "wordtime record mine.asm my-cases.tsv"},
    .details = "Writes NAME.profile beside NAME.asm. A table needs the columns 'function' ('ln', 'rad sin') and\n"
               "'arguments'. Each of its functions counts the same, and the ROM's other functions count a little.",
});

}  // namespace
}  // namespace wordtime::cli
