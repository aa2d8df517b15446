// The commands that move or change the machine.
#include <fmt/format.h>

#include <charconv>

#include "emulator/machine/input_error.h"
#include "emulator/machine/typist.h"
#include "emulator/text/letter_case.h"
#include "emulator/text/nearest.h"
#include "frontend/console/actions.h"

namespace wordtime::console {
namespace {

using debug::Breakpoint;

void queue_tokens(Debugger& debugger, std::string_view tokens) {
    debugger.press(Typist(debugger.program()).keys_for_line(tokens.substr(0, tokens.find('#'))));
}

void move(ConsoleState& session, const debug::Stop& (Debugger::*motion)(), Cycles times = 1) {
    while (times-- > 0 && (session.debugger.*motion)().reason == debug::Stop::Reason::step) {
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
    move(session, &Debugger::step_over, parse_count(arguments));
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
    move(session, &Debugger::back_over, parse_count(arguments));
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
    std::vector<std::string> names;
    for (const SwitchPosition& position : session.debugger.program().description.switch_positions) {
        if (lower_case(position.name) == lower_case(arguments)) {
            session.debugger.set_switch_position(names.size());
            session.reporter.value("switch", position.name);
            return;
        }
        names.push_back(position.name);
    }
    throw InputError(names.empty() ? "this calculator has no slide switch"
                                   : fmt::format("the switch has the positions {}, not {}", list_alternatives(names),
                                                 quoted_input(arguments)));
}

void action::reset(ConsoleState& session, std::string_view /*arguments*/) {
    session.debugger.reset();
    session.reporter.stop(session.debugger);
}

void action::reload(ConsoleState& session, std::string_view /*arguments*/) {
    require_files(session);
    session.debugger.load(load_rom(*session.rom).program);
    session.reporter.stop(session.debugger);
}

void action::quit(ConsoleState& session, std::string_view /*arguments*/) {
    session.finished = true;
    session.reporter.note("Goodbye");
}

}  // namespace wordtime::console
