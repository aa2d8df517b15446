// Arithmetic and registers (A&R): A to F and M, the adder, and the display decoder.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "emulator/cpu/serial/adder.h"
#include "emulator/cpu/serial/arithmetic_decoder.h"
#include "emulator/cpu/serial/parts.h"
#include "emulator/cpu/state.h"

namespace wordtime::serial {

/// What the display decoder makes of one digit of A and B.
struct LedDigit {
    char glyph = ' ';  ///< a digit, '-' or ' '
    bool point = false;

    bool operator==(const LedDigit&) const = default;
};

/// The chip knows nothing of fields or of P: it acts whenever WS is high.
class ArithmeticChip {
public:
    /// At bit 0, with `instruction` just fetched.
    ArithmeticChip(const CpuState& state, Word instruction);
    void store(CpuState& state) const;

    /// Drives START, BCD and CARRY. CARRY follows WS within the tick, so WS must have been driven already.
    void drive(Bus& bus) const;
    void clock(const Bus& bus);

    /// The register's bits as they stand now: after n ticks they have moved n places down and round.
    Register contents(RegisterName name) const { return registers_[static_cast<std::size_t>(name)].bits; }
    const Wiring& wiring() const { return wiring_; }
    const Adder& adder() const { return adder_; }
    /// The digit that passed last, as the display drivers get it. Blank while the display is off.
    LedDigit led() const { return led_; }

    bool operator==(const ArithmeticChip&) const = default;

private:
    WordRegister& at(Tap tap) { return registers_[static_cast<std::size_t>(tap)]; }
    bool operand(Tap tap) const { return tap != Tap::zero && registers_[static_cast<std::size_t>(tap)].out(); }
    bool level(Tap tap, const Bus& bus, bool sum) const;
    Adder::Output adder_gates() const;

    void begin(Word instruction);
    void circulate();
    void act(const Bus& bus);
    void decode_led(const Bus& bus);

    BitCounter time_;
    InstructionBuffer buffer_;
    Word instruction_ = 0;
    Wiring wiring_;

    std::array<WordRegister, working_registers> registers_{};
    Adder adder_;
    DigitRegister held_;             ///< A, one digit late, for the left shift
    bool past_first_digit_ = false;  ///< of the field, for the right shift
    bool display_on_ = false;
    LedDigit led_;
};

}  // namespace wordtime::serial
