#include "emulator/study/report/data.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <cmath>
#include <iterator>

#include "emulator/study/report/plain_text.h"
#include "emulator/text/json_text.h"

namespace wordtime {
namespace {

using Json = nlohmann::ordered_json;

std::string json_line(const Json& json) { return json_text(json) + '\n'; }

/// To the places that mean something.
double rounded(double value) { return std::abs(value) < 1e9 ? std::round(value * 1e4) / 1e4 : value; }

Json optional_json(const std::optional<double>& value) { return value ? Json(rounded(*value)) : Json(); }

Json angle_json(const Experiment& experiment) {
    return experiment.uses_angles() ? Json(angle_mode_name(experiment.angle)) : Json();
}

Json arguments_json(const Arguments& arguments) {
    Json numbers = Json::array();
    for (const Number& number : arguments.all()) {
        numbers.push_back(format_number(number));
    }
    return numbers;
}

Json range_json(const Range& range) {
    return {{"from", format_number(range.from)},
            {"to", format_number(range.scale == Scale::fixed ? range.from : range.to)},
            {"scale", range.scale == Scale::fixed    ? "fixed"
                      : range.scale == Scale::linear ? "linear"
                                                     : "log"},
            {"both_signs", range.both_signs},
            {"integers", range.whole}};
}

void add_figures(Json& json, const Statistics& statistics) {
    const Summary& measured = statistics.measured();
    const auto figure = [&measured](const Json& value) { return measured.count == 0 ? Json() : value; };
    const auto error = [&measured](const Json& value) { return measured.judged() == 0 ? Json() : value; };
    json["points"] = statistics.points();
    json["measured"] = measured.count;
    std::uint64_t mishandled = 0;
    for (const Outcome outcome : {Outcome::outside_domain, Outcome::out_of_range, Outcome::refused, Outcome::failed}) {
        json[std::string(outcome_name(outcome))] = statistics.apart(outcome).count;
        mishandled += statistics.apart(outcome).wrong;
    }
    json["mishandled"] = mishandled;
    json["missed_zeros"] = measured.missed_zeros;
    json["min_cycles"] = figure(measured.fastest.cycles);
    json["mean_cycles"] = figure(rounded(measured.mean_cycles()));
    json["max_cycles"] = figure(measured.slowest.cycles);
    json["mean_seconds"] = figure(rounded(measured.mean_cycles() / cycles_per_second));
    json["mean_ulp"] = error(rounded(measured.mean_ulps()));
    json["max_ulp"] = error(rounded(measured.max_ulps()));
    json["max_scaled_error"] = error(std::stod(fmt::format("{:.3e}", statistics.max_scaled_error())));
    json["correctly_rounded"] = measured.unjudged > 0 ? Json() : Json(measured.correct);
    json["percent_correctly_rounded"] = error(measured.percent_correct());
}

void add_extremes(Json& json, const Statistics& statistics) {
    json["slowest_arguments"] = arguments_json(statistics.measured().slowest.arguments);
    Json& worst = json["worst"] = Json::array();
    for (const Sample& sample : statistics.worst()) {
        worst.push_back({{"arguments", arguments_json(sample.arguments)},
                         {"result", format_number(sample.result)},
                         {"true", sample.truth.text()},
                         {"ulp", rounded(sample.ulps)},
                         {"cycles", sample.cycles}});
    }
}

void add_histograms(Json& json, const Statistics& statistics) {
    Json cycles = Json::array();
    for (const CycleBin& bin : statistics.cycle_histogram(40)) {
        cycles.push_back({{"from", bin.from}, {"to", bin.to}, {"count", bin.count}});
    }
    Json ulps = Json::array();
    for (const std::uint64_t count : statistics.ulp_histogram()) {
        const bool last = ulps.size() == Statistics::ulp_limits.size();
        ulps.push_back({{"up_to", last ? Json() : Json(Statistics::ulp_limits[ulps.size()])}, {"count", count}});
    }
    json["cycle_histogram"] = cycles;
    json["ulp_histogram"] = ulps;
}

Json result_json(const SweepResult& result) {
    const Method& method = result.experiment.method;
    Json json{{"rom", method.rom.name},
              {"function", method.function},
              {"computes", method.has_true_value() ? Json(method.computes()) : Json()},
              {"method", method.description},
              {"angle", angle_json(result.experiment)}};
    if (result.experiment.inverse) {
        json["inverse"] = result.experiment.inverse->function;
    }
    json["seed"] = result.plan.random ? Json(result.plan.seed) : Json();
    json["planned_points"] = result.plan.points;
    json["complete"] = result.complete();
    add_figures(json, result.statistics);
    if (result.experiment.inverse) {
        const Statistics::Ideal& ideal = result.statistics.ideal();
        json["ideal_correctly_rounded"] = ideal.correct;
        json["ideal_max_ulp"] = rounded(ideal.max_ulps);
        json["same_as_ideal"] = ideal.matched;
    } else {
        json["words"] = result.words;
    }
    json["rom_words"] = method.rom.program->image.used.count();
    json["problem"] = result.problem.empty() ? Json() : Json(result.problem);
    for (const Range& range : result.plan.ranges) {
        json["ranges"].push_back(range_json(range));
    }
    add_histograms(json, result.statistics);
    add_extremes(json, result.statistics);
    return json;
}

Json function_json(const FunctionFigures& function) {
    Json json{{"function", function.function}};
    add_figures(json, function.statistics);
    json["ratio"] = optional_json(function.ratio());
    json["problem"] = function.problem.empty() ? Json() : Json(function.problem);
    Json& models = json["models"] = Json::array();
    for (const Record& record : function.records) {
        models.push_back({{"model", record.model},
                          {"mean_cycles", record.mean_cycles},
                          {"max_cycles", record.max_cycles},
                          {"max_ulp", record.max_ulps},
                          {"percent_correctly_rounded", record.percent_correct}});
    }
    add_extremes(json, function.statistics);
    return json;
}

}  // namespace

std::string sweep_json(const SweepResult& result) { return json_line(result_json(result)); }

std::string sweeps_json(std::span<const SweepResult> results) {
    Json all = Json::array();
    for (const SweepResult& result : results) {
        all.push_back(result_json(result));
    }
    return json_line(all);
}

std::string sweeps_csv(std::span<const SweepResult> results) {
    std::string csv;
    for (const SweepResult& result : results) {
        std::string header;
        std::string row;
        const Json json = result_json(result);
        for (const auto& [name, value] : json.items()) {
            if (value.is_primitive()) {
                header += "," + name;
                row += "," + (value.is_string() ? csv_text(value.get<std::string>())
                              : value.is_null() ? ""
                                                : value.dump());
            }
        }
        csv += (csv.empty() ? header.substr(1) + '\n' : "") + row.substr(1) + '\n';
    }
    return csv;
}

std::string figures_json(std::span<const Figures> tables) {
    Json all = Json::array();
    for (const Figures& figures : tables) {
        const Summary total = figures.total();
        Json json{{"table", figures.table},
                  {"rom", figures.rom},
                  {"measured", total.count},
                  {"correctly_rounded", total.correct},
                  {"percent_correctly_rounded", total.judged() == 0 ? Json() : Json(total.percent_correct())},
                  {"max_ulp", total.judged() == 0 ? Json() : Json(rounded(total.max_ulps()))},
                  {"geometric_mean_ratio", optional_json(figures.geometric_mean_ratio())}};
        for (const FunctionFigures& function : figures.functions) {
            json["functions"].push_back(function_json(function));
        }
        all.push_back(json);
    }
    return json_line(all);
}

SampleCsv::SampleCsv(const Experiment& experiment)
    : names_(csv_text(experiment.method.rom.name) + ',' + csv_text(experiment.title())) {}

std::string SampleCsv::header() { return "rom,function,y,x,outcome,result,true,ulp,correct,cycles\n"; }

std::string SampleCsv::rows(std::span<const Sample> samples) const {
    // What a quick true value is good for.
    constexpr int true_digits = 14;
    std::string text;
    for (const Sample& sample : samples) {
        const std::span<const Number> arguments = sample.arguments.all();
        const bool ran = sample.outcome != Outcome::failed;
        const bool has_ulps = sample.judged && sample.outcome == Outcome::measured && !std::isinf(sample.ulps);
        fmt::format_to(std::back_inserter(text), "{},{},{},{},{},{},{},{},{}\n", names_,
                       arguments.size() == 2 ? format_number(arguments.front()) : "", format_number(arguments.back()),
                       outcome_name(sample.outcome), ran && !sample.error_flag ? format_number(sample.result) : "",
                       sample.truth.kind == TrueValue::Kind::finite ? sample.truth.text(true_digits) : "",
                       has_ulps ? fmt::format("{}", rounded(sample.ulps) + 0.0) : "",
                       !sample.judged   ? ""
                       : sample.correct ? "1"
                                        : "0",
                       ran ? std::to_string(sample.cycles) : "");
    }
    return text;
}

}  // namespace wordtime
