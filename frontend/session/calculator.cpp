#include "frontend/session/calculator.h"

#include <algorithm>
#include <utility>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/machine/typist.h"

namespace wordtime {
namespace {

using namespace std::chrono_literals;

constexpr Clock::duration frame_time = 33ms;
/// A blink that nobody answers ends with the display lit, so that a forgotten error costs no power.
constexpr Clock::duration longest_blink = 10s;
/// About as long as the eye averages over.
constexpr Cycles glance = cycles_per_second / 50;

/// A ROM may borrow the user's registers in its idle loop, but has them in place whenever it looks for a key.
void go_to_key_test(Machine& machine) {
    for (Cycles cycle = 0; cycle < key_hold_limit && machine.next_word() != key_test_word; ++cycle) {
        machine.step();
    }
}

LedPicture picture_ahead(Machine machine) {
    LedMeter meter;
    try {
        for (Cycles cycle = 0; cycle < glance; ++cycle) {
            meter.add(machine.cpu());
            machine.step();
        }
    } catch (const RomError&) {
        // The debugger reports it on getting there.
    }
    return meter.picture();
}

bool is_fully_lit(const LedPicture& picture) {
    return std::any_of(picture.begin(), picture.end(), [](const LedPosition& position) {
        return std::find(position.begin(), position.end(), led_levels) != position.end();
    });
}

}  // namespace

Calculator::Calculator(std::shared_ptr<const Program> program)
    : debugger_(std::move(program)), history_identity_(&debugger_.code()) {
    debugger_.resume();
}

std::vector<std::string> Calculator::start(std::shared_ptr<const Program> program,
                                           const std::optional<Memory>& memory) {
    Machine machine(std::move(program));
    std::vector<std::string> missing;
    if (memory && can_keep_memory(machine.description())) {
        missing = restore_memory(machine, *memory);
    }
    if (debugger_.stop().reason == debug::Stop::Reason::fault) {
        debugger_.resume();
    }
    debugger_.restart_from(machine);
    history_identity_ = &debugger_.code();
    last_read_.reset();
    before_restart_.reset();
    used_since_restart_ = true;
    undone_.clear();
    reading_ = {};
    repeating_ = false;
    return missing;
}

Machine Calculator::after_waiting_keys() const {
    Machine machine = debugger_.machine();
    machine.queue_keys(debugger_.waiting_keys());
    machine.run_until_ready();
    go_to_key_test(machine);
    return machine;
}

void Calculator::cancel_prefix() {
    try {
        if (read_machine(after_waiting_keys()).awaits_key()) {
            debugger_.undo_key();
        }
    } catch (const RomError&) {
        // The debugger reports it on getting there.
    }
}

void Calculator::queue(const std::vector<KeyCode>& keys) {
    notice_restart();
    debugger_.press(keys);
    undone_.clear();
    used_since_restart_ = true;
}

void Calculator::press(const std::vector<KeyCode>& keys) {
    if (keys.size() > 1) {
        cancel_prefix();
    }
    queue(keys);
}

void Calculator::type(std::string_view line) {
    std::vector<KeyCode> keys = Typist(debugger_.program()).keys_for_line(line);
    const std::vector<std::string_view> tokens = split_tokens(line);
    if (tokens.empty()) {
        return;
    }
    if (!tokens.front().starts_with('@')) {
        cancel_prefix();
    }
    if (looks_like_number(tokens.front())) {
        const std::vector<KeyCode> ending = keys_to_end_entry(after_waiting_keys());
        keys.insert(keys.begin(), ending.begin(), ending.end());
    }
    queue(keys);
}

void Calculator::paste(std::string_view text) {
    const Number number = parse_number(text);
    keys_to_paste(after_waiting_keys(), number);  // fails, if it must, before the prefix is gone
    cancel_prefix();
    queue(keys_to_paste(after_waiting_keys(), number));
}

bool Calculator::undo() {
    notice_restart();
    const bool faulted = !debugger_.running() && debugger_.stop().reason == debug::Stop::Reason::fault;
    std::vector<KeyCode> keys = debugger_.undo_key();
    if (keys.empty()) {
        const std::optional<Memory> earlier = before_restart_;
        if (earlier) {
            start(debugger_.machine().shared_program(), earlier);
        }
        return earlier.has_value();
    }
    undone_.push_back(std::move(keys));
    if (faulted) {
        debugger_.resume();
    }
    return true;
}

bool Calculator::redo() {
    notice_restart();
    if (undone_.empty()) {
        return false;
    }
    debugger_.press(undone_.back());
    undone_.pop_back();
    return true;
}

std::string Calculator::x_in_full() const { return format_plain(after_waiting_keys().x()); }

std::optional<Memory> Calculator::memory() const {
    try {
        return can_keep_memory(description()) ? std::optional(capture_memory(after_waiting_keys())) : std::nullopt;
    } catch (const RomError&) {
        return std::nullopt;
    }
}

void Calculator::notice_restart() {
    if (std::exchange(history_identity_, &debugger_.code()) == &debugger_.code()) {
        return;
    }
    undone_.clear();
    // After several restarts in a row, it is the user's own numbers from before the first that matter.
    if (std::exchange(used_since_restart_, false) && last_read_ && can_keep_memory(last_read_->description())) {
        before_restart_ = capture_memory(*last_read_);
    }
}

void Calculator::run_flat_out() {
    const Clock::time_point deadline = Clock::now() + frame_time;
    while (busy() && Clock::now() < deadline) {
        debugger_.advance(glance);
    }
}

void Calculator::run_at(double rate, double seconds) {
    owed_cycles_ += rate * seconds;
    const auto due = static_cast<Cycles>(owed_cycles_);
    owed_cycles_ -= static_cast<double>(due);
    const Cycles before = debugger_.cycle();
    const Cycles passed = debugger_.advance(due).cycles;
    repeating_ = repeating_ || debugger_.cycle() != before + passed;
}

void Calculator::run(Clock::time_point now, const Settings& settings) {
    notice_restart();
    // Time that was slept through is not made up for, and a key that has only just come has had none yet.
    const bool continues = rest_.has_value() && (was_busy_ || !busy());
    const double seconds = continues ? std::min(std::chrono::duration<double>(now - last_run_).count(), 1.0) : 0;
    last_run_ = now;
    const std::pair revisions(debugger_.history().revision(), debugger_.breakpoints().revision());
    if (std::exchange(revisions_, revisions) != revisions || busy() || was_busy_ || !debugger_.running()) {
        last_busy_ = now;
        repeating_ = false;
    }

    const bool slow = settings.speed == Speed::slow && debugger_.history().now().key.has_value();
    const bool powering_on = !debugger_.history().now().key && !debugger_.history().key_waits();
    if (busy() && (settings.speed == Speed::unlimited || powering_on)) {
        run_flat_out();
    } else if (busy()) {
        run_at(settings.speed == Speed::slow ? settings.slow_rate : static_cast<double>(cycles_per_second), seconds);
    } else if (rest_) {
        run_at(cycles_per_second, seconds);
    }
    was_busy_ = busy();
    for (const debug::FinishedKey& key : debugger_.take_finished_keys()) {
        cycles_.add_key(description(), key);
    }

    read();
    const bool still = !debugger_.running() || (busy() && slow);
    leds_ = still ? still_picture(debugger_.cpu()) : picture_ahead(debugger_.machine());
    if (!still && repeating_ && !debugger_.steady_brightness() && !is_fully_lit(leds_)) {
        leds_ = dark_picture;  // catching a blink half way would only cost a frame
    }
    const Clock::duration waited = now - last_busy_;
    const bool blinked_enough =
        repeating_ && waited > longest_blink && (is_fully_lit(leds_) || waited > 2 * longest_blink);
    if (!debugger_.running() || debugger_.steady_brightness() || blinked_enough) {
        rest_.reset();
    } else {
        rest_ = busy() && (settings.speed == Speed::unlimited || powering_on) ? 0ms : frame_time;
    }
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
        if (machine.idle()) {
            go_to_key_test(machine);
            reading_ = read_machine(machine);
            last_read_ = std::move(machine);
        }
    } catch (const RomError&) {
        // The last reading stands.
    }
}

}  // namespace wordtime
