// How sweep, compare and roundtrip run and report: threads, progress, Ctrl-C and output files.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "emulator/study/report/table.h"
#include "emulator/study/sweep.h"
#include "frontend/cli/options.h"

namespace wordtime::cli {

class LabRun {
public:
    enum class Kind : std::uint8_t { sweep, comparison, round_trips };

    explicit LabRun(Kind kind) : kind_(kind) {}

    void declare(Options& options);
    /// Returns the exit status. `notes` say what was left out.
    int run(std::span<const Job> jobs, const std::vector<std::string>& notes = {}) const;

private:
    void check_outputs() const;
    [[nodiscard]] std::string readable(std::span<const SweepResult> results, std::vector<std::string> notes) const;

    Kind kind_;
    int threads_ = 0;
    bool no_shortcuts_ = false;
    bool quiet_ = false;
    bool json_ = false;
    bool markdown_ = false;
    std::optional<std::string> csv_, svg_;
};

}  // namespace wordtime::cli
