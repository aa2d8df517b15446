// Finding things in a description. A pointer is null where there is no such thing.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "emulator/program/description.h"

namespace wordtime {

const Function* find_function(const Description& description, std::string_view name);
/// The first function that exactly these keys call.
const Function* find_function(const Description& description, std::span<const KeyCode> keys);
const Indicator* find_indicator(const Description& description, std::string_view name);
const Legend* find_legend(const Description& description, std::string_view plane, KeyCode key);

/// Where a value such as "x" or "r3" is. Unless the ROM says otherwise, X, Y, Z and T are in C, D, E and F.
std::optional<Location> find_value(const Description& description, std::string_view name);

}  // namespace wordtime
