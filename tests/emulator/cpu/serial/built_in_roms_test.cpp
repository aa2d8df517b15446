// The two cores side by side on every function of every built-in ROM.
#include <gtest/gtest.h>

#include "emulator/cpu/serial/board.h"
#include "emulator/cpu/step.h"
#include "emulator/machine/machine.h"
#include "emulator/machine/typist.h"
#include "microcode/builtin/builtin.h"
#include "tests/support/steps.h"

namespace wordtime::serial {
namespace {

/// The chips are switched on once and never loaded from the word core: all they are given is the keyboard.
class Lockstep {
public:
    explicit Lockstep(const std::shared_ptr<const Program>& program)
        : machine_(program), board_(program->image.words, machine_.cpu()) {}

    /// The first difference after any cycle, or nothing.
    std::string press(const std::vector<KeyCode>& keys) {
        std::string differences;
        const StepFunction both = [&](CpuState& state, const RomWords& rom) {
            board_.connect({state.key, state.key_down, state.switches});
            board_.finish_word();
            step(state, rom);
            if (const CpuState chips = board_.state(); chips != state) {
                differences = "cycle " + std::to_string(machine_.cycle()) + ": " + test::differences(state, chips);
            }
        };
        machine_.queue_keys(keys);
        while (differences.empty() && !machine_.idle()) {
            machine_.step(both);
        }
        return differences;
    }

private:
    Machine machine_;
    Board board_;
};

TEST(SerialCore, KeepsLockstepOnEveryFunctionOfTheBuiltInRoms) {
    ASSERT_FALSE(builtin_rom_names().empty());
    for (const std::string& name : builtin_rom_names()) {
        const std::shared_ptr<const Program> program = builtin_rom(name);
        const Typist typist(*program);
        ASSERT_GT(program->description.functions.size(), 20U) << name;
        // Each function is defined for one of these at least, and many refuse another.
        for (const char* const arguments : {"1.7 0.6180339887", "-2.5e-3 7", "3 -41.5"}) {
            Lockstep ready(program);
            ASSERT_EQ(ready.press(typist.keys_for_line(arguments)), "") << name << ": " << arguments;
            for (const Function& function : program->description.functions) {
                ASSERT_EQ(Lockstep(ready).press(function.keys), "")
                    << name << ": " << arguments << ' ' << function.name;
            }
        }
    }
}

}  // namespace
}  // namespace wordtime::serial
