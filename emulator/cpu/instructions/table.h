// The one table of instructions. The decoders, the assembler, the disassembler, the debugger's explanations and the
// reference in the docs all come from it.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "emulator/cpu/types.h"

namespace wordtime {

/// The 32 operations on a field come first, in the order of their codes.
enum class Op : std::uint8_t {
    if_b_zero,
    clear_b,
    if_a_at_least_c,
    if_c_nonzero,
    b_to_c,
    negate_c,
    clear_c,
    complement_c,
    shift_left_a,
    a_to_b,
    a_minus_c_to_c,
    decrement_c,
    c_to_a,
    if_c_zero,
    a_plus_c_to_c,
    increment_c,
    if_a_at_least_b,
    exchange_b_c,
    shift_right_c,
    if_a_nonzero,
    shift_right_b,
    double_c,
    shift_right_a,
    clear_a,
    a_minus_b_to_a,
    exchange_a_b,
    a_minus_c_to_a,
    decrement_a,
    a_plus_b_to_a,
    exchange_a_c,
    a_plus_c_to_a,
    increment_a,
    jsb,
    go_to,
    no_operation,
    set_status_bit,
    clear_status_bit,
    if_status_clear,
    clear_status,
    set_p,
    if_p_differs,
    increment_p,
    decrement_p,
    load_constant,
    exchange_c_m,
    m_to_c,
    c_to_stack,
    stack_to_a,
    down_rotate,
    clear_registers,
    display_toggle,
    display_off,
    return_from_jsb,
    keys_to_rom_address,
    select_rom,
    delayed_select_rom,
    delayed_select_group,
    c_to_data_address,
    c_to_data,
    data_to_c,
    rom_address_to_buffer,
    illegal,
};

inline constexpr int field_operations = 32;

enum class Operand : std::uint8_t { none, field, address, status_bit, pointer, digit, rom, group };

/// Where an operand stands in the word, and how many values it has, counted from 0.
struct OperandFormat {
    int shift = 0;
    int values = 1;
};

constexpr OperandFormat operand_format(Operand operand) {
    switch (operand) {
        case Operand::field:
            return {2, 8};
        case Operand::address:
            return {2, page_words};
        case Operand::status_bit:
            return {6, status_bits};
        case Operand::pointer:
            return {6, 16};
        case Operand::digit:
            return {6, 10};
        case Operand::rom:
            return {7, 8};
        case Operand::group:
            return {7, 2};
        case Operand::none:
            break;
    }
    return {};
}

enum class CarryEffect : std::uint8_t {
    never,       ///< leaves it clear
    arithmetic,  ///< sets it on a carry or borrow out of the field
    test,        ///< sets it when the condition is false
};

/// A set of the bits in `place`.
using Places = std::uint16_t;

/// The parts of the processor that an instruction can read or write. The registers are in the order of RegisterName.
namespace place {
inline constexpr Places a = 1 << 0, b = 1 << 1, c = 1 << 2, d = 1 << 3, e = 1 << 4, f = 1 << 5, m = 1 << 6;
inline constexpr Places p = 1 << 7, status = 1 << 8, carry = 1 << 9, return_address = 1 << 10;
inline constexpr Places data = 1 << 11, data_address = 1 << 12, display = 1 << 13, key = 1 << 14;
}  // namespace place

/// In the texts, `{f}` stands for a field, `{a}` for a word address and `{n}` for any other operand.
struct InstructionSpec {
    Op op = Op::illegal;
    Word code = 0;  ///< the word with operand 0
    Operand operand = Operand::none;
    CarryEffect carry = CarryEffect::never;
    Places reads = 0;
    Places writes = 0;
    std::string_view mnemonic;
    std::string_view summary;                           ///< in plain words, without a full stop
    std::array<std::string_view, 2> other_mnemonics{};  ///< other ways to write it; empty where there are fewer
};

/// Every legal instruction, in the order of Op.
std::span<const InstructionSpec> instruction_table();

/// The row of an operation. Op::illegal has one too.
const InstructionSpec& spec_of(Op op);

/// The further words that act as `data -> c`. They decode to it, but it never encodes to them.
inline constexpr std::array<Word, 7> data_to_c_aliases = {00350, 00370, 00750, 00770, 01350, 01750, 01770};

}  // namespace wordtime
