// wordtime hardest: the arguments of a range that are hardest to round, and what the ROMs make of them.
#include "emulator/study/hardest.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <utility>

#include "emulator/study/lineup.h"
#include "emulator/study/real.h"
#include "emulator/study/report/hardest_report.h"
#include "emulator/study/report/plain_text.h"
#include "frontend/cli/command.h"
#include "frontend/cli/lab_plan.h"
#include "frontend/cli/lab_progress.h"
#include "microcode/builtin/bare_rom.h"
#include "microcode/builtin/builtin.h"

namespace wordtime::cli {
namespace {

class HardestCommand : public Command {
public:
    void declare(Options& options) override {
        options.positional("FUNCTION", &tokens_, "One or more; deg, rad and grad hold for those after them").required();
        options.value("--from", &from_, "NUMBER", "The start of the range (default: 1, or 0.1 for asin and its like)");
        options.value("--to", &to_, "NUMBER", "Its end (default: a decade above the start)");
        options.value("--within", &within_, "ULP",
                      "Find all that are this near to halfway (default: enough for twice as many as are listed)");
        options.value("-n,--list", &listed_, "N", "How many to list (default: 20)").between(1, 1e6);
        plan_.declare_angle(options);
        roms_.declare(options, "A ROM to run on all that are found (default: scientific and exact); may be repeated");
        options.flag("--json", json_, "Print an array with an object for each function, with all that are found");
        options.flag("--tsv", tsv_, "Print all that are found as a table of cases, which 'figures' reads");
        options.flag("--markdown", markdown_, "Print the table as Markdown");
        options.value("-j,--threads", &threads_, "N", "How many threads (default: one for each core)").between(1, 1024);
        options.flag("-q,--quiet", quiet_, "Show neither progress nor speed");
    }

    int run() override {
        const std::vector<FunctionCall> calls = plan_.calls(tokens_);
        if (calls.empty() || (json_ ? 1 : 0) + (tsv_ ? 1 : 0) + (markdown_ ? 1 : 0) > 1) {
            throw UsageError(calls.empty() ? "name a function" : "only one format can go to standard output");
        }
        const std::vector<NamedRom> roms = roms_.load(usual_roms());
        std::vector<std::pair<HardSearch, Lineup>> tasks;
        std::uint64_t total = 0;
        for (const FunctionCall& call : calls) {
            const HardSearch search = search_for(operation_named(roms, call.name), call.angle);
            tasks.emplace_back(search, tsv_ ? Lineup{} : rival_methods(roms, search.operation, call.angle));
            total += search.arguments();
        }

        LabProgress progress(total, "arguments", quiet_);
        const HardSearchOptions options{static_cast<unsigned>(threads_), &LabProgress::interrupted(),
                                        [&progress](std::uint64_t count) { progress.advance(count); }};
        std::vector<HardReport> reports;
        reports.reserve(tasks.size());
        for (const auto& [search, lineup] : tasks) {
            reports.push_back(try_hard_cases(find_hard_cases(search, options), lineup.experiments));
        }
        progress.erase();
        print(reports);
        for (const auto& [search, lineup] : tasks) {
            std::for_each(lineup.notes.begin(), lineup.notes.end(),
                          [](const std::string& note) { report(plain_text(note)); });
        }
        if (!quiet_ && !markdown_) {
            std::fflush(stdout);
            fmt::print(stderr, "{}\n", progress.rate());
        }
        if (!reports.back().found.complete()) {
            report("interrupted");
            return LabProgress::exit_interrupted;
        }
        return exit_success;
    }

private:
    [[nodiscard]] std::vector<std::string> usual_roms() const {
        std::vector<std::string> names =
            roms_.empty() ? std::vector<std::string>{"scientific", "exact"} : std::vector<std::string>{};
        std::erase_if(names, [](const std::string& name) { return bare_builtin_rom(name) == nullptr; });
        return names;
    }

    [[nodiscard]] HardSearch search_for(Operation operation, AngleMode angle) const {
        HardSearch search =
            decade_search(operation, angle, from_ ? std::optional(option_number("--from", *from_)) : std::nullopt,
                          to_ ? std::optional(option_number("--to", *to_)) : std::nullopt);
        search.within = within_ ? to_double(option_number("--within", *within_))
                                : distance_to_find(2 * std::max<std::uint64_t>(listed_, 10), search.arguments());
        check_search(search);
        return search;
    }

    void print(const std::vector<HardReport>& reports) const {
        if (json_ || tsv_) {
            fmt::print("{}", json_ ? hardest_json(reports) : hardest_tsv(reports));
            return;
        }
        for (const HardReport& one : reports) {
            fmt::print("{}{}", &one == &reports.front() ? "" : "\n", hardest_text(one, listed_, markdown_));
        }
    }

    std::vector<std::string> tokens_;
    std::optional<std::string> from_, to_, within_;
    std::uint64_t listed_ = 20;
    PlanOptions plan_;
    RomList roms_;
    int threads_ = 0;
    bool json_ = false;
    bool tsv_ = false;
    bool markdown_ = false;
    bool quiet_ = false;
};

const Registration<HardestCommand> hardest_command({
    .name = "hardest",
    .summary = "Search every argument of a range for those that are hardest to round",
    .examples = {"wordtime hardest ln", "wordtime hardest rad sin --from 0.1 --to 1.5 --rom textbook",
                 "wordtime hardest exp --from -1 --to -0.001 --within 1e-9 --tsv"},
    .details =
        "A result is hard to round when its true value is almost halfway between two ten-digit numbers.\n"
        "The distance from halfway is in ulp, units of the tenth digit; 'digits' is how many decide the rounding.\n"
        "A decade has 9,000,000,000 arguments, and takes about a second. Ctrl-C prints those found so far.",
});

}  // namespace
}  // namespace wordtime::cli
