#include "emulator/cpu/serial/storage_chips.h"

#include <algorithm>
#include <cstddef>

#include "emulator/cpu/serial/word_bits.h"

namespace wordtime::serial {
namespace {

constexpr Word c_to_data_address = 01160;
constexpr Word c_to_data = 01360;

}  // namespace

StorageChips::StorageChips(const CpuState& state, Word instruction)
    : buffer_(instruction),
      instruction_(instruction),
      fitted_(std::min<std::uint8_t>(state.fitted_registers, data_registers)),
      address_(state.data_address) {
    for (std::size_t i = 0; i < registers_.size(); ++i) {
        registers_[i].bits = state.data[i];
    }
}

void StorageChips::store(CpuState& state) const {
    for (std::size_t i = 0; i < registers_.size(); ++i) {
        state.data[i] = registers_[i].bits;
    }
    state.fitted_registers = fitted_;
    state.data_address = address_;
}

void StorageChips::drive(Bus& bus) const {
    if (is_data_to_c(instruction_) && addressed()) {
        bus.bcd |= registers_[address_].out();
    }
}

void StorageChips::clock(const Bus& bus) {
    if (addressed()) {
        WordRegister& selected = registers_[address_];
        selected.shift(instruction_ == c_to_data ? bus.bcd : selected.out());
    }
    if (instruction_ == c_to_data_address) {
        clock_address(bus.bcd);
    }
    buffer_.clock(bus);
    if (time_.ends_word()) {
        instruction_ = buffer_.word();
    }
    time_.clock(bus);
}

// The address is digit 12 of C, or digits 12 and 11 when digit 0 is not zero.
void StorageChips::clock_address(bool bcd) {
    if (time_.digit() == 0) {
        two_digit_address_ |= bcd;
    } else if (time_.digit() == 11 || time_.digit() == 12) {
        address_digits_.shift(bcd);
    } else if (time_.ends_word()) {
        const std::uint64_t high = address_digits_.bits >> bits_per_digit;
        const std::uint64_t low = address_digits_.bits & 15;
        address_ = static_cast<std::uint8_t>(two_digit_address_ ? 10 * high + low : high);
        two_digit_address_ = false;
    }
}

}  // namespace wordtime::serial
