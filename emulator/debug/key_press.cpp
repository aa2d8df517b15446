#include "emulator/debug/key_press.h"

#include <fmt/format.h>

#include <algorithm>

#include "emulator/machine/shift_keys.h"
#include "emulator/program/lookup.h"

namespace wordtime::debug {
namespace {

bool begins_a_function(const Description& description, const std::vector<KeyCode>& keys) {
    return std::any_of(description.functions.begin(), description.functions.end(), [&keys](const Function& function) {
        return function.keys.size() > keys.size() && std::equal(keys.begin(), keys.end(), function.keys.begin());
    });
}

bool is_cancelled_shift(const std::vector<KeyCode>& keys, const Machine& machine) {
    const std::size_t plane = keys.size() == 1 ? plane_shifted_by(machine.description(), keys[0]) : 0;
    return plane != 0 && plane != pending_plane(machine);
}

}  // namespace

std::string KeyPress::name() const { return function ? function->name : fmt::format("@{:02o}", code); }

KeyPress read_key(KeyCode code, const KeyPress* previous, const Machine& machine) {
    KeyPress press{.code = code, .pressed_at = machine.cycle()};
    std::vector<KeyCode> keys;
    if (previous && !is_cancelled_shift(previous->awaiting, machine)) {
        keys = previous->awaiting;
    }
    for (keys.push_back(code); !keys.empty(); keys.erase(keys.begin())) {
        press.function = find_function(machine.description(), keys);
        if (begins_a_function(machine.description(), keys)) {
            press.awaiting = keys;
        }
        if (press.function || !press.awaiting.empty()) {
            break;
        }
    }
    return press;
}

std::vector<std::string> name_keys(std::span<const KeyCode> keys, const Description& description) {
    constexpr std::size_t longest_function = 4;
    std::vector<std::string> names;
    while (!keys.empty()) {
        std::size_t length = std::min(keys.size(), longest_function);
        while (length > 1 && !find_function(description, keys.first(length))) {
            --length;
        }
        names.push_back(KeyPress{.code = keys[0], .function = find_function(description, keys.first(length))}.name());
        keys = keys.subspan(length);
    }
    return names;
}

}  // namespace wordtime::debug
