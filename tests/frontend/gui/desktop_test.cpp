// The window on a desktop: its views and sizes, its speeds, its sleep, and what it remembers.
#include <gtest/gtest.h>

#include <csignal>
#include <filesystem>

#include "tests/support/run_program.h"
#include "tests/support/window/window_driver.h"

namespace wordtime {
namespace {

namespace fs = std::filesystem;

bool holds(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

void wait_until_saved(WindowDriver& window, const Desktop& desktop, const std::string& part) {
    window.wait_until(part + " to be saved", [&] { return holds(file_contents(desktop.state_file()), part); });
}

TEST(WindowDesktop, ShowsTheDigitsAndCyclesThatCalcDoes) {
    Desktop desktop;
    WindowDriver window(desktop);
    EXPECT_EQ(window.fact("view"), "workbench");
    window.type("2l");
    EXPECT_EQ(window.display(), ".6931471806");
    EXPECT_EQ(window.leds(), ".6931471806");
    EXPECT_GT(window.ink("panel.Cycles"), 500);
    EXPECT_THROW(window.fact("dispaly"), std::runtime_error);

    std::string last = window.wait_for("cycles.ln", "");
    std::erase(last, ',');
    last.erase(last.find(' '));
    EXPECT_TRUE(holds(test::run_wordtime({"calc", "--json", "2", "ln"}).out, "\"cycles\":" + last + ",\"keys\""))
        << last;

    window.click("speed.authentic");
    window.type("2l");
    window.settle();
    window.wait_for("cycles.ln", " 2 ");
    window.click("cycles.clear");
    EXPECT_TRUE(window.gone("cycles.ln"));
}

TEST(WindowDesktop, SleepsAtEverySpeedAndWorksOnWhileMinimised) {
    Desktop desktop;
    WindowDriver window(desktop);
    for (const std::string speed : {"slow", "authentic", "unlimited"}) {
        window.click("speed." + speed);
        window.wait_for("asleep", "yes");
        wait_until_saved(window, desktop, '"' + speed + '"');
        EXPECT_EQ(window.fact("asleep"), "yes");
    }

    // A key that is still being worked on gets done and saved, unseen.
    window.keys("ctrl+1 2 q");
    desktop.run({"xdotool", "windowunmap", "--sync", window.id()});
    wait_until_saved(window, desktop, "1.414213562");
    desktop.run({"xdotool", "windowmap", "--sync", window.id()});
    window.focus();
    window.keys("ctrl+3");
    EXPECT_EQ(window.display(), "1.414213562");
}

TEST(WindowDesktop, ValuesModesViewAndSizeSurviveARestart) {
    Desktop desktop;
    {
        WindowDriver window(desktop);
        window.resize(1100, 700);
        window.keys("F2");
        EXPECT_EQ(window.fact("view"), "compact");
        window.resize(300, 640);
        window.type("42>7RF31\n2\n3\n4e5ni");
        window.keys("ctrl+2");
        window.type("n");
        EXPECT_EQ(window.stop(SIGTERM), 0);
    }
    WindowDriver window(desktop);
    EXPECT_EQ(window.display(), "-25000.000");
    EXPECT_EQ(window.fact("y") + window.fact("z") + window.fact("t"), "321");
    EXPECT_EQ(window.fact("annunciators"), "RAD FIX 3");
    EXPECT_EQ(window.fact("view") + " " + window.fact("size") + " " + window.fact("speed"),
              "compact 300x640 authentic");
    window.type("a<7");
    window.settle();
    EXPECT_EQ(window.fact("x") + " " + window.fact("y") + " " + window.fact("z"), "42 0.00004 -25000");
    window.keys("F2");
    window.wait_for("size", "1100x700");
    desktop.run({"xdotool", "key", "ctrl+q"});
    EXPECT_EQ(window.process().wait(), 0);
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(desktop.home())) {
        EXPECT_NE(entry.path().filename(), "imgui.ini");
    }
}

TEST(WindowDesktop, KeepsADamagedOrNewerStateAside) {
    Desktop desktop;
    for (const auto& [kind, text] :
         {std::pair<std::string, std::string>{"damaged", R"({"format": 1, "memo)"}, {"newer", R"({"format": 2})"}}) {
        desktop.write_file(fs::relative(desktop.state_file(), desktop.home()), text);
        WindowDriver window(desktop, {"--view", "compact"});
        const std::string aside = desktop.state_file().string() + "." + kind + "-1";
        window.wait_for("message", aside);
        EXPECT_EQ(file_contents(aside), text);
        EXPECT_EQ(window.display(), "0.");
        window.keys("Escape");
        EXPECT_EQ(window.fact("message"), "");
    }
}

TEST(WindowDesktop, TwoWindowsKeepEachOthersRegisters) {
    Desktop desktop;
    WindowDriver first(desktop, {"--view", "compact"});
    first.type("11>1");
    WindowDriver second(desktop, {"--view", "compact"});
    second.type("22>2");
    first.focus();
    first.type("33>3");
    first.process().signal(SIGTERM);
    EXPECT_EQ(second.stop(SIGTERM), 0);
    EXPECT_EQ(first.process().wait(), 0);

    WindowDriver third(desktop, {"--view", "compact"});
    third.type("<1<2<3");
    third.settle();
    EXPECT_EQ(third.fact("x") + third.fact("y") + third.fact("z"), "332211");
    EXPECT_EQ(third.fact("message"), "");
}

TEST(WindowDesktop, FollowsTheDesktopsScaleAndZooms) {
    Desktop desktop(1600, 1700);
    WindowDriver window(desktop, {"--view", "compact"}, {{"GDK_SCALE", "2"}});
    EXPECT_EQ(window.fact("size"), "744x1512");
    window.click("key.64");
    EXPECT_EQ(window.display(), "7.");
    window.keys("ctrl+minus ctrl+minus");
    window.wait_for("size", "372x756");
    window.keys("ctrl+plus");
    window.wait_for("size", "558x1134");
}

TEST(WindowDesktop, WithoutADisplayPointsToCalc) {
    const test::Outcome outcome = test::run_wordtime({}, "", {"SDL_VIDEODRIVER", "XDG_RUNTIME_DIR"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(holds(outcome.err, "wordtime calc")) << outcome.err;
}

}  // namespace
}  // namespace wordtime
