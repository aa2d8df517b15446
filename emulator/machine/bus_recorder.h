// Presses keys on the bit-serial core, and reports what passes on the bus.
#pragma once

#include <functional>
#include <limits>
#include <optional>
#include <span>

#include "emulator/cpu/serial/analyser.h"
#include "emulator/machine/machine.h"

namespace wordtime {

struct RecordingRange {
    /// Only the cycles that count for the last key. `skip` and `count` then apply to those.
    bool last_key_only = false;
    Cycles skip = 0;
    Cycles count = std::numeric_limits<Cycles>::max();
};

struct RecordedWord {
    serial::WordRecord record;
    Cycles cycle = 0;            ///< since power-on
    std::optional<KeyCode> key;  ///< the key for which this cycle counts
    Word previous = 0;           ///< the word executed before this one
};

/// Runs until the machine is ready after the last key, and returns how many word times were in the range.
/// Throws RomError, after reporting every word time before the fault.
Cycles record_bus(Machine& machine, std::span<const KeyCode> keys, const RecordingRange& range,
                  const std::function<void(const RecordedWord&)>& report);

}  // namespace wordtime
