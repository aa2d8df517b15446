#include "frontend/session/saved_state.h"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "emulator/text/json_text.h"

namespace wordtime {
namespace {

using Json = nlohmann::json;

constexpr int deepest_nesting = 32;

[[noreturn]] void refuse(const std::string& reason) { throw StateError(reason, false); }

/// The member if there is one; it must pass the test.
const Json* member(const Json& object, const std::string& name, bool (Json::*test)() const noexcept) {
    const auto found = object.find(name);
    if (found == object.end()) {
        return nullptr;
    }
    if (!((*found).*test)()) {
        refuse(fmt::format("{} has the wrong type", quoted_input(name)));
    }
    return &*found;
}

const Json& section(const Json& object, const std::string& name) {
    static const Json empty = Json::object();
    const Json* found = member(object, name, &Json::is_object);
    return found != nullptr ? *found : empty;
}

template <typename Value>
void read_number(const Json& object, const char* name, Value& value, double least, double most) {
    if (const Json* found = member(object, name, &Json::is_number)) {
        value = static_cast<Value>(std::clamp(found->get<double>(), least, most));
    }
}

std::string text_of(const Json& object, const std::string& name) {
    const Json* found = member(object, name, &Json::is_string);
    return found != nullptr ? found->get<std::string>() : "";
}

void read_size(const Json& object, WindowSize& size) {
    read_number(object, "width", size.width, 100, 16384);
    read_number(object, "height", size.height, 100, 16384);
}

Settings read_settings(const Json& object) {
    Settings settings;
    settings.view = find_named<View>(view_names, text_of(object, "view")).value_or(settings.view);
    settings.speed = find_named<Speed>(speed_names, text_of(object, "speed")).value_or(settings.speed);
    read_size(section(object, "compact_size"), settings.compact_size);
    read_size(section(object, "workbench_size"), settings.workbench_size);
    read_number(object, "zoom", settings.zoom, Settings::least_scale, Settings::most_scale);
    read_number(object, "slow_rate", settings.slow_rate, Settings::slowest_rate, Settings::fastest_slow_rate);
    read_number(object, "side_width", settings.side_width, 1, 1000);
    read_number(object, "bottom_share", settings.bottom_share, 0.1, 0.9);
    settings.rom = text_of(object, "rom");
    settings.model = text_of(object, "model");
    return settings;
}

Number read_value(const Json& value) {
    if (!value.is_string()) {
        refuse("a stored number is not in quotes");
    }
    try {
        return parse_number(value.get<std::string>());
    } catch (const InputError& error) {
        refuse(error.what());
    }
}

Memory read_memory(const Json& object) {
    Memory memory;
    if (const Json* stack = member(object, "stack", &Json::is_array)) {
        if (stack->size() != memory.stack.size()) {
            refuse("a stack does not have four levels");
        }
        std::transform(stack->begin(), stack->end(), memory.stack.begin(), read_value);
    }
    if (const Json* lift = member(object, "lift", &Json::is_boolean)) {
        memory.lift = lift->get<bool>();
    }
    for (const auto& item : section(object, "registers").items()) {
        memory.registers[item.key()] = read_value(item.value());
    }
    const Json& modes = section(object, "modes");
    for (const auto& item : modes.items()) {
        memory.modes[item.key()] = text_of(modes, item.key());
    }
    return memory;
}

Json parse_document(const std::string& text) {
    const Json::parser_callback_t limit_depth = [](int depth, Json::parse_event_t, Json&) {
        if (depth > deepest_nesting) {
            refuse("it is nested too deeply");
        }
        return true;
    };
    try {
        return Json::parse(text, limit_depth);
    } catch (const Json::parse_error& error) {
        const std::string_view read = std::string_view(text).substr(0, error.byte - 1);
        refuse(fmt::format("it stops being JSON in line {}", std::count(read.begin(), read.end(), '\n') + 1));
    } catch (const Json::out_of_range&) {
        refuse("it holds a number that is too large");
    }
}

Json to_json(const WindowSize& size) { return {{"width", size.width}, {"height", size.height}}; }

Json to_json(const Memory& memory) {
    Json object{
        {"stack", Json::array()}, {"lift", memory.lift}, {"registers", Json::object()}, {"modes", memory.modes}};
    for (const Number& level : memory.stack) {
        object["stack"].push_back(format_number(level));
    }
    for (const auto& [name, value] : memory.registers) {
        object["registers"][name] = format_number(value);
    }
    return object;
}

Json to_json(const SavedState& state) {
    const Settings& settings = state.settings;
    Json document{{"format", state_format}, {"memories", Json::object()}};
    document["settings"] = {
        {"view", name_of(settings.view)},
        {"compact_size", to_json(settings.compact_size)},
        {"workbench_size", to_json(settings.workbench_size)},
        {"zoom", settings.zoom},
        {"speed", name_of(settings.speed)},
        {"slow_rate", settings.slow_rate},
        {"side_width", settings.side_width},
        {"bottom_share", settings.bottom_share},
        {"rom", settings.rom},
        {"model", settings.model},
    };
    for (const auto& [rom, memory] : state.memories) {
        document["memories"][rom] = to_json(memory);
    }
    return document;
}

std::string to_text(const Json& document) {
    // A path need not be UTF-8.
    return json_text(document, 2) + '\n';
}

/// A stack is an array, so it changes as a whole.
void merge(Json& target, const Json& before, const Json& after) {
    for (const auto& item : after.items()) {
        const Json old = before.contains(item.key()) ? before[item.key()] : Json();
        if (item.value() == old) {
            continue;
        }
        if (item.value().is_object() && target.contains(item.key())) {
            merge(target[item.key()], old, item.value());
        } else {
            target[item.key()] = item.value();
        }
    }
}

}  // namespace

SavedState parse_state(const std::string& text) {
    const Json document = parse_document(text);
    const Json* format = member(document, "format", &Json::is_number_unsigned);
    if (format == nullptr || *format == 0) {
        refuse("it has no format number");
    }
    if (format->get<std::uint64_t>() > state_format) {
        throw StateError(fmt::format("its format is {}, and this version reads {}", format->dump(), state_format),
                         true);
    }
    SavedState state;
    state.settings = read_settings(section(document, "settings"));
    const Json& memories = section(document, "memories");
    for (const auto& item : memories.items()) {
        state.memories[item.key()] = read_memory(section(memories, item.key()));
    }
    return state;
}

std::string format_state(const SavedState& state) { return to_text(to_json(state)); }

std::string apply_changes(const std::string& text, const SavedState& before, const SavedState& after) {
    Json document = parse_document(text);
    merge(document, to_json(before), to_json(after));
    return to_text(document);
}

}  // namespace wordtime
