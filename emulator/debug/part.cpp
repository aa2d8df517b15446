#include "emulator/debug/part.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <limits>

#include "emulator/cpu/bcd.h"
#include "emulator/debug/register_text.h"
#include "emulator/debug/story/variables.h"
#include "emulator/machine/input_error.h"
#include "emulator/machine/locations.h"
#include "emulator/machine/number.h"
#include "emulator/program/lookup.h"
#include "emulator/text/letter_case.h"
#include "emulator/text/nearest.h"
#include "emulator/text/quantities.h"

namespace wordtime::debug {
namespace {

using Kind = Part::Kind;

constexpr std::string_view register_letters = "abcdefm";

/// A part that is a plain number.
struct Scalar {
    Kind kind = Kind::p;
    std::string_view name;
    int highest = 0;
    int octal_digits = 0;  ///< 0 for one that is written in decimal
};

constexpr std::array<Scalar, 8> scalars = {{
    {Kind::status_bit, "", 1},
    {Kind::p, "p", 15},
    {Kind::carry, "carry", 1},
    {Kind::pc, "pc", rom_words - 1, 4},
    {Kind::return_address, "return", page_words - 1, 3},
    {Kind::data_address, "data_address", 99},
    {Kind::display_on, "display_on", 1},
    {Kind::key, "key", 077, 2},
}};

const Scalar& scalar_of(Kind kind) {
    return scalars.at(static_cast<std::size_t>(kind) - static_cast<std::size_t>(Kind::status_bit));
}

Location location_of(const Part& part, int p) {
    if (part.kind == Kind::status_bit) {
        return {Location::Kind::status_bit, part.index};
    }
    const DigitRange range = part.range(p);
    return {part.kind == Kind::data_register ? Location::Kind::data_register : Location::Kind::working_register,
            part.index, range.high, range.low};
}

Part part_at(const Location& location) {
    if (location.kind == Location::Kind::status_bit) {
        return {.kind = Kind::status_bit, .index = location.index};
    }
    Part part{.kind = location.kind == Location::Kind::data_register ? Kind::data_register : Kind::working_register,
              .index = location.index,
              .digits = {location.high_digit, location.low_digit}};
    part.holds_number = part.is_whole_register();
    return part;
}

std::optional<Part> take_processor_part(const std::string& name, Scanner& scanner) {
    if (name.size() == 1 && register_letters.find(name) != std::string_view::npos) {
        return Part{.index = static_cast<int>(register_letters.find(name))};
    }
    if (name == "data") {
        scanner.expect("[");
        const int address = scanner.expect_index("a data register", data_registers - 1);
        scanner.expect("]");
        return Part{.kind = Kind::data_register, .index = address};
    }
    if (const std::optional<int> bit = name.starts_with('s') ? whole_number(name.substr(1)) : std::nullopt) {
        if (*bit >= status_bits) {
            throw InputError(fmt::format("there is no status bit {}; they are s0 to s11", *bit));
        }
        return Part{.kind = Kind::status_bit, .index = *bit};
    }
    for (const Scalar& scalar : scalars) {
        if (!name.empty() && scalar.name == name) {
            return Part{.kind = scalar.kind};
        }
    }
    return std::nullopt;
}

std::optional<Part> find_rom_part(const std::string& name, const Program& program) {
    if (program.source.status_names.contains(name)) {
        return Part{.kind = Kind::status_bit, .index = program.source.status_names.at(name)};
    }
    if (const std::optional<Location> location = find_value(program.description, name)) {
        return part_at(*location);
    }
    if (program.source.data_names.contains(name)) {
        return Part{.kind = Kind::data_register, .index = program.source.data_names.at(name)};
    }
    return std::nullopt;
}

void take_field(Part& part, Scanner& scanner) {
    part.holds_number = false;
    if (const std::string_view name = scanner.take_name(); !name.empty()) {
        part.field = find_field(lower_case(name));
        if (!part.field) {
            throw InputError(fmt::format("there is no field '{}'; they are p, m, x, w, wp, ms, xs and s", name));
        }
    } else {
        part.digits.high = scanner.expect_index("a field, or a digit", register_digits - 1);
        // The assembler writes a run of digits with '-'.
        const bool is_run = scanner.take(":") || scanner.take("-");
        part.digits.low = is_run ? scanner.expect_index("a lower digit", part.digits.high) : part.digits.high;
    }
    scanner.expect("]");
}

Register parse_digits(const Part& part, std::string_view value, int p) {
    std::string digits(value);
    std::erase(digits, ' ');
    const bool only_digits = !digits.empty() && digits.find_first_not_of("0123456789") == std::string::npos;
    if (part.is_whole_register() && (!only_digits || (part.holds_number && digits.size() != register_digits))) {
        return to_register(parse_number(value));
    }
    const DigitRange range = part.range(p);
    if (range.empty()) {
        throw InputError(fmt::format("{} has no digit while P is {}", part.name(), p));
    }
    const int room = range.high - range.low + 1;
    if (!only_digits || static_cast<int>(digits.size()) > room) {
        throw InputError(fmt::format("{} takes up to {} decimal digit{}, not {}", part.name(), room,
                                     room == 1 ? "" : "s", quoted_input(value)));
    }
    Register packed = 0;
    for (const char digit : digits) {
        packed = packed << 4 | static_cast<Register>(digit - '0');
    }
    return packed;
}

int parse_scalar(const Part& part, std::string_view value) {
    const Scalar& scalar = scalar_of(part.kind);
    const bool marked = value.starts_with('@');
    const bool octal = scalar.octal_digits != 0;
    const std::optional<int> number = whole_number(value.substr(marked ? 1 : 0), marked || octal ? 8 : 10);
    if (!number || *number > scalar.highest) {
        const std::string highest =
            octal ? fmt::format("{:o} in octal", scalar.highest) : std::to_string(scalar.highest);
        throw InputError(fmt::format("{} takes 0 to {}, not {}", part.name(), highest, quoted_input(value)));
    }
    return *number;
}

}  // namespace

Register Part::bits(const CpuState& state, int p) const {
    switch (kind) {
        case Kind::p:
            return state.p;
        case Kind::carry:
            return state.carry ? 1 : 0;
        case Kind::pc:
            return state.pc;
        case Kind::return_address:
            return state.return_address;
        case Kind::data_address:
            return state.data_address;
        case Kind::display_on:
            return state.display_on ? 1 : 0;
        case Kind::key:
            return state.key;
        default:
            return range(p).empty() ? 0 : read_location(state, location_of(*this, p));
    }
}

double Part::value(const CpuState& state) const {
    const Register contents = bits(state, state.p);
    if (!is_register()) {
        return static_cast<double>(contents);
    }
    if (holds_number) {
        // By way of text, so that it is the very double that the same number in a condition gives.
        return parse_double(number_text(contents)).value_or(std::numeric_limits<double>::quiet_NaN());
    }
    double decimal = 0;
    for (int position = register_digits - 1; position >= 0; --position) {
        decimal = 10 * decimal + bcd::digit(contents, position);
    }
    return decimal;
}

std::string Part::text(const CpuState& state, int p) const {
    const Register contents = bits(state, p);
    if (is_register()) {
        const DigitRange selected = range(p);
        return holds_number && is_number(contents) ? number_text(contents)
                                                   : digits_text(contents, {selected.high - selected.low, 0});
    }
    const int octal_digits = scalar_of(kind).octal_digits;
    return octal_digits != 0 ? fmt::format("{:0{}o}", contents, octal_digits) : std::to_string(contents);
}

std::string Part::name() const {
    if (kind == Kind::status_bit) {
        return fmt::format("s{}", index);
    }
    if (!is_register()) {
        return std::string(scalar_of(kind).name);
    }
    std::string whole = kind == Kind::data_register
                            ? fmt::format("data[{}]", index)
                            : std::string(register_letters.substr(static_cast<std::size_t>(index), 1));
    if (field) {
        return fmt::format("{}[{}]", whole, field_name(*field));
    }
    if (digits.high == digits.low) {
        return fmt::format("{}[{}]", whole, digits.high);
    }
    return is_whole_register() ? whole : fmt::format("{}[{}:{}]", whole, digits.high, digits.low);
}

void Part::assign(CpuState& state, std::string_view value) const {
    value = without_blanks_around(value);
    if (is_register()) {
        write_location(state, location_of(*this, state.p), parse_digits(*this, value, state.p));
        return;
    }
    const int number = parse_scalar(*this, value);
    const auto byte = static_cast<std::uint8_t>(number);
    switch (kind) {
        case Kind::p:
            state.p = byte;
            break;
        case Kind::carry:
            state.carry = number != 0;
            break;
        case Kind::pc:
            state.pc = static_cast<Address>(number);
            break;
        case Kind::return_address:
            state.return_address = byte;
            break;
        case Kind::data_address:
            state.data_address = byte;
            break;
        case Kind::display_on:
            state.display_on = number != 0;
            break;
        case Kind::key:
            state.key = byte;
            break;
        default:
            write_location(state, location_of(*this, 0), byte);
    }
}

std::optional<Part> take_part(std::string_view name, Scanner& scanner, const Program& program) {
    std::optional<Part> part = take_processor_part(lower_case(name), scanner);
    if (!part) {
        part = find_rom_part(std::string(name), program);
    }
    if (part && part->is_whole_register() && scanner.take("[")) {
        take_field(*part, scanner);
    }
    return part;
}

Part parse_part(std::string_view text, const Program& program) {
    Scanner scanner(text);
    const std::string_view name = scanner.take_name();
    if (name.empty()) {
        scanner.fail("a register, a field or a status bit");
    }
    const std::optional<Part> part = take_part(name, scanner, program);
    if (!part) {
        fail_unknown_part(name, program);
    }
    scanner.expect_end();
    return *part;
}

void fail_unknown_part(std::string_view name, const Program& program) {
    const std::vector<std::string> variables = story::variable_names(program);
    if (std::find(variables.begin(), variables.end(), name) != variables.end()) {
        throw InputError(
            fmt::format("{} is a variable, which is worked out from the registers: it can be printed, logged "
                        "and used in a condition, but not set or watched",
                        quoted_input(name)));
    }
    throw InputError(fmt::format("nothing is named {}; the nearest names are {}", quoted_input(name),
                                 list_alternatives(nearest_names(name, part_names(program)))));
}

Assignment split_assignment(std::string_view text) {
    text = without_blanks_around(text);
    const std::size_t sign = text.find('=');
    const std::size_t split = sign != std::string_view::npos ? sign : text.find_first_of(" \t");
    if (split == std::string_view::npos) {
        throw InputError("give a part and a value, as in a[x] = 998");
    }
    return {without_blanks_around(text.substr(0, split)), without_blanks_around(text.substr(split + 1))};
}

std::vector<std::string> part_names(const Program& program) {
    std::vector<std::string> names = {"pc", "data", "x", "y", "z", "t"};
    for (const Part& part : all_parts()) {
        if (part.kind != Kind::data_register) {
            names.push_back(part.name());
        }
    }
    const auto add_keys = [&names](const auto& table) {
        for (const auto& entry : table) {
            if (std::find(names.begin(), names.end(), entry.first) == names.end()) {
                names.push_back(entry.first);
            }
        }
    };
    add_keys(program.source.status_names);
    add_keys(program.source.data_names);
    add_keys(program.description.values);
    const std::vector<std::string> variables = story::variable_names(program);
    names.insert(names.end(), variables.begin(), variables.end());
    return names;
}

const std::vector<Part>& all_parts() {
    static const std::vector<Part> parts = [] {
        std::vector<Part> list;
        const auto add = [&list](Kind kind, int count) {
            for (int index = 0; index < count; ++index) {
                list.push_back({.kind = kind, .index = index});
            }
        };
        add(Kind::working_register, static_cast<int>(register_letters.size()));
        add(Kind::data_register, data_registers);
        add(Kind::status_bit, status_bits);
        for (const Kind kind :
             {Kind::p, Kind::carry, Kind::return_address, Kind::data_address, Kind::display_on, Kind::key}) {
            add(kind, 1);
        }
        return list;
    }();
    return parts;
}

}  // namespace wordtime::debug
