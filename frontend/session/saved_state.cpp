#include "frontend/session/saved_state.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <span>

#include "emulator/text/json_text.h"
#include "emulator/text/utf8.h"
#include "frontend/session/state_object.h"

namespace wordtime {
namespace {

using Json = StateObject::Json;

/// JSON is UTF-8 and a path need not be. A stray byte is written as this character for private use, plus the byte.
constexpr char32_t stray_bytes = U'\uF700';
constexpr int smallest_window = 100;
constexpr int largest_desktop = 32767;
/// Far beyond any clock, and with room for the lines after it.
constexpr std::int64_t latest_tape_key = std::int64_t{1} << 62;

std::string path_as_text(std::string_view path) {
    std::string text;
    while (!path.empty()) {
        const char32_t byte = static_cast<unsigned char>(path.front());
        append_character(text, take_character(path).value_or(stray_bytes + byte));
    }
    return text;
}

std::string text_as_path(std::string_view text) {
    std::string path;
    while (!text.empty()) {
        const char32_t code = take_character(text).value_or(U'?');
        if (code >= stray_bytes + 0x80 && code <= stray_bytes + 0xFF) {
            path += static_cast<char>(code - stray_bytes);
        } else {
            append_character(path, code);
        }
    }
    return path;
}

void read_size(const StateObject& object, WindowSize& size) {
    object.read("width", size.width, smallest_window, largest_desktop / 2);
    object.read("height", size.height, smallest_window, largest_desktop / 2);
}

std::optional<WindowPosition> read_position(const StateObject& object) {
    WindowPosition corner;
    object.read("x", corner.x, -largest_desktop, largest_desktop);
    object.read("y", corner.y, -largest_desktop, largest_desktop);
    return object.exists() ? std::optional(corner) : std::nullopt;
}

Settings read_settings(const StateObject& object) {
    Settings settings;
    settings.view = find_named<View>(view_names, object.text("view")).value_or(settings.view);
    settings.speed = find_named<Speed>(speed_names, object.text("speed")).value_or(settings.speed);
    read_size(object.object("compact_size"), settings.compact_size);
    read_size(object.object("workbench_size"), settings.workbench_size);
    read_size(object.object("strip_size"), settings.strip_size);
    object.read("zoom", settings.zoom, Settings::least_scale, Settings::most_scale);
    object.read("slow_rate", settings.slow_rate, Settings::slowest_rate, Settings::fastest_slow_rate);
    object.read("side_width", settings.side_width, 1, 1000);
    object.read("bottom_share", settings.bottom_share, 0.1, 0.9);
    settings.rom = text_as_path(object.text("rom"));
    settings.model = text_as_path(object.text("model"));
    settings.drawer = object.text("drawer");
    object.read("always_on_top", settings.always_on_top);
    object.read("group_digits", settings.group_digits);
    settings.compact_position = read_position(object.object("compact_position"));
    settings.workbench_position = read_position(object.object("workbench_position"));
    return settings;
}

Memory read_memory(const StateObject& object) {
    Memory memory;
    const std::vector<Number> stack = object.numbers("stack");
    if (stack.size() == memory.stack.size()) {
        std::ranges::copy(stack, memory.stack.begin());
    } else if (object.member("stack", &Json::is_array) != nullptr) {
        object.drop("stack", "it does not have four levels");
    }
    object.read("lift", memory.lift);
    const StateObject registers = object.object("registers");
    for (const std::string& name : registers.names()) {
        if (const std::optional<Number> value = registers.number(name)) {
            memory.registers[name] = *value;
        }
    }
    const StateObject modes = object.object("modes");
    for (const std::string& group : modes.names()) {
        if (modes.member(group, &Json::is_string) != nullptr) {
            memory.modes[group] = modes.text(group);
        }
    }
    if (object.member("program", &Json::is_array) != nullptr) {
        memory.program = object.texts("program");
    }
    return memory;
}

Tape read_tape(const StateObject& object, const std::vector<std::string>& faults) {
    Tape tape;
    for (const std::string& name : object.names()) {
        const StateObject entry = object.object(name);
        const std::size_t earlier_faults = faults.size();
        TapeLine line{entry.text("function"), entry.numbers("operands"), entry.numbers("results")};
        line.flag = find_named<TapeLine::Flag>(tape_flag_names, entry.text("flag")).value_or(line.flag);
        std::int64_t key = 0;
        std::from_chars(name.data(), name.data() + name.size(), key);
        const bool is_sound = std::to_string(key) == name && key < latest_tape_key && faults.size() == earlier_faults;
        if (entry.exists() && is_sound) {
            tape[key] = std::move(line);
        } else if (entry.exists()) {
            object.drop(name, "it is no line of the tape");  // with a 0 in place of a number, it would be false
        }
    }
    return tape;
}

/// Removes the bad members from the document.
SavedState read_state(Json& document, std::vector<std::string>& faults) {
    const StateObject root(&document, "", faults);
    const Json format = document.value("format", Json());
    if (format.is_number_unsigned() && format > state_format) {
        throw StateError(fmt::format("its format is {}, and this version reads {}", format.dump(), state_format), true);
    }
    if (format != state_format) {
        root.drop("format", "it is no format number");
    }
    document["format"] = state_format;

    SavedState state{read_settings(root.object("settings"))};
    const StateObject memories = root.object("memories");
    for (const std::string& rom : memories.names()) {
        if (const StateObject memory = memories.object(rom); memory.exists()) {
            state.memories[text_as_path(rom)] = read_memory(memory);
        }
    }
    const StateObject breakpoints = root.object("breakpoints");
    for (const std::string& rom : breakpoints.names()) {
        if (breakpoints.member(rom, &Json::is_array) != nullptr) {
            state.breakpoints[text_as_path(rom)] = breakpoints.texts(rom);
        }
    }
    state.tape = read_tape(root.object("tape"), faults);
    return state;
}

Json to_json(const WindowSize& size) { return {{"width", size.width}, {"height", size.height}}; }

Json to_json(const Number& number) { return format_number(keyable(number)); }

Json to_json(std::span<const Number> numbers) {
    Json list = Json::array();
    for (const Number& number : numbers) {
        list.push_back(to_json(number));
    }
    return list;
}

Json to_json(const Memory& memory) {
    Json object{{"stack", to_json(memory.stack)},
                {"lift", memory.lift},
                {"registers", Json::object()},
                {"modes", memory.modes},
                {"program", memory.program}};
    for (const auto& [name, value] : memory.registers) {
        object["registers"][name] = to_json(value);
    }
    return object;
}

Json to_json(const TapeLine& line) {
    Json object{{"function", line.function}, {"operands", to_json(line.operands)}, {"results", to_json(line.results)}};
    if (line.flag != TapeLine::Flag::none) {
        object["flag"] = tape_flag_names.at(static_cast<std::size_t>(line.flag));
    }
    return object;
}

Json to_json(const Settings& settings) {
    // JSON would have null for what is not finite.
    const auto finite = [](double value) { return std::isfinite(value) ? value : 0; };
    Json object{
        {"view", name_of(settings.view)},
        {"compact_size", to_json(settings.compact_size)},
        {"workbench_size", to_json(settings.workbench_size)},
        {"strip_size", to_json(settings.strip_size)},
        {"zoom", settings.zoom},
        {"speed", name_of(settings.speed)},
        {"slow_rate", settings.slow_rate},
        {"side_width", finite(settings.side_width)},
        {"bottom_share", finite(settings.bottom_share)},
        {"rom", path_as_text(settings.rom)},
        {"model", path_as_text(settings.model)},
        {"drawer", settings.drawer},
        {"always_on_top", settings.always_on_top},
        {"group_digits", settings.group_digits},
    };
    for (const auto& [name, corner] : {std::pair{"compact_position", settings.compact_position},
                                       std::pair{"workbench_position", settings.workbench_position}}) {
        if (corner) {
            object[name] = {{"x", corner->x}, {"y", corner->y}};
        }
    }
    return object;
}

/// Without the tape.
Json to_json(const SavedState& state) {
    Json document{{"format", state_format}, {"settings", to_json(state.settings)}, {"memories", Json::object()}};
    for (const auto& [rom, memory] : state.memories) {
        document["memories"][path_as_text(rom)] = to_json(memory);
    }
    for (const auto& [rom, lines] : state.breakpoints) {
        document["breakpoints"][path_as_text(rom)] = lines;
    }
    return document;
}

/// Line by line, as a full tape is most of the file and a save changes little of it.
void merge_tape(Json& document, const Tape& before, const Tape& after) {
    for (const auto& [key, line] : after) {
        if (!before.contains(key)) {
            document["tape"][std::to_string(key)] = to_json(line);
        }
    }
    for (const auto& [key, line] : before) {
        if (!after.contains(key) && document.contains("tape")) {
            document["tape"].erase(std::to_string(key));
        }
    }
}

/// A stack is an array, so it changes as a whole.
void merge(Json& target, const Json& before, const Json& after) {
    static const Json nothing;
    for (const auto& item : after.items()) {
        const Json& old = before.contains(item.key()) ? before[item.key()] : nothing;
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

SavedState parse_state(const std::string& text, std::vector<std::string>* faults) {
    std::vector<std::string> unheard;
    std::vector<std::string>& noted = faults != nullptr ? *faults : unheard;
    Json document = StateObject::parse(text, noted);
    return read_state(document, noted);
}

std::string format_state(const SavedState& state) {
    Json document = to_json(state);
    merge_tape(document, {}, state.tape);
    return json_text(document, 2) + '\n';
}

std::string apply_changes(const std::string& text, const SavedState& before, const SavedState& after) {
    std::vector<std::string> faults;
    Json document = StateObject::parse(text, faults);
    read_state(document, faults);
    merge(document, to_json(before), to_json(after));
    merge_tape(document, before.tape, after.tape);
    return json_text(document, 2) + '\n';
}

}  // namespace wordtime
