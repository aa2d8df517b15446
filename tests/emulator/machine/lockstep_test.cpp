// The tuned core, which run() and press() use, against single steps of the plain one.
#include <gtest/gtest.h>

#include <thread>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/machine/machine.h"
#include "tests/support/random_rom.h"
#include "tests/support/steps.h"

namespace wordtime {
namespace {

Machine random_machine(std::mt19937_64& random, int illegal_words = 0) {
    Program program;
    program.image.words = test::random_rom(random);
    for (int count = 0; count < illegal_words; ++count) {
        program.image.words[random() % rom_words] = 00040;
    }
    program.description.fitted_registers = static_cast<int>(random() % 31);
    program.description.switch_positions = {{"off"}, {"on", static_cast<int>(random() % status_bits)}};
    Machine machine(program);
    machine.set_switch_position(random() % 4 == 0 ? 1 : 0);
    return machine;
}

/// Also gets a program out of a loop that it would never leave.
void scramble(Machine& machine, std::mt19937_64& random) {
    CpuState& cpu = machine.cpu();
    for (Register* const contents : {&cpu.a, &cpu.b, &cpu.c, &cpu.d, &cpu.m, &cpu.data[random() % data_registers]}) {
        *contents = test::random_register(random);
    }
    cpu.pc = static_cast<Address>(random() % rom_words);
    cpu.p = static_cast<std::uint8_t>(random() % 16);
    cpu.status = static_cast<std::uint16_t>(random() % 4096);
}

std::vector<KeyCode> random_keys(std::mt19937_64& random, std::size_t count) {
    std::vector<KeyCode> keys(count);
    for (KeyCode& key : keys) {
        key = static_cast<KeyCode>(random() % 64);
    }
    return keys;
}

/// What Machine::run() promises to equal.
void run_by_steps(Machine& machine, Cycles most) {
    for (Cycles done = 0; done < most && !machine.idle() && (done == 0 || machine.phase() != KeyPhase::ready); ++done) {
        machine.step();
    }
}

template <typename Action>
std::string error_of(const Action& action) {
    try {
        action();
    } catch (const RomError& error) {
        return error.what();
    }
    return "";
}

::testing::AssertionResult same(const Machine& stepped, const Machine& tuned) {
    if (stepped == tuned) {
        return ::testing::AssertionSuccess();
    }
    return ::testing::AssertionFailure() << "cycles " << stepped.cycle() << " and " << tuned.cycle() << "\n"
                                         << test::differences(stepped.cpu(), tuned.cpu());
}

TEST(Lockstep, RandomProgramsAgreeWhereverTheyAreStopped) {
    std::uint64_t keys_finished = 0;
    int errors = 0;
    for (std::uint64_t seed = 0; seed < 400; ++seed) {
        std::mt19937_64 random(seed);
        Machine tuned = random_machine(random, seed % 4 == 0 ? 30 : 0);
        for (int round = 0; round < 150; ++round) {
            if (round % 2 == 0) {
                scramble(tuned, random);
            }
            if (tuned.queued_keys().empty()) {
                tuned.queue_keys(random_keys(random, 3));
            }
            Machine stepped = tuned;
            const Cycles most = random() % (round % 16 == 0 ? 5000 : 600);
            const std::string error = error_of([&] { run_by_steps(stepped, most); });
            ASSERT_EQ(error_of([&] { tuned.run(most); }), error) << "seed " << seed << ", round " << round;
            ASSERT_TRUE(same(stepped, tuned)) << "seed " << seed << ", round " << round;
            errors += error.empty() ? 0 : 1;
        }
        keys_finished += tuned.keys_finished();
    }
    EXPECT_GT(keys_finished, 3000U);
    EXPECT_GT(errors, 100);
}

TEST(Lockstep, ManyKeysInOneCallAgreeWithOneAtATime) {
    int compared = 0;
    for (std::uint64_t seed = 0; seed < 1500; ++seed) {
        std::mt19937_64 random(seed);
        Machine tuned = random_machine(random);
        scramble(tuned, random);
        const std::vector<KeyCode> keys = random_keys(random, 20);

        // Only as many keys as the program answers.
        Machine stepped = tuned;
        run_by_steps(stepped, 5000);
        std::vector<KeyResult> expected;
        for (Machine trial = stepped; trial.idle() && expected.size() < keys.size();) {
            trial.queue_key(keys[expected.size()]);
            run_by_steps(trial, 5000);
            if (trial.idle()) {
                stepped = trial;
                expected.push_back(trial.last_key().value());
            }
        }
        if (expected.empty()) {
            continue;
        }

        Machine recording = tuned;
        std::vector<KeyResult> results;
        recording.press_until_error(std::span(keys).first(expected.size()), results);
        ASSERT_EQ(results, expected) << "seed " << seed;
        ASSERT_TRUE(same(stepped, recording)) << "seed " << seed;
        ASSERT_EQ(tuned.press(std::span(keys).first(expected.size())), expected.back().cycles);
        ASSERT_TRUE(same(stepped, tuned)) << "seed " << seed;
        compared += static_cast<int>(expected.size());
    }
    EXPECT_GT(compared, 1500);
}

TEST(Lockstep, EveryRecordedStepGivesTheSameInsideATrace) {
    for (const test::StepCase& recorded : test::read_steps()) {
        Program program;
        program.image.words[recorded.before.pc] = recorded.word;
        Machine tuned(program);
        tuned.cpu() = recorded.before;
        tuned.cpu().key_down = false;
        Machine stepped = tuned;
        run_by_steps(stepped, 200);
        tuned.run(200);
        ASSERT_TRUE(same(stepped, tuned)) << recorded.title;
    }
}

TEST(Lockstep, CopiesOnSeveralThreadsShareOneTranslation) {
    std::mt19937_64 random(1);
    const Machine start = random_machine(random);
    const auto exercise = [](Machine& machine, bool by_steps) {
        std::mt19937_64 inputs(2);
        for (int round = 0; round < 500; ++round) {
            scramble(machine, inputs);
            machine.queue_key(static_cast<KeyCode>(round % 64));
            by_steps ? run_by_steps(machine, 500) : static_cast<void>(machine.run(500));
        }
    };
    std::vector<Machine> machines(4, start);
    {
        std::vector<std::jthread> threads;
        threads.reserve(machines.size());
        for (Machine& machine : machines) {
            threads.emplace_back([&] { exercise(machine, false); });
        }
    }
    Machine stepped = start;
    exercise(stepped, true);
    for (const Machine& machine : machines) {
        EXPECT_TRUE(same(stepped, machine));
    }
}

}  // namespace
}  // namespace wordtime
