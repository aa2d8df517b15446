// Finds where each jump goes, once all labels are known.
#pragma once

#include <vector>

#include "microcode/source/code.h"
#include "microcode/source/labels.h"
#include "microcode/source/symbols.h"

namespace wordtime::assembler {

/// Whether this is a select or a bare `keys -> rom address`, which only someone who places the code can write.
bool depends_on_placement(const Node& node);

/// `linking` holds the indexes of the `.start` and `.link` statements.
void resolve_targets(Workspace& workspace, Symbols& symbols, const Labels& labels, const std::vector<int>& linking,
                     Code& code);

}  // namespace wordtime::assembler
