#include "tests/rom/programmable/calculator.h"

#include <algorithm>
#include <cctype>
#include <fstream>
#include <sstream>
#include <stdexcept>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/machine/display.h"
#include "emulator/machine/inferred.h"
#include "emulator/machine/locations.h"
#include "emulator/machine/typist.h"
#include "emulator/program/lookup.h"
#include "microcode/builtin/builtin.h"

namespace wordtime::test {
namespace {

constexpr Cycles longest_run = 2'000'000;
/// More than the ROM needs to notice the switch and make a new display.
constexpr Cycles switch_cycles = 700;

const Machine& switched_on() {
    static const Machine machine = [] {
        Machine fresh(builtin_rom("programmable"));
        fresh.run_until_ready();
        return fresh;
    }();
    return machine;
}

const Typist& typist() {
    static const Typist instance(switched_on().program());
    return instance;
}

const StepFunction& strict_core() {
    static const StepFunction core = confirmed_only();
    return core;
}

/// Steps to a point of the idle loop where X is in its place: just after a test of the keyboard.
void step_to_poll(Machine& machine) {
    bool polled = false;
    while (!polled) {
        polled = machine.next_word() == key_test_word;
        machine.step(strict_core());
    }
}

}  // namespace

Programmable::Programmable(std::string_view steps) : machine_(switched_on()) {
    if (!steps.empty()) {
        switch_to("PRGM");
        for (const std::string_view step : split_tokens(steps)) {
            start(step);
        }
        switch_to("RUN").press("gto00");
    }
}

Programmable& Programmable::press(std::string_view tokens) {
    for (const KeyCode key : typist().keys_for_line(tokens)) {
        machine_.press(key, strict_core());
        wait();
    }
    return *this;
}

Programmable& Programmable::start(std::string_view name) {
    std::vector<KeyCode> keys;
    typist().type_name(name, keys);
    for (const KeyCode key : keys) {
        machine_.press(key, strict_core());
    }
    return *this;
}

Programmable& Programmable::switch_to(std::string_view position) {
    const std::vector<SwitchPosition>& positions = machine_.description().switch_positions;
    const auto found = std::find_if(positions.begin(), positions.end(),
                                    [position](const SwitchPosition& each) { return each.name == position; });
    machine_.set_switch_position(static_cast<std::size_t>(found - positions.begin()));
    for (Cycles cycle = 0; cycle < switch_cycles; ++cycle) {
        machine_.step(strict_core());
    }
    step_to_poll(machine_);
    return *this;
}

void Programmable::wait() {
    static const Indicator& running = *find_indicator(switched_on().description(), "running");
    const Cycles end = machine_.cycle() + longest_run;
    while (is_on(machine_.cpu(), running)) {
        if (machine_.cycle() > end) {
            throw std::runtime_error("the program does not stop");
        }
        step_to_poll(machine_);
    }
}

std::string Programmable::value(std::string_view name) const {
    return format_plain(to_number(machine_.value(name).value_or(0)));
}

std::string Programmable::stack() const { return value("x") + " " + value("y") + " " + value("z") + " " + value("t"); }

std::string Programmable::display() const { return trimmed_display_text(machine_.cpu()); }

int Programmable::pointer() const {
    const Programming programming = machine_.description().programming.value_or(Programming{});
    const auto digits = static_cast<int>(read_location(machine_.cpu(), programming.pointer.value_or(Location{})));
    return digits / 16 * 10 + digits % 16;
}

std::string plain(std::string_view number) { return format_plain(parse_number(number)); }

std::string steps_of_listing(const std::string& path) {
    std::ifstream file(path);
    std::string steps;
    for (std::string line; std::getline(file, line);) {
        std::istringstream words(line);
        std::string number;
        std::string name;
        if (words >> number >> name && number.size() == 2 && std::isdigit(static_cast<unsigned char>(line[0])) != 0) {
            steps += name + " ";
        }
    }
    return steps;
}

}  // namespace wordtime::test
