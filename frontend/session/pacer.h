// Runs the debugger's machine against the clock, and says how its LEDs look and when it can sleep.
#pragma once

#include <chrono>
#include <cstdint>
#include <optional>

#include "emulator/debug/debugger.h"
#include "frontend/session/led_meter.h"
#include "frontend/session/settings.h"

namespace wordtime {

using Clock = std::chrono::steady_clock;

/// It works on a key, or on a program of the user's. A program's PAUSE is a wait, and no work.
bool is_busy(const Debugger& debugger);

class Pacer {
public:
    /// Runs the cycles that are due. Speed applies to work; a ROM that waits keeps the real machine's time, so that it
    /// blinks and counts seconds as it should.
    void run(Debugger& debugger, Clock::time_point now, const Settings& settings);
    /// How soon run() has more to do; nothing if not before the next input.
    [[nodiscard]] std::optional<Clock::duration> rest() const { return rest_; }
    [[nodiscard]] const LedPicture& leds() const { return leds_; }

private:
    [[nodiscard]] double seconds_due(const Debugger& debugger, Clock::time_point now) const;
    /// Whether anything but the ROM's own waiting has happened since the last call.
    bool was_disturbed(const Debugger& debugger);
    void run_at(Debugger& debugger, double rate, double seconds);
    void watch_leds(const Debugger& debugger, bool stands_still);
    [[nodiscard]] bool has_blinked_enough(Clock::time_point now) const;

    Clock::time_point last_run_;
    double owed_cycles_ = 0;
    bool was_busy_ = false;
    std::uint64_t history_revision_ = 0;
    std::uint64_t breakpoints_revision_ = 0;
    Clock::time_point waiting_since_;
    bool repeating_ = false;  ///< the waiting ROM has come round to an earlier state
    std::optional<Clock::duration> rest_;
    LedPicture leds_{};
};

}  // namespace wordtime
