#include "frontend/session/pacer.h"

#include <algorithm>
#include <utility>

#include "frontend/session/reading.h"

namespace wordtime {
namespace {

constexpr Clock::duration frame_time = std::chrono::milliseconds(33);
/// A blink that nobody answers ends with the display lit, so that a forgotten error costs no power.
constexpr Clock::duration longest_blink = std::chrono::seconds(10);
/// About as long as the eye averages over.
constexpr Cycles glance = cycles_per_second / 50;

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

void run_flat_out(Debugger& debugger) {
    const Clock::time_point deadline = Clock::now() + frame_time;
    while (is_busy(debugger) && Clock::now() < deadline) {
        debugger.advance(glance);
    }
}

}  // namespace

bool is_busy(const Debugger& debugger) {
    const Machine& machine = debugger.machine();
    return debugger.running() && (!debugger.ready() || (runs_a_program(machine) && !machine.indicator("pausing")));
}

double Pacer::seconds_due(const Debugger& debugger, Clock::time_point now) const {
    const bool has_slept = !rest_;
    const bool key_is_new = is_busy(debugger) && !was_busy_;
    return has_slept || key_is_new ? 0 : std::min(std::chrono::duration<double>(now - last_run_).count(), 1.0);
}

bool Pacer::was_disturbed(const Debugger& debugger) {
    const bool edited = history_revision_ != debugger.history().revision();
    const bool has_new_breakpoints = breakpoints_revision_ != debugger.breakpoints().revision();
    history_revision_ = debugger.history().revision();
    breakpoints_revision_ = debugger.breakpoints().revision();
    const bool has_worked = was_busy_ || is_busy(debugger);
    return edited || has_new_breakpoints || has_worked || !debugger.running();
}

void Pacer::run_at(Debugger& debugger, double rate, double seconds) {
    owed_cycles_ += rate * seconds;
    const auto due = static_cast<Cycles>(owed_cycles_);
    owed_cycles_ -= static_cast<double>(due);
    const Cycles before = debugger.cycle();
    const Cycles passed = debugger.advance(due).cycles;
    // The debugger puts an idle loop back to its start each time that it comes round.
    repeating_ = repeating_ || debugger.cycle() != before + passed;
}

void Pacer::watch_leds(const Debugger& debugger, bool stands_still) {
    leds_ = stands_still ? still_picture(debugger.cpu()) : picture_ahead(debugger.machine());
    if (!stands_still && repeating_ && !debugger.steady_brightness() && !is_fully_lit(leds_)) {
        leds_ = dark_picture;  // catching a blink half way would only cost a frame
    }
}

bool Pacer::has_blinked_enough(Clock::time_point now) const {
    const Clock::duration waited = now - waiting_since_;
    return repeating_ && waited > longest_blink && (is_fully_lit(leds_) || waited > 2 * longest_blink);
}

void Pacer::run(Debugger& debugger, Clock::time_point now, const Settings& settings) {
    const double seconds = seconds_due(debugger, now);
    last_run_ = now;
    if (was_disturbed(debugger)) {
        waiting_since_ = now;
        repeating_ = false;
    }

    const bool had_a_key = debugger.history().now().key.has_value();
    const bool powering_on = !had_a_key && !debugger.history().key_waits();
    const bool flat_out = settings.speed == Speed::unlimited || powering_on;
    const bool slow = settings.speed == Speed::slow;
    if (is_busy(debugger) && flat_out) {
        run_flat_out(debugger);
    } else if (is_busy(debugger) && slow) {
        run_at(debugger, settings.slow_rate, seconds);
    } else if (is_busy(debugger) || rest_) {
        run_at(debugger, cycles_per_second, seconds);
    }
    was_busy_ = is_busy(debugger);

    watch_leds(debugger, !debugger.running() || (was_busy_ && slow && had_a_key));
    if (!debugger.running() || debugger.steady_brightness() || has_blinked_enough(now)) {
        rest_.reset();
    } else {
        rest_ = was_busy_ && flat_out ? Clock::duration() : frame_time;
    }
}

}  // namespace wordtime
