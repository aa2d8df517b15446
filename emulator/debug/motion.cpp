// How the debugger runs, steps and goes back.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "emulator/debug/debugger.h"
#include "emulator/debug/macros.h"
#include "emulator/machine/hand.h"
#include "emulator/machine/inferred.h"

namespace wordtime {
namespace {

using debug::Moment;
using debug::Stop;

/// An idle loop that takes longer than this may be a blink.
constexpr Cycles longest_steady_loop = cycles_per_second / 20;

std::string message_for(Stop::Reason reason, const Moment& now) {
    const std::string key = now.key ? now.key->name() : "the key";
    switch (reason) {
        case Stop::Reason::paused:
            return "Paused";
        case Stop::Reason::arrived:
            return "Arrived";
        case Stop::Reason::key:
            return fmt::format("Start of {}", key);
        case Stop::Reason::function_end:
            return fmt::format("End of {}: {} cycles", key, now.machine.last_key().value_or(KeyResult{}).cycles);
        case Stop::Reason::ready:
            return "Waiting for a key";
        case Stop::Reason::history_start:
            return "Start of the history";
        case Stop::Reason::limit:
            return fmt::format(
                "{} running after {} cycles",
                now.machine.idle() && runs_programs(now.machine.description()) ? "The program is still" : "Still",
                answer_limit);
        default:
            return "";
    }
}

}  // namespace

/// Every way of leaving a stop begins here.
void Debugger::set_out() {
    if (!running_ && stop_.reason != Reason::step) {
        stopped_at_ = cycle();
    }
    stepped_from_.reset();
    keys_to_pass_ = 0;
    idle_.reset();
}

const Stop& Debugger::halt(Reason reason, std::string message) {
    running_ = false;
    wanted_addresses_.clear();
    key_wanted_after_.reset();
    // A macro stays entered while its words, or the calls that it made, are being stepped through.
    const std::vector<debug::Call>& calls = history_.now().stack.calls();
    std::erase_if(entered_, [&](int macro) {
        const auto is_inside = [&](const debug::Call& call) { return debug::comes_from(call.site, macro, code()); };
        return reason != Reason::step ||
               !(debug::comes_from(cpu().pc, macro, code()) || std::any_of(calls.begin(), calls.end(), is_inside));
    });
    stop_ = {reason, message.empty() ? message_for(reason, history_.now()) : std::move(message)};
    return stop_;
}

void Debugger::halt_at(const debug::Breakpoint& point, const CpuState& before) {
    if (point.part) {
        halt(Reason::watchpoint,
             fmt::format("Watchpoint {}: {} went from {} to {} at {}", point.id, point.where, point.part->text(before),
                         point.part->text(cpu(), before.p), code().name(before.pc)));
    } else {
        halt(Reason::breakpoint, fmt::format("Breakpoint {}: {}", point.id, point.text()));
    }
    stop_.breakpoint = point.id;
    breakpoints_.count_hit(point.id);
    // One on the first line of a macro shows that line, and not the macro's use.
    std::vector<int> around;
    for (const debug::SourceLevel& level : debug::source_levels(cpu().pc, code())) {
        if (level.line == point.line) {
            entered_ = around;
        }
        around.push_back(level.opens);
    }
}

bool Debugger::run_word() {
    const std::uint64_t finished = machine().keys_finished();
    if (const std::optional<Inferred> inferred = inferred_behaviour(cpu(), machine().next_word());
        inferred && inferred_words_.emplace(cpu().pc, *inferred).second) {
        new_inferred_words_.push_back(cpu().pc);
    }
    try {
        history_.step();
    } catch (const NoAnswerError& error) {
        edit([](Machine& patient) { patient.keep_waiting(); });
        halt(Reason::fault, error.what());
        return false;
    } catch (const RomError& error) {
        halt(Reason::fault, error.what());
        return false;
    }
    const Moment& now = history_.now();
    if (machine().keys_finished() != finished && now.keys_pressed > keys_reported_) {
        keys_reported_ = now.keys_pressed;
        finished_keys_.push_back({now.key->code, machine().last_key()->cycles,
                                  now.key->function ? now.key->function->name : "", now.key->is_prefix()});
    }
    if (interrupt_ && *interrupt_) {
        halt(Reason::paused);
        return false;
    }
    return true;
}

bool Debugger::at_wanted_key() const {
    const Moment& now = history_.now();
    const Cycles dispatched = machine().dispatched_at();
    const bool is_wanted = now.key && now.keys_pressed > keys_to_pass_ && !now.key->is_prefix() &&
                           machine().phase() != KeyPhase::holding &&
                           dispatched >= std::max(*key_wanted_after_, now.key->pressed_at) && cycle() > dispatched;
    return is_wanted && (machine().phase() != KeyPhase::working || now.key_began == cycle());
}

bool Debugger::run_word_and_check() {
    std::optional<CpuState> before;
    if (breakpoints_.watching()) {
        before = cpu();
    }
    if (!run_word()) {
        return false;
    }
    if (const debug::Breakpoint* const point = pass_breakpoints(before ? *before : cpu())) {
        halt_at(*point, before ? *before : cpu());
    } else if (std::find(wanted_addresses_.begin(), wanted_addresses_.end(), cpu().pc) != wanted_addresses_.end()) {
        halt(Reason::arrived);
    } else if (key_wanted_after_ && at_wanted_key()) {
        halt(machine().phase() == KeyPhase::working ? Reason::key : Reason::function_end);
    } else {
        return true;
    }
    return false;
}

/// Called after each word. On coming round, puts the machine back to the start of the round.
bool Debugger::idle_loop_closed() {
    if (!ready() || cycle() < history_.latest()) {
        return false;
    }
    if (!idle_.repeats(history_.now())) {
        return false;
    }
    history_.rewind_and_forget(idle_.mark());
    return true;
}

void Debugger::resume() {
    set_out();
    running_ = true;
    wanted_addresses_.clear();
    key_wanted_after_.reset();
}

void Debugger::resume_to(std::vector<Address> addresses) {
    resume();
    wanted_addresses_ = std::move(addresses);
}

void Debugger::resume_to_next_key() {
    const bool typed_ahead = running_;
    resume();
    key_wanted_after_ = cycle();
    keys_to_pass_ = typed_ahead ? history_.now().keys_pressed + waiting_keys().size() : 0;
}

void Debugger::pause() {
    if (running_) {
        halt(Reason::paused);
    }
}

debug::Slice Debugger::advance(Cycles budget) {
    if (std::exchange(idle_breakpoints_, breakpoints_.revision()) != breakpoints_.revision()) {
        idle_.reset();
    }
    debug::Slice slice;
    while (running_ && slice.cycles < budget) {
        if (const std::optional<debug::IdleLoop>& loop = idle_.loop(); loop && budget - slice.cycles >= loop->period) {
            const Cycles rounds = (budget - slice.cycles) / loop->period;
            slice.cycles += rounds * loop->period;
            slice.lit += rounds * loop->lit;
            continue;
        }
        if (run_word_and_check()) {
            idle_loop_closed();
        } else if (stop_.reason == Reason::fault) {
            break;
        }
        ++slice.cycles;
        slice.lit += cpu().display_on ? 1U : 0U;
    }
    return slice;
}

std::optional<double> Debugger::steady_brightness() const {
    const std::optional<debug::IdleLoop>& loop = idle_.loop();
    if (!running_ || !loop || loop->period > longest_steady_loop || idle_breakpoints_ != breakpoints_.revision()) {
        return std::nullopt;
    }
    return static_cast<double>(loop->lit) / static_cast<double>(loop->period);
}

const Stop& Debugger::run_until(const Goal& goal, Cycles limit) {
    set_out();
    const Cycles start = cycle();
    for (Cycles passed = 0; passed < limit; ++passed) {
        if (!run_word_and_check()) {
            return stop_;
        }
        if (const std::optional<Reason> reason = goal()) {
            stepped_from_ = reason == Reason::step ? std::optional(start) : std::nullopt;
            return halt(*reason);
        }
    }
    return halt(Reason::limit);
}

const Stop& Debugger::step(Cycles count) {
    if (count == 0) {
        return seek(cycle());
    }
    if (count > longest_wait) {
        return run_until_ready();
    }
    const Cycles start = cycle();
    return run_until([&] { return cycle() - start == count ? std::optional(Reason::step) : std::nullopt; }, count);
}

Debugger::Goal Debugger::waiting_for_key() const {
    return [this, rests_at = std::optional<Cycles>()]() mutable -> std::optional<Reason> {
        if (!ready()) {
            return std::nullopt;
        }
        if (!rests_at) {
            rests_at = cycle() + cycles_to_rest(machine(), answer_limit).value_or(longest_wait);
        }
        return cycle() >= *rests_at ? std::optional(Reason::ready) : std::nullopt;
    };
}

const Stop& Debugger::run_past(Cycles began, int macro) {
    const auto is_inside = [&](const Moment& now) {
        const std::vector<debug::Call>& calls = now.stack.calls();
        return macro == no_expansion
                   ? now.stack.contains(began)
                   : debug::comes_from(now.cpu().pc, macro, code()) || (!calls.empty() && calls.back().began >= began);
    };
    const std::uint64_t finished = machine().keys_finished();
    return run_until([&]() -> std::optional<Reason> {
        const Moment& now = history_.now();
        if (!is_inside(now)) {
            return code().begins_instruction(now.cpu().pc) ? std::optional(Reason::step) : std::nullopt;
        }
        // The subroutine waits for a key, or has left by a jump in a way that could not be foreseen.
        if (machine().keys_finished() != finished) {
            return Reason::function_end;
        }
        return idle_loop_closed() ? std::optional(Reason::ready) : std::nullopt;
    });
}

const Stop& Debugger::step_over() {
    const std::vector<debug::SourceLevel> shown = levels();
    return run_past(cycle(), shown.empty() ? no_expansion : shown.back().opens);
}

const Stop& Debugger::step_into() {
    const std::vector<debug::SourceLevel> shown = levels();
    if (shown.empty() || shown.back().opens == no_expansion) {
        return run_until(
            [this] { return code().begins_instruction(cpu().pc) ? std::optional(Reason::step) : std::nullopt; });
    }
    set_out();
    stepped_from_ = cycle();
    entered_.push_back(shown.back().opens);
    return halt(Reason::step);
}

const Stop& Debugger::step_out() {
    if (const std::vector<int> macros = enclosing_macros();
        !macros.empty() && std::find(entered_.begin(), entered_.end(), macros.back()) != entered_.end()) {
        return run_past(cycle(), macros.back());
    }
    const std::vector<debug::Call>& calls = history_.now().stack.calls();
    return calls.empty() ? run_to_function_end() : run_past(calls.back().began, no_expansion);
}

const Stop& Debugger::run_to_function_end() {
    std::uint64_t finished = machine().keys_finished();
    const Goal waiting = waiting_for_key();
    return run_until([&]() -> std::optional<Reason> {
        const bool has_finished = std::exchange(finished, machine().keys_finished()) != machine().keys_finished();
        const std::optional<debug::KeyPress>& key = history_.now().key;
        if (has_finished && !(key && key->is_prefix())) {
            return Reason::function_end;
        }
        return waiting();
    });
}

const Stop& Debugger::run_until_ready() {
    // From the ready state there is still the idle loop to go round once, as it may hold a breakpoint.
    const Goal round_once = [this] { return idle_loop_closed() ? std::optional(Reason::ready) : std::nullopt; };
    return run_until(ready() && !runs_program() ? round_once : waiting_for_key(),
                     (waiting_keys().size() + 1) * (answer_limit + 1));
}

const Stop& Debugger::run_to_last_key() {
    set_out();
    for (const Cycles end = cycle() + (waiting_keys().size() + 1) * (answer_limit + 1); history_.key_waits();) {
        if (!run_word()) {
            return stop_;
        }
        if (cycle() > end) {
            return halt(Reason::limit);
        }
    }
    key_wanted_after_ = history_.now().key ? history_.now().key->pressed_at : cycle();
    while (!at_wanted_key() && !ready()) {
        if (!run_word()) {
            return stop_;
        }
    }
    return halt(machine().phase() == KeyPhase::working ? Reason::key : Reason::ready);
}

const Stop& Debugger::seek(Cycles target) {
    set_out();
    if (target < cycle()) {
        history_.rewind(target);
    }
    const bool is_far = target > history_.latest() && target - history_.latest() > longest_wait;
    const Cycles start = cycle();
    const Goal waiting = waiting_for_key();
    while (cycle() < target) {
        if (!run_word()) {
            return stop_;
        }
        if (is_far && (waiting() || cycle() - start >= longest_wait)) {
            return halt(waiting() ? Reason::ready : Reason::limit);
        }
    }
    return halt(cycle() == target ? Reason::step : Reason::history_start);
}

const Stop& Debugger::back(Cycles count) {
    const bool too_far = count > cycle() - history_.earliest();
    seek(too_far ? history_.earliest() : cycle() - count);
    return too_far ? halt(Reason::history_start) : stop_;
}

const Stop& Debugger::back_over() {
    if (interrupt_ && *interrupt_) {
        return halt(Reason::paused);
    }
    const debug::CallStack stack = history_.now().stack;
    entered_ = enclosing_macros();
    const std::optional<Cycles> found = history_.find_last([&](const CpuState&, const Moment& moment) {
        const std::vector<debug::Call>& calls = moment.stack.calls();
        const auto depth = [&](std::optional<Address> previous) {
            return debug::levels_in_view(moment.cpu().pc, previous, entered_, code()).size();
        };
        // The last test fails in the middle of any macro but those around the present line.
        return code().begins_instruction(moment.cpu().pc) && (calls.empty() || stack.contains(calls.back().began)) &&
               depth(moment.stack.previous()) == depth(std::nullopt);
    });
    return found ? seek(*found) : back(cycle() + 1);
}

const Stop& Debugger::back_to_function_start() {
    set_out();
    const Cycles origin = cycle();
    while (history_.now().key && history_.now().key->pressed_at >= history_.earliest()) {
        const Cycles pressed = history_.now().key->pressed_at;
        const std::uint64_t key = history_.now().keys_pressed;
        history_.rewind(pressed);
        key_wanted_after_ = pressed;
        for (; cycle() < origin && history_.now().keys_pressed <= key; history_.step()) {
            if (at_wanted_key() && machine().phase() == KeyPhase::working) {
                return halt(Reason::key);
            }
        }
        history_.rewind(pressed);
    }
    history_.rewind(history_.earliest());
    return halt(Reason::history_start);
}

const Stop& Debugger::reverse_continue() {
    const auto stopping = [this](const CpuState& before, const Moment& moment) -> const debug::Breakpoint* {
        for (const debug::Breakpoint* const point : breakpoints_.reached(before, moment)) {
            if (point->logged.empty()) {
                return point;
            }
        }
        return nullptr;
    };
    const std::optional<Cycles> found = history_.find_last(stopping);
    if (!found) {
        return back(cycle() + 1);
    }
    seek(*found);
    const CpuState before = previous_cpu();
    halt_at(*stopping(before, history_.now()), before);
    return stop_;
}

}  // namespace wordtime
