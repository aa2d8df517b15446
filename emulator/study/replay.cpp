#include "emulator/study/replay.h"

#include "emulator/machine/typist.h"

namespace wordtime {
namespace {

Replay typed_on(Machine machine, const Experiment& experiment, const Sample& sample) {
    const Typist typist(machine.program());
    if (const std::string first = experiment.tokens({}).front(); experiment.uses_angles() && find_angle_mode(first)) {
        machine.press(typist.keys_for({first}));
    }
    Entry(machine, {}, experiment.method.operation).type(sample.arguments, machine);
    Replay made{machine};
    typist.type_name(experiment.method.function, made.function_keys);
    if (experiment.inverse) {
        typist.type_name(experiment.inverse->function, made.inverse_keys);
    }
    return made;
}

bool gives(Replay trial, const Sample& sample, bool in_y) {
    Cycles cycles = trial.machine.press(trial.function_keys);
    cycles += trial.machine.press(trial.inverse_keys);
    return cycles == sample.cycles && to_number(trial.machine.stack()[in_y ? 1 : 0]) == sample.result;
}

}  // namespace

Replay replay(const Experiment& experiment, const Sample& sample, Machine user) {
    Machine fresh(experiment.method.rom.program);
    fresh.run_until_ready();
    try {
        user.run_until_ready();
        Machine keeper = fresh;
        for (const auto& [name, place] : fresh.description().values) {
            keeper.set_value(name, user.value(name).value_or(0));
        }
        for (const char* const level : {"x", "y", "z", "t"}) {
            keeper.set_value(level, user.value(level).value_or(0));
        }
        keeper.press(Typist(fresh.program()).keys_for({"enter"}));
        const bool in_y = info(experiment.method.operation).beside.has_value();
        if (Replay kept = typed_on(keeper, experiment, sample); gives(kept, sample, in_y)) {
            return kept;
        }
    } catch (const std::runtime_error&) {
        // The user's machine is stuck, or the ROM has no ENTER: power-on will do.
    }
    return typed_on(fresh, experiment, sample);
}

}  // namespace wordtime
