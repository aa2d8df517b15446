#include "emulator/study/report/summaries.h"

#include <fmt/format.h>

#include <algorithm>

#include "emulator/study/format.h"
#include "emulator/study/report/plain_text.h"

namespace wordtime {
namespace {

constexpr TextTable::Align right = TextTable::Align::right;

/// In eighths of a character, and visible unless the count is 0.
std::string bar(std::uint64_t count, std::uint64_t largest) {
    constexpr std::array<std::string_view, 8> ends{"", "▏", "▎", "▍", "▌", "▋", "▊", "▉"};
    constexpr std::uint64_t full = 40 * ends.size();
    const std::uint64_t eighths = (count * full + largest - 1) / largest;
    std::string text;
    for (std::uint64_t i = 0; i < eighths / ends.size(); ++i) {
        text += "█";
    }
    return text += ends[eighths % ends.size()];
}

using Bins = std::vector<std::pair<std::string, std::uint64_t>>;

std::string histogram_text(const Bins& bins) {
    std::uint64_t largest = 1;
    for (const auto& [name, count] : bins) {
        largest = std::max(largest, count);
    }
    TextTable table{{{}, {}, {"", align_left}}};
    for (const auto& [name, count] : bins) {
        table.rows.push_back({name, format_count(count), bar(count, largest)});
    }
    return table.text("  ");
}

Bins cycle_bins(const Statistics& statistics) {
    Bins bins;
    for (const CycleBin& bin : statistics.cycle_histogram(14)) {
        bins.emplace_back(format_count(bin.from) + (bin.to == bin.from ? "" : " to " + format_count(bin.to)),
                          bin.count);
    }
    return bins;
}

Bins error_bins(const Statistics& statistics) {
    Bins bins;
    for (const std::uint64_t count : statistics.ulp_histogram()) {
        const bool last = bins.size() == Statistics::ulp_limits.size();
        const double limit = Statistics::ulp_limits[bins.size() - (last ? 1 : 0)];
        bins.emplace_back((last ? "above " : "up to ") + (limit < 1 ? fmt::format("{}", limit) : format_cycles(limit)),
                          count);
    }
    while (bins.back().second == 0) {
        bins.pop_back();
    }
    return bins;
}

TextTable worst_table(const Statistics& statistics) {
    TextTable table{
        {{"arguments", align_left}, {"result", align_left}, {"true value", align_left}, {"error (ulp)"}, {"cycles"}}};
    for (const Sample& sample : statistics.worst()) {
        table.rows.push_back({sample.arguments.text(), format_number(sample.result), sample.truth.text(),
                              format_ulps(sample.ulps), format_count(sample.cycles)});
    }
    return table;
}

std::string counted(std::uint64_t count, std::string_view one, std::string_view many) {
    return fmt::format("{} {}", format_count(count), count == 1 ? one : many);
}

std::string first_of(const Exceptions& exceptions) {
    return exceptions.first_wrong ? arguments_text(exceptions.first_wrong->arguments) : "";
}

/// "; 3 gave no error, first -1"
std::string mishandled(const Exceptions& exceptions, std::string_view how) {
    return exceptions.wrong == 0
               ? ""
               : fmt::format("; {} {}, first {}", format_count(exceptions.wrong), how, first_of(exceptions));
}

/// Empty where nothing was measured.
std::string figure(const SweepResult& result, const std::string& text) {
    return result.statistics.measured().count == 0 ? "" : text;
}

/// Empty where no result was held against a true value.
std::string error_figure(const SweepResult& result, double ulps) {
    return result.statistics.measured().judged() == 0 ? "" : format_ulps(ulps);
}

std::string errors_text(const Statistics& statistics) {
    const Summary& measured = statistics.measured();
    const std::string text = fmt::format("\nError in ulp: mean {}, max {}; {} of {} correctly rounded\n{}",
                                         format_ulps(measured.mean_ulps()), format_ulps(measured.max_ulps()),
                                         format_share(measured.correct, measured.count), format_count(measured.count),
                                         histogram_text(error_bins(statistics)));
    return text + (statistics.worst().empty() ? "" : "\nWorst arguments:\n" + worst_table(statistics).text("  "));
}

}  // namespace

std::string arguments_text(const Arguments& arguments) {
    std::string text;
    for (const Number& number : arguments.all()) {
        text += (text.empty() ? "" : " ") + format_plain(number);
    }
    return text;
}

std::string operation_title(const Experiment& experiment) {
    Experiment standard = experiment;
    standard.method.function = experiment.method.computes();
    if (standard.inverse) {
        standard.inverse->function = info(standard.inverse->operation).name;
    }
    return standard.title();
}

bool rivals(const SweepResult& one, const SweepResult& other) {
    return operation_title(one.experiment) == operation_title(other.experiment);
}

std::vector<std::span<const SweepResult>> rival_groups(std::span<const SweepResult> results) {
    std::vector<std::span<const SweepResult>> groups;
    while (!results.empty()) {
        std::size_t size = 1;
        while (size < results.size() && rivals(results.front(), results[size])) {
            ++size;
        }
        groups.push_back(results.first(size));
        results = results.subspan(size);
    }
    return groups;
}

std::vector<std::string> remarks(const Statistics& statistics, const std::string& problem) {
    std::vector<std::string> lines;
    if (statistics.measured().unjudged > 0) {
        lines.emplace_back(
            "Only cycles are measured; for errors too, the source must give a standard name or a formula, as in "
            "computes=\"cbrt(x)\"");
    }
    if (const Exceptions& outside = statistics.apart(Outcome::outside_domain); outside.count > 0) {
        lines.push_back(counted(outside.count, "point is", "points are") + " outside the domain and counted apart" +
                        mishandled(outside, "gave no error"));
    }
    if (const Exceptions& beyond = statistics.apart(Outcome::out_of_range); beyond.count > 0) {
        lines.push_back(counted(beyond.count, "true value overflows or underflows and is",
                                "true values overflow or underflow and are") +
                        " counted apart" + mishandled(beyond, "gave neither the limit nor an error"));
    }
    if (const Exceptions& refused = statistics.apart(Outcome::refused); refused.count > 0) {
        lines.push_back(fmt::format("{} inside the domain gave an error, first {}",
                                    counted(refused.count, "point", "points"), first_of(refused)));
    }
    if (const Exceptions& failed = statistics.apart(Outcome::failed); failed.count > 0) {
        lines.push_back(fmt::format("{} failed, first {}: {}", counted(failed.count, "point", "points"),
                                    first_of(failed), problem));
    }
    if (const std::optional<Sample>& missed = statistics.first_missed_zero()) {
        lines.push_back(fmt::format("{} not 0 where the true value is, which has no size in ulp: {} gives {}",
                                    counted(statistics.measured().missed_zeros, "result is", "results are"),
                                    arguments_text(missed->arguments), format_plain(missed->result)));
    }
    return lines;
}

std::vector<std::string> remarks(std::span<const SweepResult> results) {
    std::vector<std::string> lines;
    for (const std::span<const SweepResult> group : rival_groups(results)) {
        std::vector<std::string> each;
        for (const SweepResult& result : group) {
            const std::vector<std::string> own = remarks(result.statistics, result.problem);
            each.insert(each.end(), own.begin(), own.end());
        }
        for (const SweepResult& result : group) {
            const std::string about =
                fmt::format("{} on {}: ", result.experiment.title(), result.experiment.method.rom.name);
            for (const std::string& line : remarks(result.statistics, result.problem)) {
                if (static_cast<std::size_t>(std::count(each.begin(), each.end(), line)) < group.size()) {
                    lines.push_back(about + line);
                } else if (&result == &group.front()) {
                    lines.push_back(operation_title(result.experiment) + ": " + line);
                }
            }
            if (!result.complete()) {
                lines.push_back(fmt::format("{}stopped after {} of {} points", about,
                                            format_count(result.statistics.points()),
                                            format_count(result.plan.points)));
            }
        }
    }
    return lines;
}

std::string sweep_text(const SweepResult& result) {
    const Statistics& statistics = result.statistics;
    const Summary& measured = statistics.measured();
    std::string text = fmt::format("{} on {}\n{}\n", plain_text(result.experiment.title()),
                                   plain_text(result.experiment.method.label()), result.plan.text());
    if (!result.complete()) {
        text += fmt::format("Stopped early: these figures are for the first {} points.\n",
                            format_count(statistics.points()));
    }
    for (const std::string& line : remarks(statistics, result.problem)) {
        text += plain_text(line) + ".\n";
    }
    if (measured.count == 0) {
        return text + "No point is left to measure.\n";
    }
    text += fmt::format("\nCycles: min {}, mean {} ({} on the real hardware), max {}\n{}",
                        format_count(measured.fastest.cycles), format_cycles(measured.mean_cycles()),
                        format_real_time(measured.mean_cycles()), format_count(measured.slowest.cycles),
                        histogram_text(cycle_bins(statistics)));
    text += measured.judged() == 0 ? "" : errors_text(statistics);
    return text + fmt::format("\nSlowest argument: {}\nWords of ROM run: {}\n", measured.slowest.arguments.text(),
                              format_count(result.words));
}

TextTable comparison_table(std::span<const SweepResult> results) {
    TextTable table{{{"function", align_left},
                     {"ROM", align_left},
                     {"method", align_left},
                     {"min"},
                     {"mean cycles"},
                     {"max"},
                     {"time", right, "the mean, at the real hardware's 3,500 cycles a second"},
                     {"mean ulp", right, "error, in units of the true value's tenth digit"},
                     {"max ulp"},
                     {"correct", right, "the share that is correctly rounded"},
                     {"words", right, "the words of ROM that the key runs, shared ones included"}}};
    const std::vector<std::span<const SweepResult>> groups = rival_groups(results);
    for (const std::span<const SweepResult> group : groups) {
        for (const SweepResult& result : group) {
            const Summary& measured = result.statistics.measured();
            const Method& method = result.experiment.method;
            table.rows.push_back(
                {groups.size() > 1 && &result == &group.front() ? operation_title(result.experiment) : "",
                 method.rom.name, method.description, figure(result, format_count(measured.fastest.cycles)),
                 figure(result, format_cycles(measured.mean_cycles())),
                 figure(result, format_count(measured.slowest.cycles)),
                 figure(result, format_real_time(measured.mean_cycles())), error_figure(result, measured.mean_ulps()),
                 error_figure(result, measured.max_ulps()), format_share(measured.correct, measured.judged()),
                 result.words == 0 ? "" : format_count(result.words)});
        }
    }
    table.drop_empty_columns();
    return table;
}

TextTable round_trip_table(std::span<const SweepResult> results) {
    const std::string ideal_help = "the figure to its left, if both steps were correctly rounded";
    TextTable table{{{"keys", align_left},
                     {"ROM", align_left},
                     {"x", align_left},
                     {"exact", right, "the share of arguments that come back unchanged"},
                     {"ideal", right, ideal_help},
                     {"max ulp"},
                     {"ideal", right, ideal_help},
                     {"as ideal", right, "the share of results that are just the ideal one"},
                     {"mean cycles"}}};
    for (const SweepResult& result : results) {
        const Summary& measured = result.statistics.measured();
        const Statistics::Ideal& ideal = result.statistics.ideal();
        const bool one_rom = std::all_of(results.begin(), results.end(), [&](const SweepResult& other) {
            return other.experiment.method.rom.name == result.experiment.method.rom.name;
        });
        table.rows.push_back({result.experiment.title(), one_rom ? "" : result.experiment.method.rom.name,
                              result.plan.ranges.front().text(), format_share(measured.correct, measured.count),
                              format_share(ideal.correct, measured.count),
                              figure(result, format_ulps(measured.max_ulps())),
                              figure(result, format_ulps(ideal.max_ulps)), format_share(ideal.matched, measured.count),
                              figure(result, format_cycles(measured.mean_cycles()))});
    }
    table.drop_empty_columns();
    return table;
}

}  // namespace wordtime
