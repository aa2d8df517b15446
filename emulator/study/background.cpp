#include "emulator/study/background.h"

#include <algorithm>
#include <chrono>
#include <utility>

namespace wordtime {

BackgroundSweeps::BackgroundSweeps(std::vector<Job> jobs, std::function<void()> wake) : wake_(std::move(wake)) {
    State state;
    for (Job& job : jobs) {
        state.results.push_back({std::move(job.experiment), std::move(job.plan)});
    }
    news_ = state;
    thread_ = std::thread(&BackgroundSweeps::work, this, std::move(state));
}

BackgroundSweeps::~BackgroundSweeps() {
    stop();
    thread_.join();
}

std::optional<BackgroundSweeps::State> BackgroundSweeps::take_news() {
    const std::lock_guard lock(mutex_);
    return std::exchange(news_, std::nullopt);
}

void BackgroundSweeps::publish(State& state) {
    state.share_done = 0;
    for (const SweepResult& result : state.results) {
        state.share_done += static_cast<double>(result.statistics.points()) /
                            static_cast<double>(result.plan.points * state.results.size());
    }
    {
        const std::lock_guard lock(mutex_);
        news_ = state;
    }
    wake_();
}

void BackgroundSweeps::work(State state) {
    using Clock = std::chrono::steady_clock;
    constexpr std::chrono::milliseconds interval(150);
    Clock::time_point due = Clock::now() + interval;
    SweepOptions options{.threads = std::max(2U, std::thread::hardware_concurrency()) - 1, .stop = &stop_};
    try {
        for (SweepResult& result : state.results) {
            options.on_batch = [&](const SweepResult& so_far, std::span<const Sample> /*samples*/) {
                if (Clock::now() >= due) {
                    result = so_far;
                    publish(state);
                    due = Clock::now() + interval;
                }
            };
            try {
                result = sweep(result.experiment, result.plan, options);
            } catch (const ShortcutError&) {
                options.shortcuts = false;
                result = sweep(result.experiment, result.plan, options);
            }
        }
    } catch (const std::exception& error) {
        state.problem = error.what();
    }
    state.finished = true;
    publish(state);
}

}  // namespace wordtime
