// What the lines carry, bit time by bit time, and each chip on its own with a made-up bus.
#include <gtest/gtest.h>

#include <algorithm>
#include <initializer_list>
#include <string>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/cpu/serial/analyser.h"

namespace wordtime::serial {
namespace {

Word word(Op op, int operand = 0) { return encode({op, static_cast<std::uint8_t>(operand)}); }
Word word(Op op, Field field) { return word(op, static_cast<int>(field)); }

RomWords program(std::initializer_list<Word> words) {
    RomWords rom{};
    std::copy(words.begin(), words.end(), rom.begin());
    return rom;
}

WordRecord first_word(Word instruction, const CpuState& state = {}) {
    const RomWords rom = program({instruction});
    Board board(rom, state);
    return record_word(board);
}

/// The bit times at which a line is high: "0 19-21".
std::string high(const WordWaveform& bus, bool Bus::*line) {
    std::string text;
    for (std::size_t bit = 0; bit < bus.size(); ++bit) {
        const std::size_t first = bit;
        if (!(bus[bit].*line)) {
            continue;
        }
        while (bit + 1 < bus.size() && bus[bit + 1].*line) {
            ++bit;
        }
        text += (text.empty() ? "" : " ") + std::to_string(first) + (bit > first ? "-" + std::to_string(bit) : "");
    }
    return text;
}

TEST(Bus, CarriesTheAddressAndTheNextInstructionLowBitFirst) {
    RomWords rom = program({word(Op::go_to, 0b1000'0111)});
    rom[0b1000'0111] = 0b10'0000'1101;
    Board board(rom);
    const WordRecord record = record_word(board);
    EXPECT_EQ(high(record.bus, &Bus::start), "0");
    EXPECT_EQ(high(record.bus, &Bus::sync), "45-54");
    EXPECT_EQ(high(record.bus, &Bus::ia), "19-21 26");
    EXPECT_EQ(high(record.bus, &Bus::is), "11 45 47-48 54");
    EXPECT_EQ(high(record.bus, &Bus::ws), "");
    EXPECT_EQ(record.fetch_address(), 0b1000'0111);
    EXPECT_EQ(record.fetched_word(), 0b10'0000'1101);
    EXPECT_EQ(board.instruction(), record.fetched_word());
}

TEST(Bus, ABranchSendsTheNextAddressAfterACarry) {
    CpuState state;
    state.carry = true;
    EXPECT_EQ(first_word(word(Op::go_to, 0200), state).fetch_address(), 1);
}

TEST(Bus, WordSelectCoversTheField) {
    const auto select = [](Word instruction, std::uint8_t p) {
        return high(first_word(instruction, {.p = p}).bus, &Bus::ws);
    };
    EXPECT_EQ(select(word(Op::clear_a, Field::p), 5), "20-23");
    EXPECT_EQ(select(word(Op::clear_a, Field::m), 5), "12-51");
    EXPECT_EQ(select(word(Op::clear_a, Field::x), 5), "0-11");
    EXPECT_EQ(select(word(Op::clear_a, Field::w), 5), "0-55");
    EXPECT_EQ(select(word(Op::clear_a, Field::wp), 5), "0-23");
    EXPECT_EQ(select(word(Op::clear_a, Field::ms), 5), "12-55");
    EXPECT_EQ(select(word(Op::clear_a, Field::xs), 5), "8-11");
    EXPECT_EQ(select(word(Op::clear_a, Field::s), 5), "52-55");
    EXPECT_EQ(select(word(Op::load_constant, 7), 5), "20-23");
    EXPECT_EQ(select(word(Op::clear_a, Field::p), 14), "");
    EXPECT_EQ(select(word(Op::clear_a, Field::wp), 14), "0-55");
    EXPECT_EQ(select(word(Op::down_rotate), 5), "");
}

TEST(Bus, BcdCarriesCUnlessAStorageChipDrivesIt) {
    CpuState state{.c = 0x10000000000009, .data = {0x60}};
    EXPECT_EQ(high(first_word(word(Op::clear_c, Field::w), state).bus, &Bus::bcd), "0 3 52");
    EXPECT_EQ(high(first_word(word(Op::data_to_c), state).bus, &Bus::bcd), "5-6");
    EXPECT_EQ(first_word(word(Op::data_to_c), state).bcd(), 0x60U);
    state.fitted_registers = 0;
    EXPECT_EQ(high(first_word(word(Op::data_to_c), state).bus, &Bus::bcd), "");
}

TEST(Bus, TheTopSelectedDigitDecidesTheCarry) {
    // 5 + 5: binary carries out of bits 0 and 2, and the decimal one out of bit 3.
    const WordRecord inside = first_word(word(Op::a_plus_c_to_c, Field::x), {.a = 0x005, .c = 0x005});
    EXPECT_EQ(high(inside.bus, &Bus::carry), "0 2-3");
    EXPECT_FALSE(inside.carry_out());
    const WordRecord at_top = first_word(word(Op::a_plus_c_to_c, Field::x), {.a = 0x500, .c = 0x500});
    EXPECT_EQ(high(at_top.bus, &Bus::carry), "8 10-11");
    EXPECT_TRUE(at_top.carry_out());
    EXPECT_EQ(at_top.selected_digits(), 0b111);
}

TEST(Bus, ASelectActsAtBit55OfTheWordThatFetchesIt) {
    const RomWords rom = program({0, word(Op::select_rom, 3)});
    Board board(rom);
    while (board.bit() < last_bit) {
        board.tick();
    }
    EXPECT_EQ(board.roms().selected_page(), 0);
    board.tick();
    EXPECT_EQ(board.roms().selected_page(), 3);
    const WordRecord record = record_word(board);
    EXPECT_EQ(record.address, 1);
    EXPECT_EQ(record.fetch_address(), 01402);
}

TEST(Bus, AKeyIsSampledAtTheWordBoundary) {
    const RomWords rom{};
    Board board(rom);
    board.tick();
    board.connect({.key = 033, .key_down = true});
    board.finish_word();
    EXPECT_EQ(board.state().status, 0);
    board.finish_word();
    EXPECT_EQ(board.state().status, 1);
}

TEST(ArithmeticChip, RegistersCirculateLowBitFirst) {
    const RomWords rom{};
    Board board(rom, {.m = 0x12345678901234});
    for (int bit = 0; bit < 8; ++bit) {
        board.tick();
    }
    EXPECT_EQ(board.arithmetic().contents(RegisterName::m), 0x34123456789012U);
}

TEST(ArithmeticChip, PutsTheBinarySumInFirstAndCorrectsItAtTheLastBit) {
    const RomWords rom = program({word(Op::a_plus_c_to_c, Field::w)});
    Board board(rom, {.a = 7, .c = 5});
    for (int bit = 0; bit < 3; ++bit) {
        board.tick();
    }
    // The low three bits of 12, and of 12 + 6.
    EXPECT_EQ(board.arithmetic().contents(RegisterName::c) >> 53, 0b100U);
    EXPECT_EQ(board.arithmetic().adder().holding() >> 1, 0b010);
    board.tick();
    EXPECT_EQ(board.arithmetic().contents(RegisterName::c) >> 52, 2U);
    EXPECT_TRUE(board.arithmetic().adder().carry());
}

TEST(ArithmeticChip, ObeysWordSelectAndNotTheFieldInTheInstruction) {
    CpuState state{.a = 0x11111111111111};
    ArithmeticChip chip(state, word(Op::increment_a, Field::s));
    for (int bit = 0; bit < bits_per_word; ++bit) {
        chip.clock({.ws = bit >= 16 && bit < 24});
    }
    chip.store(state);
    EXPECT_EQ(state.a, 0x11111111121111U);
}

TEST(ArithmeticChip, DecodesTheDisplayWithTheRomsMark) {
    const auto shown = [](const CpuState& state) {
        std::string text;
        for (const LedDigit& led : first_word(0, state).leds) {
            text.insert(0, led.glyph + std::string(led.point ? "." : ""));
        }
        return text;
    };
    CpuState state{.a = 0x91290000000907, .b = 0x02009999999000, .display_on = true};
    EXPECT_EQ(shown(state), "-1.29       -07");
    state.display_on = false;
    EXPECT_EQ(shown(state), std::string(register_digits, ' '));
}

TEST(ControlChip, DrivesWordSelectOnlyForThePointerAndTheRomOnlyForTheRest) {
    for (std::size_t code = 0; code < field_names.size(); ++code) {
        const Field field = static_cast<Field>(code);
        const RomWords rom = program({word(Op::clear_a, field)});
        ControlChip control({}, rom[0]);
        RomChips roms(rom, {});
        Bus from_control;
        Bus from_roms;
        for (int bit = 0; bit < bits_per_word; ++bit) {
            control.drive(from_control);
            roms.drive(from_roms);
            control.clock({});
            roms.clock({});
        }
        EXPECT_EQ(from_control.ws, field == Field::p || field == Field::wp) << field_name(field);
        EXPECT_NE(from_roms.ws, from_control.ws) << field_name(field);
    }
}

TEST(BitCounter, FallsIntoStepWithSync) {
    BitCounter counter;
    for (int bit = 17; bit < bits_per_word; ++bit) {
        counter.clock({.sync = instruction_bits.contains(bit)});
    }
    EXPECT_EQ(counter.bit(), 0);
}

}  // namespace
}  // namespace wordtime::serial
