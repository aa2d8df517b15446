// The machine as a desk calculator: it runs in real time, and takes keys, pasted numbers and undo.
#pragma once

#include <chrono>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "emulator/debug/debugger.h"
#include "frontend/session/cycle_table.h"
#include "frontend/session/led_meter.h"
#include "frontend/session/memory.h"
#include "frontend/session/reading.h"
#include "frontend/session/settings.h"

namespace wordtime {

using Clock = std::chrono::steady_clock;

class Calculator {
public:
    /// Running, at power-on.
    explicit Calculator(std::shared_ptr<const Program> program);

    /// Switches on anew, and keys the memory in if there is one. Returns the names of the values that did not arrive.
    std::vector<std::string> start(std::shared_ptr<const Program> program, const std::optional<Memory>& memory);

    [[nodiscard]] Debugger& debugger() { return debugger_; }
    [[nodiscard]] const Debugger& debugger() const { return debugger_; }
    [[nodiscard]] const Description& description() const { return debugger_.program().description; }
    [[nodiscard]] CycleTable& cycles() { return cycles_; }

    // Each call is one step of undo. What cannot be keyed in throws InputError, and changes nothing.
    /// A single key completes a pending shift or STO. Several spell a function in full, so they replace it.
    void press(const std::vector<KeyCode>& keys);
    /// Numbers and names, as `wordtime calc` takes them.
    void type(std::string_view line);
    void paste(std::string_view text);
    /// These give false if there is nothing to take back, or to do again.
    bool undo();
    bool redo();

    // These look ahead to when the waiting keys are done, so they hold at any speed and while paused.
    /// With all its digits. Throws RomError if the ROM never gets there.
    [[nodiscard]] std::string x_in_full() const;
    /// Nothing if the ROM cannot take its values back, or never gets there.
    [[nodiscard]] std::optional<Memory> memory() const;

    /// Runs the cycles that are due. Speed applies to the work on a key; a ROM that waits keeps the real machine's
    /// time, so that it blinks and counts seconds as it should.
    void run(Clock::time_point now, const Settings& settings);
    /// How soon run() has more to do; nothing if not before the next input.
    [[nodiscard]] std::optional<Clock::duration> rest() const { return rest_; }
    [[nodiscard]] bool busy() const { return debugger_.running() && !debugger_.ready(); }

    // As of the last run().
    [[nodiscard]] const LedPicture& leds() const { return leds_; }
    /// In mid-calculation, what it was before the key.
    [[nodiscard]] const Reading& reading() const { return reading_; }

private:
    [[nodiscard]] Machine after_waiting_keys() const;
    /// Takes back a pending prefix key.
    void cancel_prefix();
    void queue(const std::vector<KeyCode>& keys);
    void notice_restart();
    void run_flat_out();
    void run_at(double rate, double seconds);
    void read();

    Debugger debugger_;
    CycleTable cycles_;
    std::vector<std::vector<KeyCode>> undone_;

    // A reset begins a new history, and undo reaches across it by way of the memory.
    const debug::CodeMap* history_identity_ = nullptr;
    std::optional<Machine> last_read_;
    std::optional<Memory> before_restart_;
    bool used_since_restart_ = true;

    Clock::time_point last_run_;
    Clock::time_point last_busy_;
    std::pair<std::uint64_t, std::uint64_t> revisions_;  ///< of the history and the breakpoints
    double owed_cycles_ = 0;
    bool was_busy_ = false;
    bool repeating_ = false;  ///< the waiting ROM has come round to an earlier state
    std::optional<Clock::duration> rest_;
    LedPicture leds_{};
    Reading reading_;
};

}  // namespace wordtime
