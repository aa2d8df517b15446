#include "emulator/cpu/serial/bit_stepper.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>

namespace wordtime::serial {
namespace {

char letter_of(Tap tap) { return "ABCDEFM"[static_cast<std::size_t>(tap)]; }

int outgoing_bit(const ArithmeticChip& chip, Tap tap) {
    return tap == Tap::zero ? 0 : static_cast<int>(chip.contents(static_cast<RegisterName>(tap)) & 1);
}

std::string describe_sum(const ArithmeticChip& chip, int bit) {
    const Wiring& wiring = chip.wiring();
    const int x = outgoing_bit(chip, wiring.x);
    const int y = outgoing_bit(chip, wiring.y);
    const Adder::Output output = chip.adder().gates(x != 0, y != 0, wiring.subtract, bit % bits_per_digit);
    const char* const sign = wiring.subtract ? "−" : "+";
    const char* const carry = wiring.subtract ? "borrow" : "carry";
    std::string text = fmt::format("Adder: {0} {1} {2} {1} {3} {4:d} gives {5:d}, {3} {6:d}.", x, sign, y, carry,
                                   chip.adder().carry(), output.sum, output.carry);
    if (bit % bits_per_digit == bits_per_digit - 1 && output.carry && wiring.result != Tap::zero) {
        Adder after = chip.adder();
        after.clock(output);
        text += fmt::format(" So the digit is corrected by {}6, to {}.", sign, after.holding());
    }
    return text;
}

/// "0 → A" or "C → A, A → C".
std::string describe_moves(const Wiring& wiring) {
    std::string text;
    for (int index = 0; index < working_registers; ++index) {
        const Tap to = static_cast<Tap>(index);
        const Tap from = wiring.inputs[static_cast<std::size_t>(index)];
        if (from == to) {
            continue;
        }
        const std::string source = from == Tap::zero       ? "0"
                                   : from == Tap::bcd      ? "BCD"
                                   : from == Tap::constant ? "the constant"
                                   : from == Tap::held     ? "A, four ticks late"
                                                           : std::string(1, letter_of(from));
        text += fmt::format("{}{} → {}", text.empty() ? "" : ", ", source, letter_of(to));
    }
    return text;
}

}  // namespace

BitStepper::BitStepper(const RomWords& words, const CpuState& state)
    : start_(words, state), before_last_tick_(start_), board_(start_), record_(record_word(board_)) {
    board_ = start_;
}

void BitStepper::seek(int ticks) {
    const int wanted = std::clamp(ticks, 0, bits_per_word);
    if (wanted < ticks_) {
        board_ = start_;
        ticks_ = 0;
    }
    for (; ticks_ < wanted; ++ticks_) {
        before_last_tick_ = board_;
        board_.tick();
    }
}

std::string BitStepper::describe_last_tick() const {
    if (ticks_ == 0) {
        return "Between words: every register has its lowest bit at the exit.";
    }
    return describe_arithmetic() + describe_fetch();
}

std::string BitStepper::describe_arithmetic() const {
    const int bit = ticks_ - 1;
    const ArithmeticChip& chip = before_last_tick_.arithmetic();
    const Wiring& wiring = chip.wiring();
    if (!record_.bus[static_cast<std::size_t>(bit)].ws && !wiring.whole_word) {
        return "The registers only circulate.";
    }
    if (wiring.uses_adder) {
        return describe_sum(chip, bit);
    }
    if (wiring.shift_right) {
        return fmt::format("{} skips four stages, and 0 enters behind it.", letter_of(wiring.result));
    }
    return fmt::format("One bit moves: {}.", describe_moves(wiring));
}

std::string BitStepper::describe_fetch() const {
    const int bit = ticks_ - 1;
    const Bus& bus = record_.bus[static_cast<std::size_t>(bit)];
    if (bus.start) {
        return " START marks the new word.";
    }
    if (bit == exponent_sign_mark) {
        return " The ROM marks the exponent's sign on Is.";
    }
    if (address_bits.contains(bit)) {
        return fmt::format(" C&T sends address bit {} on Ia: {:d}.", bit - address_bits.first, bus.ia);
    }
    if (bus.sync) {
        return fmt::format(" ROM @{:o} sends instruction bit {} on Is: {:d}.", record_.fetch_page,
                           bit - instruction_bits.first, bus.is);
    }
    if (board_.roms().selected_page() != record_.fetch_page) {
        return fmt::format(" ROM @{:o} is selected.", board_.roms().selected_page());
    }
    return "";
}

}  // namespace wordtime::serial
