#include "microcode/source/programming.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "emulator/program/lookup.h"
#include "emulator/text/letter_case.h"
#include "microcode/source/places.h"

namespace wordtime::assembler {
namespace {

constexpr int most_program_steps = 999;

class ProgrammingReader {
public:
    ProgrammingReader(Symbols& symbols, const Labels& labels, const Description& description)
        : symbols_(symbols), labels_(labels), description_(description) {}

    void read(const Statement& statement) {
        Cursor cursor(statement.text);
        if (lower_case(cursor.label().text) == ".program") {
            program(cursor, statement);
        } else {
            step(cursor);
        }
        cursor.expect_end();
    }

    /// Where `.program` stands; null if it is missing.
    [[nodiscard]] const Statement* head() const { return head_; }

    Programming finish() {
        if (head_ == nullptr) {
            throw SourceError({}, "steps are placed, but nothing says how a program is recorded",
                              "add '.program record=\"POSITION\"'");
        }
        for (const auto& [number, place] : places_) {
            if (number != count_of(programming_.step_places) + 1) {
                throw SourceError({}, fmt::format("step {} has no place", programming_.step_places.size() + 1),
                                  "give every step a '.program_step', or none");
            }
            programming_.step_places.push_back(place);
        }
        programming_.steps = programming_.steps == 0 ? count_of(places_) : programming_.steps;
        if (programming_.steps == 0 || (!places_.empty() && programming_.steps != count_of(places_))) {
            throw SourceError({}, fmt::format("there are {} steps, and {} places", programming_.steps, places_.size()),
                              "give 'steps=N', or a '.program_step' for each");
        }
        for (const char* const name : {"run_stop", "gto00"}) {
            if (find_function(description_, name) == nullptr) {
                throw SourceError({}, fmt::format("a ROM that takes programs needs the function '{}'", name),
                                  "name its keys with '.function'");
            }
        }
        return programming_;
    }

private:
    void program(Cursor& cursor, const Statement& statement) {
        cursor.set_form(".program record=\"POSITION\"[, steps=N][, pointer=PLACE][, each_step=LABEL]");
        if (head_ != nullptr) {
            throw SourceError({}, "'.program' is given twice", "remove one of the two");
        }
        head_ = &statement;
        do {
            const Name name = cursor.name("an attribute");
            const std::string word = lower_case(name.text);
            cursor.expect("=");
            const std::size_t begin = cursor.position();
            if (word == "record") {
                programming_.record_position = switch_position(cursor);
            } else if (word == "steps") {
                programming_.steps = static_cast<int>(symbols_.integer(cursor, "a count", 1, most_program_steps));
            } else if (word == "pointer") {
                programming_.pointer = read_place(cursor, symbols_);
            } else if (word == "each_step") {
                labels_.read(cursor, statement);
                programming_.each_step = cursor.text_of(cursor.since(begin));
            } else {
                throw SourceError(name.span, fmt::format("'{}' is no attribute of this directive", name.text),
                                  "it has: record, steps, pointer, each_step");
            }
        } while (cursor.accept(","));
        if (programming_.record_position == 0) {
            cursor.fail_expecting("', record='");
        }
    }

    std::size_t switch_position(Cursor& cursor) const {
        const std::size_t begin = cursor.position();
        const std::string name = cursor.string_or_bare("a position of the switch");
        for (std::size_t index = 1; index < description_.switch_positions.size(); ++index) {
            if (description_.switch_positions[index].name == name) {
                return index;
            }
        }
        throw SourceError(cursor.since(begin), fmt::format("the switch has no position '{}' after its first", name),
                          fmt::format("declare the position for running, and then '.switch \"{}\", BIT'", name));
    }

    void step(Cursor& cursor) {
        cursor.set_form(".program_step N, PLACE");
        const auto number = static_cast<int>(symbols_.integer(cursor, "a step", 1, most_program_steps));
        cursor.expect(",");
        if (!places_.emplace(number, read_place(cursor, symbols_)).second) {
            throw SourceError({}, fmt::format("step {} already has a place", number), "remove one of the two");
        }
    }

    Symbols& symbols_;
    const Labels& labels_;
    const Description& description_;
    const Statement* head_ = nullptr;
    Programming programming_;
    std::map<int, Location> places_;
};

}  // namespace

std::optional<Programming> read_programming(Workspace& workspace, Symbols& symbols, const Labels& labels,
                                            const std::vector<int>& statements, const Description& description) {
    ProgrammingReader reader(symbols, labels, description);
    for (const int index : statements) {
        const Statement& statement = at(workspace.statements, index);
        workspace.attempt(statement, [&] { reader.read(statement); });
    }
    std::optional<Programming> programming;
    if (workspace.faults == 0) {
        workspace.attempt(reader.head() != nullptr ? *reader.head() : at(workspace.statements, statements.front()),
                          [&] { programming = reader.finish(); });
    }
    return programming;
}

}  // namespace wordtime::assembler
