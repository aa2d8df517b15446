// Suggestions for a mistyped name.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace wordtime {

/// Counts insertions, deletions, replacements and swaps of neighbours.
std::size_t edit_distance(const std::string& left, const std::string& right);

/// Up to `most` of the names, the nearest first, by edit distance and ignoring case. Empty only if `names` is.
std::vector<std::string> nearest_names(std::string_view typed, const std::vector<std::string>& names,
                                       std::size_t most = 3);

/// "'a', 'b' or 'c'".
std::string list_alternatives(const std::vector<std::string>& names);

}  // namespace wordtime
