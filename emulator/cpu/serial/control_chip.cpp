#include "emulator/cpu/serial/control_chip.h"

#include "emulator/cpu/serial/word_bits.h"

namespace wordtime::serial {
namespace {

// The low six bits of the instructions that carry a number.
constexpr Word numbered_mask = 077;
constexpr Word set_status = 004;
constexpr Word test_status = 024;
constexpr Word reset_status = 044;
constexpr Word set_pointer = 014;
constexpr Word test_pointer = 054;

constexpr Word clear_status = 0064;
constexpr Word decrement_pointer = 0034;
constexpr Word increment_pointer = 0074;
constexpr Word return_word = 0060;
constexpr Word key_dispatch = 0320;

constexpr bool bit_of(int value, int place) { return (value >> place & 1) != 0; }

}  // namespace

ControlChip::ControlChip(const CpuState& state, Word instruction)
    : buffer_(instruction),
      address_{static_cast<std::uint8_t>(state.pc)},
      return_{state.return_address},
      status_{state.status},
      p_(state.p),
      carry_(state.carry),
      keyboard_{state.key, state.key_down, state.switches} {
    begin(instruction);
}

void ControlChip::store(CpuState& state) const {
    state.pc = static_cast<Address>(state.pc / page_words * page_words + static_cast<int>(address_.bits));
    state.return_address = static_cast<std::uint8_t>(return_.bits);
    state.status = static_cast<std::uint16_t>(status_.bits);
    state.p = p_;
    state.carry = carry_;
    state.key = keyboard_.key;
    state.key_down = keyboard_.key_down;
    state.switches = keyboard_.switches;
}

// The carry of the instruction before is complete by now, which is why a branch needs no delay slot.
void ControlChip::begin(Word instruction) {
    instruction_ = instruction;
    increment_carry_ = true;

    const WordType type = type_of(instruction);
    if (type == WordType::call || (type == WordType::branch && !carry_)) {
        source_ = AddressSource::target;
    } else if (instruction == return_word) {
        source_ = AddressSource::return_address;
    } else {
        source_ = instruction == key_dispatch ? AddressSource::key : AddressSource::next;
    }

    const bool arithmetic = type == WordType::arithmetic;
    if (is_load_constant(instruction) || (arithmetic && field_of(instruction) == FieldCode::p)) {
        select_ = PointerSelect::at_pointer;
    } else if (arithmetic && field_of(instruction) == FieldCode::wp) {
        select_ = PointerSelect::up_to_pointer;
    } else {
        select_ = PointerSelect::none;
    }
}

void ControlChip::drive(Bus& bus) const {
    bus.sync = instruction_bits.contains(time_.bit());
    bus.ia = address_bits.contains(time_.bit()) && next_address_bit();
    if (select_ != PointerSelect::none) {
        bus.ws |= select_ == PointerSelect::at_pointer ? time_.digit() == p_ : time_.digit() <= p_;
    }
}

bool ControlChip::next_address_bit() const {
    const int place = time_.bit() - address_bits.first;
    switch (source_) {
        case AddressSource::target:
            return bit_of(target_of(instruction_), place);
        case AddressSource::return_address:
            return return_.out();
        case AddressSource::key:
            return bit_of(sampled_.key, place);
        case AddressSource::next:
            break;
    }
    return incremented_bit();
}

void ControlChip::clock(const Bus& bus) {
    if (time_.bit() == 0) {
        sampled_ = keyboard_;
        carry_ = false;
    }
    if (time_.bit() < status_bits) {
        clock_status();
    } else if (address_bits.contains(time_.bit())) {
        clock_address(bus.ia);
    }
    // Each selected digit overwrites the one before, so the top one decides.
    if (bus.ws && time_.ends_digit()) {
        carry_ = bus.carry;
    }
    buffer_.clock(bus);
    if (time_.ends_word()) {
        update_pointer();
        begin(buffer_.word());
    }
    time_.clock(bus);
}

// Status bit n passes the gates at bit time n.
void ControlChip::clock_status() {
    const int passing = time_.bit();
    bool value = status_.out() || bit_of(sampled_.switches, passing) || (passing == 0 && sampled_.key_down);
    if (instruction_ == clear_status) {
        value = false;
    } else if (number_of(instruction_) == passing) {
        const Word kind = instruction_ & numbered_mask;
        if (kind == test_status) {
            carry_ = value;
        } else if (kind == set_status || kind == reset_status) {
            value = kind == set_status;
        }
    }
    status_.shift(value);
}

void ControlChip::clock_address(bool sent) {
    return_.shift(type_of(instruction_) == WordType::call ? incremented_bit() : return_.out());
    increment_carry_ = increment_carry_ && address_.out();
    address_.shift(sent);
}

// P holds still until the word's end, because word select is compared with it.
void ControlChip::update_pointer() {
    const Word kind = instruction_ & numbered_mask;
    int pointer = p_;
    if (kind == set_pointer) {
        pointer = number_of(instruction_);
    } else if (kind == test_pointer) {
        carry_ = pointer == number_of(instruction_);
    } else if (instruction_ == increment_pointer) {
        ++pointer;
    } else if (instruction_ == decrement_pointer || is_load_constant(instruction_)) {
        --pointer;
    }
    p_ = static_cast<std::uint8_t>(pointer & 15);
}

}  // namespace wordtime::serial
