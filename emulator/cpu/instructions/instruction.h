// One instruction with its operand: to and from a word, and as text.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "emulator/cpu/instructions/field.h"
#include "emulator/cpu/instructions/table.h"
#include "emulator/cpu/types.h"

namespace wordtime {

struct Instruction {
    Op op = Op::no_operation;
    std::uint8_t operand = 0;  ///< a Field, a word address or a number, as the table says

    const InstructionSpec& spec() const { return spec_of(op); }
    constexpr bool has_field() const { return static_cast<int>(op) < field_operations; }
    constexpr Field field() const { return static_cast<Field>(operand); }

    bool operator==(const Instruction&) const = default;
};

/// The two words that the key protocol watches for: `keys -> rom address` and `if s0 = 0`.
inline constexpr Word key_dispatch_word = 00320;
inline constexpr Word key_test_word = 00024;

/// Gives Op::illegal for a word that is no instruction.
Instruction decode(Word word);
/// Throws std::invalid_argument for Op::illegal and for an operand out of range.
Word encode(Instruction instruction);

/// Whether a `go to` after this word can fall through.
bool can_set_carry(Word word);

/// "a + b -> a[w]", "go to @123". A jump shows `target` in place of its address if that is not empty.
std::string mnemonic(Instruction instruction, std::string_view target = {});
/// The same, but a branch is spelled to suit the word before it: `then go to`, `if no carry go to` or `go to`.
std::string mnemonic_after(Word previous, Instruction instruction, std::string_view target = {});
/// "Add B to A, in the mantissa".
std::string summary(Instruction instruction, std::string_view target = {});
/// "the mantissa", "digits P to 0".
std::string_view field_in_words(Field field);

/// What one instruction reads, or writes, down to digits and bits.
struct Access {
    Places places = 0;
    std::array<Register, 7> digits{};  ///< a mask for each RegisterName
    std::uint16_t status = 0;          ///< a mask of status bits

    bool operator==(const Access&) const = default;
};

/// `p` is the pointer before the instruction. Carry counts as written only by an instruction that can set it.
Access reads(Instruction instruction, int p);
Access writes(Instruction instruction, int p);

}  // namespace wordtime
