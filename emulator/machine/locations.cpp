#include "emulator/machine/locations.h"

#include <algorithm>

#include "emulator/cpu/bcd.h"
#include "emulator/cpu/instructions/field.h"

namespace wordtime {
namespace {

/// `State` is CpuState, const or not.
template <typename State>
auto& register_at(State& state, const Location& location) {
    return location.kind == Location::Kind::data_register
               ? state.data.at(static_cast<std::size_t>(location.index))
               : state.*register_member(static_cast<RegisterName>(location.index));
}

Register mask_of(const Location& location) { return DigitRange{location.high_digit, location.low_digit}.mask(); }

}  // namespace

Register read_location(const CpuState& state, const Location& location) {
    if (location.kind == Location::Kind::status_bit) {
        return Register{state.status} >> location.index & 1;
    }
    return (register_at(state, location) & mask_of(location)) >> (4 * location.low_digit);
}

void write_location(CpuState& state, const Location& location, Register value) {
    if (location.kind == Location::Kind::status_bit) {
        const Register bit = Register{1} << location.index;
        state.status = static_cast<std::uint16_t>(bcd::merge(state.status, value != 0 ? bit : 0, bit));
        return;
    }
    Register& target = register_at(state, location);
    target = bcd::merge(target, value << (4 * location.low_digit), mask_of(location));
}

bool is_on(const CpuState& state, const Indicator& indicator) {
    return std::all_of(indicator.conditions.begin(), indicator.conditions.end(), [&state](const Condition& condition) {
        return read_location(state, condition.location) == condition.value;
    });
}

void turn_on(CpuState& state, const Indicator& indicator) {
    for (const Condition& condition : indicator.conditions) {
        write_location(state, condition.location, condition.value);
    }
}

}  // namespace wordtime
