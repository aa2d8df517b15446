#include "emulator/study/sweep.h"

#include <fmt/format.h>

#include <algorithm>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>
#include <utility>

namespace wordtime {
namespace {

constexpr std::uint64_t points_for_words = 200;

/// Throws if the shortcut through number entry changed anything.
void audit(const Sample& quick, Tester& tester) {
    const Sample sure = tester.measure(quick.arguments);
    if (sure.outcome != quick.outcome || sure.result != quick.result || sure.cycles != quick.cycles) {
        throw ShortcutError(fmt::format(
            "this ROM treats {} unlike other numbers of its length, so every key has to be typed: use --no-shortcuts",
            quick.arguments.text()));
    }
}

/// Threads that measure batches of points, for one reader who takes the batches in order. Adding the samples up in
/// that order is what makes the figures independent of the threads. A ring of slots bounds how far they run ahead.
class Crew {
public:
    Crew(const Tester& tester, const PointSource& source, std::uint64_t points, const SweepOptions& options)
        : source_(source), options_(options), points_(points) {
        const std::uint64_t wanted =
            options.threads != 0 ? options.threads : std::max(1U, std::thread::hardware_concurrency());
        batch_size_ = std::clamp<std::uint64_t>(points / (16 * wanted), 32, 1024);
        batches_ = (points - 1) / batch_size_ + 1;
        const std::uint64_t threads = std::min(wanted, batches_);
        slots_.resize(2 * threads + 4);
        try {
            while (threads_.size() < threads) {
                threads_.emplace_back([this, own = tester]() mutable { work(own); });
            }
        } catch (const std::system_error&) {
            if (threads_.empty()) {
                throw;
            }
        }
    }
    Crew(const Crew&) = delete;
    Crew& operator=(const Crew&) = delete;

    ~Crew() {
        {
            const std::lock_guard lock(mutex_);
            dismissed_ = true;
        }
        slot_freed_.notify_all();
        for (std::thread& thread : threads_) {
            thread.join();
        }
    }

    /// Swaps the next batch into `samples`. False after the last one, or after one that a stop cut short.
    bool take(std::vector<Sample>& samples) {
        std::unique_lock lock(mutex_);
        if (taken_ == batches_ || cut_short_) {
            return false;
        }
        Slot& slot = slots_[taken_ % slots_.size()];
        slot_filled_.wait(lock, [&slot] { return slot.filled; });
        if (slot.failure) {
            std::rethrow_exception(slot.failure);
        }
        samples.swap(slot.samples);
        slot.filled = false;
        cut_short_ = samples.size() < batch_size_;
        ++taken_;
        slot_freed_.notify_one();
        return true;
    }

private:
    struct Slot {
        std::vector<Sample> samples;
        std::exception_ptr failure;
        bool filled = false;
    };

    void work(Tester& tester) {
        std::unique_lock lock(mutex_);
        while (true) {
            slot_freed_.wait(lock, [this] { return dismissed_ || started_ < taken_ + slots_.size(); });
            if (dismissed_ || started_ == batches_) {
                return;
            }
            const std::uint64_t batch = started_++;
            Slot& slot = slots_[batch % slots_.size()];
            lock.unlock();
            try {
                fill(slot.samples, batch, tester);
            } catch (...) {
                slot.failure = std::current_exception();
            }
            lock.lock();
            slot.filled = true;
            slot_filled_.notify_one();
        }
    }

    void fill(std::vector<Sample>& samples, std::uint64_t batch, Tester& tester) const {
        constexpr std::uint64_t audit_interval = 256;
        samples.clear();
        const std::uint64_t first = batch * batch_size_;
        const std::uint64_t end = first + std::min(batch_size_, points_ - first);
        for (std::uint64_t index = first; index < end && !options_.stopped(); ++index) {
            const Arguments arguments = source_.at(index);
            samples.push_back(options_.shortcuts ? tester.measure_quickly(arguments) : tester.measure(arguments));
            if (options_.shortcuts && (index + 1) % audit_interval == 0) {
                audit(samples.back(), tester);
            }
        }
    }

    const PointSource& source_;
    const SweepOptions& options_;
    std::uint64_t points_;
    std::uint64_t batch_size_ = 0;
    std::uint64_t batches_ = 0;

    std::mutex mutex_;
    std::condition_variable slot_filled_, slot_freed_;
    std::vector<Slot> slots_;
    std::uint64_t started_ = 0;
    std::uint64_t taken_ = 0;
    bool cut_short_ = false;
    bool dismissed_ = false;
    std::vector<std::thread> threads_;
};

void run_crew(SweepResult& result, const Tester& tester, const PointSource& source, const SweepOptions& options) {
    Crew crew(tester, source, result.plan.points, options);
    for (std::vector<Sample> samples; crew.take(samples);) {
        for (const Sample& sample : samples) {
            result.statistics.add(sample);
            if (sample.outcome == Outcome::measured) {
                const auto column =
                    static_cast<std::size_t>(source.position(sample.arguments) * SweepResult::column_count);
                result.columns[std::min(column, SweepResult::column_count - 1)].add(sample);
            }
        }
        if (options.on_batch) {
            options.on_batch(result, samples);
        }
    }
}

std::size_t count_words(Tester& tester, const PointSource& source, std::uint64_t points) {
    std::bitset<rom_words> words;
    const std::uint64_t count = std::min(points, points_for_words);
    for (std::uint64_t i = 0; i < count; ++i) {
        // An odd stride takes both signs of a range whose signs alternate.
        const Arguments arguments = source.at(i * ((points / count - 1) | 1U));
        if (tester.measure(arguments).outcome == Outcome::measured) {
            tester.mark_words(arguments, words);
        }
    }
    return words.count();
}

}  // namespace

SweepResult sweep(const Experiment& experiment, const Plan& plan, const SweepOptions& options) {
    check_plan(plan, experiment.method.operation);
    Tester tester(experiment);
    const PointSource source(plan);
    SweepResult result{experiment, plan, {}, std::vector<Summary>(SweepResult::column_count)};
    run_crew(result, tester, source, options);

    Statistics& statistics = result.statistics;
    for (const Sample& sample : statistics.worst()) {
        audit(sample, tester);
    }
    statistics.confirm_worst(tester);
    if (const std::optional<Sample>& failed = statistics.apart(Outcome::failed).first_wrong) {
        audit(*failed, tester);
        result.problem = tester.problem();
    }
    if (statistics.measured().count > 0 && !experiment.inverse) {
        result.words = count_words(tester, source, statistics.points());
    }
    return result;
}

std::vector<SweepResult> sweep_all(std::span<const Job> jobs, const SweepOptions& options) {
    std::vector<SweepResult> results;
    for (const Job& job : jobs) {
        if (results.empty() || !options.stopped()) {
            results.push_back(sweep(job.experiment, job.plan, options));
        }
    }
    return results;
}

}  // namespace wordtime
