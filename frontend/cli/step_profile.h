// `wordtime profile --program`: the cycles of each step of a keystroke program.
#pragma once

#include <string>

#include "frontend/cli/calculations.h"
#include "frontend/programs/step_meter.h"

namespace wordtime::cli {

/// Adds up every step that runs in its calculations.
class StepProfiler : public Calculations {
public:
    /// `limit` is the most cycles of one run.
    StepProfiler(const Machine& loaded, Cycles limit)
        : Calculations(loaded), loaded_(loaded), limit_(limit), meter_(loaded.program()) {}

    /// These throw InputError if no step has run.
    [[nodiscard]] std::string table() const;
    [[nodiscard]] std::string json() const;

private:
    void calculate(const Calculation& calculation) override;
    [[nodiscard]] std::vector<std::string> step_names() const;

    Machine loaded_;
    Cycles limit_;
    programs::StepMeter meter_;
};

}  // namespace wordtime::cli
