// Control and timing (C&T): the word address, the return address, P, status, carry and the keyboard.
#pragma once

#include <cstdint>

#include "emulator/cpu/serial/parts.h"
#include "emulator/cpu/state.h"

namespace wordtime::serial {

/// What is wired to C&T beside the bus.
struct Keyboard {
    KeyCode key = 0;
    bool key_down = false;
    std::uint16_t switches = 0;

    bool operator==(const Keyboard&) const = default;
};

class ControlChip {
public:
    /// At bit 0, with `instruction` just fetched.
    ControlChip(const CpuState& state, Word instruction);
    void store(CpuState& state) const;

    /// Sampled at the next bit 0.
    void connect(const Keyboard& keyboard) { keyboard_ = keyboard; }

    /// Drives SYNC, Ia, and WS for the fields that depend on P.
    void drive(Bus& bus) const;
    void clock(const Bus& bus);

    int bit() const { return time_.bit(); }
    Word instruction() const { return instruction_; }

    bool operator==(const ControlChip&) const = default;

private:
    enum class AddressSource : std::uint8_t { next, target, return_address, key };
    enum class PointerSelect : std::uint8_t { none, at_pointer, up_to_pointer };

    void begin(Word instruction);
    bool incremented_bit() const { return address_.out() != increment_carry_; }
    bool next_address_bit() const;
    void clock_status();
    void clock_address(bool sent);
    void update_pointer();

    BitCounter time_;
    InstructionBuffer buffer_;
    Word instruction_ = 0;
    AddressSource source_ = AddressSource::next;
    PointerSelect select_ = PointerSelect::none;

    ShiftRegister<address_bits.size()> address_;
    ShiftRegister<address_bits.size()> return_;
    ShiftRegister<status_bits> status_;
    bool increment_carry_ = true;
    std::uint8_t p_ = 0;
    bool carry_ = false;

    Keyboard keyboard_;
    Keyboard sampled_;
};

}  // namespace wordtime::serial
