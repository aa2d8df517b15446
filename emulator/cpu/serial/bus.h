// The wires between the chips, and when each is used. docs/bus.md says which of this is documented.
#pragma once

#include <array>
#include <string_view>

#include "emulator/cpu/types.h"

namespace wordtime::serial {

/// The level of every line during one bit time. A line that no chip drives is low.
struct Bus {
    bool start = false;
    bool sync = false;
    bool ia = false;
    bool is = false;
    bool ws = false;
    bool bcd = false;
    bool carry = false;

    bool operator==(const Bus&) const = default;
};

struct BusLine {
    std::string_view name;
    bool Bus::*level;
    std::string_view help;
};

inline constexpr std::array<BusLine, 7> bus_lines{{
    {"START", &Bus::start, "From A&R: one pulse at the start of each word."},
    {"SYNC", &Bus::sync, "From C&T: high while the instruction is on Is."},
    {"Ia", &Bus::ia, "From C&T: the word address of the next instruction, low bit first."},
    {"Is", &Bus::is, "From the ROM: the next instruction, low bit first, and a mark on the exponent's sign digit."},
    {"WS", &Bus::ws, "Word select, from C&T or the ROM: high during the digits that the instruction works on."},
    {"BCD", &Bus::bcd, "Register C from A&R, low bit first; a storage chip drives it during data -> c."},
    {"CARRY", &Bus::carry, "From A&R while WS is high: the adder's carry. The top selected digit decides."},
}};

inline constexpr int bits_per_digit = 4;
inline constexpr int bits_per_word = bits_per_digit * register_digits;
inline constexpr int last_bit = bits_per_word - 1;
inline constexpr int bits_per_second = bits_per_word * cycles_per_second;

/// A run of bit times.
struct BitSpan {
    int first;
    int last;

    constexpr bool contains(int bit) const { return bit >= first && bit <= last; }
    constexpr int size() const { return last - first + 1; }
};

inline constexpr int exponent_sign_mark = 11;
inline constexpr BitSpan address_bits{19, 26};
inline constexpr BitSpan instruction_bits{45, 54};

/// The bus through one word time.
using WordWaveform = std::array<Bus, bits_per_word>;

}  // namespace wordtime::serial
