// The Lab page, in the real window.
#include <gtest/gtest.h>

#include <csignal>
#include <sstream>

#include "emulator/machine/number.h"
#include "microcode/builtin/builtin.h"
#include "tests/support/window/window_driver.h"

namespace wordtime {
namespace {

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

void choose_function(WindowDriver& window, const std::string& name, const std::string& title) {
    window.click("lab.function");
    window.click("lab.function." + name);
    wait_for_plan(window, title + ":");
}

void fill(WindowDriver& window, const std::string& field, const std::string& text) {
    window.click(field);
    window.type(text);
    window.keys("Return");
}

/// Runs the calculation that the Lab has opened, and checks it against what the Lab said.
void expect_calculation(WindowDriver& window, const std::string& function, const std::string& result,
                        const std::string& cycles) {
    window.wait_for("message", "paused at its first line");
    window.wait_for("debug.function", function);
    window.keys("F8");
    window.wait_for("debug.function", cycles + " of " + cycles);
    window.keys("F5");
    EXPECT_EQ(parse_number(window.settled("x")), parse_number(result));
}

TEST(LabWindow, AClickedPointOpensThatVeryCalculation) {
    Desktop desktop;
    WindowDriver window(desktop);
    window.type("42");
    window.settle();
    open_lab(window);
    EXPECT_EQ(window.fact("lab.series"), std::to_string(builtin_rom_names().size()));
    window.click("lab.shown.0");
    window.wait_for("lab.series", std::to_string(builtin_rom_names().size() - 1));

    window.hover("lab.cycles", 0.7, 0.02);
    window.wait_for("lab.hover.keys", " ln");
    const std::string rom = window.fact("lab.hover.rom");
    EXPECT_NE(rom, "scientific") << "it is hidden";
    const std::string result = window.fact("lab.hover.result");
    const std::string cycles = window.fact("lab.hover.cycles");
    window.click("lab.cycles", 0.7, 0.02);
    expect_calculation(window, "ln", result, cycles);
    EXPECT_EQ(window.fact("rom"), rom);

    window.keys("ctrl+m");
    window.click("lab.slowest");
    window.wait_for("rom", "scientific");
    window.keys("F5");
    EXPECT_EQ(window.settled("y"), "42");
}

TEST(LabWindow, ReallyDrawsItsTableAndCharts) {
    constexpr std::uint32_t gold = 0xECAE42;  // the first ROM's colour
    Desktop desktop;
    WindowDriver window(desktop);
    open_lab(window);
    window.wait_until("the first curve", [&] { return window.look().count(window.area("lab.cycles"), gold) > 200; });
    EXPECT_GT(window.look().count(window.area("lab.errors"), gold), 100);
    EXPECT_GT(window.ink("lab.histogram"), 1000);
    EXPECT_GT(window.ink("lab.row.1"), 400);
    EXPECT_GT(window.ink("lab.worst.0"), 150);

    window.click("lab.shown.0");
    window.wait_until("the curve to go", [&] { return window.look().count(window.area("lab.cycles"), gold) == 0; });
    window.click("key.33");
    window.click("key.04");
    EXPECT_EQ(window.leds(), ".6931471806");
}

TEST(LabWindow, OffersTheUsersOwnFunctions) {
    Desktop desktop;
    WindowDriver window(desktop, {"--rom", desktop.write_file("mine.asm", R"asm(.include "taylor.asm"
        .key f, @26, root_key, name=told, computes="x^0.5"
        .key f, @36, root_key, name=untold)asm")});
    open_lab(window);
    choose_function(window, "told", "x^0.5");
    EXPECT_TRUE(has(window.fact("lab.row.0"), "%"));
    choose_function(window, "untold", "untold");
    EXPECT_TRUE(has(window.fact("lab.remarks"), "Only cycles are measured"));
}

TEST(LabWindow, TakesRangesAndSaysWhatIsWrongWithThem) {
    Desktop desktop;
    WindowDriver window(desktop);
    open_lab(window);
    choose_function(window, "asin", "asin");
    fill(window, "lab.x.from", "3");
    window.wait_for("lab.problem", "the range from 3 to 1 is reversed");
    fill(window, "lab.x.from", "-3");
    wait_for_plan(window, "x -3 to 1");
    EXPECT_TRUE(has(window.fact("lab.remarks"), "outside the domain"));
    EXPECT_EQ(parse_number(window.settled("x")), Number{});  // no digit reached the calculator

    window.drag("lab.errors", 0.6, 0.9);
    wait_for_plan(window, "x -0.");
    window.click("lab.everyday");
    window.click("lab.round_trip");
    wait_for_plan(window, "deg asin sin: 100 random points (seed 1), x -1 to 1");
}

TEST(LabWindow, KeepsTheCalculatorWorkingDuringALongRun) {
    Desktop desktop;
    WindowDriver window(desktop);
    open_lab(window);
    window.click("lab.points");
    window.click("lab.points.10000000");
    window.click("key.33");
    window.click("key.04");
    EXPECT_EQ(window.display(), ".6931471806");
    EXPECT_EQ(window.fact("lab.state"), "busy");
    window.click("lab.stop");
    window.wait_for("lab.state", "stopped");
    EXPECT_TRUE(has(window.fact("lab.row.0"), "scientific|pseudo-division|"));

    window.click("lab.stop");
    window.wait_for("lab.state", "busy");
    EXPECT_EQ(window.stop(SIGTERM), 0);
}

TEST(LabWindow, MeasuresTheUsersRomAndComesBackToIt) {
    Desktop desktop;
    WindowDriver window(desktop, {"--rom", desktop.write_file("mine.asm", R"(.include "taylor.asm")")});
    open_lab(window);
    const std::string last_row = "lab.row." + std::to_string(builtin_rom_names().size());
    window.wait_for(last_row, "taylor (mine.asm)");
    window.click("lab.slowest");
    window.wait_for("rom", "scientific");

    window.keys("ctrl+m");
    window.click(last_row);
    std::string argument;
    std::string result;
    std::string cycles;
    std::istringstream(window.fact("lab.worst.0")) >> argument >> result >> cycles;
    window.click("lab.worst.0");
    window.wait_for("message", "on taylor (mine.asm)");
    expect_calculation(window, "ln", result, cycles);
}

}  // namespace
}  // namespace wordtime
