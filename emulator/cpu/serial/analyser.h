// A logic analyser on the bus: records a word time, and reads the numbers out of the waveforms.
#pragma once

#include <array>
#include <cstdint>

#include "emulator/cpu/serial/board.h"

namespace wordtime::serial {

struct WordRecord {
    Address address = 0;  ///< of the instruction that executes
    Word instruction = 0;
    int fetch_page = 0;  ///< the ROM that answers, which no line shows
    WordWaveform bus{};
    std::array<LedDigit, register_digits> leds{};

    /// The page, and the word address on Ia.
    Address fetch_address() const;
    /// The word on Is while SYNC is high.
    Word fetched_word() const;
    /// The digits during which WS is high, digit 0 in the lowest bit.
    std::uint16_t selected_digits() const;
    /// The fourteen digits on BCD.
    Register bcd() const;
    /// CARRY at the last bit of the top selected digit.
    bool carry_out() const;

    bool operator==(const WordRecord&) const = default;
};

/// Runs a whole word time. The board must be at bit 0.
WordRecord record_word(Board& board);

}  // namespace wordtime::serial
