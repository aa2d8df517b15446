#include "emulator/program/nearest.h"

#include <algorithm>
#include <utility>

namespace wordtime {
namespace {

/// Bounds the work on a huge token. No name is nearly this long.
constexpr std::size_t compared_length = 48;

std::string comparable(std::string_view name) {
    std::string lower(name.substr(0, compared_length));
    for (char& letter : lower) {
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    return lower;
}

/// Insertions, deletions, replacements and swaps of neighbours.
std::size_t edit_distance(const std::string& from, const std::string& to) {
    std::vector<std::vector<std::size_t>> cost(from.size() + 1, std::vector<std::size_t>(to.size() + 1));
    for (std::size_t i = 0; i <= from.size(); ++i) {
        for (std::size_t j = 0; j <= to.size(); ++j) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            const std::size_t replaced = cost[i - 1][j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
            cost[i][j] = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1, replaced});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1]) {
                cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost[from.size()][to.size()];
}

/// In half edits. Where one starts with the other ("multiply", "mul"), the rest is cheap.
std::size_t remoteness(const std::string& typed, const std::string& name) {
    const std::size_t edits = edit_distance(typed, name);
    const bool stem = std::min(typed.size(), name.size()) > 1 && (typed.starts_with(name) || name.starts_with(typed));
    return stem ? std::min<std::size_t>(edits, 3) : 2 * edits;
}

}  // namespace

std::vector<std::string> nearest_names(std::string_view typed, const std::vector<std::string>& names,
                                       std::size_t most) {
    const std::string wanted = comparable(typed);
    std::vector<std::pair<std::size_t, std::size_t>> ranking;
    for (std::size_t index = 0; index < names.size(); ++index) {
        ranking.emplace_back(remoteness(wanted, comparable(names[index])), index);
    }
    std::sort(ranking.begin(), ranking.end());

    std::vector<std::string> nearest;
    for (const auto& [distance, index] : ranking) {
        if (nearest.size() == most || distance > ranking.front().first + 1) {
            break;
        }
        nearest.push_back(names[index]);
    }
    return nearest;
}

std::string list_alternatives(const std::vector<std::string>& names) {
    std::string list;
    for (std::size_t index = 0; index < names.size(); ++index) {
        list += index == 0 ? "'" : index + 1 == names.size() ? " or '" : ", '";
        list += names[index] + "'";
    }
    return list;
}

}  // namespace wordtime
