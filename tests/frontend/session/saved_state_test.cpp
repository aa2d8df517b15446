// The saved state, and what it does about damage.
#include <gmock/gmock.h>

#include <filesystem>

#include "emulator/text/text_file.h"
#include "frontend/session/session.h"
#include "tests/support/scratch_folder.h"

namespace wordtime {
namespace {

using testing::HasSubstr;

const std::string format_one = read_file(WORDTIME_SOURCE_DIR "/tests/frontend/session/state-format-1.json").text;

std::string with_replaced(std::string text, const std::string& from, const std::string& to) {
    return text.replace(text.find(from), from.size(), to);
}

TEST(SavedState, ReadsFormatOne) {
    const test::ScratchFolder folder;
    Session session(folder.write("state.json", format_one), {});
    EXPECT_EQ(session.notices(), Notices());
    EXPECT_EQ(session.settings(),
              (Settings{View::compact, {340, 700}, {1280, 800}, 1.25, Speed::authentic, 12, 31, 0.4, "", ""}));
    session.update(Clock::now());
    const Reading& reading = session.calculator().reading();
    EXPECT_EQ(reading.display, " 6.9315     -01");
    std::string values;
    for (const char* name : {"x", "y", "z", "t", "lastx", "r3", "r9"}) {
        values += reading.text_of(name).value_or("?") + " ";
    }
    EXPECT_EQ(values, "0.6931471806 -1.5e-7 0 6.02214076e23 2 -9.999999999e99 1e-99 ");
    EXPECT_EQ(reading.annunciators.at(0).text, "GRAD");
    EXPECT_EQ(parse_state(format_state(parse_state(format_one))), parse_state(format_one));
}

TEST(SavedState, KeepsWhatItDoesNotKnowAndNotTheCommandLine) {
    const test::ScratchFolder folder;
    Session session(folder.write("state.json", R"({"format": 1, "later": [42]})"), {.view = View::compact});
    session.calculator().type("5");
    EXPECT_TRUE(session.save());
    const std::string text = folder.read("state.json");
    EXPECT_NE(text.find("\"later\""), std::string::npos);
    EXPECT_EQ(parse_state(text).settings.view, View::workbench);
    EXPECT_EQ(format_plain(parse_state(text).memories.at("scientific").stack[0]), "5");
}

TEST(SavedState, TwoNewSessionsKeepEachOthersRegisters) {
    const test::ScratchFolder folder;
    Session first(folder.path("state.json"), {});
    Session second(folder.path("state.json"), {});
    first.calculator().type("11 sto1");
    second.calculator().type("22 sto2");
    EXPECT_TRUE(first.save());
    EXPECT_TRUE(second.save());
    const Memory memory = parse_state(folder.read("state.json")).memories.at("scientific");
    EXPECT_EQ(format_plain(memory.registers.at("r1")) + format_plain(memory.registers.at("r2")), "1122");
}

TEST(SavedState, SaysWhenItCannotSaveOrTheRememberedRomIsGone) {
    const test::ScratchFolder folder;
    Session blocked(folder.write("file", "") + "/state.json", {});
    blocked.calculator().type("5");
    EXPECT_FALSE(blocked.save());
    EXPECT_TRUE(blocked.notices().problem.starts_with("Cannot save the state in"));

    Session session(folder.write("state.json", R"({"format": 1, "settings": {"rom": "/gone/mine.asm"}})"), {});
    EXPECT_EQ(session.notices().problem, "Cannot open mine.asm. The scientific ROM runs instead.");
}

TEST(SavedState, RefusesOnlyWhatIsNoObjectAndLimitsSettings) {
    for (const char* text : {"", "[]", "7", R"({"format": 1, "memo)"}) {
        EXPECT_THROW(parse_state(text), StateError) << text;
    }
    EXPECT_EQ(parse_state(R"({"format": 1, "settings": {"zoom": 1e9}})").settings.zoom, Settings::most_scale);
}

TEST(SavedState, ABadMemberCostsOnlyItself) {
    struct Damage {
        std::string from, to, place;
        void (*loss)(SavedState&);
    };
    const auto nothing = [](SavedState&) {};
    const std::vector<Damage> damages{
        {"6.931471806e-1", "-1.360060000e+200", "memories.scientific.stack[0]",
         [](SavedState& state) { state.memories["scientific"].stack[0] = {}; }},
        {R"("0", "6.022140760e+23")", R"("0")", "memories.scientific.stack",
         [](SavedState& state) { state.memories["scientific"].stack = {}; }},
        {R"("1.000000000e-99")", "5", "memories.scientific.registers.r9",
         [](SavedState& state) { state.memories["scientific"].registers.erase("r9"); }},
        {R"("grad")", "null", "memories.scientific.modes.angle",
         [](SavedState& state) { state.memories["scientific"].modes.erase("angle"); }},
        {"1.25", "1e999", "settings.zoom", [](SavedState& state) { state.settings.zoom = 1; }},
        {R"("memories": {)", R"("memories": {"taylor": [],)", "memories.taylor", nothing},
        {R"("format": 1)", R"("format": "1")", "format", nothing},
        {R"("format": 1)", R"("format": 1, "tape": {"5": {"operands": ["x"]}})", "tape.5", nothing},
        {R"("format": 1)", R"("format": 1, "a": )" + std::string(999, '[') + std::string(999, ']'), "deeply", nothing},
    };
    for (const Damage& damage : damages) {
        const test::ScratchFolder folder;
        const std::string text = with_replaced(format_one, damage.from, damage.to);
        SavedState expected = parse_state(format_one);
        damage.loss(expected);
        StateFile file(folder.write("state.json", text));
        EXPECT_EQ(file.load(), expected) << damage.place;
        EXPECT_THAT(file.take_problem(), AllOf(HasSubstr(damage.place), HasSubstr("state.json.damaged-1")));
        EXPECT_EQ(folder.read("state.json.damaged-1"), text);
        EXPECT_EQ(file.load(), expected) << damage.place;
        EXPECT_EQ(file.take_problem(), "");
    }
}

TEST(SavedState, WritesNothingThatItCannotReadBack) {
    const test::ScratchFolder folder;
    Session session(folder.path("state.json"), {});
    session.calculator().type("7 sto1 8 enter");
    session.calculator().finish_keys();
    session.calculator().debugger().edit([](Machine& machine) { machine.set_value("x", 0x91360060000200); });
    add_to_tape(session.calculator().tape(), {"ln", {{true, 1'360'060'000, 200}}});
    session.settings().rom = "/roms/caf\xE9.asm";
    EXPECT_TRUE(session.save());

    std::vector<std::string> faults;
    const SavedState state = parse_state(folder.read("state.json"), &faults);
    EXPECT_THAT(faults, testing::IsEmpty());
    EXPECT_EQ(state.settings.rom, "/roms/caf\xE9.asm");
    const Memory& memory = state.memories.at("scientific");
    EXPECT_EQ(format_plain(memory.stack[0]) + format_plain(memory.stack[1]) + format_plain(memory.registers.at("r1")),
              "087");
}

TEST(SavedState, ItsFolderIsPrivate) {
    using std::filesystem::perms;
    const test::ScratchFolder folder;
    const std::filesystem::path place = folder.path("state/wordtime");
    for (int run = 0; run < 2; ++run) {
        Session session(place / "state.json", {});
        session.calculator().type("5 add");
        EXPECT_TRUE(session.save());
        EXPECT_EQ(std::filesystem::status(place).permissions(), perms::owner_all);
        std::filesystem::permissions(place, perms::all);
    }
}

TEST(SavedState, ClosingSaysWhyItCouldNotSaveAfterTheNoticeWasDismissed) {
    const test::ScratchFolder folder;
    Session blocked(folder.write("file", "") + "/state.json", {});
    blocked.calculator().type("5");
    EXPECT_FALSE(blocked.save());
    blocked.notices() = {};
    EXPECT_THAT(blocked.close(), testing::StartsWith("Cannot save the state in"));
}

}  // namespace
}  // namespace wordtime
