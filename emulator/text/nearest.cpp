#include "emulator/text/nearest.h"

#include <algorithm>
#include <utility>

#include "emulator/text/letter_case.h"

namespace wordtime {
namespace {

/// Bounds the work on a huge token. No name is nearly this long.
constexpr std::size_t compared_length = 48;

std::string comparable(std::string_view name) { return lower_case(name.substr(0, compared_length)); }

/// In half edits. Where one starts with the other ("multiply", "mul"), the rest is cheap.
std::size_t remoteness(const std::string& typed, const std::string& name) {
    const std::size_t edits = edit_distance(typed, name);
    const bool stem = std::min(typed.size(), name.size()) > 1 && (typed.starts_with(name) || name.starts_with(typed));
    return stem ? std::min<std::size_t>(edits, 3) : 2 * edits;
}

}  // namespace

std::size_t edit_distance(const std::string& left, const std::string& right) {
    const std::size_t width = right.size() + 1;
    std::vector<std::size_t> cost((left.size() + 1) * width);
    for (std::size_t i = 0; i <= left.size(); ++i) {
        for (std::size_t j = 0; j <= right.size(); ++j) {
            std::size_t best = i + j;
            if (i > 0 && j > 0) {
                best = std::min({cost[(i - 1) * width + j] + 1, cost[i * width + j - 1] + 1,
                                 cost[(i - 1) * width + j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1)});
            }
            if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1]) {
                best = std::min(best, cost[(i - 2) * width + j - 2] + 1);
            }
            cost[i * width + j] = best;
        }
    }
    return cost.back();
}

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
