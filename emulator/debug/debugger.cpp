// The debugger's state, keys and edits. How it moves is in motion.cpp.
#include "emulator/debug/debugger.h"

#include <algorithm>
#include <array>
#include <utility>

#include "emulator/debug/macros.h"
#include "emulator/debug/part.h"
#include "emulator/machine/hand.h"

namespace wordtime {

std::string_view debug::reason_name(Stop::Reason reason) {
    constexpr std::array<std::string_view, 13> names = {
        "start",        "step",  "paused",        "breakpoint", "watchpoint", "arrived", "key",
        "function_end", "ready", "history_start", "limit",      "fault",      "row"};
    return names.at(static_cast<std::size_t>(reason));
}

std::string debug::LogEntry::text() const {
    std::string line;
    for (const auto& [expression, value] : values) {
        line.append(line.empty() ? "" : ", ").append(expression).append(" = ").append(value);
    }
    return line;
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
    entered_.clear();
    clear_log();
    inferred_words_.clear();
    ++restarts_;
    // No word leads to the first one, so a breakpoint there would otherwise be missed.
    if (const debug::Breakpoint* const point = cycle() == 0 ? pass_breakpoints(cpu()) : nullptr) {
        halt_at(*point, cpu());
    }
}

std::vector<debug::SourceLevel> Debugger::levels() const {
    return debug::levels_in_view(cpu().pc, history_.now().stack.previous(), entered_, code());
}

std::optional<SourceLine> Debugger::line() const {
    const std::vector<debug::SourceLevel> shown = levels();
    return shown.empty() ? std::nullopt : std::optional(shown.back().line);
}

std::vector<int> Debugger::enclosing_macros() const {
    const std::vector<debug::SourceLevel> shown = levels();
    std::vector<int> macros;
    for (std::size_t level = 0; level + 1 < shown.size(); ++level) {
        macros.push_back(shown[level].opens);
    }
    return macros;
}

bool Debugger::runs_program() const { return ready() && cycles_to_rest(machine(), cycles_per_second) != Cycles{0}; }

void Debugger::clear_log() {
    log_.clear();
    new_inferred_words_.clear();
}

void Debugger::add_to_log(debug::LogEntry entry) {
    while (!log_.empty() &&
           std::pair(log_.back().cycle, log_.back().breakpoint) >= std::pair(entry.cycle, entry.breakpoint)) {
        log_.pop_back();
    }
    if (log_.size() == longest_log) {
        log_.pop_front();
    }
    log_.push_back(std::move(entry));
}

const debug::Breakpoint* Debugger::pass_breakpoints(const CpuState& before) {
    const debug::Breakpoint* stopping = nullptr;
    for (const debug::Breakpoint* const point : breakpoints_.reached(before, history_.now())) {
        if (point->logged.empty()) {
            stopping = stopping != nullptr ? stopping : point;
            continue;
        }
        debug::LogEntry entry{cycle(), cpu().pc, point->id};
        for (std::size_t index = 0; index < point->logged.size(); ++index) {
            entry.values.emplace_back(point->logged[index], point->logged_values[index].text(cpu(), cycle()));
        }
        add_to_log(std::move(entry));
        breakpoints_.count_hit(point->id);
    }
    return stopping;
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
