// Searches along the flow of control.
#pragma once

#include <functional>
#include <vector>

#include "microcode/source/code.h"

namespace wordtime::assembler {

/// A flag for each node.
using NodeSet = std::vector<char>;

/// Which ways a search takes, besides falls, branches and jumps.
struct Ways {
    bool into_calls = false;  ///< from a `jsb` or `call` to its routine
    bool past_calls = false;  ///< from a `jsb` or `call` to the word after it
    bool keys = false;        ///< from a dispatch to the code of each key
};

std::vector<int> successors(const Code& code, int node, Ways ways);

NodeSet reachable_from(const Code& code, const std::vector<int>& starts, Ways ways);

/// The nodes from which one that `is_end` can be reached.
NodeSet leading_to(const Code& code, const std::function<bool(const Node&)>& is_end, Ways ways);

/// Sets that can be merged.
class Partition {
public:
    explicit Partition(int size);

    int find(int member);
    /// False if they were in one set already.
    bool merge(int left, int right);

private:
    std::vector<int> parents_;
};

}  // namespace wordtime::assembler
