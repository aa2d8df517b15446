// Every way that a program can run, as far as the status bits and P decide it, with the calls that are open on the way.
// Registers are not followed: a branch on them goes both ways.
#pragma once

#include <array>
#include <bitset>
#include <map>
#include <unordered_map>
#include <vector>

#include "microcode/link/walk.h"
#include "microcode/source/code.h"

namespace wordtime::assembler {

/// A set of values of S1 to S11. S0 follows the keyboard.
using StatusSet = std::bitset<(1U << (status_bits - 1))>;
/// One bit for each status bit, S0 the lowest.
using StatusMask = unsigned;

/// A node, with the calls that are open there.
struct Visit {
    struct Step {
        int to = none;        ///< a visit
        int bit = none;       ///< the status bit that decides for this step
        bool is_set = false;  ///< the value that it must have
    };

    int node = none;
    int stack = 0;      ///< an index for CallPaths::open_calls()
    int parent = none;  ///< the visit from which it was first reached
    int p = none;       ///< `none` where it is not always the same
    StatusSet statuses;
    std::vector<Step> steps;
};

class CallPaths {
public:
    /// `link_bits` has the bits that a call of each link sets.
    CallPaths(const Code& code, std::vector<StatusMask> link_bits);

    /// False if there were too many to follow.
    [[nodiscard]] bool is_complete() const { return complete_; }
    [[nodiscard]] const std::vector<Visit>& visits() const { return visits_; }
    /// The `jsb` and `call` nodes that can still be returned to, the innermost last.
    [[nodiscard]] const std::vector<int>& open_calls(const Visit& visit) const { return at(stacks_, visit.stack); }
    /// The open call of a link, or with `none` the open `jsb`; `none` if there is no such call.
    [[nodiscard]] int open_call(const Visit& visit, int link) const;
    /// The nodes from which the return of a link, or with `none` a plain one, can be reached.
    [[nodiscard]] const NodeSet& returning(int link) const { return at(returning_, link + 1); }

    /// The status bits that a node changes, as a call does those of its link.
    [[nodiscard]] StatusMask changed_by(const Node& node) const;
    /// Whether a node destroys the way back of an open call of this link.
    [[nodiscard]] bool spoils(const Node& node, int link) const;

    struct StaleTest {
        int call = none;
        int test = none;
    };
    /// A test of a bit that can follow a call of this link with no setting of the bit between. Both are nodes.
    [[nodiscard]] StaleTest test_after_call(int link, int bit) const;

private:
    void find_returning();
    void advance(int index);
    void branch_on(int index, const Node& test, int stack);
    void reach(int from, int node, int stack, const StatusSet& statuses, int p, Visit::Step step = {});
    int number_of(const std::vector<int>& stack);

    /// The nodes that can follow a setting of the bit with no dispatch between.
    [[nodiscard]] NodeSet set_within_key(int bit) const;
    [[nodiscard]] StatusSet after(const Node& node, const StatusSet& before) const;
    [[nodiscard]] StatusSet where(const StatusSet& statuses, const Visit::Step& step) const;

    const Code& code_;
    std::vector<StatusMask> link_bits_;
    std::array<StatusSet, status_bits> having_;  ///< the values in which each bit is set
    std::vector<NodeSet> returning_;
    std::vector<std::vector<int>> stacks_;
    std::map<std::vector<int>, int> stack_numbers_;
    std::vector<Visit> visits_;
    std::unordered_map<std::int64_t, int> visit_numbers_;
    std::vector<int> waiting_;
    std::vector<char> is_waiting_;
    bool complete_ = true;
};

}  // namespace wordtime::assembler
