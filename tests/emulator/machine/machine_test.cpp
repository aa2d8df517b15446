#include "emulator/machine/machine.h"

#include <gmock/gmock.h>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/cpu/step.h"
#include "emulator/machine/display.h"
#include "emulator/machine/locations.h"

namespace wordtime {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

constexpr std::uint8_t idle_loop = 0100;
constexpr auto whole_word = static_cast<std::uint8_t>(Field::w);

constexpr KeyCode count_key = 010;    // adds 1 to C
constexpr KeyCode shift_key = 020;    // shifts C right
constexpr KeyCode fail_key = 030;     // sets S5
constexpr KeyCode endless_key = 040;  // never comes back
constexpr KeyCode illegal_key = 050;
constexpr KeyCode deafen_key = 060;  // makes the ROM swallow the next key

void put(Program& program, Address address, const std::vector<Instruction>& code) {
    for (const Instruction& instruction : code) {
        program.image.words[address++] = encode(instruction);
    }
}

Program small_rom() {
    const Instruction done = {Op::go_to, idle_loop};
    Program program;
    put(program, 0, {done});
    put(program, count_key, {{Op::increment_c, whole_word}, {Op::clear_status_bit, 5}, done});
    put(program, shift_key, {{Op::shift_right_c, whole_word}, done});
    put(program, fail_key, {{Op::set_status_bit, 5}, done});
    put(program, endless_key, {{Op::go_to, endless_key}});
    program.image.words[illegal_key + 1] = 00040;
    put(program, idle_loop,
        {{Op::clear_status_bit, 0}, {Op::if_status_clear, 0}, {Op::go_to, idle_loop}, {Op::keys_to_rom_address}});
    // Waits for a key to go down and then up again.
    put(program, deafen_key,
        {{Op::clear_status_bit, 0},
         {Op::if_status_clear, 0},
         {Op::go_to, deafen_key},
         {Op::clear_status_bit, 0},
         {Op::if_status_clear, 0},
         done,
         {Op::go_to, deafen_key + 3}});
    program.description.indicators = {{.name = "error", .conditions = {{{Location::Kind::status_bit, 5}, 1}}}};
    return program;
}

TEST(Machine, IsReadyAfterTwoClearTestsOfS0) {
    Machine machine(small_rom());
    EXPECT_EQ(machine.phase(), KeyPhase::settling);
    machine.run_until_ready();
    EXPECT_TRUE(machine.idle());
    EXPECT_EQ(machine.cycle(), 6U);
    EXPECT_EQ(machine.run(1000), 0U);
}

TEST(Machine, CountsFromTheDispatchUpToTheNextTestOfS0) {
    Machine machine(small_rom());
    EXPECT_EQ(machine.press(count_key), 5U);
    EXPECT_EQ(machine.cpu().c, 1U);
    EXPECT_EQ(machine.press(shift_key), 4U);
    EXPECT_EQ(machine.last_key(), (KeyResult{shift_key, 4}));
    EXPECT_EQ(machine.keys_finished(), 2U);
}

TEST(Machine, GoesThroughThePhasesOneCycleAtATime) {
    Machine machine(small_rom());
    machine.run_until_ready();
    machine.queue_key(shift_key);
    std::string phases;
    while (!machine.idle()) {
        machine.step();
        phases += "hwsr"[static_cast<int>(machine.phase())];
        EXPECT_EQ(machine.cpu().key_down, machine.phase() == KeyPhase::holding);
    }
    EXPECT_EQ(phases, "hhhwwwwssssr");
}

TEST(Machine, KeysQueuedFasterThanTheProcessorAllArriveInOrder) {
    const std::vector<KeyCode> keys = {count_key, count_key, shift_key, count_key, count_key, count_key};
    Machine machine(small_rom());
    for (const KeyCode key : keys) {
        machine.queue_key(key);
        machine.step();
    }
    machine.run_until_ready();
    EXPECT_EQ(machine.keys_finished(), keys.size());
    EXPECT_EQ(machine.cpu().c, 3U);
}

TEST(Machine, ASwallowedKeyIsReleasedAfterASecondAndCountsNothing) {
    Machine machine(small_rom());
    machine.press(deafen_key);
    Machine stepped = machine;
    const Cycles start = machine.cycle();
    EXPECT_EQ(machine.press(count_key), 0U);
    EXPECT_EQ(machine.cpu().c, 0U);
    EXPECT_NEAR(static_cast<double>(machine.cycle() - start), 3500, 12);
    EXPECT_EQ(stepped.press(count_key, step), 0U);
    EXPECT_EQ(stepped, machine);
    EXPECT_EQ(machine.press(count_key), 5U);
}

TEST(Machine, ACopyIsASnapshot) {
    Machine machine(small_rom());
    machine.queue_keys(std::vector<KeyCode>{count_key, count_key});
    machine.run(3);
    Machine snapshot = machine;
    machine.run_until_ready();
    EXPECT_NE(snapshot, machine);
    snapshot.run_until_ready();
    EXPECT_EQ(snapshot, machine);
    machine.reset();
    EXPECT_EQ(machine, Machine(small_rom()));
}

TEST(Machine, StopsBeforeAnIllegalWord) {
    Machine machine(small_rom());
    EXPECT_THAT([&] { machine.press(illegal_key); },
                ThrowsMessage<IllegalWordError>(HasSubstr("@0040 at address @0051")));
    EXPECT_EQ(machine.cpu().pc, illegal_key + 1);
}

TEST(Machine, GivesUpOnARomThatDoesNotAnswerAKey) {
    Machine machine(small_rom());
    machine.run_until_ready();
    const Cycles start = machine.cycle();
    EXPECT_THAT([&] { machine.press(endless_key); },
                ThrowsMessage<NoAnswerError>(AllOf(HasSubstr("address @0040"), HasSubstr("key @40"))));
    EXPECT_EQ(machine.cycle() - start, answer_limit);
    EXPECT_THROW(machine.step(), NoAnswerError);
    machine.keep_waiting();
    EXPECT_EQ(machine.run(1000), 1000U);
}

TEST(Machine, GivesUpOnARomThatTestsS0ButNeverFindsItClear) {
    Program program;
    put(program, 0, {{Op::set_status_bit, 0}, {Op::if_status_clear, 0}});
    EXPECT_THAT([&] { Machine(program).run_until_ready(); }, ThrowsMessage<NoAnswerError>(HasSubstr("power-on")));
}

TEST(Machine, PressUntilErrorStopsAtTheFailingKeyWhereverTheFlagIs) {
    const std::vector<KeyCode> keys = {shift_key, fail_key, count_key, count_key, count_key};
    Machine machine(small_rom());
    std::vector<KeyResult> results;
    machine.press_until_error(keys, results);
    EXPECT_THAT(results, ElementsAre(KeyResult{shift_key, 4}, KeyResult{fail_key, 4}));
    EXPECT_TRUE(machine.error());

    Program flag_in_digit = small_rom();
    flag_in_digit.description.indicators[0].conditions = {{{.index = 2, .high_digit = 0}, 2}};
    results.clear();
    Machine(flag_in_digit).press_until_error(keys, results);
    EXPECT_EQ(results.size(), 4U);
}

TEST(Machine, FindsValuesThroughTheDescription) {
    Program program = small_rom();
    program.description.values = {{"x", {.index = static_cast<int>(RegisterName::m)}},
                                  {"r3", {Location::Kind::data_register, 7}}};
    Machine machine(program);
    EXPECT_TRUE(machine.set_value("x", 0x9'2500000000'998));
    EXPECT_TRUE(machine.set_value("r3", 0x42));
    EXPECT_FALSE(machine.set_value("r4", 1));
    machine.cpu().d = 5;
    EXPECT_EQ(format_number(machine.x()), "-2.500000000e-2");
    EXPECT_THAT(machine.stack(), ElementsAre(machine.cpu().m, 5, 0, 0));
    EXPECT_EQ(machine.cpu().data[7], 0x42U);
    EXPECT_EQ(machine.value("lastx"), std::nullopt);
    EXPECT_FALSE(machine.indicator("no such thing"));
}

TEST(Machine, TheSwitchHoldsItsBitAndSurvivesAReset) {
    Program program = small_rom();
    program.description.switch_positions = {{"RUN"}, {"PRGM", 3}};
    Machine machine(program);
    machine.set_switch_position(1);
    machine.reset();
    machine.run_until_ready();
    EXPECT_EQ(machine.cpu().status, 1 << 3);
    EXPECT_THROW(machine.set_switch_position(2), std::out_of_range);
}

TEST(Locations, DigitsAreReadAndWrittenInPlace) {
    CpuState state{.a = 0x12345678901234};
    const Location middle{.high_digit = 5, .low_digit = 4};
    EXPECT_EQ(read_location(state, middle), 0x90U);
    write_location(state, middle, 0x17);
    EXPECT_EQ(state.a, 0x12345678171234U);
}

TEST(Display, ShowsAThroughB) {
    EXPECT_EQ(display_text({.a = 0x0'6931471806'000, .b = 0x2'0000000000'999}), " .6931471806   ");
    EXPECT_EQ(display_text({.a = 0x9'1500000000'907, .b = 0x0'2099999999'000}), "-1.5        -07");
    EXPECT_EQ(trimmed_display_text({.a = 0x5'1500000000'507, .b = 0x0'2099999999'000}), "1.5         07");
    EXPECT_EQ(trimmed_display_text({.b = 0x99999999999999}), "");
}

TEST(Display, HasAPositionForEachPointAskedFor) {
    EXPECT_EQ(display_text({}), " 0000000000 00");
    EXPECT_EQ(display_text({.b = 0x0'0202000000'000}), " 00.00.000000 00");
}

}  // namespace
}  // namespace wordtime
