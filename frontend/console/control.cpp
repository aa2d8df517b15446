// The commands that move or change the machine.
#include <fmt/format.h>

#include <charconv>

#include "emulator/machine/hand.h"
#include "emulator/machine/input_error.h"
#include "emulator/machine/typist.h"
#include "frontend/console/actions.h"
#include "frontend/programs/programmer.h"

namespace wordtime::console {
namespace {

using debug::Breakpoint;

void queue_tokens(Debugger& debugger, std::string_view tokens) {
    tokens = tokens.substr(0, tokens.find('#'));
    const std::vector<KeyCode> keys = Typist(debugger.program()).keys_for_line(tokens);
    Machine after_waiting_keys = debugger.machine();
    after_waiting_keys.queue_keys(debugger.waiting_keys());
    debugger.press(tokens.find('@') != std::string_view::npos ? keys : with_blinks_ended(after_waiting_keys, keys));
}

void move(ConsoleState& session, const debug::Stop& (Debugger::*motion)(), Cycles times = 1) {
    using Reason = debug::Stop::Reason;
    for (Reason reason = Reason::step; times > 0 && (reason == Reason::step || reason == Reason::row); --times) {
        reason = (session.debugger.*motion)().reason;
    }
    session.reporter.stop(session.debugger);
}

int parse_id(std::string_view text) {
    const std::optional<int> id = debug::whole_number(text);
    if (!id) {
        throw InputError(fmt::format("give the number that 'breakpoints' shows, not {}", quoted_input(text)));
    }
    return *id;
}

void add(ConsoleState& session, Breakpoint::Kind kind, std::string_view text) {
    session.reporter.breakpoints({&session.debugger.breakpoints().add(kind, text, session.debugger.code()), 1});
}

}  // namespace

Cycles parse_count(std::string_view text, Cycles otherwise) {
    Cycles count = otherwise;
    const char* const end = text.data() + text.size();
    const std::from_chars_result result = std::from_chars(text.data(), end, count);
    if (!text.empty() && (result.ec != std::errc() || result.ptr != end)) {
        throw InputError(fmt::format("give a whole number of up to 19 digits, not {}", quoted_input(text)));
    }
    return count;
}

void require_files(const ConsoleState& session) {
    if (!session.rom) {
        throw InputError("this console cannot read or write files");
    }
}

void action::press(ConsoleState& session, std::string_view arguments) {
    queue_tokens(session.debugger, arguments);
    session.reporter.waiting_keys(session.debugger);
}

void action::drop(ConsoleState& session, std::string_view /*arguments*/) {
    session.debugger.drop_waiting_keys();
    session.reporter.waiting_keys(session.debugger);
}

void action::step(ConsoleState& session, std::string_view arguments) {
    session.debugger.step(parse_count(arguments));
    session.reporter.stop(session.debugger);
}

void action::next(ConsoleState& session, std::string_view arguments) {
    const Cycles count = parse_count(arguments);
    count > Debugger::longest_wait ? resume(session, {}) : move(session, &Debugger::step_over, count);
}

void action::into(ConsoleState& session, std::string_view /*arguments*/) { move(session, &Debugger::step_into); }

void action::row(ConsoleState& session, std::string_view arguments) {
    move(session, &Debugger::step_row, parse_count(arguments));
}

void action::previous_row(ConsoleState& session, std::string_view arguments) {
    move(session, &Debugger::back_row, parse_count(arguments));
}

void action::finish(ConsoleState& session, std::string_view /*arguments*/) { move(session, &Debugger::step_out); }

void action::key(ConsoleState& session, std::string_view arguments) {
    if (arguments.empty()) {
        session.debugger.resume_to_next_key();
        move(session, &Debugger::run_until_ready);
    } else {
        queue_tokens(session.debugger, arguments);
        move(session, &Debugger::run_to_last_key);
    }
}

void action::end(ConsoleState& session, std::string_view /*arguments*/) {
    move(session, &Debugger::run_to_function_end);
}

void action::until(ConsoleState& session, std::string_view arguments) {
    session.debugger.resume_to(session.debugger.code().find(arguments));
    move(session, &Debugger::run_until_ready);
}

void action::resume(ConsoleState& session, std::string_view /*arguments*/) {
    move(session, &Debugger::run_until_ready);
}

void action::back(ConsoleState& session, std::string_view arguments) {
    session.debugger.back(parse_count(arguments));
    session.reporter.stop(session.debugger);
}

void action::previous(ConsoleState& session, std::string_view arguments) {
    // No line takes less than a cycle.
    const Cycles count = parse_count(arguments);
    const bool beyond_history = count > session.debugger.cycle() - session.debugger.history().earliest();
    beyond_history ? back(session, arguments) : move(session, &Debugger::back_over, count);
}

void action::reverse(ConsoleState& session, std::string_view /*arguments*/) {
    move(session, &Debugger::reverse_continue);
}

void action::seek(ConsoleState& session, std::string_view arguments) {
    session.debugger.seek(parse_count(arguments));
    session.reporter.stop(session.debugger);
}

void action::add_breakpoint(ConsoleState& session, std::string_view arguments) {
    const std::string here = '@' + debug::octal_address(session.debugger.cpu().pc);
    add(session, Breakpoint::Kind::code, arguments.empty() ? here : arguments);
}

void action::add_watchpoint(ConsoleState& session, std::string_view arguments) {
    add(session, Breakpoint::Kind::watch, arguments);
}

void action::add_logpoint(ConsoleState& session, std::string_view arguments) {
    const std::string_view where = split_tokens(arguments).front();
    add(session, Breakpoint::Kind::code, fmt::format("{} log {}", where, arguments.substr(where.size())));
}

void action::condition(ConsoleState& session, std::string_view arguments) {
    const std::string_view id = split_tokens(arguments).front();
    session.debugger.breakpoints().set_condition(parse_id(id), arguments.substr(id.size()), session.debugger.code());
    list_breakpoints(session, {});
}

void action::disable(ConsoleState& session, std::string_view arguments) {
    session.debugger.breakpoints().enable(parse_id(arguments), false);
    list_breakpoints(session, {});
}

void action::enable(ConsoleState& session, std::string_view arguments) {
    session.debugger.breakpoints().enable(parse_id(arguments), true);
    list_breakpoints(session, {});
}

void action::remove(ConsoleState& session, std::string_view arguments) {
    if (arguments.empty()) {
        session.debugger.breakpoints().clear();
    } else {
        session.debugger.breakpoints().remove(parse_id(arguments));
    }
    list_breakpoints(session, {});
}

void action::set(ConsoleState& session, std::string_view arguments) {
    const debug::Assignment assignment = debug::split_assignment(arguments);
    session.debugger.set(assignment.part, assignment.value);
    print(session, assignment.part);
}

void action::slide(ConsoleState& session, std::string_view arguments) {
    const Description& description = session.debugger.program().description;
    const std::size_t position = find_switch_position(description, arguments);
    session.debugger.set_switch_position(position);
    session.reporter.value("switch", description.switch_positions[position].name);
}

void action::reset(ConsoleState& session, std::string_view /*arguments*/) {
    if (session.program_file) {
        Machine machine = session.debugger.machine();
        machine.reset();
        session.debugger.restart_from(programs::with_program_file(machine, *session.program_file));
    } else {
        session.debugger.reset();
    }
    session.reporter.stop(session.debugger);
}

void action::reload(ConsoleState& session, std::string_view /*arguments*/) {
    require_files(session);
    const std::shared_ptr<const Program> rom = load_rom_and_warn(*session.rom).program;
    if (session.program_file) {
        session.debugger.restart_from(programs::with_program_file(Machine(rom), *session.program_file));
    } else {
        session.debugger.load(rom);
    }
    session.reporter.stop(session.debugger);
}

void action::quit(ConsoleState& session, std::string_view /*arguments*/) {
    session.finished = true;
    session.reporter.note("Goodbye");
}

}  // namespace wordtime::console
