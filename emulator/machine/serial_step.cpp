#include "emulator/machine/serial_step.h"

#include <utility>

namespace wordtime {

StepFunction serial_step(serial::Core::Observer observer) {
    serial::Core core;
    core.set_observer(std::move(observer));
    return [core](CpuState& state, const RomWords& rom) mutable {
        if (!core.step(state, rom)) {
            throw IllegalWordError(rom[state.pc], state.pc);
        }
    };
}

}  // namespace wordtime
