// Follows docs/tutorial.md step by step. With WORDTIME_PICTURES=FOLDER it also takes the tutorial's pictures.
#include <gtest/gtest.h>

#include <cstdlib>

#include "tests/support/window/window_driver.h"

namespace wordtime {
namespace {

void take_picture(WindowDriver& window, const std::string& name) {
    if (const char* const folder = std::getenv("WORDTIME_PICTURES")) {
        window.xdotool("mousemove 0 0");
        window.screenshot(std::filesystem::path(folder) / ("tutorial-" + name + ".png"));
    }
}

void answer(WindowDriver& window, const std::string& keys, const std::string& line) {
    window.keys(keys);
    window.wait_for("debug.prompt.typing", "yes");
    window.type(line);
    window.keys("Return");
}

TEST(Tutorial, StepsThroughTheRootOfTwo) {
    Desktop desktop;
    WindowDriver window(desktop);
    window.type("2");
    window.click("debug.next_key");
    window.click("key.06");
    window.wait_for("debug.state", "Start of sqrt");
    EXPECT_EQ(window.fact("debug.number.c"), "2");
    EXPECT_EQ(window.fact("debug.read"), "c[13] ");
    take_picture(window, "start");

    answer(window, "ctrl+g", "sqrt_key.try");
    window.keys("F9 F5");
    window.wait_for("debug.state", "Breakpoint 1");
    EXPECT_EQ(window.fact("debug.number.a"), "1");
    EXPECT_EQ(window.fact("debug.number.c"), "0.5");
    window.keys("F11 F11 F11");
    EXPECT_EQ(window.fact("debug.number.a"), "0.5");
    EXPECT_EQ(window.fact("debug.number.c"), "1.5");
    window.wait_for("debug.explanation", "with a borrow");
    window.click("tab.Trace");
    take_picture(window, "loop");
    window.keys("F5");
    EXPECT_EQ(window.settled("debug.number.c"), "1.405");

    answer(window, "shift+F9", "p == 4");
    window.keys("F5");
    EXPECT_EQ(window.settled("debug.number.c"), "1.414213505");
    window.keys("F9 F8");
    EXPECT_EQ(window.display(), "1.414213562");
    window.drag("debug.timeline", 0.99, 0.7);
    EXPECT_NE(window.display(), "1.414213562");

    window.click("tab.Profile");
    window.click("tab.Heat map");
    window.wait_for("debug.profile.sqrt_key", "%");
    take_picture(window, "profile");
}

}  // namespace
}  // namespace wordtime
