#include "tests/rom/exact/working_value.h"

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <numbers>
#include <stdexcept>
#include <string>

#include "emulator/cpu/error.h"
#include "emulator/study/real.h"
#include "tests/rom/exact/long_value.h"

namespace wordtime::test {
namespace {

constexpr Word illegal_word = 00040;

/// An illegal word stops the fast core as a breakpoint would.
Machine machine_stopping_at(Program program, std::initializer_list<Address> stops) {
    for (const Address stop : stops) {
        program.image.words.at(stop) = illegal_word;
    }
    Machine machine(std::move(program));
    machine.run_until_ready();
    return machine;
}

Address run_to_stop(Machine& machine) {
    try {
        machine.run_until_ready();
    } catch (const IllegalWordError& stop) {
        return stop.address();
    }
    throw std::runtime_error("the key ended without passing a stop");
}

/// Digits `high` down to `low`.
std::string digits_of(Register value, int high, int low) {
    std::string digits;
    for (int place = high; place >= low; --place) {
        digits += static_cast<char>('0' + (value >> (4 * place) & 15U));
    }
    return digits;
}

double second_pass_bound(Operation operation, const Arguments& arguments) {
    using enum Operation;
    const double size = std::fabs(to_double(arguments.all().back()));
    const auto exponential = [](double t) { return 60 + 11 * std::round(std::min(t, 400.0) / std::numbers::ln10); };
    switch (operation) {
        case pow:
            return 46 + 141 * size * std::fabs(std::log(std::fabs(to_double(arguments.numbers[0]))));
        case pow10:
            return exponential(0);
        case exp:
        case expm1:
        case sinh:
        case cosh:
        case csch:
        case sech:
            return exponential(size);
        case tanh:
        case coth:
            return exponential(2 * size);
        default:
            return info(operation).angle == AngleRole::argument ? 30 : 55;
    }
}

}  // namespace

Address address_of(const Program& program, const std::string& name) {
    const auto label = std::ranges::find(program.source.labels, name, &Label::name);
    if (label == program.source.labels.end()) {
        throw std::runtime_error("the ROM has no label " + name);
    }
    return label->address;
}

std::string working_value(Register high_half, Register low_half, Register tag, int sign_digit) {
    const int exponent = (std::stoi(digits_of(tag, 2, 0)) + 500) % 1000 - 500;
    return (digits_of(tag, sign_digit, sign_digit) == "0" ? "" : "-") + digits_of(high_half, 13, 0) +
           digits_of(low_half, 12, 0) + "e" + std::to_string(exponent - 26);
}

PassProbe::PassProbe(const Experiment& experiment)
    : experiment_(experiment),
      first_pass_tested_(address_of(*experiment.method.rom.program, "test_rounding.bounded")),
      second_pass_(address_of(*experiment.method.rom.program, "second_pass")),
      second_pass_ended_(address_of(*experiment.method.rom.program, "end_second_pass")),
      typist_(*experiment.method.rom.program),
      fresh_(machine_stopping_at(*experiment.method.rom.program, {first_pass_tested_, second_pass_ended_})) {
    fresh_.press(typist_.keys_for_line(angle_mode_name(experiment.angle)));
}

std::optional<PassErrors> PassProbe::measure(const Arguments& arguments) const {
    const Operation operation = experiment_.method.operation;
    const TrueValue truth = true_value(operation, experiment_.angle, arguments.all());
    if (truth.kind != TrueValue::Kind::finite || truth.is_zero()) {
        return std::nullopt;
    }
    Machine machine = fresh_;
    machine.set_value("x", to_register(arguments.all().back()));
    machine.set_value("y", to_register(arguments.all().front()));
    machine.queue_keys(typist_.keys_for_line(experiment_.method.function));
    CpuState& cpu = machine.cpu();

    const LongValue long_truth(operation, experiment_.angle, format_number(arguments.all().front()),
                               format_number(arguments.all().back()));
    PassErrors errors;
    if (run_to_stop(machine) == first_pass_tested_) {
        errors.first = {long_truth.relative_error_of(working_value(cpu.b, 0, cpu.m, 13)) * 1e13,
                        std::stod(digits_of(cpu.c, 2, 0)) / 2};
        cpu.pc = second_pass_;
        run_to_stop(machine);
    }
    errors.second = {long_truth.relative_error_of(working_value(cpu.a, cpu.d, cpu.m, 13)) * 1e26,
                     second_pass_bound(operation, arguments)};
    return errors;
}

}  // namespace wordtime::test
