#include "emulator/study/report/hardest_report.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <utility>

#include "emulator/study/format.h"
#include "emulator/study/real.h"
#include "emulator/study/report/plain_text.h"
#include "emulator/study/report/table.h"
#include "emulator/text/json_text.h"

namespace wordtime {
namespace {

/// "ln", "deg sin"
std::string searched_function(const HardSearch& search) {
    const OperationInfo& about = info(search.operation);
    return about.angle == AngleRole::none ? std::string(about.name)
                                          : fmt::format("{} {}", angle_mode_name(search.angle), about.name);
}

/// The ROM, and its own name for the function if that tells two methods apart.
std::string trial_name(const HardTrial& trial) {
    const Method& method = trial.experiment.method;
    return method.function == method.computes() ? method.rom.name : method.rom.name + " " + method.function;
}

/// With a gap after the ten digits that a calculator keeps.
std::string gapped(std::string digits) { return digits.insert(digits.find('.') + Number::digits, " "); }

std::string distance_text(double distance) {
    if (distance == 0) {
        return "tie";
    }
    std::string text = fmt::format("{:+.1e}", distance);
    const std::size_t exponent = text.find('e') + 2;
    return text[exponent] == '0' ? text.erase(exponent, 1) : text;
}

std::string verdict(const Sample& sample) {
    return sample.correct                      ? "right"
           : sample.outcome == Outcome::failed ? "failed"
           : sample.error_flag                 ? "error"
                                               : "wrong";
}

TextTable hard_case_table(const HardReport& report, std::size_t most) {
    TextTable table{{{"argument", align_left}, {"true value", align_left}, {"distance"}, {"digits"}}};
    for (const HardTrial& trial : report.trials) {
        table.columns.push_back({trial_name(trial), align_left});
    }
    for (std::size_t i = 0; i < std::min(most, report.found.cases.size()); ++i) {
        const HardCase& one = report.found.cases[i];
        const std::optional<int> digits = one.digits_needed();
        std::vector<std::string>& row = table.rows.emplace_back();
        row = {format_number(one.argument), gapped(one.true_digits), distance_text(one.distance),
               digits ? std::to_string(*digits) : ""};
        for (const HardTrial& trial : report.trials) {
            row.push_back(verdict(trial.samples[i]));
        }
    }
    return table;
}

nlohmann::ordered_json hard_report_json(const HardReport& report) {
    using Object = nlohmann::ordered_json;
    const HardSearch& search = report.found.search;
    const bool has_angle = info(search.operation).angle != AngleRole::none;
    Object json{{"function", info(search.operation).name},
                {"angle", has_angle ? Object(angle_mode_name(search.angle)) : Object()},
                {"from", format_number(search.from)},
                {"to", format_number(search.to)},
                {"within", search.within},
                {"searched", report.found.searched},
                {"complete", report.found.complete()},
                {"cases", Object::array()},
                {"roms", Object::array()}};
    for (const HardCase& one : report.found.cases) {
        const std::optional<int> digits = one.digits_needed();
        json["cases"].push_back({{"argument", format_number(one.argument)},
                                 {"rounded", format_number(one.rounded)},
                                 {"true", one.true_digits},
                                 {"distance", one.distance},
                                 {"digits", digits ? Object(*digits) : Object()}});
    }
    for (const HardTrial& trial : report.trials) {
        Object missed = Object::array();
        for (const Sample& sample : trial.samples) {
            if (!sample.correct) {
                missed.push_back(sample.arguments.text());
            }
        }
        json["roms"].push_back({{"rom", trial.experiment.method.rom.name},
                                {"function", trial.experiment.method.function},
                                {"correctly_rounded", trial.correct()},
                                {"missed", missed}});
    }
    return json;
}

}  // namespace

std::size_t HardTrial::correct() const {
    return static_cast<std::size_t>(
        std::count_if(samples.begin(), samples.end(), [](const Sample& sample) { return sample.correct; }));
}

HardReport try_hard_cases(HardCases found, std::span<const Experiment> experiments) {
    HardReport report{std::move(found)};
    for (const Experiment& experiment : experiments) {
        Tester tester(experiment);
        HardTrial& trial = report.trials.emplace_back(HardTrial{experiment});
        for (const HardCase& one : report.found.cases) {
            trial.samples.push_back(tester.measure({{one.argument}, 1}));
        }
    }
    return report;
}

std::string hardest_text(const HardReport& report, std::size_t most, bool markdown) {
    const HardSearch& search = report.found.search;
    const std::size_t count = report.found.cases.size();
    std::string text =
        fmt::format("{} from {} to {}: of {} {} argument{}, {} within {} ulp of halfway between two results.\n",
                    searched_function(search), format_short(search.from), format_short(search.to),
                    report.found.complete() ? "all" : "the", format_count(report.found.searched),
                    report.found.complete() ? report.found.searched == 1 ? "" : "s" : "s searched before the stop",
                    count == 0 ? "none is" : format_count(count) + (count == 1 ? " is" : " are"),
                    format_short(nearest_number(search.within)));
    if (count == 0) {
        return text;
    }
    const TextTable table = hard_case_table(report, most);
    text += count > most ? fmt::format("The hardest {}:\n\n", format_count(most)) : "\n";
    text += (markdown ? table.markdown() : table.text()) + (report.trials.empty() ? "" : "\n");
    for (const HardTrial& trial : report.trials) {
        text += fmt::format("- {} rounds {} of the {} correctly.\n",
                            markdown ? markdown_text(trial_name(trial)) : plain_text(trial_name(trial)),
                            format_count(trial.correct()), format_count(count));
    }
    return text;
}

std::string hardest_json(std::span<const HardReport> reports) {
    nlohmann::ordered_json all = nlohmann::ordered_json::array();
    for (const HardReport& report : reports) {
        all.push_back(hard_report_json(report));
    }
    return json_text(all) + '\n';
}

std::string hardest_tsv(std::span<const HardReport> reports) {
    std::string text = "function\targuments\trounded\ttrue\tdistance\n";
    for (const HardReport& report : reports) {
        for (const HardCase& one : report.found.cases) {
            text += fmt::format("{}\t{}\t{}\t{}\t{:.2e}\n", searched_function(report.found.search),
                                format_number(one.argument), format_number(one.rounded), one.true_digits, one.distance);
        }
    }
    return text;
}

}  // namespace wordtime
