// How an edge gets from one page to another. The placer prices these rules, and the emitter follows them.
//
// A far jump is a delayed select and a `go to`. One select changes the ROM or the group, not both, so a jump that
// needs both goes through a *gate*: a far jump in the page of its own group that has the target's ROM number.
// A page holds at most one far jump to a target for all the branches, cold jumps and gate users that need one.
#pragma once

#include "microcode/link/graph.h"

namespace wordtime::assembler {

inline constexpr int group_bit = 8;

constexpr bool needs_gate(int from_page, int to_page) { return (from_page ^ to_page) > group_bit; }

constexpr int gate_page(int from_page, int to_page) { return (from_page & group_bit) | (to_page & ~group_bit); }

/// Whether a far edge saves a word, and spends a cycle, by going to another far jump on its page.
constexpr bool borrows(const Edge& edge, int word_cost) { return edge.may_borrow && edge.weight < word_cost; }

}  // namespace wordtime::assembler
