// Runs instructions as the source reads, with no pages and a stack of calls. So it needs no placement, and what it
// counts depends on none.
#pragma once

#include <cstdint>
#include <vector>

#include "emulator/cpu/state.h"
#include "microcode/source/code.h"

namespace wordtime::assembler {

/// How often each node ran, and how often each branch was taken.
struct NodeCounts {
    explicit NodeCounts(const Code& code) : runs(code.nodes.size()), taken(code.nodes.size()) {}

    std::vector<std::int64_t> runs;
    std::vector<std::int64_t> taken;
};

/// A plain value that refers to the code. It presses keys by the rules of key_protocol.h.
class FlatMachine {
public:
    FlatMachine(const Code& code, const CpuState& at_power_on) : code_(code), cpu_(at_power_on), node_(code.start) {}

    // These return false if the code does not answer, or has nowhere to go on.

    bool run_until_ready();
    /// Adds what runs from the dispatch up to the next test of S0, the part that counts as the key's cycles.
    bool press(KeyCode key, NodeCounts* counts);

private:
    [[nodiscard]] bool is_lost() const;
    [[nodiscard]] bool tests_for_key() const;
    void step(NodeCounts* counts);
    int unwind(int link);

    const Code& code_;
    CpuState cpu_;
    int node_;
    std::vector<int> calls_;  ///< the open ones, the innermost last
    Cycles steps_ = 0;        ///< since the key went down
};

}  // namespace wordtime::assembler
