#include "emulator/machine/bus_recorder.h"

#include <utility>

#include "emulator/machine/serial_step.h"

namespace wordtime {

Cycles record_bus(Machine& machine, std::span<const KeyCode> keys, const RecordingRange& range,
                  const std::function<void(const RecordedWord&)>& report) {
    Cycles skipped = 0;
    Cycles recorded = 0;
    Word latest = 0;
    // The observer is called within a step, so the machine's cycle and phase are still those of the word.
    const StepFunction core = serial_step([&](const serial::WordRecord& record) {
        const Word previous = std::exchange(latest, record.instruction);
        const bool counts = machine.phase() == KeyPhase::working;
        if (range.last_key_only && !(counts && machine.queued_keys().empty())) {
            return;
        }
        if (skipped < range.skip) {
            ++skipped;
        } else if (recorded < range.count) {
            ++recorded;
            report({record, machine.cycle(), counts ? std::optional(machine.cpu().key) : std::nullopt, previous});
        }
    });
    machine.queue_keys(keys);
    machine.run_until_ready(core);
    return recorded;
}

}  // namespace wordtime
