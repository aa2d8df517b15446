// The logic analyser in the real window.
#include <gmock/gmock.h>

#include <cstdlib>

#include "tests/support/run_program.h"
#include "tests/support/window/window_driver.h"

namespace wordtime {
namespace {

using testing::HasSubstr;

/// The text between `before` and the next quotation mark or comma.
std::string after(const std::string& text, const std::string& before) {
    const std::size_t start = text.find(before) + before.size();
    return text.substr(start, text.find_first_of("\",", start) - start);
}

void stop_in_square_root_of_two(WindowDriver& window) {
    window.type("2");
    window.settle();
    window.click("tab.Logic analyser");
    window.click("bus.next_key");
    window.call("sqrt");
    window.settle();
}

TEST(AnalyserWindow, StepsByBitTimesAndShowsWhatTraceRecords) {
    Desktop desktop;
    WindowDriver window(desktop, {"--view", "workbench", "--speed", "unlimited"});
    stop_in_square_root_of_two(window);
    const int first = std::stoi(after(window.wait_for("bus.position", ", 0 of 56"), "Cycle "));
    const auto position = [first](int words, int ticks) {
        return "Cycle " + std::to_string(first + words) + ", " + std::to_string(ticks) + " of 56";
    };

    constexpr std::uint32_t gold = 0xECAE42;
    const Area plot = window.area("bus.plot");
    EXPECT_GT(window.look().ink(plot), 7 * plot.width / 2) << "seven lines";
    EXPECT_GT(window.look().count(plot, gold), plot.height / 2) << "the present";
    const std::vector<std::uint32_t> before = window.look().pixels_of(plot);

    window.keys("alt+Right");
    window.wait_until("the present has moved", [&] { return window.look().pixels_of(plot) != before; });
    window.wait_for("bus.position", position(0, 1));
    EXPECT_THAT(window.fact("bus.sentence"), HasSubstr("START"));
    window.keys("alt+Left alt+Left");
    window.wait_for("bus.position", position(-1, 55));
    window.click("bus.bit");
    window.wait_for("bus.position", position(0, 0));

    // The word in hand is the right half of the plot.
    window.click("bus.plot", (56 + 19.5) / 112);
    window.wait_for("bus.position", position(0, 20));
    EXPECT_THAT(window.fact("bus.sentence"), HasSubstr("address bit 0 on Ia"));

    const std::string fetched = window.fact("bus.fetches");
    window.click("bus.word");
    window.wait_for("bus.position", position(1, 0));
    EXPECT_EQ(window.fact("bus.executes"), fetched);

    window.keys("alt+Down alt+Down alt+Up");
    window.wait_for("bus.position", position(2, 0));
    window.keys("alt+Up");
    window.wait_for("bus.position", position(1, 0));
    window.click("bus.show_1");
    window.wait_until("one word", [&] { return window.fact("bus.SYNC").size() == 56; });
    const std::string trace = test::run_wordtime({"trace", "--last", "--json", "2", "sqrt"}).out;
    const std::string word = trace.substr(trace.find("\"address\":\"" + fetched.substr(0, 4)));
    for (const std::string line : {"START", "SYNC", "Ia", "Is", "WS", "BCD", "CARRY"}) {
        EXPECT_EQ(window.fact("bus." + line), after(word, '"' + line + "\":\"")) << line;
    }

    window.click("bus.play");
    window.wait_until("it has played", [&] { return window.fact("bus.position").find(", 0 of") == std::string::npos; });

    // Running on from the middle of a word gives the right answer.
    window.click("bus.run");
    window.wait_for("display", "1.414213562");
    EXPECT_EQ(window.fact("bus.playing"), "no");
}

// docs/images/retake-analyser takes the manual's picture from here.
TEST(AnalyserWindow, ShowsABorrowInTheSquareRoot) {
    Desktop desktop;
    WindowDriver window(desktop, {"--view", "workbench", "--speed", "unlimited"});
    stop_in_square_root_of_two(window);
    window.wait_until("the first trial subtraction", [&] {
        window.keys("alt+Down");
        return window.fact("bus.executes").ends_with("a - c -> a[w]");
    });
    window.click("bus.plot", (56 + 47.5) / 112);
    window.wait_for("bus.sentence", "corrected by −6, to 5");
    if (const char* const folder = std::getenv("WORDTIME_PICTURES")) {
        window.xdotool("mousemove 0 0");
        window.screenshot(std::filesystem::path(folder) / "analyser.png");
    }
}

TEST(AnalyserWindow, ShowsASumFormingAndStopsAtAnIllegalWord) {
    Desktop desktop;
    // 0 - c - 1 -> c[w], and then a word that is no instruction.
    const std::string rom = desktop.write_file("short.obj", "0000:0356\n0001:0100\n");
    WindowDriver window(desktop, {"--rom", rom});
    window.settle();
    window.keys("Escape alt+Right");  // no model
    EXPECT_THAT(window.wait_for("bus.fault", "0100"), HasSubstr("0001"));

    window.click("bus.word_back");
    window.wait_for("bus.position", "Cycle 0, 0 of 56");
    window.keys("alt+Right alt+Right alt+Right");
    window.wait_for("bus.register.C", "0 0000000000 007");
    window.keys("alt+Right");
    window.wait_for("bus.register.C", "0 0000000000 009");
    EXPECT_THAT(window.fact("bus.sentence"), HasSubstr("corrected by −6, to 9"));
}

}  // namespace
}  // namespace wordtime
