// The Lab page, in the real window.
#include <gtest/gtest.h>

#include <csignal>
#include <sstream>

#include "tests/window_harness/window_driver.h"

namespace wordtime {
namespace {

const std::string toy_path = WORDTIME_SOURCE_DIR "/tests/lab/toy.asm";

bool has(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

void wait_for_plan(WindowDriver& window, const std::string& part) {
    window.wait_for("lab.plan", part);
    window.wait_for("lab.state", "done");
}

void open_lab(WindowDriver& window) {
    window.keys("ctrl+m");
    window.click("lab.points");
    window.click("lab.points.100");
    wait_for_plan(window, "ln: 100 random points");
}

void choose_function(WindowDriver& window, const std::string& name) {
    window.click("lab.function");
    window.click("lab.function." + name);
    wait_for_plan(window, name + ":");
}

void fill(WindowDriver& window, const std::string& field, const std::string& text) {
    window.click(field);
    window.type(text);
    window.keys("Return");
}

TEST(LabWindow, AClickedPointOpensThatCalculationInTheDebugger) {
    Desktop desktop;
    WindowDriver window(desktop);
    window.type("42");
    open_lab(window);
    window.click("lab.shown.0");  // so that the point is another ROM's
    window.hover("lab.cycles", 0.7, 0.5);
    const std::string rom = window.wait_for("lab.hover.rom", "t");
    const std::string result = window.fact("lab.hover.result");
    const std::string cycles = window.fact("lab.hover.cycles");
    ASSERT_NE(rom, "scientific");

    window.click("lab.cycles", 0.7, 0.5);
    window.wait_for("message", "paused at its first line");
    EXPECT_EQ(window.fact("rom"), rom);
    EXPECT_EQ(window.fact("lab.state"), "");
}

}  // namespace
}  // namespace wordtime
