#include "emulator/study/statistics.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace wordtime {
namespace {

double ratio(double total, std::uint64_t count) { return count == 0 ? 0 : total / static_cast<double>(count); }

/// The least of 1, 2, 5, 10, 20... that covers the cycles in so many bins.
Cycles bin_width(Cycles fewest, Cycles most, Cycles bins) {
    for (Cycles decade = 1;; decade *= 10) {
        for (const Cycles width : {decade, 2 * decade, 5 * decade}) {
            if (most / width - fewest / width < bins) {
                return width;
            }
        }
    }
}

void keep_extremes(Summary& summary, const Sample& fast, const Sample& slow, const Sample& bad) {
    if (summary.count == 0 || fast.cycles < summary.fastest.cycles) {
        summary.fastest = fast;
    }
    if (summary.count == 0 || slow.cycles > summary.slowest.cycles) {
        summary.slowest = slow;
    }
    if (summary.count == 0 || error_size(bad) > error_size(summary.worst)) {
        summary.worst = bad;
    }
}

}  // namespace

double error_size(const Sample& sample) { return std::isinf(sample.ulps) ? 0 : std::abs(sample.ulps); }

void Summary::add(const Sample& sample) {
    keep_extremes(*this, sample, sample, sample);
    ++count;
    unjudged += sample.judged ? 0 : 1;
    correct += sample.correct ? 1 : 0;
    missed_zeros += std::isinf(sample.ulps) ? 1 : 0;
    total_cycles += sample.cycles;
    total_ulps += error_size(sample);
}

void Summary::merge(const Summary& other) {
    if (other.count == 0) {
        return;
    }
    keep_extremes(*this, other.fastest, other.slowest, other.worst);
    count += other.count;
    unjudged += other.unjudged;
    correct += other.correct;
    missed_zeros += other.missed_zeros;
    total_cycles += other.total_cycles;
    total_ulps += other.total_ulps;
}

double Summary::mean_cycles() const { return ratio(static_cast<double>(total_cycles), count); }
double Summary::mean_ulps() const { return ratio(total_ulps, judged() - missed_zeros); }
double Summary::max_ulps() const { return error_size(worst); }
double Summary::percent_correct() const { return ratio(100.0 * static_cast<double>(correct), judged()); }

void Statistics::add(const Sample& sample) {
    ++points_;
    if (sample.outcome != Outcome::measured) {
        Exceptions& exceptions = apart_[static_cast<std::size_t>(sample.outcome)];
        ++exceptions.count;
        if (!sample.correct && exceptions.wrong++ == 0) {
            exceptions.first_wrong = sample;
        }
        return;
    }
    measured_.add(sample);
    if (sample.cycles >= cycle_counts_.size()) {
        cycle_counts_.resize(sample.cycles + 1);
    }
    ++cycle_counts_[sample.cycles];
    if (!sample.judged) {
        return;
    }
    ++ulp_counts_[static_cast<std::size_t>(
        std::lower_bound(ulp_limits.begin(), ulp_limits.end(), std::abs(sample.ulps)) - ulp_limits.begin())];
    max_scaled_error_ = std::max(max_scaled_error_, scaled_error(sample.result, sample.truth));
    if (!std::isinf(sample.ulps)) {
        rank(sample);
    } else if (!first_missed_zero_) {
        first_missed_zero_ = sample;
    }

    ideal_.matched += sample.result == sample.ideal ? 1 : 0;
    ideal_.correct += correctly_rounded(sample.ideal, sample.truth) ? 1 : 0;
    if (const double ulps = std::abs(ulp_error(sample.ideal, sample.truth)); !std::isinf(ulps)) {
        ideal_.max_ulps = std::max(ideal_.max_ulps, ulps);
    }
}

void Statistics::rank(const Sample& sample) {
    if (worst_.size() == worst_kept && error_size(sample) <= error_size(worst_.back())) {
        return;
    }
    if (std::any_of(worst_.begin(), worst_.end(),
                    [&](const Sample& kept) { return kept.arguments == sample.arguments; })) {
        return;
    }
    worst_.insert(std::find_if(worst_.begin(), worst_.end(),
                               [&](const Sample& kept) { return error_size(kept) < error_size(sample); }),
                  sample);
    worst_.resize(std::min(worst_.size(), worst_kept));
}

void Statistics::confirm_worst(Tester& tester) {
    for (const Sample& sample : std::exchange(worst_, {})) {
        rank(tester.measure(sample.arguments));
    }
    if (!worst_.empty()) {
        measured_.worst = worst_.front();
    }
}

std::vector<CycleBin> Statistics::cycle_histogram(Cycles most_bins) const {
    std::vector<CycleBin> bins;
    if (measured_.count == 0) {
        return bins;
    }
    const Cycles width = bin_width(measured_.fastest.cycles, measured_.slowest.cycles, std::max<Cycles>(most_bins, 1));
    for (Cycles cycles = measured_.fastest.cycles / width * width; cycles < cycle_counts_.size(); ++cycles) {
        if (cycles % width == 0) {
            bins.push_back({cycles, cycles + width - 1, 0});
        }
        bins.back().count += cycle_counts_[cycles];
    }
    return bins;
}

}  // namespace wordtime
