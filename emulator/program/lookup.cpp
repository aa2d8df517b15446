#include "emulator/program/lookup.h"

#include <algorithm>

namespace wordtime {
namespace {

template <typename Item, typename Predicate>
const Item* first(const std::vector<Item>& items, Predicate matches) {
    const auto found = std::find_if(items.begin(), items.end(), matches);
    return found == items.end() ? nullptr : &*found;
}

}  // namespace

const Function* find_function(const Description& description, std::string_view name) {
    return first(description.functions, [name](const Function& function) { return function.name == name; });
}

const Function* find_function(const Description& description, std::span<const KeyCode> keys) {
    return first(description.functions, [keys](const Function& function) {
        return std::equal(keys.begin(), keys.end(), function.keys.begin(), function.keys.end());
    });
}

const Indicator* find_indicator(const Description& description, std::string_view name) {
    return first(description.indicators, [name](const Indicator& indicator) { return indicator.name == name; });
}

const Legend* find_legend(const Description& description, std::string_view plane, KeyCode key) {
    return first(description.legends, [&](const Legend& legend) { return legend.key == key && legend.plane == plane; });
}

std::optional<Location> find_value(const Description& description, std::string_view name) {
    if (const auto declared = description.values.find(std::string(name)); declared != description.values.end()) {
        return declared->second;
    }
    const std::size_t level = name.size() == 1 ? std::string_view("xyzt").find(name) : std::string_view::npos;
    if (level == std::string_view::npos) {
        return std::nullopt;
    }
    return Location{.index = static_cast<int>(RegisterName::c) + static_cast<int>(level)};
}

}  // namespace wordtime
