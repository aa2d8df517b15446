// The groups of bits in an instruction that the chips' decoders are wired to.
//
// Each chip recognises its own instructions from these and not from the instruction table. That keeps this core
// an independent check on the word core.
#pragma once

#include <cstdint>

#include "emulator/cpu/types.h"

namespace wordtime::serial {

enum class WordType : std::uint8_t { other, call, arithmetic, branch };
enum class FieldCode : std::uint8_t { p, m, x, w, wp, ms, xs, s };

constexpr WordType type_of(Word word) { return static_cast<WordType>(word & 3); }
constexpr FieldCode field_of(Word word) { return static_cast<FieldCode>(word >> 2 & 7); }
constexpr int operation_of(Word word) { return word >> 5; }
constexpr int target_of(Word word) { return word >> 2; }
/// The status bit, pointer value or constant in the top four bits.
constexpr int number_of(Word word) { return word >> 6; }
/// The ROM or group in the top three bits.
constexpr int rom_number_of(Word word) { return word >> 7; }

constexpr bool is_load_constant(Word word) { return (word & 077) == 030; }
constexpr bool is_data_to_c(Word word) { return (word & 0357) == 0350; }

}  // namespace wordtime::serial
