// The parts of the processor by name: what conditions read, watchpoints watch and edits change.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/cpu/instructions/field.h"
#include "emulator/cpu/state.h"
#include "emulator/debug/scanner.h"
#include "emulator/program/program.h"

namespace wordtime::debug {

/// `a`, `c[x]`, `m[12:3]` or `m[12-3]`, `data[4]`, `s3`, `p`, `carry`, `pc`, `return`, `data_address`, `display_on`,
/// `key`, or a name that the ROM gave to a status bit, a data register or a value.
struct Part {
    enum class Kind : std::uint8_t {
        working_register,
        data_register,
        status_bit,
        p,
        carry,
        pc,
        return_address,
        data_address,
        display_on,
        key,
    };

    Kind kind = Kind::working_register;
    int index = 0;               ///< a RegisterName, a data address or a bit number
    std::optional<Field> field;  ///< used in place of `digits`, since `p` and `wp` move with the pointer
    DigitRange digits;
    bool holds_number = false;  ///< read and set as a floating-point number instead of as digits

    [[nodiscard]] bool is_register() const { return kind == Kind::working_register || kind == Kind::data_register; }
    [[nodiscard]] bool is_whole_register() const { return is_register() && range(0) == DigitRange{}; }
    [[nodiscard]] DigitRange range(int p) const { return field ? field_digits(*field, p) : digits; }

    /// The contents as they are stored, with the field taken at the pointer `p`.
    [[nodiscard]] Register bits(const CpuState& state, int p) const;
    /// Digits count as a decimal number.
    [[nodiscard]] double value(const CpuState& state) const;
    [[nodiscard]] std::string text(const CpuState& state, int p) const;
    [[nodiscard]] std::string text(const CpuState& state) const { return text(state, state.p); }
    /// The processor's own name for it: "s3", "data[4]", "a[x]".
    [[nodiscard]] std::string name() const;

    /// Digits fill the part from the right. A whole register also takes a number with a point, a sign or an exponent,
    /// in floating-point form. Addresses and key codes are octal. Throws InputError.
    void assign(CpuState& state, std::string_view value) const;

    bool operator==(const Part&) const = default;
};

/// Throws InputError.
Part parse_part(std::string_view text, const Program& program);
/// The part that `name` begins, with any field taken from the scanner. Nothing if no part has that name.
std::optional<Part> take_part(std::string_view name, Scanner& scanner, const Program& program);
[[noreturn]] void fail_unknown_part(std::string_view name, const Program& program);

struct Assignment {
    std::string_view part;
    std::string_view value;
};

/// Splits "a[x] = 998", or the same without the sign. Throws InputError.
Assignment split_assignment(std::string_view text);

/// Every name that a part can begin with, and those of the ROM's variables.
std::vector<std::string> part_names(const Program& program);

/// The registers, the data registers, the status bits and the rest, without `pc`.
const std::vector<Part>& all_parts();

}  // namespace wordtime::debug
