#include "emulator/cpu/serial/analyser.h"

#include <cstddef>

namespace wordtime::serial {
namespace {

/// The number that a line carries during `span`, low bit first, taking every `stride`th bit.
std::uint64_t number_on(const WordWaveform& bus, bool Bus::*line, BitSpan span, int stride = 1) {
    std::uint64_t number = 0;
    for (int bit = span.first, place = 0; bit <= span.last; bit += stride, ++place) {
        number |= std::uint64_t{bus[static_cast<std::size_t>(bit)].*line} << place;
    }
    return number;
}

}  // namespace

Address WordRecord::fetch_address() const {
    return static_cast<Address>(fetch_page * page_words + static_cast<int>(number_on(bus, &Bus::ia, address_bits)));
}

Word WordRecord::fetched_word() const { return static_cast<Word>(number_on(bus, &Bus::is, instruction_bits)); }

std::uint16_t WordRecord::selected_digits() const {
    return static_cast<std::uint16_t>(number_on(bus, &Bus::ws, {0, last_bit}, bits_per_digit));
}

Register WordRecord::bcd() const { return number_on(bus, &Bus::bcd, {0, last_bit}); }

bool WordRecord::carry_out() const {
    bool carry = false;
    for (const Bus& tick : bus) {
        carry = tick.ws ? tick.carry : carry;
    }
    return carry;
}

WordRecord record_word(Board& board) {
    WordRecord record{board.state().pc, board.instruction(), board.roms().selected_page()};
    for (std::size_t bit = 0; bit < record.bus.size(); ++bit) {
        record.bus[bit] = board.tick();
        record.leds[bit / bits_per_digit] = board.arithmetic().led();
    }
    return record;
}

}  // namespace wordtime::serial
