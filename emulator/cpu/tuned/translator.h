// From ROM words to one trace.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "emulator/cpu/tuned/micro_ops.h"

namespace wordtime::tuned {

struct Translation {
    /// The header, then the micro-operations, with no target or table filled in.
    std::vector<MicroOp> ops;
    std::vector<Action> actions;  ///< one for each of `ops`, which have no handlers yet
    /// For each one that has an edge: its index, and where the edge leads.
    std::vector<std::pair<std::size_t, Context>> exits;
};

Translation translate(const RomWords& rom, const Context& context);

}  // namespace wordtime::tuned
