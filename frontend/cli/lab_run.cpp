#include "frontend/cli/lab_run.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <cmath>
#include <csignal>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>
#include <utility>

#include "emulator/study/format.h"
#include "emulator/study/report/data.h"
#include "emulator/study/report/plain_text.h"
#include "emulator/study/report/summaries.h"
#include "emulator/study/report/svg.h"
#include "frontend/cli/command.h"

namespace wordtime::cli {
namespace {

/// What a shell reports for a program that Ctrl-C ended.
constexpr int exit_interrupted = 128 + SIGINT;

std::atomic<bool> sweep_interrupted = false;

/// A file, or standard output for "-". It is opened at once, so that a wrong path shows before a long run, but what
/// it holds stays until the first write.
class Output {
public:
    explicit Output(std::string path) : path_(std::move(path)) { open("a"); }

    void write(const std::string& text) {
        std::error_code ignored;
        if (!std::exchange(written_, true) && std::filesystem::is_regular_file(path_, ignored)) {
            open("w");
        }
        std::FILE* const stream = file_ ? file_.get() : stdout;
        if (std::fwrite(text.data(), 1, text.size(), stream) != text.size() || std::fflush(stream) != 0) {
            fail();
        }
    }

private:
    void open(const char* mode) {
        if (path_ != "-") {
            file_.reset(std::fopen(path_.c_str(), mode));
            if (!file_) {
                fail();
            }
        }
    }

    [[noreturn]] void fail() const {
        throw std::system_error(errno, std::generic_category(), fmt::format("cannot write '{}'", plain_text(path_)));
    }

    std::string path_;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_{nullptr, std::fclose};
    bool written_ = false;
};

/// On standard error: one changing line on a terminal, and elsewhere ever rarer lines.
class Progress {
public:
    Progress(std::uint64_t total, bool quiet) : total_(total), quiet_(quiet) {}
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress() { erase(); }

    void advance(std::uint64_t points) {
        done_ += points;
        const double now = seconds();
        if (quiet_ || now < due_ || done_ == 0) {
            return;
        }
        due_ = now + (terminal_ ? 0.2 : std::min(now, 60.0));
        const double share = static_cast<double>(done_) / static_cast<double>(total_);
        erase();
        fmt::print(stderr, "{:.0f}%: {} of {} points, {:.0f} s left{}", std::floor(100 * share), format_count(done_),
                   format_count(total_), std::ceil(now / share - now),
                   terminal_ ? "; Ctrl-C prints what there is" : "\n");
        shown_ = true;
    }

    void erase() const {
        if (terminal_ && shown_) {
            std::fputs("\r\033[K", stderr);
        }
    }

    [[nodiscard]] bool shown() const { return shown_; }

    [[nodiscard]] std::string rate() const {
        const double time = seconds();
        return fmt::format("{} points in {:.2f} s: {} a second", format_count(done_), time,
                           format_cycles(static_cast<double>(done_) / time));
    }

private:
    using Clock = std::chrono::steady_clock;

    [[nodiscard]] double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

    std::uint64_t total_;
    bool quiet_;
    bool terminal_ = isatty(STDERR_FILENO) != 0;
    Clock::time_point start_ = Clock::now();
    std::uint64_t done_ = 0;
    double due_ = terminal_ ? 0.3 : 1;
    bool shown_ = false;
};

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
    const std::unique_ptr<Output> csv = csv_ ? std::make_unique<Output>(*csv_) : nullptr;
    const std::unique_ptr<Output> svg = svg_ ? std::make_unique<Output>(*svg_) : nullptr;
    const bool every_point = csv && kind_ == Kind::sweep;
    if (every_point) {
        csv->write(SampleCsv::header());
    }

    std::signal(SIGINT, [](int) { sweep_interrupted = true; });
    Progress progress(total, quiet_ || (csv_ == "-" && isatty(STDOUT_FILENO) != 0));
    const std::vector<SweepResult> results =
        sweep_all(jobs, {static_cast<unsigned>(threads_), !no_shortcuts_, &sweep_interrupted,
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
    if (csv && !every_point) {
        csv->write(sweeps_csv(results));
    }
    if (svg) {
        svg->write(sweeps_svg(results));
    }
    std::fflush(stdout);
    if (!quiet_ && (progress.shown() || (for_people && !markdown_))) {
        fmt::print(stderr, "{}\n", rate);
    }

    if (results.size() < jobs.size() || !results.back().complete()) {
        report(jobs.size() == 1 ? "interrupted"
                                : fmt::format("interrupted in row {} of {}", results.size(), jobs.size()));
        return exit_interrupted;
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
