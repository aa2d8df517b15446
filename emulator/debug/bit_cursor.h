// Steps a debugger's machine by bit times. The bit-serial core runs the word time in hand; when that is complete,
// the debugger takes its own step, so history and breakpoints work as they do for words.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "emulator/cpu/serial/bit_stepper.h"
#include "emulator/debug/debugger.h"

namespace wordtime::debug {

class BitCursor {
public:
    /// Catches up with the debugger: after any move or edit of its own, the cursor is before bit 0.
    /// Call it, or move(), before reading anything.
    void follow(const Debugger& debugger);
    /// Pauses, and moves by so many bit times, back if negative. A fault, a breakpoint or the start of the history
    /// ends the move between words; the result is then false.
    bool move(Debugger& debugger, int bit_times);

    /// How many bit times of the debugger's cycle have run, 0 to 55.
    [[nodiscard]] int ticks() const { return stepper().ticks(); }
    [[nodiscard]] const serial::BitStepper& stepper() const { return stepper_.value(); }
    /// What the latest bit time did, be it the last of the word before.
    [[nodiscard]] std::string describe() const;
    /// Up to `count` word times, ending with the one in hand. Fewer at the start of the history.
    [[nodiscard]] std::vector<serial::WordRecord> recent_words(const Debugger& debugger, int count) const;

private:
    bool finish_word(Debugger& debugger);

    std::shared_ptr<const Program> program_;  ///< keeps the stepper's ROM alive
    CpuState cpu_;
    Cycles cycle_ = 0;
    std::uint64_t revision_ = 0;
    std::optional<serial::BitStepper> stepper_;
    std::string end_of_last_word_;
};

}  // namespace wordtime::debug
