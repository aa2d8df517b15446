// The words of a placement, with their linkage, in pieces that can stand anywhere on their page.
#pragma once

#include <string>
#include <vector>

#include "microcode/link/placement.h"

namespace wordtime::assembler {

/// A word of a piece, or the place just past its end.
struct PieceOffset {
    int piece = none;
    int offset = 0;
};

struct PendingWord {
    Word word = 0;       ///< without the address of a jump
    PieceOffset target;  ///< of a jump
    int statement = none;
    std::string generated;
};

struct Piece {
    /// How it ends, where a shorter way may be found.
    enum class Tail {
        other,
        near_jump,  ///< needs no word if its target can stand right behind it
        far_jump,  ///< `delayed select rom` and `go to`: one `select rom` does, if the target has the next word address
    };

    int page = 0;
    int address = none;  ///< the word address; at first only where it must be
    std::vector<PendingWord> words;
    Tail tail = Tail::other;
    int weight = 0;  ///< of the tail

    [[nodiscard]] int size() const { return count_of(words); }
};

struct Pieces {
    std::vector<Piece> pieces;
    std::vector<PieceOffset> nodes;  ///< where each node begins; no piece for one that was dropped
};

Pieces make_pieces(const Workspace& workspace, const Code& code, const Graph& graph, const Placement& placement);

}  // namespace wordtime::assembler
