// The bit-serial core against the recorded steps, and against the word core on random programs.
#include <gtest/gtest.h>

#include <random>
#include <set>
#include <stdexcept>
#include <vector>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/cpu/serial/core.h"
#include "emulator/cpu/step.h"
#include "tests/support/steps.h"

namespace wordtime::serial {
namespace {

using Random = std::mt19937;

int below(Random& random, int limit) { return static_cast<int>(random() % static_cast<unsigned>(limit)); }

/// Rich in zeros and nines, so that carries travel far.
Register random_register(Random& random) {
    Register value = 0;
    for (int digit = 0; digit < register_digits; ++digit) {
        const int choice = below(random, 16);
        value = value << 4 | static_cast<Register>(choice < 10 ? choice : choice % 2 * 9);
    }
    return value;
}

CpuState random_state(Random& random) {
    CpuState state;
    for (Register* each : {&state.a, &state.b, &state.c, &state.d, &state.e, &state.f, &state.m}) {
        *each = random_register(random);
    }
    state.fitted_registers = static_cast<std::uint8_t>(10 * below(random, 4));
    for (std::size_t i = 0; i < state.fitted_registers; ++i) {
        state.data[i] = random_register(random);
    }
    state.pc = static_cast<Address>(below(random, rom_words));
    state.p = static_cast<std::uint8_t>(below(random, 16));
    return state;
}

/// Every operation is as likely as any other. Among all legal words, jumps would crowd the rest out.
RomWords random_program(Random& random) {
    RomWords rom{};
    for (Word& word : rom) {
        const InstructionSpec& spec = spec_of(static_cast<Op>(below(random, static_cast<int>(Op::illegal))));
        word = encode({spec.op, static_cast<std::uint8_t>(below(random, operand_format(spec.operand).values))});
    }
    return rom;
}

TEST(SerialCore, ReproducesEveryRecordedStep) {
    const std::vector<test::StepCase> steps = test::read_steps();
    ASSERT_EQ(steps.size(), 3798U);
    for (const test::StepCase& step : steps) {
        RomWords rom{};
        rom[step.before.pc] = step.word;
        Board board(rom, step.before);
        ASSERT_EQ(test::differences(step.before, board.state()), "") << "loading " << step.title;
        board.finish_word();
        ASSERT_EQ(test::differences(step.after, board.state()), "") << step.title;
    }
}

// The board is loaded once a program, so every instruction after the first reaches it over Ia and Is.
TEST(SerialCore, KeepsLockstepOnRandomPrograms) {
    std::set<Op> executed;
    for (unsigned seed = 0; seed < 40; ++seed) {
        Random random(seed);
        const RomWords rom = random_program(random);
        for (int start = 0; start < 20; ++start) {
            CpuState expected = random_state(random);
            Board board(rom, expected);
            for (int cycle = 0; cycle < 200; ++cycle) {
                if (below(random, 20) == 0) {
                    expected.key = static_cast<KeyCode>(below(random, 64));
                    expected.key_down = below(random, 2) == 0;
                    expected.switches = static_cast<std::uint16_t>(below(random, 2) << (3 + 8 * below(random, 2)));
                    board.connect({expected.key, expected.key_down, expected.switches});
                }
                const Instruction instruction = decode(rom[expected.pc]);
                executed.insert(instruction.op);
                step(expected, rom);
                board.finish_word();
                ASSERT_TRUE(board.state() == expected) << "seed " << seed << ", start " << start << ", cycle " << cycle
                                                       << ": " << mnemonic(instruction) << '\n'
                                                       << test::differences(expected, board.state());
            }
        }
    }
    EXPECT_EQ(executed.size(), instruction_table().size());
}

TEST(SerialCore, FollowsEditsOfTheStateAndAChangeOfRom) {
    Random random(1);
    const std::vector<RomWords> roms{random_program(random), random_program(random)};
    CpuState state = random_state(random);
    Core core;
    for (std::size_t cycle = 0; cycle < 2000; ++cycle) {
        const RomWords& rom = roms[cycle / 7 % 2];
        if (cycle % 13 == 0) {
            state = random_state(random);
        }
        state.key_down = cycle % 5 == 0;
        CpuState expected = state;
        step(expected, rom);
        ASSERT_TRUE(core.step(state, rom));
        ASSERT_EQ(test::differences(expected, state), "") << "cycle " << cycle;
    }
}

TEST(SerialCore, StopsBeforeAnIllegalWord) {
    RomWords rom{};
    rom[1] = 0100;
    CpuState state;
    Core core;
    ASSERT_TRUE(core.step(state, rom));
    const CpuState before = state;
    EXPECT_FALSE(core.step(state, rom));
    EXPECT_EQ(test::differences(before, state), "");
}

TEST(SerialCore, HasNoStateInTheMiddleOfAWord) {
    const RomWords rom{};
    Board board(rom);
    board.tick();
    EXPECT_THROW(board.state(), std::logic_error);
}

}  // namespace
}  // namespace wordtime::serial
