// Sweeps that run while a window goes on drawing.
#pragma once

#include <atomic>
#include <functional>
#include <mutex>
#include <optional>
#include <string>
#include <thread>
#include <vector>

#include "emulator/study/sweep.h"

namespace wordtime {

/// Starts at once. Destroying it stops the work, which takes one point's time.
class BackgroundSweeps {
public:
    struct State {
        /// One for each job, in their order. Those that have not started hold no points.
        std::vector<SweepResult> results;
        double share_done = 0;
        bool finished = false;  ///< done, stopped or failed
        std::string problem;
    };

    /// `wake` is called on another thread whenever there is news. One core is left to the caller.
    BackgroundSweeps(std::vector<Job> jobs, std::function<void()> wake);
    ~BackgroundSweeps();
    BackgroundSweeps(const BackgroundSweeps&) = delete;
    BackgroundSweeps& operator=(const BackgroundSweeps&) = delete;

    /// The state, if it has changed since the last call. The first call always gives it.
    std::optional<State> take_news();
    /// The results then stay as far as they have come.
    void stop() { stop_ = true; }

private:
    void work(State state);
    void publish(State& state);

    std::function<void()> wake_;
    std::atomic<bool> stop_ = false;
    std::mutex mutex_;
    std::optional<State> news_;
    std::thread thread_;
};

}  // namespace wordtime
