// Follows docs/tutorial.md step by step. With WORDTIME_PICTURES=FOLDER it also takes the pictures of the docs.
#include <gmock/gmock.h>

#include <cstdlib>

#include "tests/support/window/window_driver.h"

namespace wordtime {
namespace {

using testing::HasSubstr;

void take_picture(WindowDriver& window, const std::string& name) {
    if (const char* const folder = std::getenv("WORDTIME_PICTURES")) {
        window.xdotool("mousemove 0 0");
        window.screenshot(std::filesystem::path(folder) / (name + ".png"));
    }
}

void explain_tangent(WindowDriver& window) {
    window.keys("ctrl+i");
    window.type("32");
    window.click("key.50");
    window.wait_for("explain.headline", "32 tan = 0.6248693519");
    window.wait_for("explain.now", window.fact("explain.cycles"));
}

TEST(Tutorial, GoesFromTheStoryOfATangentDownToItsBits) {
    Desktop desktop;
    WindowDriver window(desktop, {"--rom", "textbook"});
    explain_tangent(window);
    take_picture(window, "tutorial-start");

    EXPECT_THAT(window.fact("explain.row.3"), HasSubstr("|0.9401|0.396|"));
    window.click("explain.row.3");
    window.wait_for("debug.variable.vector_x", "0.9401");
    EXPECT_THAT(window.fact("debug.instruction"), HasSubstr("c - 1 -> c[p]"));
    window.keys("F10 F10 F10 F10 F10");
    window.wait_for("debug.instruction", "a - b -> a[w]");
    EXPECT_EQ(window.fact("debug.variable.vector_y"), "0.49001");
    take_picture(window, "tutorial-loop");
    window.keys("F11");
    window.wait_for("debug.variable.vector_x", "0.9005");
    window.keys("F12");
    window.wait_for("debug.variable.vector_x", "0.8955999");
    window.keys("shift+F12 shift+F11");
    window.wait_for("debug.instruction", "a - b -> a[w]");

    window.click("tab.Logic analyser");
    window.xdotool("key --repeat 40 alt+Right");
    window.wait_for("bus.position", "40 of 56");
    take_picture(window, "tutorial-bits");
    window.keys("alt+Down F5");
    EXPECT_EQ(window.display(), ".6248693519");
}

TEST(Tutorial, ThePictureOfThePageHasAVectorInIt) {
    const bool for_print = std::getenv("WORDTIME_PICTURES") != nullptr;
    Desktop desktop(for_print ? 2400 : 1600, for_print ? 1500 : 1000);
    WindowDriver window(desktop, {"--rom", "textbook", "--scale", for_print ? "1.5" : "1"});
    explain_tangent(window);
    EXPECT_GT(window.ink("explain.picture"), 2000);
    take_picture(window, "explain");
}

}  // namespace
}  // namespace wordtime
