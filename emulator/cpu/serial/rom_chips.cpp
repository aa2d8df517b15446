#include "emulator/cpu/serial/rom_chips.h"

#include <array>
#include <cstddef>

#include "emulator/cpu/serial/word_bits.h"

namespace wordtime::serial {
namespace {

constexpr Word select_mask = 0177;
constexpr Word select_rom = 0020;
constexpr Word delayed_select_rom = 0164;
constexpr Word delayed_select_group_0 = 01064;
constexpr Word delayed_select_group_1 = 01264;
constexpr int roms_per_group = 8;

// One bit a digit, in the order of FieldCode. The ROM knows nothing of P, so p and wp are left to C&T.
constexpr std::array<std::uint16_t, 8> field_digits{
    0, 0b01'1111'1111'1000, 0b00'0000'0000'0111, 0b11'1111'1111'1111,
    0, 0b11'1111'1111'1000, 0b00'0000'0000'0100, 0b10'0000'0000'0000,
};

}  // namespace

RomChips::RomChips(const RomWords& words, const CpuState& state)
    : words_(&words), buffer_(words[state.pc]), page_(static_cast<std::uint8_t>(state.pc / page_words)) {
    begin(buffer_.word(), {state.delayed_rom, state.delayed_group});
}

// A select has already acted when its word time begins. CpuState describes the moment before.
void RomChips::store(CpuState& state) const {
    state.pc = static_cast<Address>(executing_page_ * page_words + state.pc % page_words);
    state.delayed_rom = applied_.rom;
    state.delayed_group = applied_.group;
}

RomChips::Select RomChips::delayed_by(Word instruction) {
    Select select;
    if ((instruction & select_mask) == delayed_select_rom) {
        select.rom = static_cast<std::int8_t>(rom_number_of(instruction));
    } else if (instruction == delayed_select_group_0 || instruction == delayed_select_group_1) {
        select.group = static_cast<std::int8_t>(rom_number_of(instruction) & 1);
    }
    return select;
}

// A select acts at bit 55 of the word that fetches it, in time for the very next fetch. A delayed one acts a word
// later.
void RomChips::begin(Word instruction, Select due) {
    instruction_ = instruction;
    selected_digits_ = type_of(instruction) == WordType::arithmetic
                           ? field_digits[static_cast<std::size_t>(field_of(instruction))]
                           : 0;

    int rom = (instruction & select_mask) == select_rom ? rom_number_of(instruction) : page_ % roms_per_group;
    if (due.rom != CpuState::no_select) {
        rom = static_cast<std::uint8_t>(due.rom);
    }
    const int group = due.group != CpuState::no_select ? due.group : page_ / roms_per_group;
    executing_page_ = page_;
    page_ = static_cast<std::uint8_t>(group * roms_per_group + rom);
    applied_ = due;
}

void RomChips::drive(Bus& bus) const {
    bus.is = time_.bit() == exponent_sign_mark || (instruction_bits.contains(time_.bit()) && outgoing_.out());
    bus.ws |= (selected_digits_ >> time_.digit() & 1) != 0;
}

void RomChips::clock(const Bus& bus) {
    if (address_bits.contains(time_.bit())) {
        address_.shift(bus.ia);
    } else if (time_.bit() == instruction_bits.first - 1) {
        outgoing_.bits = (*words_)[std::size_t{page_} * page_words + address_.bits];
    } else if (instruction_bits.contains(time_.bit())) {
        outgoing_.shift(false);
    }
    buffer_.clock(bus);
    if (time_.ends_word()) {
        begin(buffer_.word(), delayed_by(instruction_));
    }
    time_.clock(bus);
}

}  // namespace wordtime::serial
