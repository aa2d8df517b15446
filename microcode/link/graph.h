// The code as the placer sees it: blocks that must each stay on one page, and the ways between them.
#pragma once

#include <cstdint>
#include <vector>

#include "microcode/link/flow.h"

namespace wordtime::assembler {

/// A key table takes the start of a page, up to the highest key code and the word after it.
inline constexpr int key_table_words = 64;
/// Between its entries are this many gaps of two words, which take stubs.
inline constexpr int key_table_gaps = 4;

struct Edge {
    enum class Kind : std::uint8_t {
        fall,      ///< on to the next block, which costs nothing on one page; also a jump that is laid out so
        jump,      ///< also a dispatch, whose target is a key table
        back,      ///< a `return`, which away from home is a jump to its anchor
        branch,    ///< one word that cannot grow, so it reaches another page through a stub
        wide_key,  ///< an entry of a key table with a spare word behind it
        jsb,
    };

    Kind kind = Kind::fall;
    /// A plain `go to` would be taken here, so a cold far jump can borrow another's select.
    bool may_borrow = false;
    /// Others may jump to its far jump.
    bool may_lend = true;
    int from = none;    ///< a block
    int to = none;      ///< a block
    int target = none;  ///< a node; above those, a key table
    int weight = 0;
    int node = none;  ///< the instruction that it belongs to; for a key, its code
};

struct Block {
    std::vector<int> nodes;
    int words = 0;     ///< if all its edges stay on the page
    int table = none;  ///< the key table that it is
    int exit = none;   ///< the edge by which it ends
    /// The block whose page it must share: a `jsb` stands on the home page of its routine.
    int leader = none;
    std::vector<int> followers;
    std::vector<int> edges;  ///< from it and to it, but not both
};

/// A block that falls into another stands right before it. Block 0 must stand at address 0.
struct Graph {
    std::vector<Block> blocks;
    std::vector<Edge> edges;
    int first_table_target = 0;
    int targets = 0;
    int least_words = 0;

    [[nodiscard]] bool falls_on(int block) const {
        const int exit = at(blocks, block).exit;
        return exit != none && at(edges, exit).kind == Edge::Kind::fall;
    }
};

/// Whether a jump can be left out by laying its target behind it. A branch there would see the carry of the word
/// before the jump, and a call needs a word to begin at.
inline bool may_fall_instead(const Code& code, const Node& jump) {
    return jump.kind == Node::Kind::jump && at(code.nodes, jump.target).kind != Node::Kind::branch &&
           jump.resumes == none;
}

Graph build_graph(const Code& code, const Flow& flow);

}  // namespace wordtime::assembler
