// The tape: each operation with its operands and its result.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/machine/number.h"
#include "frontend/session/number_style.h"

namespace wordtime {

struct TapeLine {
    enum class Flag : std::uint8_t {
        none,
        error,
        overflow,
        underflow,
        after_overflow,  ///< an operand had overflowed
    };

    std::string function;
    std::vector<Number> operands;  ///< Y before X
    std::vector<Number> results;
    Flag flag = Flag::none;

    bool operator==(const TapeLine&) const = default;
};

/// As the tape and the state file spell them, in the order of the enumeration.
inline constexpr std::array<std::string_view, 5> tape_flag_names{"", "error", "overflow", "underflow",
                                                                 "after overflow"};

/// By the time of writing, in microseconds since 1970, so that the lines of two windows can be merged.
using Tape = std::map<std::int64_t, TapeLine>;

inline constexpr std::size_t tape_length = 500;

/// Drops the oldest lines beyond the length.
void trim_tape(Tape& tape);
/// Returns the line's key.
std::int64_t add_to_tape(Tape& tape, TapeLine line);

/// "+" for "add"; empty for a function that has no such sign.
std::string_view infix_sign(std::string_view function);
/// What stands between two operands, or before one: "+", "ln".
std::string operator_text(const TapeLine& line);
/// "2 + 3 = 5", "ln 2 = 0.6931471806", "1 ÷ 0  (error)".
std::string line_text(const TapeLine& line, const NumberStyle& style = {});
std::string tape_text(const Tape& tape);

}  // namespace wordtime
