#include "frontend/cli/step_profile.h"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "emulator/machine/hand.h"
#include "emulator/machine/input_error.h"
#include "emulator/text/json_text.h"
#include "emulator/text/quantities.h"
#include "frontend/programs/programmer.h"
#include "frontend/programs/spellings.h"

namespace wordtime::cli {

void StepProfiler::calculate(const Calculation& calculation) {
    Machine machine = loaded_;
    const auto step = [&] {
        meter_.watch(machine);
        machine.step();
    };
    for (const KeyCode key : calculation.keys) {
        for (machine.queue_key(key); !machine.idle();) {
            step();
        }
        const std::optional<Cycles> rest = cycles_to_rest(machine, limit_);
        for (Cycles cycle = 0; cycle < rest.value_or(limit_); ++cycle) {
            step();
        }
        if (!rest) {
            fail(fmt::format("the program has not stopped after {} cycles; --limit allows more", format_count(limit_)));
            return;
        }
    }
    if (machine.error()) {
        fail(calculation_error);
    }
}

std::vector<std::string> StepProfiler::step_names() const {
    if (meter_.costs().empty()) {
        throw InputError(
            programs::each_step_address(loaded_.program())
                ? "no step of the program ran: end the tokens with 'run_stop'"
                : "this ROM does not say where a step begins: its '.program' needs pointer= and each_step=");
    }
    const auto reader = programs::ProgramReader::of(loaded_.shared_program());
    programs::Steps names = reader != nullptr ? reader->read(loaded_.cpu()) : programs::Steps{};
    names.resize(std::max(names.size(), meter_.costs().size()), reader != nullptr ? programs::goto_name(0) : "");
    return names;
}

std::string StepProfiler::table() const {
    const std::vector<std::string> names = step_names();
    const Cycles total = meter_.total();
    std::string text = fmt::format("The program ran for {} cycles, {} on the real machine.\n\n", format_count(total),
                                   format_seconds(static_cast<double>(total) / cycles_per_second));
    constexpr std::string_view row = "{:>4}  {:<16} {:>9} {:>11} {:>7} {:>6}\n";
    text += fmt::format(row, "step", "name", "runs", "cycles", "each", "share");
    for (std::size_t index = 0; index < names.size(); ++index) {
        const programs::StepCost cost = index < meter_.costs().size() ? meter_.costs()[index] : programs::StepCost{};
        text += cost.runs == 0
                    ? fmt::format("  {:02}  {}\n", index + 1, names[index])
                    : fmt::format(
                          row, fmt::format("{:02}", index + 1), names[index], format_count(cost.runs),
                          format_count(cost.cycles), format_count((cost.cycles + cost.runs / 2) / cost.runs),
                          fmt::format("{:.1f}%", 100 * static_cast<double>(cost.cycles) / static_cast<double>(total)));
    }
    return text;
}

std::string StepProfiler::json() const {
    const std::vector<std::string> names = step_names();
    nlohmann::ordered_json steps = nlohmann::ordered_json::array();
    for (std::size_t index = 0; index < names.size(); ++index) {
        const programs::StepCost cost = index < meter_.costs().size() ? meter_.costs()[index] : programs::StepCost{};
        steps.push_back({{"step", index + 1}, {"name", names[index]}, {"runs", cost.runs}, {"cycles", cost.cycles}});
    }
    return json_text(nlohmann::ordered_json{{"cycles", meter_.total()}, {"steps", steps}}) + '\n';
}

}  // namespace wordtime::cli
