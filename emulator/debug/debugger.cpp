// The debugger's state, keys and edits. How it moves is in motion.cpp.
#include "emulator/debug/debugger.h"

#include <algorithm>
#include <array>
#include <utility>

#include "emulator/debug/part.h"

namespace wordtime {

std::string_view debug::reason_name(Stop::Reason reason) {
    constexpr std::array<std::string_view, 12> names = {"start",      "step",          "paused", "breakpoint",
                                                        "watchpoint", "arrived",       "key",    "function_end",
                                                        "ready",      "history_start", "limit",  "fault"};
    return names.at(static_cast<std::size_t>(reason));
}

Debugger::Debugger(std::shared_ptr<const Program> program) : Debugger(Machine(std::move(program))) {}

Debugger::Debugger(const Machine& machine) : history_(machine), stopped_at_(machine.cycle()) {}

void Debugger::reset() {
    Machine fresh = machine();
    fresh.reset();
    restart_from(fresh);
}

void Debugger::load(std::shared_ptr<const Program> program) { restart_from(Machine(std::move(program))); }

void Debugger::restart_from(const Machine& machine) {
    debug::History fresh(machine);
    if (&fresh.code().program() != &program()) {
        breakpoints_.carry_over(code(), fresh.code());
    }
    history_ = std::move(fresh);
    idle_.reset();
    wanted_addresses_.clear();
    key_wanted_after_.reset();
    stop_ = {};
    stopped_at_ = cycle();
    stepped_from_.reset();
    keys_reported_ = 0;
    // No word leads to the first one, so a breakpoint there would otherwise be missed.
    if (const debug::Breakpoint* const point = cycle() == 0 ? breakpoints_.hit(cpu(), cpu(), 0) : nullptr) {
        halt_at(*point, cpu());
    }
}

CpuState Debugger::cpu_with_key() const {
    CpuState state = cpu();
    if (const std::optional<KeyCode> key = history_.key_due(history_.now())) {
        state.key = *key;
        state.key_down = true;
    }
    return state;
}

CpuState Debugger::previous_cpu() const {
    return cycle() == history_.earliest() ? cpu() : history_.at(stepped_from_.value_or(cycle() - 1)).cpu();
}

void Debugger::press(std::span<const KeyCode> keys) {
    history_.queue(keys);
    idle_.reset();
}

void Debugger::drop_waiting_keys() {
    history_.drop_waiting_keys();
    keys_reported_ = std::min(keys_reported_, history_.now().keys_pressed);
    idle_.reset();
}

std::vector<KeyCode> Debugger::undo_key() {
    const Cycles before = cycle();
    std::vector<KeyCode> keys = history_.undo_keys();
    keys_reported_ = std::min(keys_reported_, history_.now().keys_pressed + waiting_keys().size());
    idle_.reset();
    if (cycle() != before) {
        stop_ = {.reason = Reason::step};
        stopped_at_ = cycle();
        stepped_from_.reset();
        keys_to_pass_ = 0;
        key_wanted_after_ = key_wanted_after_ ? std::optional(cycle()) : std::nullopt;
    }
    return keys;
}

std::vector<debug::FinishedKey> Debugger::take_finished_keys() { return std::exchange(finished_keys_, {}); }

void Debugger::edit(const std::function<void(Machine&)>& change) {
    history_.edit(change);
    idle_.reset();
}

void Debugger::set(std::string_view part, std::string_view value) {
    const debug::Part target = debug::parse_part(part, program());
    edit([&](Machine& changed) {
        if (target.kind == debug::Part::Kind::pc) {
            changed.cpu().pc = code().find(value).front();
        } else {
            target.assign(changed.cpu(), value);
        }
    });
}

void Debugger::set_switch_position(std::size_t position) {
    edit([position](Machine& changed) { changed.set_switch_position(position); });
}

}  // namespace wordtime
