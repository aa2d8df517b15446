// The hardest arguments to round: those whose true value is nearest to halfway between two ten-digit numbers.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "emulator/machine/number.h"
#include "emulator/program/operation.h"

namespace wordtime {

struct HardCase {
    Number argument;
    /// In ulp, from the boundary to the true value's size: below 0 it rounds down, and 0 is an exact tie.
    double distance = 0;
    Number rounded;
    std::string true_digits;  ///< 30 of them: "4.92927408249999999996288534563e-1"

    /// How many digits of the true value it takes to tell which way it rounds. Nothing for a tie.
    [[nodiscard]] std::optional<int> digits_needed() const;
};

struct HardSearch {
    Operation operation = Operation::ln;
    AngleMode angle = AngleMode::deg;
    Number from;  ///< both ends are included
    Number to;
    double within = 1e-9;  ///< in ulp

    /// How many ten-digit numbers the range holds, 0 aside. Throws StudyError if it is reversed.
    [[nodiscard]] std::uint64_t arguments() const;
};

struct HardCases {
    HardSearch search;
    std::uint64_t searched = 0;
    std::vector<HardCase> cases;  ///< the hardest first

    [[nodiscard]] bool complete() const { return searched == search.arguments(); }
};

struct HardSearchOptions {
    unsigned threads = 0;  ///< 0 for one on each core
    /// Ends the search early once it is true.
    const std::atomic<bool>* stop = nullptr;
    /// Told how many more arguments have been searched, by one thread at a time.
    std::function<void(std::uint64_t)> on_progress;
};

/// A search over this range. An end that is not given is a decade from the other; without both, it is the decade next
/// to 1 in which the function has values.
HardSearch decade_search(Operation operation, AngleMode angle, std::optional<Number> from, std::optional<Number> to);
/// A round distance within which about `wanted` of so many arguments lie by chance.
double distance_to_find(std::uint64_t wanted, std::uint64_t arguments);

/// The argument as a case, if MPFR finds it within `within` ulp of a boundary.
std::optional<HardCase> hard_case(Operation operation, AngleMode angle, const Number& argument, double within);

/// Throws StudyError for a search that cannot be made.
void check_search(const HardSearch& search);
/// Every argument of the range that is within `search.within` of a boundary, the same on any number of threads.
/// Throws what check_search() throws, and StudyError if there are more than a million.
HardCases find_hard_cases(const HardSearch& search, const HardSearchOptions& options = {});

}  // namespace wordtime
