#include "frontend/session/reading.h"

#include <algorithm>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/machine/locations.h"
#include "emulator/machine/shift_keys.h"
#include "emulator/program/lookup.h"

namespace wordtime {
namespace {

bool names_a_plane(const Description& description, const Indicator& indicator) {
    return std::any_of(description.planes.begin(), description.planes.end(),
                       [&](const Plane& plane) { return plane.name == indicator.name; });
}

}  // namespace

std::optional<std::string> Reading::text_of(const std::string& name) const {
    const auto found = values.find(name);
    return found == values.end() ? std::nullopt : std::optional(format_plain(found->second));
}

void go_to_key_test(Machine& machine) {
    for (Cycles cycle = 0; cycle < key_hold_limit && machine.next_word() != key_test_word; ++cycle) {
        machine.step();
    }
}

bool runs_a_program(const Machine& machine) { return machine.indicator("running"); }

bool is_user_register(std::string_view name) {
    return name != "x" && name != "y" && name != "z" && name != "t" && name != "lastx";
}

Reading read_machine(const Machine& machine) {
    const Description& description = machine.description();
    Reading reading{.display = machine.display()};
    for (const char* name : {"x", "y", "z", "t"}) {
        reading.values[name] = to_number(machine.value(name).value_or(0));
    }
    for (const auto& [name, location] : description.values) {
        reading.values[name] = to_number(machine.value(name).value_or(0));
    }

    reading.plane = pending_plane(machine);
    if (reading.plane != 0) {
        const Plane& plane = description.planes[reading.plane];
        const Indicator* indicator = find_indicator(description, plane.name);
        const bool has_legend = indicator != nullptr && !indicator->legend.empty();
        reading.annunciators.push_back(
            {Annunciator::Kind::shift, has_legend ? indicator->legend : plane.name, plane.colour});
    }
    for (const Indicator& indicator : description.indicators) {
        if (!is_on(machine.cpu(), indicator) || names_a_plane(description, indicator)) {
            continue;
        }
        if (indicator.name == "error") {
            reading.annunciators.push_back({Annunciator::Kind::error, "ERROR"});
        } else if (indicator.name == "overflow" || indicator.name == "underflow") {
            reading.annunciators.push_back(
                {Annunciator::Kind::error, indicator.name == "overflow" ? "OVERFLOW" : "UNDERFLOW"});
        } else if (indicator.group.empty() && !indicator.legend.empty()) {
            reading.annunciators.push_back({Annunciator::Kind::pending, indicator.legend});
        } else if (!indicator.legend.empty()) {
            reading.annunciators.push_back({Annunciator::Kind::mode, indicator.legend});
        }
    }
    return reading;
}

}  // namespace wordtime
