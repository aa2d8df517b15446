#include "emulator/study/figures.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "emulator/machine/typist.h"
#include "emulator/study/format.h"
#include "emulator/study/real.h"
#include "emulator/study/tab_separated.h"
#include "emulator/text/letter_case.h"

namespace wordtime {
namespace {

struct Call {
    AngleMode angle = AngleMode::deg;
    std::string name;
};

/// "sin" or "rad sin"
Call parse_call(std::string_view text) {
    const std::string lower = lower_case(text);
    const std::vector<std::string_view> words = split_tokens(lower);
    const std::optional<AngleMode> angle = words.size() == 2 ? find_angle_mode(words[0]) : std::nullopt;
    if (words.size() != 1 && !angle) {
        throw InputError(
            fmt::format("{} is not a function: write a name such as 'ln', or a mode and a name such as 'rad sin'",
                        quoted_input(text)));
    }
    return {angle.value_or(AngleMode::deg), std::string(words.back())};
}

/// With single spaces, so that two tables agree.
std::string function_cell(std::string_view text) {
    const Call call = parse_call(text);
    return split_tokens(text).size() == 1 ? call.name : fmt::format("{} {}", angle_mode_name(call.angle), call.name);
}

Arguments parse_arguments(std::string_view text) {
    Arguments arguments;
    for (const std::string_view token : split_tokens(text)) {
        if (arguments.count == arguments.numbers.size()) {
            throw InputError("no function takes more than two arguments");
        }
        arguments.numbers[arguments.count++] = parse_number(token);
    }
    return arguments;
}

[[noreturn]] void refuse_case(const Case& one, std::string_view message) {
    throw StudyError(one.place.empty() ? std::string(message) : fmt::format("{}: {}", one.place, message));
}

void check_argument_count(const Case& one, Operation operation) {
    if (const int needed = info(operation).arguments; static_cast<int>(one.arguments.count) != needed) {
        refuse_case(one, fmt::format("{} takes {} argument{}, not {}", quoted_input(one.function), needed,
                                     needed == 1 ? "" : "s", one.arguments.count));
    }
}

Method method_of_case(const NamedRom& rom, const Case& one) {
    try {
        Method method = method_named({&rom, 1}, parse_call(one.function).name);
        if (!method.has_true_value() && one.arguments.count == 2) {
            method.operation = Operation::own_of_y_and_x;
        }
        return method;
    } catch (const StudyError& error) {
        refuse_case(one, error.what());
    }
}

FunctionFigures measure_function(const NamedRom& rom, const std::string& function, const std::vector<Case>& cases) {
    const Call call = parse_call(function);
    const Method named = method_of_case(rom, *std::find_if(cases.begin(), cases.end(), [&function](const Case& one) {
                                            return one.function == function;
                                        }));
    FunctionFigures figures{function};
    if (!named.is_own() && methods_of(rom, named.operation).empty() && !rom.program->description.functions.empty()) {
        figures.problem = "not in this ROM";
        return figures;
    }
    const Experiment experiment{named.is_own() ? named : find_method(rom, call.name), call.angle};
    if (experiment.uses_angles() && !has_angle_mode(rom, call.angle)) {
        figures.problem = "this ROM lacks the angle mode";
        return figures;
    }
    figures.experiment = experiment;
    Tester tester(experiment);
    for (const Case& one : cases) {
        if (one.function == function) {
            check_argument_count(one, named.operation);
            figures.statistics.add(tester.measure(one.arguments));
            figures.problem = figures.problem.empty() ? tester.problem() : figures.problem;
        }
    }
    return figures;
}

void add_once(std::vector<std::string>& names, const std::string& name) {
    if (std::find(names.begin(), names.end(), name) == names.end()) {
        names.push_back(name);
    }
}

}  // namespace

std::vector<Case> parse_cases(std::string_view text, std::string_view source) {
    std::vector<Case> cases;
    read_numbered_rows(
        text, source, {"function", "arguments"}, [&](const std::vector<std::string>& cells, std::size_t line) {
            cases.push_back({function_cell(cells[0]), parse_arguments(cells[1])});
            if (const std::optional<Operation> operation = find_operation(parse_call(cells[0]).name)) {
                check_argument_count(cases.back(), *operation);
            }
            cases.back().place = fmt::format("{}:{}", source, line);  // until here the reader adds it to a message
        });
    return cases;
}

std::vector<Record> parse_records(std::string_view text, std::string_view source) {
    std::vector<Record> records;
    read_tab_separated(
        text, source, {"function", "model", "mean_cycles", "max_cycles", "percent_correctly_rounded", "max_ulp"},
        [&records](const std::vector<std::string>& cells) {
            const auto figure = [&cells](std::size_t i) { return to_double(parse_number(cells[i])); };
            records.push_back({function_cell(cells[0]), cells[1], figure(2), figure(3), figure(4), figure(5)});
            if (figure(2) <= 0 || figure(3) < 0) {
                throw InputError("cycle counts must be above 0");
            }
        });
    return records;
}

const Record* FunctionFigures::fastest_record() const {
    const auto fastest = std::min_element(records.begin(), records.end(), [](const Record& one, const Record& other) {
        return one.mean_cycles < other.mean_cycles;
    });
    return fastest == records.end() ? nullptr : &*fastest;
}

std::optional<double> FunctionFigures::ratio() const {
    const Record* const fastest = fastest_record();
    if (fastest == nullptr || statistics.measured().count == 0) {
        return std::nullopt;
    }
    return statistics.measured().mean_cycles() / fastest->mean_cycles;
}

Summary Figures::total() const {
    Summary summary;
    for (const FunctionFigures& function : functions) {
        summary.merge(function.statistics.measured());
    }
    return summary;
}

std::vector<double> Figures::ratios() const {
    std::vector<double> all;
    for (const FunctionFigures& function : functions) {
        if (const std::optional<double> ratio = function.ratio()) {
            all.push_back(*ratio);
        }
    }
    return all;
}

std::optional<double> Figures::geometric_mean_ratio() const {
    const std::vector<double> all = ratios();
    double logarithms = 0;
    for (const double ratio : all) {
        logarithms += std::log(ratio);
    }
    return all.empty() ? std::nullopt : std::optional(std::exp(logarithms / static_cast<double>(all.size())));
}

Figures measure_figures(const NamedRom& rom, const std::vector<Case>& cases, const std::vector<Record>& records) {
    std::vector<std::string> functions;
    for (const Case& one : cases) {
        add_once(functions, one.function);
    }
    Figures figures{rom.name};
    for (const std::string& function : functions) {
        figures.functions.push_back(measure_function(rom, function, cases));
        for (const Record& record : records) {
            if (record.function == function) {
                figures.functions.back().records.push_back(record);
                add_once(figures.models, record.model);
            }
        }
    }
    return figures;
}

}  // namespace wordtime
