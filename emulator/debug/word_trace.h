// What each word changed. Nothing is recorded while running: a trace is made from the history when it is asked for.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "emulator/debug/history.h"

namespace wordtime::debug {

struct Change {
    std::string part;  ///< "a", "s3", "data[4]"
    std::string from;
    std::string to;
};

struct TraceEntry {
    Cycles cycle = 0;  ///< before the word ran
    Address address = 0;
    std::vector<Change> changes;
};

/// Leaves out `pc`, and carry going back to 0, which it does by itself after every word.
std::vector<Change> changes_between(const CpuState& before, const CpuState& after);

/// Visits the words that ran from cycle `first` up to, but not in, cycle `end`, as far as the history has them.
void trace(const History& history, Cycles first, Cycles end, const std::function<void(const TraceEntry&)>& visit);

/// The cycles of the current or last key so far, from `keys -> rom address`; from power-on if there has been none.
struct CycleSpan {
    Cycles first = 0;
    Cycles end = 0;
};
CycleSpan key_so_far(const History& history);

/// How often each word has run in key_so_far(). It keeps its place, so asking again after a step is cheap.
class KeyCounts {
public:
    const WordCounts& of(const History& history);

private:
    WordCounts counts_;
    std::optional<Moment> reached_;
    Cycles first_ = 0;
    std::uint64_t revision_ = 0;
};

/// Cycle, address, label, instruction and changes, without a line end.
std::string format_trace_entry(const TraceEntry& entry, const CodeMap& code);

}  // namespace wordtime::debug
