// What a person at the keyboard does without thinking: ends a blink before typing on, and lets a program finish.
#pragma once

#include <optional>
#include <vector>

#include "emulator/machine/machine.h"

namespace wordtime {

/// The keys, with CLx put in wherever the ROM would swallow one to end its blink. They are to be pressed after any that
/// the machine has queued. Only a ROM with the indicator "swallows_key" is given any.
std::vector<KeyCode> with_blinks_ended(const Machine& machine, std::vector<KeyCode> keys);

/// Whether the ROM can run a program of the user's. That looks for a key between its steps, and so seems ready.
bool runs_programs(const Description& description);

/// For an idle machine: 0 if it does wait for a key, or else the cycles until its program has stopped. Nothing if that
/// takes much more than `most`. The indicator "running" tells, if there is one; otherwise a ROM that waits is known by
/// coming round to the same state. A fault ahead counts as the end.
std::optional<Cycles> cycles_to_rest(const Machine& machine, Cycles most);

}  // namespace wordtime
