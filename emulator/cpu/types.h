// The units that the processor works in.
#pragma once

#include <array>
#include <cstdint>

namespace wordtime {

/// Fourteen BCD digits, digit 0 in the lowest four bits.
using Register = std::uint64_t;
/// A ten-bit ROM word.
using Word = std::uint16_t;
/// A twelve-bit ROM address: group, ROM and word address.
using Address = std::uint16_t;
/// A key's row and column, written as two octal digits.
using KeyCode = std::uint8_t;
/// A count of word times.
using Cycles = std::uint64_t;

inline constexpr int register_digits = 14;
inline constexpr int status_bits = 12;
inline constexpr int data_registers = 30;
inline constexpr int page_words = 256;
inline constexpr int rom_pages = 16;
inline constexpr int rom_words = page_words * rom_pages;
/// Word times a second on the real hardware.
inline constexpr int cycles_per_second = 3500;

enum class RegisterName : std::uint8_t { a, b, c, d, e, f, m };

/// What the processor fetches from. Words that no ROM fills are 0.
using RomWords = std::array<Word, rom_words>;

}  // namespace wordtime
