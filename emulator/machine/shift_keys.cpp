#include "emulator/machine/shift_keys.h"

#include "emulator/program/lookup.h"

namespace wordtime {

std::size_t plane_shifted_by(const Description& description, KeyCode key) {
    for (std::size_t plane = 1; plane < description.planes.size(); ++plane) {
        if (description.planes[plane].shift_key == key) {
            return plane;
        }
    }
    return 0;
}

std::vector<KeyCode> keys_in_plane(const Description& description, std::size_t plane, KeyCode key) {
    const std::optional<KeyCode> shift =
        plane < description.planes.size() ? description.planes[plane].shift_key : std::nullopt;
    return shift ? std::vector{*shift, key} : std::vector{key};
}

std::size_t plane_of_last_key(const Description& description, std::span<const KeyCode> keys) {
    return keys.size() < 2 ? 0 : plane_shifted_by(description, keys[keys.size() - 2]);
}

std::size_t pending_plane(const Machine& machine) {
    const Description& description = machine.description();
    const std::optional<KeyResult>& last = machine.last_key();
    for (std::size_t index = 1; index < description.planes.size(); ++index) {
        const Plane& plane = description.planes[index];
        if (find_indicator(description, plane.name) != nullptr ? machine.indicator(plane.name)
                                                               : last && plane.shift_key == last->code) {
            return index;
        }
    }
    return 0;
}

}  // namespace wordtime
