#include "emulator/study/experiment.h"

#include <fmt/format.h>

#include <array>

#include "emulator/machine/locations.h"
#include "emulator/program/lookup.h"
#include "emulator/study/quick_value.h"

namespace wordtime {
namespace {

using Kind = TrueValue::Kind;

/// The function that sets the angle mode, where one is needed and there is one.
const Function* mode_function(const Experiment& experiment) {
    const Description& description = experiment.method.rom.program->description;
    return experiment.uses_angles() ? find_function(description, angle_mode_name(experiment.angle)) : nullptr;
}

const std::vector<KeyCode>& keys_of(const Method& method) {
    const Function* const function = find_function(method.rom.program->description, method.function);
    if (function == nullptr || function->keys.empty()) {
        throw StudyError(
            fmt::format("the ROM {} has no keys for {}", quoted_input(method.rom.name), quoted_input(method.function)));
    }
    return function->keys;
}

void check_keyboard(const Experiment& experiment) {
    const NamedRom& rom = experiment.method.rom;
    if (find_function(rom.program->description, "1") == nullptr && info(experiment.method.operation).arguments > 0) {
        throw StudyError(fmt::format("the ROM {} does not name its digit keys, so no argument can be typed on it",
                                     quoted_input(rom.name)));
    }
    if (info(experiment.method.operation).statistical &&
        find_function(rom.program->description, "sigma_add") == nullptr) {
        throw StudyError(fmt::format("the ROM {} has no 'sigma_add' to take the data with", quoted_input(rom.name)));
    }
    if (experiment.uses_angles() && !has_angle_mode(rom, experiment.angle)) {
        throw StudyError(
            fmt::format("the ROM {} has no '{}' mode", quoted_input(rom.name), angle_mode_name(experiment.angle)));
    }
}

Machine ready_for(const Experiment& experiment) {
    check_keyboard(experiment);
    Machine machine(experiment.method.rom.program);
    machine.run_until_ready();
    if (const Function* const function = mode_function(experiment)) {
        machine.press(function->keys);
    }
    return machine;
}

std::vector<KeyCode> all_but_last(const std::vector<KeyCode>& keys) { return {keys.begin(), keys.end() - 1}; }

}  // namespace

bool Experiment::uses_angles() const {
    return method.uses_angles() || (!method.has_true_value() && angle != AngleMode::deg);
}

std::string Experiment::title() const {
    return (uses_angles() ? std::string(angle_mode_name(angle)) + " " : "") +
           (info(method.operation).beside ? method.computes() : method.function) +
           (inverse ? " " + inverse->function : "");
}

std::vector<std::string> Experiment::tokens(const Arguments& arguments) const {
    std::vector<std::string> tokens;
    if (const Function* const function = mode_function(*this)) {
        tokens.push_back(function->name);
    }
    if (info(method.operation).statistical) {
        for (const Number& datum : statistical_data(arguments)) {
            tokens.insert(tokens.end(), {format_number(datum), "sigma_add"});
        }
    } else {
        for (const Number& number : arguments.all()) {
            tokens.push_back(format_number(number));
        }
    }
    tokens.push_back(method.function);
    if (inverse) {
        tokens.push_back(inverse->function);
    }
    return tokens;
}

std::string_view outcome_name(Outcome outcome) {
    constexpr std::array<std::string_view, outcome_count> names{"measured", "outside_domain", "out_of_range", "refused",
                                                                "failed"};
    return names[static_cast<std::size_t>(outcome)];
}

Tester::Tester(const Experiment& experiment)
    : experiment_(experiment),
      machine_(ready_for(experiment)),
      entry_(machine_, all_but_last(keys_of(experiment.method)), experiment.method.operation),
      function_key_(keys_of(experiment.method).back()),
      inverse_keys_(experiment.inverse ? keys_of(*experiment.inverse) : std::vector<KeyCode>{}),
      x_(find_value(machine_.description(), info(experiment.method.operation).beside ? "y" : "x").value()) {
    if (const Indicator* const flag = find_indicator(machine_.description(), "error")) {
        error_flag_ = *flag;
    }
}

Sample Tester::measure(const Arguments& arguments) { return run(arguments, false); }

Sample Tester::measure_quickly(const Arguments& arguments) { return run(arguments, true); }

void Tester::find_truth(Sample& sample, bool quickly) const {
    const auto value_of = [quickly](Operation operation, AngleMode mode, std::span<const Number> arguments) {
        return quickly ? quick_value(operation, mode, arguments) : true_value(operation, mode, arguments);
    };
    const Method& method = experiment_.method;
    sample.judged = method.has_true_value();
    sample.truth = method.is_own() ? true_value(method, experiment_.angle, sample.arguments.all())
                                   : value_of(method.operation, experiment_.angle, sample.arguments.all());
    sample.ideal = sample.truth.rounded();
    if (experiment_.inverse && sample.truth.kind == Kind::finite) {
        sample.truth = value_of(experiment_.inverse->operation, experiment_.angle, {&sample.ideal, 1});
        sample.ideal = sample.truth.rounded();
        if (sample.truth.kind == Kind::finite) {
            const Number& argument = sample.arguments.numbers[0];
            sample.truth = {.negative = argument.negative, .digits = argument.mantissa, .exponent = argument.exponent};
        }
    }
}

void Tester::judge(Sample& sample) const {
    if (!sample.judged) {
        // Only the ROM knows the domain.
        sample.outcome = sample.error_flag ? Outcome::outside_domain : Outcome::measured;
        sample.correct = sample.error_flag;
        return;
    }
    const bool as_rounded = correctly_rounded(sample.result, sample.truth);
    switch (sample.truth.kind) {
        case Kind::finite:
            sample.outcome = sample.error_flag ? Outcome::refused : Outcome::measured;
            sample.correct = as_rounded && !sample.error_flag;
            sample.ulps = sample.error_flag ? 0 : ulp_error(sample.result, sample.truth);
            break;
        case Kind::undefined:
        case Kind::pole:
            sample.outcome = Outcome::outside_domain;
            // A pole may be approached from either side.
            sample.correct = sample.error_flag || !error_flag_ ||
                             (sample.truth.kind == Kind::pole && sample.result.mantissa == sample.ideal.mantissa &&
                              sample.result.exponent == sample.ideal.exponent);
            break;
        case Kind::overflow:
        case Kind::underflow:
            sample.outcome = Outcome::out_of_range;
            sample.correct = sample.error_flag || as_rounded || experiment_.inverse.has_value();
            break;
    }
}

Sample Tester::run(const Arguments& arguments, bool quickly) {
    Sample sample{.arguments = arguments};
    find_truth(sample, quickly);
    try {
        if (!quickly || !entry_.skip_typing(arguments, machine_)) {
            entry_.type(arguments, machine_);
        }
        sample.cycles = machine_.press(function_key_);
        sample.error_flag = error_flag_ && is_on(machine_.cpu(), *error_flag_);
        if (!inverse_keys_.empty() && !sample.error_flag) {
            sample.cycles += machine_.press(inverse_keys_);
            sample.error_flag = error_flag_ && is_on(machine_.cpu(), *error_flag_);
        }
    } catch (const std::runtime_error& error) {
        problem_ = error.what();
        return sample;
    }
    sample.result = to_number(read_location(machine_.cpu(), x_));
    judge(sample);
    return sample;
}

void Tester::mark_words(const Arguments& arguments, std::bitset<rom_words>& words) {
    entry_.type(arguments, machine_);
    machine_.queue_key(function_key_);
    while (!machine_.idle()) {
        if (machine_.phase() == KeyPhase::working) {
            words.set(machine_.cpu().pc);
        }
        machine_.step();
    }
}

}  // namespace wordtime
