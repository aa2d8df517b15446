// What the lab's commands show during a long run, and how Ctrl-C ends one.
#pragma once

#include <atomic>
#include <chrono>
#include <csignal>
#include <cstdint>
#include <string>

namespace wordtime::cli {

/// On standard error: one changing line on a terminal, and elsewhere ever rarer lines.
class LabProgress {
public:
    /// What a shell reports for a program that Ctrl-C ended.
    static constexpr int exit_interrupted = 128 + SIGINT;

    /// `things` is what is counted: "points". From now on Ctrl-C only sets interrupted().
    LabProgress(std::uint64_t total, std::string things, bool quiet);
    LabProgress(const LabProgress&) = delete;
    LabProgress& operator=(const LabProgress&) = delete;
    ~LabProgress() { erase(); }

    [[nodiscard]] static const std::atomic<bool>& interrupted();

    void advance(std::uint64_t count);
    void erase() const;
    [[nodiscard]] bool shown() const { return shown_; }
    /// "10,000 points in 0.02 s: 500,000 a second"
    [[nodiscard]] std::string rate() const;

private:
    using Clock = std::chrono::steady_clock;

    [[nodiscard]] double seconds() const;

    std::uint64_t total_;
    std::string things_;
    bool quiet_;
    bool terminal_;
    Clock::time_point start_ = Clock::now();
    std::uint64_t done_ = 0;
    double due_;
    bool shown_ = false;
};

}  // namespace wordtime::cli
