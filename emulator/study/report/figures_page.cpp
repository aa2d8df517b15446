#include "emulator/study/report/figures_page.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "emulator/study/format.h"
#include "emulator/study/report/plain_text.h"
#include "emulator/study/report/summaries.h"

namespace wordtime {
namespace {

using Functions = std::vector<const FunctionFigures*>;

/// A column for the ROM and one for each model, filled by the two functions.
TextTable side_by_side(const Figures& figures, const Functions& functions, std::string (*ours)(const Summary&),
                       std::string (*theirs)(const Record&)) {
    TextTable table{{{"function", align_left}, {figures.rom}}};
    for (const std::string& model : figures.models) {
        table.columns.push_back({model});
    }
    for (const FunctionFigures* const function : functions) {
        std::vector<std::string>& row = table.rows.emplace_back();
        row = {function->function, ours(function->statistics.measured())};
        for (const std::string& model : figures.models) {
            const auto record = std::find_if(function->records.begin(), function->records.end(),
                                             [&model](const Record& one) { return one.model == model; });
            row.push_back(record == function->records.end() ? "" : theirs(*record));
        }
    }
    return table;
}

std::string cycles_section(const Figures& figures, const Functions& functions) {
    TextTable table = side_by_side(
        figures, functions, [](const Summary& ours) { return format_cycles(ours.mean_cycles()); },
        [](const Record& record) { return format_cycles(record.mean_cycles); });
    table.columns.push_back({"ratio"});
    for (std::size_t i = 0; i < functions.size(); ++i) {
        const std::optional<double> ratio = functions[i]->ratio();
        table.rows[i].push_back(ratio ? fmt::format("{:.2f}", *ratio) : "");
    }
    std::string text = "Mean cycles, and their ratio to the fastest of the other models:\n\n" + table.markdown();
    if (const std::optional<double> mean = figures.geometric_mean_ratio()) {
        const std::vector<double> ratios = figures.ratios();
        text += fmt::format("\nThe geometric mean of the ratios is {:.3f}, and {} of the {} are below 1.\n", *mean,
                            std::count_if(ratios.begin(), ratios.end(), [](double ratio) { return ratio < 1; }),
                            ratios.size());
    }
    return text;
}

std::string errors_section(const Figures& figures, const Functions& functions) {
    const TextTable table = side_by_side(
        figures, functions,
        [](const Summary& ours) {
            return ours.judged() == 0
                       ? ""
                       : fmt::format("{} ({})", format_ulps(ours.max_ulps()), format_share(ours.correct, ours.count));
        },
        [](const Record& record) {
            return fmt::format("{} ({:.{}f}%)", format_ulps(record.max_ulps), record.percent_correct,
                               record.percent_correct == 100 ? 0 : 1);
        });
    return "Worst error in ulp, and in brackets the share correctly rounded:\n\n" + table.markdown();
}

std::string single_table(const Functions& functions) {
    TextTable table{{{"function", align_left},
                     {"cases"},
                     {"mean cycles"},
                     {"max cycles"},
                     {"max ulp"},
                     {"correct"},
                     {"worst at", align_left}}};
    for (const FunctionFigures* const function : functions) {
        const Summary& ours = function->statistics.measured();
        table.rows.push_back({function->function, format_count(ours.count), format_cycles(ours.mean_cycles()),
                              format_count(ours.slowest.cycles), ours.judged() == 0 ? "" : format_ulps(ours.max_ulps()),
                              format_share(ours.correct, ours.judged()),
                              ours.correct == ours.judged() ? "" : arguments_text(ours.worst.arguments)});
    }
    table.drop_empty_columns();
    return table.markdown();
}

std::string notes(const Figures& figures) {
    std::string text;
    std::string missing;
    for (const FunctionFigures& function : figures.functions) {
        if (!function.experiment) {
            missing += (missing.empty() ? "" : ", ") + function.function;
        }
        for (const std::string& line : remarks(function.statistics, function.problem)) {
            text += fmt::format("- {}: {}.\n", markdown_text(function.function), markdown_text(line));
        }
    }
    text += missing.empty() ? "" : fmt::format("- Not in this ROM: {}.\n", markdown_text(missing));
    return text.empty() ? "" : "\n" + text;
}

}  // namespace

std::string figures_markdown(const Figures& figures) {
    Functions measured;
    for (const FunctionFigures& function : figures.functions) {
        if (function.statistics.measured().count > 0) {
            measured.push_back(&function);
        }
    }
    if (measured.empty()) {
        return "No case could be measured.\n" + notes(figures);
    }
    const std::string tables = figures.models.empty()
                                   ? single_table(measured)
                                   : cycles_section(figures, measured) + "\n" + errors_section(figures, measured);
    const Summary total = figures.total();
    if (total.judged() == 0) {
        return tables + notes(figures);
    }
    return fmt::format("{}\nOf all {} results, {} ({:.2f}%) are correctly rounded, and the worst is off by {} ulp.\n{}",
                       tables, format_count(total.judged()), format_count(total.correct),
                       std::floor(100 * total.percent_correct()) / 100, format_ulps(total.max_ulps()), notes(figures));
}

}  // namespace wordtime
