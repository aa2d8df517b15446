// The Program drawer in the real window.
#include <gtest/gtest.h>

#include <csignal>

#include "emulator/text/text_file.h"
#include "tests/support/window/window_driver.h"

namespace wordtime {
namespace {

const std::string triangle = "Sum\n01 STO + 1\n02 1\n03 -\n04 g x#0\n05 GTO 01\n06 RCL 1\n";
const std::string triangle_steps = "sto_add1 1 sub if_not_zero gto01 rcl1";
constexpr unsigned gold = 0xECAE42;

void paste(Desktop& desktop, WindowDriver& window, const std::string& listing) {
    desktop.set_clipboard(listing);
    window.keys("ctrl+v");
}

TEST(ProgramDrawer, RunsEditsSavesAndRemembersAPastedListing) {
    Desktop desktop(1366, 768);
    const std::vector<std::string> arguments = {"--rom", "programmable", "--view", "compact", "--speed", "unlimited"};
    {
        WindowDriver window(desktop, arguments);
        paste(desktop, window, triangle);
        EXPECT_EQ(window.wait_for("program.steps", "rcl1"), triangle_steps);
        EXPECT_GT(window.look().count(window.area("program.row.01"), gold), 20);
        EXPECT_EQ(window.look().count(window.area("program.row.03"), gold), 0);
        EXPECT_GT(window.ink("program.row.04"), 150);

        window.type("10");
        window.click("program.step");
        window.wait_for("program.pointer", "2");
        EXPECT_GT(window.look().count(window.area("program.row.02"), gold), 10);
        window.click("program.run");
        EXPECT_EQ(window.leds(), "55.");
        window.wait_for("program.cost.05", "9 ");

        window.click("program.row.01");
        window.click("program.insert");
        window.type("f int");
        window.keys("Return");
        EXPECT_EQ(window.wait_for("program.steps", "int"), "int sto_add1 1 sub if_not_zero gto02 rcl1");
        window.click("program.row.01");
        window.click("program.delete");
        EXPECT_EQ(window.settled("program.steps"), triangle_steps);

        paste(desktop, window, "01 STO 1\n02 FOO\n");
        window.wait_for("message", "step 02 is not understood");
        window.click("program.save");
        window.type("~/sum.txt");
        window.keys("Return");
        window.wait_until("the listing is saved", [&] { return read_file(desktop.home() / "sum.txt").ok(); });
        EXPECT_EQ(read_file(desktop.home() / "sum.txt").text,
                  "01 sto_add1\n02 1\n03 sub\n04 if_not_zero\n05 gto01\n06 rcl1\n");
        EXPECT_EQ(window.stop(SIGTERM), 0);
    }
    WindowDriver window(desktop, arguments);
    window.call("1 run_stop");
    EXPECT_EQ(window.leds(), "56.");
}

TEST(ProgramDrawer, AKeyStopsAnEndlessProgramAndAStepOpensInTheDebugger) {
    Desktop desktop;
    WindowDriver window(desktop, {"--rom", "programmable", "--view", "compact", "--speed", "unlimited"});
    window.keys("ctrl+shift+p");
    window.click("program.open");
    window.type(desktop.write_file("loop.25", "01 g pi\n02 f PAUSE\n03 GTO 01\n"));
    window.keys("Return");
    window.click("program.run");
    window.wait_for("program.running", "yes");
    window.wait_for("display", "3.141592654");
    window.type("7");
    window.wait_for("program.running", "no");
    EXPECT_EQ(window.settled("x"), "3.141592654");

    window.click("program.row.02");
    window.click("program.debug");
    window.wait_for("view", "workbench");
    EXPECT_GT(window.ink("panel.Source"), 2000);
}

}  // namespace
}  // namespace wordtime
