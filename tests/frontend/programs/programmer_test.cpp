// Keying programs in, reading them back, editing them and measuring their steps.
#include "frontend/programs/programmer.h"

#include <gmock/gmock.h>

#include "emulator/machine/hand.h"
#include "emulator/machine/typist.h"
#include "frontend/programs/editor.h"
#include "frontend/programs/step_meter.h"
#include "microcode/builtin/builtin.h"

namespace wordtime::programs {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

const std::shared_ptr<const Program>& rom() {
    static const std::shared_ptr<const Program> program = builtin_rom("programmable");
    return program;
}

Machine after(Machine machine, std::string_view tokens) {
    machine.press(Typist(*rom()).keys_for_line(tokens));
    return machine;
}

Steps steps_in(const Machine& machine) { return ProgramReader::of(rom())->read(machine.cpu()); }

const Steps countdown = {"1", "sub", "if_not_zero", "gto01", "pi"};

TEST(Programmer, EveryFunctionThatCanBeAStepReadsBack) {
    const Steps& all = ProgramReader::of(rom())->recordable();
    ASSERT_GT(all.size(), 200U);
    const auto room = static_cast<std::size_t>(rom()->description.programming->steps);
    for (std::size_t first = 0; first < all.size(); first += room - 1) {
        Steps steps(all.data() + first, all.data() + std::min(all.size(), first + room - 1));
        steps.push_back("add");
        ASSERT_EQ(steps_in(with_program(Machine(rom()), steps)), steps);
    }
}

TEST(Programmer, LoadingKeepsTheNumbersAndModesAndReplacesTheWholeProgram) {
    const Machine before = after(with_program(Machine(rom()), Steps(20, "add")), "rad 7 sto3 1 2 3 gto12");
    const Machine loaded = with_program(before, countdown);
    EXPECT_EQ(steps_in(loaded), countdown);
    EXPECT_EQ(loaded.stack(), before.stack());
    EXPECT_EQ(loaded.value("r3"), before.value("r3"));
    EXPECT_TRUE(loaded.indicator("rad"));
    EXPECT_EQ(program_pointer(rom()->description, before.cpu()), 12);
    EXPECT_EQ(program_pointer(rom()->description, loaded.cpu()), 0);
}

TEST(Programmer, LoadingStopsARunAndDropsAPrefix) {
    const Machine running = after(with_program(Machine(rom()), Steps{"gto01"}), "run_stop");
    ASSERT_TRUE(running.indicator("running"));
    EXPECT_EQ(steps_in(with_program(running, countdown)), countdown);
    Machine shifted(rom());
    shifted.press(*rom()->description.planes.at(1).shift_key);
    EXPECT_EQ(steps_in(with_program(shifted, countdown)), countdown);
}

TEST(Programmer, AKeyThatIsNeverStoredIsRefusedWithItsLine) {
    EXPECT_THAT([] { with_program(Machine(rom()), read_listing("01 +\n02 SST", "p.25", rom()->description)); },
                ThrowsMessage<ProgramError>(HasSubstr("p.25:2: error: step 02, 'sst', cannot be a step")));
}

TEST(Programmer, JumpsKeepTheirTargetsThroughEdits) {
    const Steps steps = {"gto03", "gto00", "pi", "gto01", "gto06"};
    EXPECT_THAT(with_step_inserted(steps, 3, "nop", 6), ElementsAre("gto04", "gto00", "nop", "pi", "gto01", "gto00"));
    EXPECT_THAT(with_step_deleted(steps, 3), ElementsAre("gto03", "gto00", "gto01", "gto05"));
    EXPECT_THROW(with_step_inserted(steps, 1, "nop", 5), ProgramError);
}

TEST(ProgramEditor, EditsTheLiveMachineAndTakesThatBack) {
    Debugger debugger(rom());
    ProgramEditor editor(debugger);
    editor.load({.steps = countdown});
    editor.move_pointer(4);
    editor.insert(1, "STO + 1");
    EXPECT_EQ(editor.steps(), (Steps{"sto_add1", "1", "sub", "if_not_zero", "gto02", "pi"}));
    EXPECT_EQ(program_pointer(rom()->description, debugger.cpu()), 5);
    EXPECT_THROW(editor.change(2, "nonsense"), ProgramError);
    EXPECT_THROW(editor.change(2, "bst"), ProgramError);
    editor.remove(6);
    editor.undo();
    editor.undo();
    EXPECT_EQ(editor.steps(), countdown);
}

TEST(StepMeter, CountsEachStepAndEveryCycleOfARun) {
    Debugger debugger(after(with_program(Machine(rom()), countdown), "3"));
    const Cycles start = debugger.cycle();
    const Machine started = after(debugger.machine(), "run_stop");
    const Cycles whole = started.cycle() - start + cycles_to_rest(started, 100'000).value();
    debugger.press(Typist(*rom()).keys_for_line("run_stop"));
    debugger.step(whole);
    std::vector<std::uint64_t> runs;
    Cycles sum = 0;
    const std::vector<StepCost> costs = costs_of_last_run(debugger.history());
    for (const StepCost& cost : costs) {
        runs.push_back(cost.runs);
        sum += cost.cycles;
    }
    ASSERT_THAT(runs, ElementsAre(3, 3, 3, 2, 1, 1));
    // All but starting the run, and going back to the keyboard.
    EXPECT_LT(sum, whole);
    EXPECT_GT(sum + 200, whole);
    debugger.seek(costs[4].last_began);
    EXPECT_EQ(debugger.cpu().pc, each_step_address(*rom()));
    EXPECT_EQ(program_pointer(rom()->description, debugger.cpu()), 5);
}

}  // namespace
}  // namespace wordtime::programs
