// What the computer's keyboard does on the calculator, and how functions are found by name.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/program/description.h"

namespace wordtime {

struct Shortcut {
    std::string typed;  ///< a character, or "Enter", "Backspace", "Delete", "Up" or "Down"
    std::string name;   ///< of the function or the plane
    std::vector<KeyCode> keys;
};

/// The shortcuts that this ROM has functions for.
std::vector<Shortcut> shortcuts_for(const Description& description);

/// How to get these keys from the keyboard: "s", "Space sinh", "Space @42".
std::string how_to_type(const Description& description, std::span<const KeyCode> keys);

/// The keys that all of a family like sto0 to sto9 start with; empty if there is no such family.
std::vector<KeyCode> family_keys(const Description& description, std::string_view family);

/// The legends along a key sequence: "f sin".
std::string spell_keys(const Description& description, std::span<const KeyCode> keys);

/// The standard name of what a character does on a ROM that has it; empty if it is no shortcut.
std::string_view function_typed_as(std::string_view typed);

}  // namespace wordtime
