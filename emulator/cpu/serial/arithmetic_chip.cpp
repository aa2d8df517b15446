#include "emulator/cpu/serial/arithmetic_chip.h"

#include <bit>

#include "emulator/cpu/serial/word_bits.h"

namespace wordtime::serial {
namespace {

constexpr Word display_toggle = 0050;
constexpr Word display_off = 01050;

/// Where a digit stands in its register when it has just gone back in.
constexpr int newest_digit = bits_per_word - bits_per_digit;

constexpr std::array<Register CpuState::*, working_registers> state_registers{
    &CpuState::a, &CpuState::b, &CpuState::c, &CpuState::d, &CpuState::e, &CpuState::f, &CpuState::m};

}  // namespace

ArithmeticChip::ArithmeticChip(const CpuState& state, Word instruction)
    : buffer_(instruction), display_on_(state.display_on) {
    for (std::size_t i = 0; i < registers_.size(); ++i) {
        registers_[i].bits = state.*state_registers[i];
    }
    begin(instruction);
}

void ArithmeticChip::store(CpuState& state) const {
    for (std::size_t i = 0; i < registers_.size(); ++i) {
        state.*state_registers[i] = registers_[i].bits;
    }
    state.display_on = display_on_;
}

void ArithmeticChip::begin(Word instruction) {
    instruction_ = instruction;
    wiring_ = wiring_for(instruction);
    adder_.preset(wiring_.carry_in);
    held_ = {};
    past_first_digit_ = false;
}

Adder::Output ArithmeticChip::adder_gates() const {
    return adder_.gates(operand(wiring_.x), operand(wiring_.y), wiring_.subtract, time_.bit_in_digit());
}

void ArithmeticChip::drive(Bus& bus) const {
    bus.start = time_.bit() == 0;
    bus.bcd |= !is_data_to_c(instruction_) && operand(Tap::c);
    bus.carry = bus.ws && wiring_.uses_adder && adder_gates().carry;
}

void ArithmeticChip::clock(const Bus& bus) {
    if (bus.ws || wiring_.whole_word) {
        act(bus);
    } else {
        circulate();
    }
    if (time_.ends_digit()) {
        decode_led(bus);
    }
    buffer_.clock(bus);
    if (time_.ends_word()) {
        if (instruction_ == display_toggle || instruction_ == display_off) {
            display_on_ = instruction_ == display_toggle && !display_on_;
        }
        begin(buffer_.word());
    }
    time_.clock(bus);
}

void ArithmeticChip::circulate() {
    for (WordRegister& each : registers_) {
        each.circulate();
    }
}

bool ArithmeticChip::level(Tap tap, const Bus& bus, bool sum) const {
    switch (tap) {
        case Tap::sum:
            return sum;
        case Tap::held:
            return held_.out();
        case Tap::bcd:
            return bus.bcd;
        case Tap::constant:
            return (number_of(instruction_) >> time_.bit_in_digit() & 1) != 0;
        default:
            return operand(tap);
    }
}

void ArithmeticChip::act(const Bus& bus) {
    const Adder::Output adder = wiring_.uses_adder ? adder_gates() : Adder::Output{};
    const bool shifted_out = operand(wiring_.result);

    // Every input is read before any register moves. Most instructions switch only one.
    unsigned entering = 0;
    for (unsigned rest = wiring_.switched; rest != 0; rest &= rest - 1) {
        const int index = std::countr_zero(rest);
        entering |= unsigned{level(wiring_.inputs[static_cast<std::size_t>(index)], bus, adder.sum)} << index;
    }
    held_.shift(operand(Tap::a));
    circulate();
    for (unsigned rest = wiring_.switched; rest != 0; rest &= rest - 1) {
        const int index = std::countr_zero(rest);
        at(static_cast<Tap>(index)).replace_newest((entering >> index & 1) != 0);
    }

    if (wiring_.uses_adder) {
        adder_.clock(adder);
        if (time_.ends_digit() && adder.carry && wiring_.result != Tap::zero) {
            std::uint64_t& bits = at(wiring_.result).bits;
            bits = (bits & ~(Register{15} << newest_digit)) | Register{adder_.holding()} << newest_digit;
        }
    } else if (wiring_.shift_right && past_first_digit_) {
        // The chip cannot know that WS is about to fall. So zeros go in at the top, and each bit takes a short
        // cut past four stages, onto the zeros that stood in for the digit before.
        at(wiring_.result).bits |= Register{shifted_out} << (newest_digit - 1);
    }
    past_first_digit_ |= time_.ends_digit();
}

void ArithmeticChip::decode_led(const Bus& bus) {
    const Register value = at(Tap::a).bits >> newest_digit;
    const Register mask = at(Tap::b).bits >> newest_digit;
    if (!display_on_ || (mask & 8) != 0) {
        led_ = {};
        return;
    }
    const bool is_sign = time_.ends_word() || (bus.is && !bus.sync);
    const char sign = value == 9 ? '-' : ' ';
    led_ = {is_sign ? sign : static_cast<char>('0' + value), (mask & 2) != 0};
}

}  // namespace wordtime::serial
