// Writes the tape from the debugger's history, so that it holds what the machine did at any speed, and follows undo.
#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "emulator/debug/history.h"
#include "frontend/session/tape.h"

namespace wordtime {

class TapeRecorder {
public:
    /// Adds the keys that have finished, and takes off those that were gone back over. Returns a warning if one of the
    /// new lines is out of range, or is an error that the display had no time to show.
    std::string follow(const debug::History& history, Tape& tape);

private:
    std::uint64_t keys_seen_ = 0;
    std::map<std::uint64_t, std::int64_t> lines_;  ///< from a key's number in the history to its line's on the tape
};

}  // namespace wordtime
