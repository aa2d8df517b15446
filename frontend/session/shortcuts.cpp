#include "frontend/session/shortcuts.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "emulator/machine/shift_keys.h"
#include "emulator/program/lookup.h"
#include "frontend/session/legend_text.h"

namespace wordtime {
namespace {

struct Binding {
    std::string_view typed;
    std::string_view name;
};

// By the standard names, so that they hold on any ROM. The first that a ROM has a function for wins.
constexpr auto bindings = std::to_array<Binding>({
    {"0", "0"},           {"1", "1"},        {"2", "2"},
    {"3", "3"},           {"4", "4"},        {"5", "5"},
    {"6", "6"},           {"7", "7"},        {"8", "8"},
    {"9", "9"},           {".", "point"},    {",", "point"},
    {"e", "eex"},         {"n", "chs"},      {"_", "chs"},
    {"Enter", "enter"},   {"=", "enter"},    {"Backspace", "backspace"},
    {"Backspace", "clx"}, {"Delete", "clx"}, {"+", "add"},
    {"-", "sub"},         {"−", "sub"},      {"*", "mul"},
    {"×", "mul"},         {"/", "div"},      {"÷", "div"},
    {"x", "swap"},        {"r", "roll"},     {"a", "lastx"},
    {">", "sto"},         {"<", "rcl"},      {"i", "inv"},
    {"q", "sqrt"},        {"Q", "square"},   {"²", "square"},
    {"y", "pow"},         {"^", "pow"},      {"%", "percent"},
    {"!", "fact"},        {"p", "pi"},       {"l", "ln"},
    {"L", "exp"},         {"o", "log"},      {"O", "pow10"},
    {"s", "sin"},         {"c", "cos"},      {"t", "tan"},
    {"S", "asin"},        {"C", "acos"},     {"T", "atan"},
    {"D", "deg"},         {"R", "rad"},      {"F", "fix"},
    {"E", "eex"},         {"Down", "roll"},  {"Up", "roll_up"},
});

constexpr std::array<std::string_view, 3> shift_characters{"f", "g", "h"};

std::vector<KeyCode> keys_named(const Description& description, std::string_view name) {
    const Function* function = find_function(description, name);
    if (function != nullptr) {
        return function->keys;
    }
    std::vector<KeyCode> keys = family_keys(description, name);
    // In a stack of four, three rolls down are one up.
    for (int turn = 0; name == "roll_up" && turn < 3; ++turn) {
        const std::vector<KeyCode> roll = keys_named(description, "roll");
        keys.insert(keys.end(), roll.begin(), roll.end());
    }
    return keys;
}

}  // namespace

std::vector<KeyCode> family_keys(const Description& description, std::string_view family) {
    const Function* member = find_function(description, std::string(family) + "1");
    if (member == nullptr || member->keys.size() < 2) {
        return {};
    }
    return {member->keys.begin(), member->keys.end() - 1};
}

std::vector<Shortcut> shortcuts_for(const Description& description) {
    std::vector<Shortcut> shortcuts;
    for (std::size_t plane = 1; plane < description.planes.size() && plane <= shift_characters.size(); ++plane) {
        if (const std::optional<KeyCode> key = description.planes[plane].shift_key) {
            shortcuts.push_back({std::string(shift_characters.at(plane - 1)), description.planes[plane].name, {*key}});
        }
    }
    for (const Binding& binding : bindings) {
        std::vector<KeyCode> keys = keys_named(description, binding.name);
        if (!keys.empty() && (shortcuts.empty() || shortcuts.back().typed != binding.typed)) {
            shortcuts.push_back({std::string(binding.typed), std::string(binding.name), std::move(keys)});
        }
    }
    return shortcuts;
}

std::string how_to_type(const Description& description, std::span<const KeyCode> keys) {
    for (const Shortcut& shortcut : shortcuts_for(description)) {
        if (std::equal(keys.begin(), keys.end(), shortcut.keys.begin(), shortcut.keys.end())) {
            return shortcut.typed;
        }
    }
    if (const Function* function = find_function(description, keys)) {
        return "Space " + function->name;
    }
    for (const Function& function : description.functions) {
        if (function.keys.size() == keys.size() + 1 && std::equal(keys.begin(), keys.end(), function.keys.begin())) {
            return "Space " + function.name;
        }
    }
    std::string codes = "Space";
    for (const KeyCode key : keys) {
        codes += fmt::format(" @{:02o}", key);
    }
    return codes;
}

std::string spell_keys(const Description& description, std::span<const KeyCode> keys) {
    std::string text;
    for (std::size_t index = 0; index < keys.size(); ++index) {
        const KeyCode key = keys[index];
        const Legend* legend = legend_on(description, plane_of_last_key(description, keys.first(index + 1)), key);
        const bool printed = legend != nullptr && !legend->text.empty();
        text += text.empty() ? "" : " ";
        text += printed ? plain_legend(legend->text) : fmt::format("@{:02o}", key);
    }
    return text;
}

std::string_view function_typed_as(std::string_view typed) {
    const auto* const binding = std::ranges::find(bindings, typed, &Binding::typed);
    return binding == bindings.end() ? "" : binding->name;
}

}  // namespace wordtime
