#include "microcode/source/symbols.h"

#include <fmt/format.h>

#include <algorithm>

#include "emulator/cpu/types.h"
#include "emulator/text/text_file.h"

namespace wordtime::assembler {

std::optional<int> numbered_status_bit(std::string_view name) {
    if (name.size() < 2 || name.size() > 6 || (name[0] != 's' && name[0] != 'S') ||
        !std::all_of(name.begin() + 1, name.end(), is_digit)) {
        return std::nullopt;
    }
    return std::stoi(std::string(name.substr(1)));
}

void Symbols::define(Space space, const Name& name, const Statement& statement, std::size_t value) {
    if (space == Space::status && (numbered_status_bit(name.text) || lower_case(name.text) == "p")) {
        throw SourceError(name.span, fmt::format("'{}' already means something in an instruction", name.text),
                          "choose another name for this status bit");
    }
    table(space)[name.text].push_back({.statement = statement, .name = name, .expression = value});
}

void Symbols::finish() {
    complete_ = true;
    for (const Space space : {Space::constant, Space::status, Space::data}) {
        for (auto& [name, definitions] : table(space)) {
            for (Definition& definition : definitions) {
                workspace_.attempt(definition.statement, [&, &first = definitions.front()] {
                    if (work_out(space, definition).compare(work_out(space, first)) != 0) {
                        throw SourceError(definition.name.span,
                                          fmt::format("'{}' is already {}, from {}", first.name.text,
                                                      first.value.to_string(), workspace_.place(first.statement.line)),
                                          "a name keeps its value: choose another name");
                    }
                });
            }
        }
    }
}

bool Symbols::is_defined(Space space, const std::string& name) const { return table(space).contains(name); }

std::map<std::string, int> Symbols::numbers(Space space) const {
    std::map<std::string, int> values;
    for (const auto& [name, definitions] : table(space)) {
        values[name] = static_cast<int>(definitions.front().value.to_long().value_or(0));
    }
    return values;
}

long Symbols::integer(Cursor& cursor, std::string_view what, long least, long most) {
    const std::size_t begin = cursor.position();
    const Real value = expression(cursor);
    if (!value.is_whole()) {
        throw SourceError(cursor.since(begin),
                          fmt::format("{} must be a whole number, but this is {}", what, value.to_string()),
                          "'/' does not round: use floor() or round()");
    }
    const std::optional<long> whole = value.to_long();
    if (!whole || *whole < least || *whole > most) {
        throw SourceError(cursor.since(begin), fmt::format("{} is out of range for {}", value.to_string(), what),
                          fmt::format("use {} to {}", least, most));
    }
    return *whole;
}

int Symbols::status_bit(Cursor& cursor) {
    const Name name = cursor.name("a status bit");
    if (const std::optional<Real> value = find(Space::status, name)) {
        return static_cast<int>(value->to_long().value_or(0));
    }
    if (lower_case(name.text) == "s" && !cursor.at_end()) {
        return static_cast<int>(integer(cursor, "a status bit", 0, status_bits - 1));
    }
    const std::optional<int> bit = numbered_status_bit(name.text);
    if (!bit) {
        throw SourceError(name.span, fmt::format("no status bit is named '{}'", name.text),
                          suggestion(name.text, names_in(table(Space::status)),
                                     fmt::format("use s0 to s11, or name one with '.status {} = N'", name.text)));
    }
    if (*bit >= status_bits) {
        throw SourceError(name.span, fmt::format("there is no status bit {}", *bit), "use s0 to s11");
    }
    return *bit;
}

int Symbols::data_register(Cursor& cursor) {
    const std::size_t begin = cursor.position();
    const Name name = cursor.token();
    if (cursor.at_end()) {
        if (const std::optional<Real> value = find(Space::data, name)) {
            return static_cast<int>(value->to_long().value_or(0));
        }
    }
    cursor.move_to(begin);
    return static_cast<int>(integer(cursor, "a data register", 0, data_registers - 1));
}

std::optional<Real> Symbols::find(Space space, const Name& name) {
    const Table::iterator found = table(space).find(name.text);
    if (found == table(space).end()) {
        return std::nullopt;
    }
    if (found->second.front().state == Definition::State::working) {
        throw SourceError(name.span, fmt::format("'{}' is defined in terms of itself", name.text),
                          "a constant cannot be changed: give the new value a new name");
    }
    return work_out(space, found->second.front());
}

const Real& Symbols::work_out(Space space, Definition& definition) {
    if (definition.state == Definition::State::waiting) {
        definition.state = Definition::State::working;
        try {
            Cursor cursor(definition.statement.text, {definition.expression});
            definition.value = space == Space::constant ? expression(cursor)
                               : space == Space::status
                                   ? Real(integer(cursor, "a status bit", 0, status_bits - 1))
                                   : Real(integer(cursor, "a data register", 0, data_registers - 1));
            cursor.expect_end();
            definition.state = Definition::State::done;
        } catch (const SourceError& error) {
            definition.state = Definition::State::failed;
            workspace_.report(definition.statement, error);
        }
    }
    if (definition.state != Definition::State::done) {
        throw SourceError();
    }
    return definition.value;
}

void Symbols::fail_unknown(const Name& name) const {
    const std::string message = fmt::format("no constant is named '{}'", name.text);
    for (int frame = name.frame; frame != none; frame = at(workspace_.frames, frame).lexical_parent) {
        if (at(workspace_.frames, frame).arguments.contains(name.text)) {
            throw SourceError(name.span, message, fmt::format("for the macro's parameter, write {{{}}}", name.text));
        }
    }
    std::vector<std::string> names = names_in(table(Space::constant));
    const std::vector<std::string> data_names = names_in(table(Space::data));
    names.insert(names.end(), data_names.begin(), data_names.end());
    throw SourceError(name.span, message,
                      suggestion(name.text, names,
                                 complete_ ? fmt::format("define it with '.const {} = ...'", name.text)
                                           : "define it above the '.if', '.for', '.repeat' or {} that needs it"));
}

}  // namespace wordtime::assembler
