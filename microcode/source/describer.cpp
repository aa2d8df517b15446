#include "microcode/source/describer.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <utility>

#include "emulator/machine/keyboard.h"
#include "emulator/text/text_file.h"
#include "microcode/source/computes.h"
#include "microcode/source/limits.h"
#include "microcode/source/places.h"
#include "microcode/source/programming.h"

namespace wordtime::assembler {
namespace {

constexpr std::size_t longest_key_sequence = 64;

/// What the `name=value` parts of a directive said.
struct Attributes {
    std::map<std::string, std::string> texts;
    std::vector<KeyCode> keys;
    std::vector<Condition> conditions;
    int entry = none;
};

class Describer {
public:
    Describer(Workspace& workspace, Symbols& symbols, const Labels& labels, Code& code, Description& description)
        : workspace_(workspace), symbols_(symbols), labels_(labels), code_(code), description_(description) {}

    struct Directive {
        void (Describer::*read)(Cursor&);
        std::string_view form;
    };
    static const std::map<std::string, Directive> directives;

    void run(const std::vector<int>& statements) {
        for (const bool planes : {true, false}) {
            for (const int index : statements) {
                statement_ = index;
                Cursor cursor(statement().text);
                const std::string word = lower_case(cursor.label().text);
                if ((word == ".plane") == planes) {
                    cursor.set_form(directives.at(word).form);
                    workspace_.attempt(statement(), [&] {
                        (this->*directives.at(word).read)(cursor);
                        cursor.expect_end();
                    });
                }
            }
        }
        finish_programming();
        drop_bare_planes();
        std::stable_partition(description_.planes.begin(), description_.planes.end(),
                              [](const Plane& plane) { return !plane.shift_key; });
    }

private:
    [[nodiscard]] const Statement& statement() const { return at(workspace_.statements, statement_); }

    /// A further plane with no shift key and no legends is only a table for `dispatch`.
    void drop_bare_planes() {
        bool is_further = false;
        std::erase_if(description_.planes, [&](const Plane& plane) {
            return !plane.shift_key && std::exchange(is_further, true) &&
                   std::none_of(description_.legends.begin(), description_.legends.end(),
                                [&](const Legend& legend) { return legend.plane == plane.name; });
        });
    }

    void finish_programming() {
        if (!programming_.empty() && workspace_.faults == 0) {
            description_.programming = read_programming(workspace_, symbols_, labels_, programming_, description_);
        }
    }

    /// Each thing is described once.
    void claim(const std::string& kind, const std::string& which) {
        if (++counts_[kind] > max_described_items) {
            workspace_.abandon(
                statement(), SourceError({}, fmt::format("a ROM can describe {} things of a kind", max_described_items),
                                         "look for a loop that is too long"));
        }
        const std::string thing = which.empty() ? kind : kind + " " + which;
        const auto [earlier, is_new] = claimed_.emplace(thing, statement().line);
        if (!is_new) {
            throw SourceError({}, fmt::format("{} is already given, at {}", thing, workspace_.place(earlier->second)),
                              "remove or change one of the two");
        }
    }

    /// The HP-80 wires its rows differently, so only a generated table keeps to our 35 codes.
    KeyCode key_code(Cursor& cursor, bool for_table = false) {
        const std::size_t begin = cursor.position();
        const KeyCode code = static_cast<KeyCode>(symbols_.integer(cursor, "a key code", 0, 077));
        if (!is_on_keyboard(for_table ? code : code % 8)) {
            throw SourceError(cursor.since(begin), fmt::format("no key has the code @{:02o}", code),
                              "write the code in octal after '@': the row's digit, then the column's 6, 4, 3, 2 or 0");
        }
        return code;
    }

    Attributes attributes(Cursor& cursor, const std::vector<std::string>& allowed) {
        Attributes found;
        while (cursor.accept(",")) {
            const Name name = cursor.name("an attribute");
            const std::string word = lower_case(name.text) == "color" ? "colour" : lower_case(name.text);
            if (std::find(allowed.begin(), allowed.end(), word) == allowed.end()) {
                throw SourceError(name.span, fmt::format("'{}' is no attribute of this directive", name.text),
                                  suggestion(word, allowed, fmt::format("it has: {}", fmt::join(allowed, ", "))));
            }
            if (word == "when") {
                found.conditions.push_back(read_condition(cursor, symbols_));
                continue;
            }
            if (!found.texts.emplace(word, "").second) {
                throw SourceError(name.span, fmt::format("'{}' is given twice", word), "remove one of them");
            }
            cursor.expect("=");
            if (word == "shift" || word == "keys") {
                do {
                    found.keys.push_back(key_code(cursor));
                } while (word == "keys" && !cursor.at_end() && cursor.peek() != ',' &&
                         found.keys.size() < longest_key_sequence);
            } else if (word == "entry") {
                found.entry = labels_.read(cursor, statement());
            } else if (word == "computes") {
                found.texts[word] = read_computes(cursor);
            } else {
                found.texts[word] = word == "name" ? function_name(cursor) : cursor.string_or_bare("a value");
            }
        }
        return found;
    }

    static std::string function_name(Cursor& cursor) {
        const std::size_t begin = cursor.position();
        std::string name = cursor.string_or_bare("a name");
        if (name.empty() || std::any_of(name.begin(), name.end(), is_blank)) {
            throw SourceError(cursor.since(begin), fmt::format("'{}' cannot be typed as a name", name),
                              "use one word, and put a comma before the next attribute");
        }
        return name;
    }

    void add_function(const std::string& name, Attributes& given) {
        claim("function", fmt::format("'{}'", name));
        if (given.entry != none) {
            code_.entries[description_.functions.size()] = given.entry;
        }
        description_.functions.push_back(
            {name, given.keys, given.texts["help"], given.texts["computes"], given.texts["method"], std::nullopt});
    }

    void add_legend(const std::string& plane, KeyCode code, const std::string& text, const std::string& help) {
        claim("the legend", fmt::format("of key @{:02o} in plane '{}'", code, plane));
        description_.legends.push_back({plane, code, text, help});
    }

    KeyEntry key_entry(Cursor& cursor, int& label) {
        const std::size_t begin = cursor.position();
        label = labels_.read(cursor, statement());
        return {labels_.node_at(label, cursor.since(begin)), statement_, label};
    }

    void name(Cursor& cursor) {
        claim("the name", "");
        description_.name = cursor.string("a name");
    }

    void about(Cursor& cursor) {
        claim("'.about'", "");
        description_.about = cursor.string("a text");
    }

    void registers(Cursor& cursor) {
        claim("the number of registers", "");
        description_.fitted_registers = static_cast<int>(symbols_.integer(cursor, "a count", 0, data_registers));
    }

    void image_words(Cursor& cursor) {
        claim("the size of the image", "");
        description_.image_words = static_cast<int>(symbols_.integer(cursor, "a count", 1, rom_words));
    }

    /// These refer to the switch and the functions, so they are read last.
    void programming(Cursor& cursor) {
        programming_.push_back(statement_);
        cursor.move_to(cursor.text().bytes.size());
    }

    void switch_position(Cursor& cursor) {
        SwitchPosition position{cursor.string("a name"), std::nullopt};
        if (cursor.accept(",")) {
            position.status_bit = symbols_.status_bit(cursor);
            code_.switch_bits |= 1U << *position.status_bit;
        }
        claim("switch position", fmt::format("'{}'", position.name));
        description_.switch_positions.push_back(position);
    }

    void plane(Cursor& cursor) {
        Plane plane{cursor.name("the plane's name").text, std::nullopt, ""};
        claim("plane", fmt::format("'{}'", plane.name));
        // Declared even if the rest is faulty, so that its keys raise no further errors.
        code_.tables.push_back({.plane = plane.name});
        description_.planes.push_back(plane);
        Attributes given = attributes(cursor, {"shift", "colour"});
        description_.planes.back().colour = given.texts["colour"];
        if (!given.keys.empty()) {
            description_.planes.back().shift_key = given.keys.front();
        }
    }

    void otherwise(Cursor& cursor) {
        KeyTable& table = at(code_.tables, read_plane(cursor, code_));
        cursor.expect(",");
        int label = none;
        const KeyEntry entry = key_entry(cursor, label);
        claim("'.otherwise'", fmt::format("for plane '{}'", table.plane));
        table.otherwise = entry;
    }

    void key(Cursor& cursor) {
        const int index = read_plane(cursor, code_);
        KeyTable& table = at(code_.tables, index);
        cursor.expect(",");
        const KeyCode code = key_code(cursor, !code_.fixed);
        cursor.expect(",");
        int label = none;
        const KeyEntry entry = key_entry(cursor, label);
        claim("key", fmt::format("@{:02o} of plane '{}'", code, table.plane));
        table.keys[code] = entry;

        Attributes given = attributes(cursor, {"name", "legend", "help", "method", "computes"});
        if (given.texts.contains("legend")) {
            add_legend(table.plane, code, given.texts["legend"], given.texts["help"]);
        }
        if (given.texts.contains("name")) {
            if (const std::optional<KeyCode> shift = at(description_.planes, index).shift_key) {
                given.keys.push_back(*shift);
            }
            given.keys.push_back(code);
            given.entry = label;
            add_function(given.texts["name"], given);
        }
    }

    void legend(Cursor& cursor) {
        const std::string& plane = at(code_.tables, read_plane(cursor, code_)).plane;
        cursor.expect(",");
        const KeyCode code = key_code(cursor);
        cursor.expect(",");
        const std::string text = cursor.string("the legend");
        add_legend(plane, code, text, attributes(cursor, {"help"}).texts["help"]);
    }

    void function(Cursor& cursor) {
        const std::string name = function_name(cursor);
        Attributes given = attributes(cursor, {"keys", "entry", "help", "method", "computes"});
        if (given.keys.empty()) {
            cursor.fail_expecting("', keys='");
        }
        add_function(name, given);
    }

    void value(Cursor& cursor) {
        const std::string name = cursor.name("the value's name").text;
        cursor.expect(",");
        claim("value", fmt::format("'{}'", name));
        description_.values[name] = read_place(cursor, symbols_);
    }

    void indicator(Cursor& cursor) {
        const std::string name = function_name(cursor);
        Attributes given = attributes(cursor, {"group", "legend", "when"});
        if (given.conditions.empty()) {
            cursor.fail_expecting("', when'");
        }
        claim("indicator", fmt::format("'{}'", name));
        description_.indicators.push_back({name, given.texts["group"], given.texts["legend"], given.conditions});
    }

    Workspace& workspace_;
    Symbols& symbols_;
    const Labels& labels_;
    Code& code_;
    Description& description_;
    int statement_ = none;
    std::vector<int> programming_;
    std::map<std::string, SourceLine> claimed_;
    std::map<std::string, std::size_t> counts_;
};

const std::map<std::string, Describer::Directive> Describer::directives = {
    {".name", {&Describer::name, ".name \"NAME\""}},
    {".about", {&Describer::about, ".about \"TEXT\""}},
    {".registers", {&Describer::registers, ".registers COUNT"}},
    {".image_words", {&Describer::image_words, ".image_words COUNT"}},
    {".program", {&Describer::programming, ""}},
    {".program_step", {&Describer::programming, ""}},
    {".switch", {&Describer::switch_position, ".switch \"NAME\"[, BIT]"}},
    {".plane", {&Describer::plane, ".plane NAME[, shift=CODE][, colour=\"gold\"]"}},
    {".otherwise", {&Describer::otherwise, ".otherwise PLANE, LABEL"}},
    {".key", {&Describer::key, ".key PLANE, CODE, LABEL[, name=NAME][, legend=\"TEXT\"][, help=\"TEXT\"]..."}},
    {".legend", {&Describer::legend, ".legend PLANE, CODE, \"TEXT\"[, help=\"TEXT\"]"}},
    {".function", {&Describer::function, ".function NAME, keys=CODE CODE...[, entry=LABEL][, help=\"TEXT\"]..."}},
    {".value", {&Describer::value, ".value NAME, PLACE"}},
    {".indicator", {&Describer::indicator, ".indicator NAME[, group=NAME][, legend=\"TEXT\"], when PLACE = VALUE..."}},
};

}  // namespace

std::vector<std::string> describing_directives() { return names_in(Describer::directives); }

void describe(Workspace& workspace, Symbols& symbols, const Labels& labels, const std::vector<int>& statements,
              Code& code, Description& description) {
    Describer(workspace, symbols, labels, code, description).run(statements);
}

int read_plane(Cursor& cursor, const Code& code) {
    const Name name = cursor.name("a plane's name");
    std::vector<std::string> names;
    for (const KeyTable& table : code.tables) {
        if (table.plane == name.text) {
            return count_of(names);
        }
        names.push_back(table.plane);
    }
    throw SourceError(name.span, fmt::format("no plane is named '{}'", name.text),
                      suggestion(name.text, names, fmt::format("declare it with '.plane {}'", name.text)));
}

}  // namespace wordtime::assembler
