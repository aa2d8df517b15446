#include <gtest/gtest.h>
#include <csignal>
#include "tests/window_harness/window_driver.h"
namespace wordtime {
TEST(WindowRoms, RunsAnImage) {
    Desktop desktop;
    WindowDriver window(
        desktop,
        {"--rom", desktop.write_file("count.obj",
                                     "0000:0050\n0001:0044\n0002:0024\n0003:0007\n0004:0320\n0006:1746\n0007:0007\n")});
    window.click("key.06");
    EXPECT_EQ(window.display(), "0000000001 00");
    window.call("@06");
    EXPECT_EQ(window.display(), "0000000002 00");
    EXPECT_EQ(window.stop(SIGTERM), 0);
}
}  // namespace wordtime
