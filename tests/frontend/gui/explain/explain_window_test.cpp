// The Explain page, in the real window.
#include <gmock/gmock.h>

#include <cstdint>
#include <filesystem>

#include "tests/support/window/window_driver.h"

namespace wordtime {
namespace {

using testing::HasSubstr;

constexpr std::uint32_t first_colour = 0xECAE42;
constexpr std::uint32_t second_colour = 0x6CB2EC;

int pixels(WindowDriver& window, const std::string& area, std::uint32_t colour) {
    return window.look().count(window.area(area), colour);
}

TEST(ExplainWindow, FollowsEachKeyAndMovesWithItsTimeline) {
    Desktop desktop(1366, 768);
    WindowDriver window(desktop, {"--rom", "textbook"});
    window.keys("ctrl+i");
    window.click("explain.try.tan");
    window.wait_for("explain.headline", "32 tan = 0.6248693519 (DEG)");
    window.wait_for("explain.now", window.fact("explain.cycles"));
    EXPECT_THAT(window.fact("explain.row.4"), HasSubstr("|0.9005|0.49001|"));
    EXPECT_GT(window.ink("explain.rows"), 3000);
    EXPECT_GT(pixels(window, "explain.progress", first_colour), 100);
    const int whole_vector = pixels(window, "explain.picture", first_colour);
    EXPECT_GT(whole_vector, 500);

    window.click("explain.timeline", 0.005);
    window.wait_for("explain.phase", "Key");
    EXPECT_EQ(pixels(window, "explain.picture", first_colour), 0);
    EXPECT_EQ(pixels(window, "explain.progress", first_colour), 0);
    window.click("explain.play");
    window.wait_for("explain.phase", "Count the turns");
    window.keys("ctrl+u");
    window.wait_for("explain.playing", "no");

    window.type("5.71");
    window.settle();
    EXPECT_THAT(window.fact("explain.headline"), HasSubstr("32 tan"));
    window.click("key.06");
    window.wait_for("explain.headline", "5.71 sqrt = 2.389560629");
    EXPECT_EQ(window.leds(), "2.389560629");

    window.click("explain.save");
    window.type((desktop.home() / "root.svg").string());
    window.keys("Return");
    window.wait_for("message", "Saved");
    EXPECT_GT(std::filesystem::file_size(desktop.home() / "root.svg"), 5000U);
}

TEST(ExplainWindow, ARowOfEitherMethodLeadsToItsCycle) {
    Desktop desktop;
    WindowDriver window(desktop, {"--rom", "textbook"});
    window.keys("ctrl+i");
    window.click("explain.try.tan");
    window.wait_for("explain.headline", "32 tan");
    window.click("explain.row.4");
    window.wait_for("debug.number.a", "9.005");

    window.keys("F5 ctrl+i");
    window.click("explain.compare");
    window.click("explain.compare.scientific.tan");
    window.wait_for("explain.rival.headline", "32 tan = 0.6248693519");
    EXPECT_THAT(window.fact("explain.rival.source"), HasSubstr("scientific"));
    EXPECT_GT(pixels(window, "explain.progress", first_colour), 50);
    EXPECT_GT(pixels(window, "explain.progress", second_colour), 10);
    EXPECT_GT(pixels(window, "explain.rival.picture", second_colour), 100);

    const std::string row = window.fact("explain.rival.row.0");
    const std::string cycles = window.fact("explain.rival.cycles");
    window.click("explain.rival.row.0");
    window.wait_for("rom", "scientific");
    window.wait_for("debug.function", row.substr(0, row.find('|')) + " of " + cycles);
}

}  // namespace
}  // namespace wordtime
