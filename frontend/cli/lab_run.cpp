#include "frontend/cli/lab_run.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "emulator/study/report/data.h"
#include "emulator/study/report/plain_text.h"
#include "emulator/study/report/summaries.h"
#include "emulator/study/report/svg.h"
#include "emulator/text/output_file.h"
#include "frontend/cli/command.h"
#include "frontend/cli/lab_progress.h"

namespace wordtime::cli {
namespace {

/// A line for each operation.
std::string comparison_heading(std::span<const SweepResult> results, bool markdown) {
    const std::vector<std::span<const SweepResult>> groups = rival_groups(results);
    std::string text;
    for (const std::span<const SweepResult> group : groups) {
        text += fmt::format("{}{}: {}\n", markdown && groups.size() > 1 ? "- " : "",
                            operation_title(group.front().experiment), group.front().plan.text());
    }
    return text;
}

std::string column_help(const TextTable& table) {
    std::string text;
    for (const TextTable::Column& column : table.columns) {
        if (!column.help.empty() && text.find(column.help) == std::string::npos) {
            text += fmt::format("\n{}: {}", column.heading, column.help);
        }
    }
    return text.empty() ? "" : text + '\n';
}

std::string round_trip_heading(std::span<const SweepResult> results) {
    Plan counts_only = results.front().plan;
    counts_only.ranges.clear();
    const NamedRom& rom = results.front().experiment.method.rom;
    const bool one_rom = results.back().experiment.method.rom.name == rom.name;
    return fmt::format("Round trips{}, each of {}\n", one_rom ? " on " + plain_text(rom.name) : "", counts_only.text());
}

}  // namespace

void LabRun::declare(Options& options) {
    options.flag("--json", json_,
                 kind_ == Kind::sweep ? "Print one object" : "Print an array with an object for each row");
    if (kind_ != Kind::sweep) {
        options.flag("--markdown", markdown_, "Print the table as Markdown");
    }
    options.value(
        "--csv", &csv_, "FILE",
        kind_ == Kind::sweep ? "Write every point; - is standard output" : "Write the table; - is standard output");
    options.value("--svg", &svg_, "FILE", "Plot cycles and error against the argument; - is standard output");
    options.value("-j,--threads", &threads_, "N", "How many threads (default: one for each core)").between(1, 1024);
    options.flag("--no-shortcuts", no_shortcuts_,
                 "Type every key and ask MPFR for every value: the same figures, slower");
    options.flag("-q,--quiet", quiet_, "Show neither progress nor speed");
}

void LabRun::check_outputs() const {
    if ((json_ ? 1 : 0) + (markdown_ ? 1 : 0) + (csv_ == "-" ? 1 : 0) + (svg_ == "-" ? 1 : 0) > 1) {
        throw UsageError("only one format can go to standard output; give --csv and --svg a file");
    }
    if (csv_ && csv_ == svg_) {
        throw UsageError("--csv and --svg need a file each");
    }
    for (const std::optional<std::string>& path : {csv_, svg_}) {
        if (path && path->starts_with("--")) {
            throw UsageError(
                fmt::format("--csv and --svg take a file, or - for standard output, not {}", quoted_input(*path)));
        }
    }
}

std::string LabRun::readable(std::span<const SweepResult> results, std::vector<std::string> notes) const {
    if (kind_ == Kind::sweep) {
        return sweep_text(results.front());
    }
    const bool trips = kind_ == Kind::round_trips;
    const TextTable table = trips ? round_trip_table(results) : comparison_table(results);
    std::string text = trips ? round_trip_heading(results) : comparison_heading(results, markdown_);
    text += "\n" + (markdown_ ? table.markdown() : table.text());
    text += markdown_ ? "" : column_help(table);
    const std::vector<std::string> more = remarks(results);
    notes.insert(notes.end(), more.begin(), more.end());
    text += notes.empty() ? "" : "\n";
    for (const std::string& note : notes) {
        text += "- " + (markdown_ ? markdown_text(note) : plain_text(note)) + ".\n";
    }
    return text;
}

int LabRun::run(std::span<const Job> jobs, const std::vector<std::string>& notes) const {
    check_outputs();
    std::uint64_t total = 0;
    for (const Job& job : jobs) {
        const Tester can_run(job.experiment);
        total += job.plan.points;
    }
    std::optional<OutputFile> csv = csv_ ? std::make_optional<OutputFile>(*csv_) : std::nullopt;
    std::optional<OutputFile> svg = svg_ ? std::make_optional<OutputFile>(*svg_) : std::nullopt;
    if (csv && svg) {
        svg->refuse_same_file(*csv);
    }
    const bool every_point = csv && kind_ == Kind::sweep;
    if (every_point) {
        csv->write(SampleCsv::header());
    }

    LabProgress progress(total, "points", quiet_ || (csv_ == "-" && isatty(STDOUT_FILENO) != 0));
    const std::vector<SweepResult> results =
        sweep_all(jobs, {static_cast<unsigned>(threads_), !no_shortcuts_, &LabProgress::interrupted(),
                         [&](const SweepResult& result, std::span<const Sample> samples) {
                             if (every_point) {
                                 csv->write(SampleCsv(result.experiment).rows(samples));
                             }
                             progress.advance(samples.size());
                         }});
    const std::string rate = progress.rate();
    progress.erase();

    const bool for_people = !json_ && csv_ != "-" && svg_ != "-";
    if (for_people) {
        fmt::print("{}", readable(results, notes));
    } else {
        std::for_each(notes.begin(), notes.end(), [](const std::string& note) { report(plain_text(note)); });
    }
    if (json_) {
        fmt::print("{}", kind_ == Kind::sweep ? sweep_json(results.front()) : sweeps_json(results));
    }
    if (csv) {
        csv->write(every_point ? "" : sweeps_csv(results));
        csv->commit();
    }
    if (svg) {
        svg->write(sweeps_svg(results));
        svg->commit();
    }
    std::fflush(stdout);
    if (!quiet_ && (progress.shown() || (for_people && !markdown_))) {
        fmt::print(stderr, "{}\n", rate);
    }

    if (results.size() < jobs.size() || !results.back().complete()) {
        report(jobs.size() == 1 ? "interrupted"
                                : fmt::format("interrupted in row {} of {}", results.size(), jobs.size()));
        return LabProgress::exit_interrupted;
    }
    const auto failed =
        std::find_if(results.begin(), results.end(), [](const SweepResult& result) { return !result.problem.empty(); });
    if (failed != results.end()) {
        report(plain_text(fmt::format("{} failed on {}: {}", failed->experiment.title(),
                                      failed->experiment.method.rom.name, failed->problem)));
        return exit_failure;
    }
    return exit_success;
}

}  // namespace wordtime::cli
