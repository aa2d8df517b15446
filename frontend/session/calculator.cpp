#include "frontend/session/calculator.h"

#include <algorithm>

#include "emulator/machine/hand.h"
#include "emulator/machine/shift_keys.h"
#include "emulator/machine/typist.h"
#include "emulator/program/lookup.h"
#include "frontend/session/paste.h"

namespace wordtime {
namespace {

constexpr std::size_t typed_keys_kept = 256;

bool has_faulted(const Debugger& debugger) {
    return !debugger.running() && debugger.stop().reason == debug::Stop::Reason::fault;
}

}  // namespace

Calculator::Calculator(std::shared_ptr<const Program> program, NumberStyle locale)
    : debugger_(std::move(program)), locale_(std::move(locale)) {
    debugger_.resume();
}

std::vector<std::string> Calculator::start(std::shared_ptr<const Program> program,
                                           const std::optional<Memory>& memory) {
    follow_history();
    Machine machine(std::move(program));
    std::vector<std::string> missing;
    if (memory && can_keep_memory(machine.description())) {
        missing = restore_memory(machine, *memory);
    }
    if (has_faulted(debugger_)) {
        debugger_.resume();
    }
    debugger_.restart_from(machine);
    stretch_ = {.restarts = debugger_.restarts()};
    before_reset_.reset();
    reading_ = {};
    return missing;
}

std::vector<std::string> Calculator::take_over(const Memory& other) {
    const std::optional<Memory> own = memory();
    Memory both = own.value_or(Memory());
    both.stack = other.stack;
    both.lift = other.lift;
    both.registers = other.registers;
    both.modes = other.modes;
    std::vector<std::string> missing = start(debugger_.machine().shared_program(), both);
    before_reset_ = own;
    return missing;
}

void Calculator::set_debugging(bool debugging) {
    if (std::exchange(debugging_, debugging) != debugging) {
        debugger_.breakpoints().suspend(!debugging);
    }
}

Calculator::Outlook Calculator::outlook() const {
    Outlook ahead{debugger_.machine()};
    Machine& machine = ahead.machine;
    std::optional<debug::KeyPress> key = debugger_.history().now().key;
    machine.run_until_ready();
    for (const KeyCode code : debugger_.waiting_keys()) {
        key = debug::read_key(code, key ? &*key : nullptr, machine);
        machine.press(code);
    }
    go_to_key_test(machine);
    const bool was_taken = key && machine.last_key().value_or(KeyResult{}).cycles != 0;
    const bool awaits_argument = was_taken && !key->awaiting.empty() && plane_shifted_by(description(), key->code) == 0;
    ahead.awaits_key = awaits_argument || pending_plane(machine) != 0;
    // Where only the last key tells, the digit of "STO 1" would pass for that of a number.
    const bool was_argument = key && key->function != nullptr && key->function->keys.size() > 1;
    ahead.entry_is_open = entry_is_open(machine) && (machine.indicator("entry") || !was_argument);
    return ahead;
}

/// In the middle of a program the registers hold other things.
Machine Calculator::resting_machine() const {
    const Outlook ahead = outlook();
    Machine machine = ahead.machine;
    std::vector<KeyCode> keys = keys_to_stop_program(machine);
    if (const std::optional<Number> meant = typed_number(ahead).end(locale_).retyped) {
        keys = keys_to_retype(machine.program(), *meant);
    }
    machine.press(keys);
    go_to_key_test(machine);
    return machine;
}

std::uint64_t Calculator::keys_given() const {
    return debugger_.history().now().keys_pressed + debugger_.waiting_keys().size();
}

TypedNumber Calculator::typed_number(const Outlook& ahead) const {
    // While keys are recorded no number is open, but a sign after EEX is still the exponent's.
    const bool records = ahead.machine.switch_position() != 0;
    const auto known = stretch_.typed.find(keys_given());
    const bool is_known = known != stretch_.typed.end() && (ahead.entry_is_open || records);
    TypedNumber number = is_known ? known->second : TypedNumber();
    if (records || (ahead.entry_is_open && !is_known)) {
        number.distrust();
    }
    return number;
}

void Calculator::queue(const std::vector<KeyCode>& keys) {
    follow_history();
    stretch_.typed.erase(stretch_.typed.upper_bound(keys_given()), stretch_.typed.end());
    debugger_.press(keys);
    stretch_.undone.clear();
    stretch_.is_untouched_reset = false;
    if (!debugging_ && !has_faulted(debugger_)) {
        debugger_.resume();
    }
}

void Calculator::key_in(const TypedNumber::Keying& keying) {
    std::vector<KeyCode> keys;
    if (keying.retyped) {
        keys = keys_to_retype(debugger_.program(), *keying.retyped);
    }
    if (!keying.function.empty()) {
        Typist(debugger_.program()).type_name(keying.function, keys);
    }
    warning_ = keying.remark.empty() ? warning_ : keying.remark;
    if (!keys.empty()) {
        queue(keys);
    }
}

bool Calculator::press_in_number(const std::vector<KeyCode>& keys, std::string_view character, const Outlook& ahead) {
    const Function* function = find_function(description(), keys);
    TypedNumber number = typed_number(ahead);
    if (function == nullptr || ahead.awaits_key || !number.takes(function->name, character)) {
        return false;
    }
    if (!character.empty()) {
        std::vector<KeyCode> waking = with_blinks_ended(ahead.machine, {keys.front()});
        waking.pop_back();
        queue(waking);
    }
    key_in(number.take(function->name, character));
    stretch_.typed[keys_given()] = number;
    if (stretch_.typed.size() > typed_keys_kept) {
        stretch_.typed.erase(stretch_.typed.begin());
    }
    return true;
}

void Calculator::clear_the_way() {
    follow_history();
    queue(keys_to_stop_program(outlook().machine));
    while (outlook().awaits_key) {
        std::vector<KeyCode> keys = debugger_.undo_key();
        if (keys.empty()) {
            break;
        }
        keys.pop_back();
        follow_history();
        debugger_.press(keys);
    }
    key_in(typed_number(outlook()).end(locale_));
}

void Calculator::press(const std::vector<KeyCode>& keys, std::string_view character) {
    follow_history();
    try {
        const Outlook ahead = outlook();
        if (runs_a_program(ahead.machine)) {
            queue({keys.front()});  // it only stops the program
            return;
        }
        if (press_in_number(keys, character, ahead)) {
            return;
        }
        if (keys.size() > 1) {
            clear_the_way();
            queue(with_blinks_ended(outlook().machine, keys));
            return;
        }
        const Function* function = find_function(description(), keys);
        if (function == nullptr || function->name != "clx") {
            key_in(typed_number(ahead).end(locale_));
        }
    } catch (const RomError&) {
        // The debugger reports it on getting there.
    }
    queue(keys);
}

void Calculator::type(std::string_view line) {
    std::vector<KeyCode> keys = Typist(debugger_.program()).keys_for_line(line);
    const std::vector<std::string_view> tokens = split_tokens(line);
    if (tokens.empty()) {
        return;
    }
    // Any key stops a program, and does nothing else.
    const auto start = std::ranges::find(tokens.begin(), tokens.end() - 1, "run_stop");
    if (start != tokens.end() - 1 && debugger_.machine().switch_position() == 0) {
        throw InputError(quoted_input(start[1]) + " would stop the program: end the line with 'run_stop'");
    }
    try {
        const bool is_raw = tokens.front().starts_with('@') || keys == keys_to_stop_program(outlook().machine);
        if (!is_raw) {
            clear_the_way();
            const Machine machine = outlook().machine;
            if (looks_like_number(tokens.front())) {
                const std::vector<KeyCode> ending = keys_to_end_entry(machine);
                keys.insert(keys.begin(), ending.begin(), ending.end());
            }
            keys = with_blinks_ended(machine, keys);
        }
    } catch (const RomError&) {
        // The debugger reports it on getting there.
    }
    queue(keys);
}

void Calculator::enter(const std::vector<Number>& numbers) {
    if (debugger_.machine().switch_position() != 0) {
        throw InputError("move the slide switch to " + description().switch_positions.front().name + " first");
    }
    keys_to_paste(outlook().machine, numbers);  // fails, if it must, before anything has changed
    clear_the_way();
    const Machine machine = outlook().machine;
    queue(with_blinks_ended(machine, keys_to_paste(machine, numbers)));
}

std::string Calculator::paste(std::string_view text) {
    const Pasted pasted = read_pasted(text, Typist(debugger_.program()), locale_);
    pasted.numbers.empty() ? type(pasted.line) : enter(pasted.numbers);
    return pasted.remark;
}

bool Calculator::undo() {
    follow_history();
    const bool faulted = has_faulted(debugger_);
    std::vector<KeyCode> keys = debugger_.undo_key();
    if (keys.empty()) {
        const std::optional<Memory> earlier = before_reset_;
        if (earlier) {
            start(debugger_.machine().shared_program(), earlier);
        }
        return earlier.has_value();
    }
    follow_history();
    stretch_.undone.push_back(std::move(keys));
    if (faulted) {
        debugger_.resume();
    }
    return true;
}

bool Calculator::redo() {
    follow_history();
    if (stretch_.undone.empty()) {
        return false;
    }
    debugger_.press(stretch_.undone.back());
    stretch_.undone.pop_back();
    return true;
}

std::string Calculator::x_in_full() const { return format_plain(resting_machine().x()); }

std::optional<Memory> Calculator::memory() const {
    try {
        return can_keep_memory(description()) ? std::optional(capture_memory(resting_machine())) : std::nullopt;
    } catch (const std::runtime_error&) {
        return std::nullopt;
    }
}

void Calculator::follow_history() {
    if (stretch_.restarts != debugger_.restarts()) {
        // After several resets in a row, it is the user's own numbers from before the first that matter.
        const std::optional<Machine>& last = stretch_.last_read;
        if (!stretch_.is_untouched_reset && last && can_keep_memory(last->description())) {
            before_reset_ = capture_memory(*last);
        }
        stretch_ = {.restarts = debugger_.restarts(), .is_untouched_reset = true};
    }
    if (std::string warning = stretch_.recorder.follow(debugger_.history(), tape_); !warning.empty()) {
        warning_ = std::move(warning);
    }
}

void Calculator::run(Clock::time_point now, const Settings& settings) {
    follow_history();
    pacer_.run(debugger_, now, settings);
    follow_history();
    for (const debug::FinishedKey& key : debugger_.take_finished_keys()) {
        cycles_.add_key(description(), key);
    }
    read();
}

void Calculator::finish_keys() {
    constexpr Cycles slice = 1024;
    set_debugging(false);
    debugger_.resume();
    for (Cycles run = 0; run < answer_limit && debugger_.running() && !debugger_.ready(); run += slice) {
        debugger_.advance(slice);
    }
    follow_history();
}

void Calculator::read() {
    const debug::History& history = debugger_.history();
    const std::optional<debug::KeyPress>& key = history.now().key;
    const KeyPhase phase = debugger_.machine().phase();
    const bool mid_key = key && (phase == KeyPhase::holding || phase == KeyPhase::working);
    if (mid_key && key->pressed_at < history.earliest()) {
        return;
    }
    try {
        Machine machine = mid_key ? history.at(key->pressed_at).machine : debugger_.machine();
        machine.run(key_hold_limit);
        if (!machine.idle()) {
            return;
        }
        go_to_key_test(machine);
        Reading fresh = read_machine(machine);
        if (runs_a_program(machine) && !machine.indicator("pausing")) {
            fresh.values = reading_.values;
        } else {
            stretch_.last_read = std::move(machine);
        }
        // The ROM's own sign goes with the next key, but what is computed from such a number is no better.
        if (const TapeLine* last = tape_.empty() ? nullptr : &tape_.rbegin()->second;
            last != nullptr && last->flag == TapeLine::Flag::after_overflow && !last->results.empty() &&
            last->results.back() == fresh.values["x"]) {
            fresh.annunciators.push_back({Annunciator::Kind::error, "OVERFLOW"});
        }
        reading_ = std::move(fresh);
    } catch (const RomError&) {
        // The last reading stands.
    }
}

}  // namespace wordtime
