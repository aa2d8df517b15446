#include "frontend/session/shortcuts.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "emulator/program/lookup.h"
#include "emulator/text/text_file.h"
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
    {"E", "eex"},
});

constexpr std::array<std::string_view, 3> shift_characters{"f", "g", "h"};

std::vector<KeyCode> keys_named(const Description& description, std::string_view name) {
    const Function* function = find_function(description, name);
    return function != nullptr ? function->keys : family_keys(description, name);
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
    std::size_t plane = 0;
    for (const KeyCode key : keys) {
        const Legend* legend = legend_on(description, plane, key);
        const bool printed = legend != nullptr && !legend->text.empty();
        text += text.empty() ? "" : " ";
        text += printed ? plain_legend(legend->text) : fmt::format("@{:02o}", key);
        const auto shift = std::find_if(description.planes.begin(), description.planes.end(),
                                        [key](const Plane& candidate) { return candidate.shift_key == key; });
        plane = shift == description.planes.end() ? 0 : static_cast<std::size_t>(shift - description.planes.begin());
    }
    return text;
}

int match_rank(std::string_view typed, std::string_view name, std::string_view help) {
    const std::string wanted = lower_case(typed);
    const std::size_t position = lower_case(name).find(wanted);
    if (position == 0) {
        return wanted.size() == name.size() ? 0 : 1;
    }
    if (position != std::string::npos) {
        return 2;
    }
    return lower_case(help).find(wanted) != std::string::npos ? 3 : no_match;
}

}  // namespace wordtime
