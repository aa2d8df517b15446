// One experiment over many arguments, on all cores.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "emulator/study/experiment.h"
#include "emulator/study/statistics.h"

namespace wordtime {

struct SweepResult {
    static constexpr std::size_t column_count = 480;

    Experiment experiment;
    Plan plan;
    Statistics statistics;
    /// The measured samples by where the plotted argument stands in its range.
    std::vector<Summary> columns;
    /// The ROM words that the function ran for up to 200 of the points, those that it shares with others included.
    std::size_t words = 0;
    /// Why the first sample that failed did so.
    std::string problem;

    [[nodiscard]] bool complete() const { return statistics.points() == plan.points; }
};

/// A point came out differently when every key was typed: this ROM needs `shortcuts` off.
class ShortcutError : public StudyError {
public:
    using StudyError::StudyError;
};

struct SweepOptions {
    unsigned threads = 0;   ///< 0 for one on each core
    bool shortcuts = true;  ///< Tester::measure_quickly() instead of measure()
    /// Ends the sweep early once it is true. The result then covers the plan's first points, without gaps.
    const std::atomic<bool>* stop = nullptr;
    /// Called on the caller's thread for each batch, in the plan's order, with the result up to and including it.
    std::function<void(const SweepResult&, std::span<const Sample>)> on_batch;

    [[nodiscard]] bool stopped() const { return stop != nullptr && stop->load(std::memory_order_relaxed); }
};

/// The result is the same on any number of threads. Throws what check_plan() and Tester's constructor throw.
SweepResult sweep(const Experiment& experiment, const Plan& plan, const SweepOptions& options = {});

/// One sweep after another. Those that `stop` keeps from starting are left out.
struct Job {
    Experiment experiment;
    Plan plan;
};
std::vector<SweepResult> sweep_all(std::span<const Job> jobs, const SweepOptions& options = {});

}  // namespace wordtime
