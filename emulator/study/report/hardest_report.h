// The hardest arguments of a range, with what ROMs make of them.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "emulator/study/experiment.h"
#include "emulator/study/hardest.h"

namespace wordtime {

/// One method on every hard case.
struct HardTrial {
    Experiment experiment;
    std::vector<Sample> samples;  ///< in the order of the cases

    [[nodiscard]] std::size_t correct() const;
};

struct HardReport {
    HardCases found;
    std::vector<HardTrial> trials;
};

/// Runs each experiment on every case.
HardReport try_hard_cases(HardCases found, std::span<const Experiment> experiments);

/// Lists the `most` hardest.
std::string hardest_text(const HardReport& report, std::size_t most, bool markdown);
/// These two list all. An array, with an object for each search.
std::string hardest_json(std::span<const HardReport> reports);
/// A table of cases that `figures` reads.
std::string hardest_tsv(std::span<const HardReport> reports);

}  // namespace wordtime
