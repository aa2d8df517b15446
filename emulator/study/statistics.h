// Figures over any number of samples, in memory that does not grow with them.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "emulator/study/experiment.h"

namespace wordtime {

/// Cycles and error over a set of measured samples, with the samples at the extremes.
struct Summary {
    std::uint64_t count = 0;
    std::uint64_t correct = 0;
    /// Results other than 0 where the true value is 0. They have no error in ulp, and are left out of the mean.
    std::uint64_t missed_zeros = 0;
    Cycles total_cycles = 0;
    double total_ulps = 0;
    Sample fastest, slowest, worst;
    std::uint64_t unjudged = 0;  ///< samples without a true value, which count only for cycles

    void add(const Sample& sample);
    void merge(const Summary& other);

    [[nodiscard]] std::uint64_t judged() const { return count - unjudged; }
    [[nodiscard]] double mean_cycles() const;
    [[nodiscard]] double mean_ulps() const;
    [[nodiscard]] double max_ulps() const;
    [[nodiscard]] double percent_correct() const;
};

/// |ulps|, or 0 for a missed zero.
double error_size(const Sample& sample);

struct CycleBin {
    Cycles from = 0;
    Cycles to = 0;  ///< included
    std::uint64_t count = 0;
};

/// Samples that were not measured, or were handled wrongly.
struct Exceptions {
    std::uint64_t count = 0;
    std::uint64_t wrong = 0;
    std::optional<Sample> first_wrong;
};

class Statistics {
public:
    static constexpr std::size_t worst_kept = 5;
    /// The upper limits of the error histogram's bins. One more bin takes the rest.
    static constexpr std::array<double, 8> ulp_limits{0.5, 0.6, 1, 10, 100, 1e3, 1e4, 1e6};
    using UlpCounts = std::array<std::uint64_t, ulp_limits.size() + 1>;

    void add(const Sample& sample);
    /// Replaces each of the worst samples by the tester's slow and sure measurement of it.
    void confirm_worst(Tester& tester);

    /// All samples, whatever their outcome.
    [[nodiscard]] std::uint64_t points() const { return points_; }
    [[nodiscard]] const Summary& measured() const { return measured_; }
    /// For any outcome but `measured`.
    [[nodiscard]] const Exceptions& apart(Outcome outcome) const { return apart_[static_cast<std::size_t>(outcome)]; }
    [[nodiscard]] const std::optional<Sample>& first_missed_zero() const { return first_missed_zero_; }
    /// The largest errors at different arguments, the largest first.
    [[nodiscard]] const std::vector<Sample>& worst() const { return worst_; }
    /// See scaled_error().
    [[nodiscard]] double max_scaled_error() const { return max_scaled_error_; }
    /// Bins of a round width from the fewest cycles to the most.
    [[nodiscard]] std::vector<CycleBin> cycle_histogram(Cycles most_bins) const;
    [[nodiscard]] const UlpCounts& ulp_histogram() const { return ulp_counts_; }

    /// How a calculator that rounds every step correctly would do: the yardstick of a round trip.
    struct Ideal {
        std::uint64_t correct = 0;
        std::uint64_t matched = 0;  ///< samples on which the ROM gave the same result
        double max_ulps = 0;
    };
    [[nodiscard]] const Ideal& ideal() const { return ideal_; }

private:
    void rank(const Sample& sample);

    std::uint64_t points_ = 0;
    Summary measured_;
    std::array<Exceptions, outcome_count> apart_{};
    std::optional<Sample> first_missed_zero_;
    std::vector<Sample> worst_;
    double max_scaled_error_ = 0;
    std::vector<std::uint64_t> cycle_counts_;  ///< by cycle count, which the machine's answer limit bounds
    UlpCounts ulp_counts_{};
    Ideal ideal_;
};

}  // namespace wordtime
