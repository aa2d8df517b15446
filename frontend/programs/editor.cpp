#include "frontend/programs/editor.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "emulator/program/lookup.h"
#include "emulator/text/tidy.h"
#include "frontend/programs/spellings.h"

namespace wordtime::programs {

std::optional<Steps> ProgramEditor::steps() const {
    const std::shared_ptr<const ProgramReader> reader = ProgramReader::of(debugger_.machine().shared_program());
    return reader != nullptr ? std::optional(reader->read(debugger_.cpu())) : std::nullopt;
}

Machine ProgramEditor::present() const {
    Machine machine = debugger_.machine();
    machine.queue_keys(debugger_.waiting_keys());
    return machine;
}

int ProgramEditor::pointer() const {
    return program_pointer(debugger_.program().description, debugger_.cpu()).value_or(0);
}

std::string ProgramEditor::function_of(const std::string& legend) const {
    const Description& description = debugger_.program().description;
    std::string function = Spellings(description).meaning_of(legend).function;
    if (find_function(description, function) == nullptr) {
        throw ProgramError(fmt::format("'{}' is no step that this ROM has", printable(legend)));
    }
    return function;
}

void ProgramEditor::adopt(const Machine& machine) {
    // Between keys the processor's state is all that differs, and the history can go on.
    if (debugger_.ready()) {
        debugger_.edit([cpu = machine.cpu()](Machine& live) { live.cpu() = cpu; });
    } else {
        debugger_.restart_from(machine);
    }
}

void ProgramEditor::replace(const Listing& listing, int pointer) {
    const std::optional<Steps> before = steps();
    adopt(with_pointer_at(with_program(present(), listing), pointer));
    if (before && before != steps()) {
        earlier_.push_back(*before);
    }
}

void ProgramEditor::load(const Listing& listing) { replace(listing, 0); }

void ProgramEditor::insert(int number, const std::string& legend) {
    const int room = debugger_.program().description.programming.value_or(Programming{}).steps;
    replace({.steps = with_step_inserted(steps().value_or(Steps{}), number, function_of(legend), room)},
            pointer() >= number && pointer() < room ? pointer() + 1 : pointer());
}

void ProgramEditor::change(int number, const std::string& legend) {
    Steps changed = steps().value_or(Steps{});
    changed.resize(std::max(changed.size(), static_cast<std::size_t>(number)), goto_name(0));
    changed.at(static_cast<std::size_t>(number) - 1) = function_of(legend);
    replace({.steps = std::move(changed)}, pointer());
}

void ProgramEditor::remove(int number) {
    replace({.steps = with_step_deleted(steps().value_or(Steps{}), number)},
            pointer() > number ? pointer() - 1 : pointer());
}

void ProgramEditor::undo() {
    if (can_undo()) {
        adopt(with_program(present(), earlier_.back()));
        earlier_.pop_back();
    }
}

void ProgramEditor::move_pointer(int number) { adopt(with_pointer_at(present(), number)); }

}  // namespace wordtime::programs
