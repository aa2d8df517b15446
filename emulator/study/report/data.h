// Results for other programs: JSON and CSV. A figure over no samples is null, or an empty cell.
#pragma once

#include <span>
#include <string>

#include "emulator/study/figures.h"
#include "emulator/study/sweep.h"

namespace wordtime {

/// One object, on one line.
std::string sweep_json(const SweepResult& result);
/// An array of the same objects.
std::string sweeps_json(std::span<const SweepResult> results);
/// A row for each result, with the plain values of its JSON object.
std::string sweeps_csv(std::span<const SweepResult> results);

/// An array with an object for each table of cases.
std::string figures_json(std::span<const Figures> tables);

/// Every point of a sweep, written as it comes.
class SampleCsv {
public:
    explicit SampleCsv(const Experiment& experiment);

    [[nodiscard]] static std::string header();
    [[nodiscard]] std::string rows(std::span<const Sample> samples) const;

private:
    std::string names_;
};

}  // namespace wordtime
