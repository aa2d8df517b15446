// wordtime figures: a ROM on tables of cases, beside HP's calculators.
#include "emulator/study/figures.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "emulator/study/report/data.h"
#include "emulator/study/report/figures_page.h"
#include "emulator/study/report/plain_text.h"
#include "frontend/cli/command.h"
#include "frontend/cli/lab_plan.h"
#include "frontend/cli/tables.h"

namespace wordtime::cli {
namespace {

namespace fs = std::filesystem;

struct TableFiles {
    std::string cases;
    std::optional<std::string> records;
};

std::vector<TableFiles> standard_tables() {
    return {{standard_table("everyday.tsv"), standard_table("hp-figures.tsv")},
            {standard_table("awkward.tsv"), std::nullopt}};
}

class FiguresCommand : public Command {
public:
    void declare(Options& options) override {
        options.positional("TABLE", &tables_,
                           "Tab-separated cases (default: the everyday.tsv and awkward.tsv that come with Wordtime)");
        options.value("--beside", &records_, "FILE",
                      "Other calculators' figures on those tables, as in hp-figures.tsv");
        options.rom(rom_);
        options.flag("--json", json_, "Print an array with an object for each table");
    }

    int run() override {
        const NamedRom rom = load_named_rom(rom_);
        std::vector<Figures> all;
        for (const auto& [cases, records] : chosen_tables()) {
            all.push_back(
                measure_figures(rom, parse_cases(table_text(cases), cases),
                                records ? parse_records(table_text(*records), *records) : std::vector<Record>{}));
            all.back().table = fs::path(cases).filename();
        }
        fmt::print("{}", json_ ? figures_json(all) : markdown(all));
        for (const Figures& figures : all) {
            for (const FunctionFigures& function : figures.functions) {
                if (function.statistics.apart(Outcome::failed).count > 0) {
                    report(plain_text(fmt::format("{} failed: {}", function.function, function.problem)));
                    return exit_failure;
                }
            }
        }
        return exit_success;
    }

private:
    [[nodiscard]] std::vector<TableFiles> chosen_tables() const {
        std::vector<TableFiles> chosen = tables_.empty() ? standard_tables() : std::vector<TableFiles>{};
        for (const std::string& path : tables_) {
            chosen.push_back({path, records_});
        }
        chosen.front().records = records_ ? records_ : chosen.front().records;
        return chosen;
    }

    /// One table needs no heading, so that a page can give it its own.
    static std::string markdown(const std::vector<Figures>& all) {
        std::string text;
        for (const Figures& figures : all) {
            if (all.size() > 1) {
                text += fmt::format("{}## {} on {}\n\n", text.empty() ? "" : "\n", markdown_text(figures.rom),
                                    markdown_text(figures.table));
            }
            text += figures_markdown(figures);
        }
        return text;
    }

    std::vector<std::string> tables_;
    std::optional<std::string> records_;
    RomChoice rom_;
    bool json_ = false;
};

const Registration<FiguresCommand> figures_command({
    .name = "figures",
    .summary = "Tabulate a ROM's cycles and errors beside those of HP's calculators",
    .examples = {"wordtime figures", "wordtime figures --rom textbook --json",
                 "wordtime figures emulator/study/tables/everyday.tsv --beside emulator/study/tables/hp-figures.tsv"},
    .details = "Prints Markdown. A table needs the columns 'function' ('ln', 'rad sin') and 'arguments'.\n"
               "Every key is typed, and every true value is MPFR's.",
});

}  // namespace
}  // namespace wordtime::cli
