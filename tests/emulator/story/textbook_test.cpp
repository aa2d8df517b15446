// The two stories whose values can be worked by hand, and what is made of them.
#include <fmt/format.h>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <array>
#include <cmath>
#include <set>
#include <sstream>

#include "emulator/debug/story/report/playback.h"
#include "emulator/debug/story/report/rivals.h"
#include "emulator/debug/story/report/story_svg.h"
#include "emulator/debug/story/report/writers.h"
#include "microcode/builtin/builtin.h"
#include "tests/emulator/story/telling.h"

namespace wordtime::story {
namespace {

using testing::HasSubstr;
using testing::Not;

KeyStory on_textbook(const std::string& line) {
    static const std::shared_ptr<const Program> textbook = builtin_rom("textbook");
    return tell(textbook, line);
}

const Table& main_table_of(const KeyStory& told) { return told.story.tables.at(table_at(told, told.cycles).value()); }

double cell_of(const Table& table, std::size_t row, const std::string& column) {
    return to_double(table.cell(table.rows.at(row), column));
}

TEST(TextbookStory, TheRootOf5Point71) {
    const KeyStory told = on_textbook("5.71 sqrt");
    const Table& table = main_table_of(told);
    EXPECT_THAT(table.columns, testing::ElementsAre("guess", "x / guess", "next", "error"));
    EXPECT_THAT(table.rows.at(0).values, testing::ElementsAre("0.571", "10", "5.2855", "2.9"));
    const std::vector<double> guesses = {0.571, 5.2855, 3.182907, 2.488432, 2.391525, 2.389561};
    for (std::size_t row = 0; row < guesses.size(); ++row) {
        EXPECT_NEAR(cell_of(table, row, "guess"), guesses[row], 5e-7);
    }
    EXPECT_EQ(told.headline(), "5.71 sqrt = 2.389560629");
    EXPECT_THAT(told.truth.value_or(""), testing::StartsWith("2.389560629069704"));
}

TEST(TextbookStory, TheTangentOf32DegreesInEachMode) {
    for (const auto& [line, degree] : {std::pair("32 tan", 1.0), std::pair("grad 35.55555556 tan", 1 / 0.9),
                                       std::pair("rad 0.5585053606 tan", std::atan(1.0) / 45)}) {
        const KeyStory told = on_textbook(line);
        const Table& table = main_table_of(told);
        EXPECT_EQ(cell_of(table, 4, "turn's tangent"), 0.1);
        EXPECT_NEAR(cell_of(table, 4, "angle"), 5 * 5.710593 * degree, 1e-5 * degree) << line;
        EXPECT_EQ(cell_of(table, 4, "x"), 0.9005);
        EXPECT_EQ(cell_of(table, 4, "y"), 0.49001);
        EXPECT_NEAR(cell_of(table, 10, "y"), 0.543287, 5e-7);
        EXPECT_EQ(cell_of(table, 11, "turn's tangent"), 0.0001);
        EXPECT_NEAR(cell_of(table, 11, "x"), 0.869704, 5e-7);
        EXPECT_NEAR(cell_of(table, 11, "y / x"), 0.62478, 5e-6);
    }
}

TEST(TextbookStory, EachRowHasTheMachinesNumbersAtItsCycle) {
    const std::shared_ptr<const Program> program = builtin_rom("textbook");
    const KeyStory told = tell(program, "32 tan");
    Machine machine(program);
    machine.queue_keys(Typist(*program).keys_for_line("32 tan"));
    const Table& table = main_table_of(told);
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        while (machine.cycle() < told.dispatched_at + table.rows[row].cycle) {
            machine.step();
        }
        std::ostringstream digits;
        digits << std::hex << machine.cpu().a;
        EXPECT_EQ(std::llround(cell_of(table, row, "x") * 1e13), std::stoll(digits.str()));
    }
    machine.run_until_ready();
    EXPECT_EQ(machine.last_key().value().cycles, told.cycles);
}

TEST(StoryWriters, JsonHasDecimalStringsAndCyclesThatAddUp) {
    const KeyStory told = on_textbook("380 sin");
    const nlohmann::json json = nlohmann::json::parse(story_json(told));
    EXPECT_EQ(json["x"], "3.420201433e-1");
    Cycles cycles = 0;
    for (const nlohmann::json& phase : json["phases"]) {
        cycles += phase["depth"] == 0 ? phase["cycles"].get<Cycles>() : 0;
    }
    EXPECT_EQ(json["cycles"], cycles);
    ASSERT_GT(json["tables"].size(), 3U);
    for (const nlohmann::json& table : json["tables"]) {
        for (const nlohmann::json& row : table["rows"]) {
            EXPECT_LE(row["cycle"], cycles);
            ASSERT_EQ(row["values"].size(), table["columns"].size());
            for (const nlohmann::json& value : row["values"]) {
                EXPECT_THAT(value.is_null() ? "0" : value.get<std::string>(),
                            testing::MatchesRegex(R"(-?[0-9]+(\.[0-9]+)?(e-?[0-9]+)?)"));
            }
        }
    }
}

TEST(StoryWriters, KeepARomsWordsMereText) {
    const KeyStory told = tell_body(R"(
        .phase "<b>|", "=1+1"
        .table t, "<script>", picture=counts, value="=a,b"
        .row t, "=a,b" = 1)");
    EXPECT_THAT(story_svg(told), testing::AllOf(HasSubstr("&lt;script"), Not(HasSubstr("<script"))));
    EXPECT_THAT(story_csv(told), HasSubstr(",\"'=a,b\"\n"));
    EXPECT_THAT(story_markdown(told), Not(HasSubstr(" <b>")));
}

TEST(StoryPictures, TakeAnyValues) {
    std::string body = ".phase \"P\", \".\"\n";
    for (const std::string picture : {"vector", "staircase", "digits", "sizes", "counts"}) {
        for (const std::string values :
             {"0", "1 / 0", "10^(900 * k)", "-10^(-900 * k)", "10^(97 * k)", "1 + k / 1e30"}) {
            body += fmt::format(
                ".for k = 0 to 0\n.table t, \"T\", estimate=\"x\", picture={0}, target={1}, aim={1}\n.endfor\n"
                ".for k = -1 to 1\n.row t, \"x\" = {1}, \"y\" = k\n.endfor\n",
                picture, values);
        }
    }
    KeyStory told = tell_body(body);
    const std::vector<Table> tables = told.story.tables;
    ASSERT_EQ(tables.size(), 30U);
    for (const Table& table : tables) {
        told.story.tables = {table};
        const std::string svg = story_svg(told);
        EXPECT_THAT(svg, HasSubstr(">T</text>"));
        EXPECT_THAT(svg, Not(testing::ContainsRegex("[M \"]-?(nan|inf)")));
    }
}

TEST(StoryPlayback, ComesToEveryRowAndEnds) {
    const KeyStory told = on_textbook("5.71 sqrt");
    const Table& table = main_table_of(told);
    Playback playback(std::array{&told});
    playback.play_or_pause();
    std::set<std::size_t> rows_seen;
    int frames = 0;
    for (; playback.playing(); ++frames) {
        rows_seen.insert(static_cast<std::size_t>(std::count_if(
            table.rows.begin(), table.rows.end(), [&](const Row& row) { return row.cycle <= playback.now(); })));
        playback.advance(0.1);
    }
    EXPECT_EQ(rows_seen.size(), table.rows.size() + 1);
    EXPECT_GT(frames, 30);
    EXPECT_EQ(playback.now(), told.cycles);

    playback.go_to(table.rows[1].cycle);
    playback.forward();
    EXPECT_EQ(playback.now(), table.rows[2].cycle);
    playback.back();
    EXPECT_EQ(playback.now(), table.rows[1].cycle);
}

TEST(StoryRivals, AreAskedTheSameQuestion) {
    const std::vector<NamedRom> roms = {{"scientific", builtin_rom("scientific")},
                                        {"textbook", builtin_rom("textbook")}};
    const KeyStory told = tell(roms[1].program, "rad 1 2 add tan");
    const std::vector<Rival> rivals = rivals_of(told, *roms[1].program, roms);
    ASSERT_EQ(rivals.size(), 1U);
    EXPECT_EQ(tell_rival(told, rivals[0]).headline(), "3 tan = -0.1425465431 (RAD)");
}

}  // namespace
}  // namespace wordtime::story
