// Draws the seven lines of the bus over a few word times, with the numbers that they carry.
#pragma once

#include <optional>
#include <span>

#include "emulator/cpu/serial/analyser.h"
#include "emulator/debug/code_map.h"

namespace wordtime::analyser {

struct Recording {
    std::span<const serial::WordRecord> words;  ///< the last is the one in hand
    int slots = 1;                              ///< how many word times the width is divided into
    int ticks = 0;                              ///< how many bit times of the last word have run
};

/// After a click, gives how many bit times lie from the cursor to the end of the one clicked.
std::optional<int> draw_waveforms(const Recording& recording, const debug::CodeMap& code, float height);

}  // namespace wordtime::analyser
