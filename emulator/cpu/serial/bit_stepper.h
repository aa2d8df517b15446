// Walks through one word time a bit at a time, forwards and back, and says what happens.
#pragma once

#include <string>

#include "emulator/cpu/serial/analyser.h"
#include "emulator/cpu/serial/board.h"

namespace wordtime::serial {

class BitStepper {
public:
    /// Before bit 0 of the word time that executes the instruction at `state.pc`. `words` must outlive the stepper.
    BitStepper(const RomWords& words, const CpuState& state);

    /// How many bit times have run, 0 to 56.
    int ticks() const { return ticks_; }
    /// Runs the chips on, or again from the word's start, until so many have. The count is clamped to the word.
    void seek(int ticks);

    /// The chips after those ticks.
    const Board& board() const { return board_; }
    /// The whole word time, the ticks to come included.
    const WordRecord& record() const { return record_; }
    /// What the latest tick did, in a few short sentences.
    std::string describe_last_tick() const;

private:
    std::string describe_arithmetic() const;
    std::string describe_fetch() const;

    Board start_;
    Board before_last_tick_;
    Board board_;
    WordRecord record_;
    int ticks_ = 0;
};

}  // namespace wordtime::serial
