#include "frontend/session/reading.h"

#include <algorithm>

#include "emulator/machine/locations.h"
#include "emulator/program/lookup.h"

namespace wordtime {
namespace {

bool shift_is_pending(const Machine& machine, const Plane& plane) {
    if (find_indicator(machine.description(), plane.name) != nullptr) {
        return machine.indicator(plane.name);
    }
    // Where HP's ROMs keep their shift is not described, but it follows the shift key.
    return machine.last_key() && plane.shift_key == machine.last_key()->code;
}

bool names_a_plane(const Description& description, const Indicator& indicator) {
    return std::any_of(description.planes.begin(), description.planes.end(),
                       [&](const Plane& plane) { return plane.name == indicator.name; });
}

}  // namespace

std::optional<std::string> Reading::text_of(const std::string& name) const {
    const auto found = values.find(name);
    return found == values.end() ? std::nullopt : std::optional(format_plain(found->second));
}

bool Reading::awaits_key() const {
    return std::any_of(annunciators.begin(), annunciators.end(), [](const Annunciator& annunciator) {
        return annunciator.kind == Annunciator::Kind::shift || annunciator.kind == Annunciator::Kind::pending;
    });
}

Reading read_machine(const Machine& machine) {
    const Description& description = machine.description();
    Reading reading{.display = machine.display()};
    for (const char* name : {"x", "y", "z", "t"}) {
        reading.values[name] = to_number(machine.value(name).value_or(0));
    }
    for (const auto& [name, location] : description.values) {
        reading.values[name] = to_number(read_location(machine.cpu(), location));
    }

    for (std::size_t index = 1; index < description.planes.size(); ++index) {
        const Plane& plane = description.planes[index];
        if (shift_is_pending(machine, plane)) {
            const Indicator* indicator = find_indicator(description, plane.name);
            const bool has_legend = indicator != nullptr && !indicator->legend.empty();
            reading.plane = index;
            reading.annunciators.push_back(
                {Annunciator::Kind::shift, has_legend ? indicator->legend : plane.name, plane.colour});
        }
    }
    for (const Indicator& indicator : description.indicators) {
        if (!is_on(machine.cpu(), indicator) || names_a_plane(description, indicator)) {
            continue;
        }
        if (indicator.name == "error") {
            reading.annunciators.push_back({Annunciator::Kind::error, "ERROR"});
        } else if (indicator.group.empty() && !indicator.legend.empty()) {
            reading.annunciators.push_back({Annunciator::Kind::pending, indicator.legend});
        } else if (!indicator.legend.empty()) {
            reading.annunciators.push_back({Annunciator::Kind::mode, indicator.legend});
        }
    }
    return reading;
}

}  // namespace wordtime
