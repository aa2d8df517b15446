#include "frontend/programs/step_meter.h"

#include <algorithm>

#include "emulator/machine/locations.h"
#include "emulator/program/lookup.h"
#include "frontend/programs/programmer.h"

namespace wordtime::programs {

std::optional<Address> each_step_address(const Program& rom) {
    const std::optional<Programming>& programming = rom.description.programming;
    for (const Label& label : rom.source.labels) {
        if (programming && programming->pointer && label.name == programming->each_step) {
            return label.address;
        }
    }
    return std::nullopt;
}

StepMeter::StepMeter(const Program& rom)
    : each_step_(each_step_address(rom)), running_(find_indicator(rom.description, "running")) {}

void StepMeter::watch(const Machine& machine) {
    if (machine.cpu().pc == each_step_) {
        step_ =
            static_cast<std::size_t>(std::max(1, program_pointer(machine.description(), machine.cpu()).value_or(1)));
        costs_.resize(std::max(costs_.size(), step_));
        ++costs_[step_ - 1].runs;
        costs_[step_ - 1].last_began = machine.cycle();
    } else if (machine.phase() != KeyPhase::working && (running_ == nullptr || !is_on(machine.cpu(), *running_))) {
        step_ = 0;
    }
    if (step_ > 0) {
        ++costs_[step_ - 1].cycles;
    }
}

Cycles StepMeter::total() const {
    Cycles sum = 0;
    for (const StepCost& cost : costs_) {
        sum += cost.cycles;
    }
    return sum;
}

std::vector<StepCost> costs_of_last_run(const debug::History& history) {
    const auto before_key = [&](const debug::Moment& moment) {
        return history.at(std::max(moment.key ? moment.key->pressed_at : 0, history.earliest()));
    };
    StepMeter meter(history.now().machine.program());
    debug::Moment moment = before_key(history.now());
    if (moment.machine.indicator("running")) {
        moment = before_key(moment);
    }
    while (moment.cycle() < history.now().cycle()) {
        meter.watch(moment.machine);
        history.advance(moment);
    }
    return meter.costs();
}

}  // namespace wordtime::programs
