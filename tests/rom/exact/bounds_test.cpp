// The working values of the exact ROM against the error bounds that docs/exact.md derives.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "tests/rom/exact/arguments.h"
#include "tests/rom/exact/calculator.h"
#include "tests/rom/exact/working_value.h"

namespace wordtime::test {
namespace {

double share_of_bound(const PassError& pass) { return std::fabs(pass.error) / pass.bound; }

TEST(Bounds, BothPassesStayWithinTheirs) {
    double first_worst = 0;
    double second_worst = 0;
    for (const Experiment& experiment : two_pass_experiments(exact_rom())) {
        const PassProbe probe(experiment);
        int first_passes = 0;
        for (const Arguments& arguments : seeded_arguments(experiment, 240, 1972)) {
            const std::optional<PassErrors> errors = probe.measure(arguments);
            if (errors && errors->first) {
                EXPECT_LE(share_of_bound(*errors->first), 1) << arguments.text() << " " << experiment.title();
                first_worst = std::max(first_worst, share_of_bound(*errors->first));
                ++first_passes;
            }
            if (errors) {
                EXPECT_LE(share_of_bound(errors->second), 1) << arguments.text() << " " << experiment.title();
                second_worst = std::max(second_worst, share_of_bound(errors->second));
            }
        }
        EXPECT_GE(first_passes, 50) << experiment.title();
    }
    // Were the probe blind, or the bounds idle, nothing would come near them.
    EXPECT_GT(first_worst, 0.25);
    EXPECT_GT(second_worst, 0.25);
}

/// The ten-digit numbers nearest to a multiple of π/2, where the reduction cancels most.
TEST(Bounds, TheRadiansThatNeedTheMostDigitsOfPi) {
    for (const char* function : {"sin", "cos", "tan"}) {
        const PassProbe probe({find_method(exact_rom(), function), AngleMode::rad, std::nullopt});
        for (const char* angle : {"8248.251512", "8.188094882e73", "4.125967807e23", "6.266629807e56", "7.853981634",
                                  "1.570796327", "3083975227", "9.042749829e98", "7.380738161e99"}) {
            const std::optional<PassErrors> errors = probe.measure({{parse_number(angle)}, 1});
            EXPECT_LE(share_of_bound(errors.value_or(PassErrors{{}, {2, 1}}).second), 1) << angle << " " << function;
        }
    }
}

}  // namespace
}  // namespace wordtime::test
