#include "emulator/machine/hand.h"

#include <algorithm>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/machine/locations.h"
#include "emulator/program/lookup.h"

namespace wordtime {
namespace {

/// No idle loop takes longer to come round.
constexpr Cycles longest_idle_round = 8192;

/// One word time. True if it was a test of S0, where what a ROM describes is valid.
bool step_tests_key(Machine& machine) {
    const bool tests_key = machine.next_word() == key_test_word;
    machine.step();
    return tests_key;
}

bool same_state(const CpuState& left, const CpuState& right) { return left.pc == right.pc && left == right; }

/// The cycles up to the first test of S0 in the loop of this length that lies ahead; 0 if the machine is in it.
Cycles cycles_to_loop(const Machine& start, Cycles round) {
    Machine behind = start;
    Machine ahead = start;
    while (ahead.cycle() < start.cycle() + round) {
        ahead.step();
    }
    // One round apart, the two meet where the loop begins.
    while (!same_state(behind.cpu(), ahead.cpu())) {
        behind.step();
        ahead.step();
    }
    for (Cycles rest = behind.cycle() == start.cycle() ? 0 : round; rest > 0 && !step_tests_key(behind); --rest) {
    }
    return behind.cycle() - start.cycle();
}

}  // namespace

std::vector<KeyCode> with_blinks_ended(const Machine& machine, std::vector<KeyCode> keys) {
    const Indicator* const swallows = find_indicator(machine.description(), "swallows_key");
    const Function* const clear_x = swallows != nullptr ? find_function(machine.description(), "clx") : nullptr;
    if (clear_x == nullptr) {
        return keys;
    }
    try {
        Machine trial = machine;
        trial.run_until_ready();
        for (auto key = keys.begin(); key != keys.end(); ++key) {
            if (is_on(trial.cpu(), *swallows) && *key != clear_x->keys.front()) {
                trial.press(clear_x->keys.front());
                key = keys.insert(key, clear_x->keys.front()) + 1;
            }
            trial.press(*key);
        }
    } catch (const RomError&) {
        // Whoever presses the keys gets there too.
    }
    return keys;
}

bool runs_programs(const Description& description) { return find_function(description, "run_stop") != nullptr; }

std::optional<Cycles> cycles_to_rest(const Machine& machine, Cycles most) {
    const Indicator* const running = find_indicator(machine.description(), "running");
    const Indicator* const timer = find_indicator(machine.description(), "x_borrowed");
    // A blink and a timer may count without end, but are no programs.
    const auto has_stopped = [&](const Machine& seen) {
        return running != nullptr ? !is_on(seen.cpu(), *running)
                                  : seen.error() || (timer != nullptr && is_on(seen.cpu(), *timer));
    };
    if (!runs_programs(machine.description()) || has_stopped(machine)) {
        return 0;
    }
    Machine ahead = machine;
    const auto passed = [&] { return ahead.cycle() - machine.cycle(); };
    // Brent's method: each state is compared with a mark, which moves on after ever longer stretches.
    CpuState mark = machine.cpu();
    Cycles marked_at = 0;
    try {
        while (marked_at <= most) {
            if (step_tests_key(ahead) && has_stopped(ahead)) {
                return passed();
            }
            if (running == nullptr && same_state(ahead.cpu(), mark)) {
                return cycles_to_loop(machine, passed() - marked_at);
            }
            if (passed() - marked_at > std::min(marked_at, longest_idle_round)) {
                mark = ahead.cpu();
                marked_at = passed();
            }
        }
    } catch (const RomError&) {
        return passed() + 1;
    }
    return std::nullopt;
}

}  // namespace wordtime
