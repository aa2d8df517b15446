// The cycles that each step of a keystroke program takes.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "emulator/debug/history.h"
#include "emulator/machine/machine.h"

namespace wordtime::programs {

struct StepCost {
    std::uint64_t runs = 0;
    Cycles cycles = 0;      ///< of all its runs, each up to the next step or to the end of the run
    Cycles last_began = 0;  ///< the cycle at which it last began
};

/// Where a run passes before each step. Nothing if the ROM does not say, or has no pointer to tell the steps apart.
std::optional<Address> each_step_address(const Program& rom);

class StepMeter {
public:
    explicit StepMeter(const Program& rom);

    /// Counts the word that the machine is about to run.
    void watch(const Machine& machine);

    /// From step 1; it ends with the last step that ran.
    [[nodiscard]] const std::vector<StepCost>& costs() const { return costs_; }
    [[nodiscard]] Cycles total() const;

private:
    std::optional<Address> each_step_;
    const Indicator* running_;
    std::vector<StepCost> costs_;
    std::size_t step_ = 0;  ///< the one being done; 0 for none
};

/// The steps of the run that the last key began or stopped, up to now. Empty if there was none.
std::vector<StepCost> costs_of_last_run(const debug::History& history);

}  // namespace wordtime::programs
