// Looks inside the exact ROM: how far each pass is from the true value just before it rounds.
#pragma once

#include <optional>
#include <string>

#include "emulator/machine/machine.h"
#include "emulator/machine/typist.h"
#include "emulator/study/experiment.h"

namespace wordtime::test {

/// Throws if the ROM has no such label.
Address address_of(const Program& program, const std::string& name);

/// A working number as decimal text. Its tag has the sign in digits 12 to 3, and by the end of a pass in digit 13.
std::string working_value(Register high_half, Register low_half, Register tag, int sign_digit);

/// Errors and bounds are relative: in parts in 10^13 in the first pass, and in 10^26 in the second.
struct PassError {
    double error = 0;
    double bound = 0;
};

struct PassErrors {
    std::optional<PassError> first;  ///< with the bound that the ROM itself uses; nothing if it gives up without one
    PassError second;                ///< with the bound that docs/exact.md derives
};

/// Runs both passes of one function, the second whether or not the first leaves doubt.
class PassProbe {
public:
    explicit PassProbe(const Experiment& experiment);

    /// Nothing unless the true value is a number other than zero that the calculator can show.
    [[nodiscard]] std::optional<PassErrors> measure(const Arguments& arguments) const;

private:
    Experiment experiment_;
    Address first_pass_tested_;
    Address second_pass_;
    Address second_pass_ended_;
    Typist typist_;
    Machine fresh_;
};

}  // namespace wordtime::test
