// The runs of digits that an arithmetic instruction can select.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "emulator/cpu/types.h"

namespace wordtime {

/// In the order of their codes.
enum class Field : std::uint8_t { p, m, x, w, wp, ms, xs, s };

inline constexpr std::array<std::string_view, 8> field_names = {"p", "m", "x", "w", "wp", "ms", "xs", "s"};

constexpr std::string_view field_name(Field field) { return field_names[static_cast<std::size_t>(field)]; }

/// Takes a name in lower case.
constexpr std::optional<Field> find_field(std::string_view name) {
    for (std::size_t code = 0; code < field_names.size(); ++code) {
        if (field_names[code] == name) {
            return static_cast<Field>(code);
        }
    }
    return std::nullopt;
}

/// The digits from `high` down to `low`; none if `high` is the smaller.
struct DigitRange {
    int high = register_digits - 1;
    int low = 0;

    constexpr bool empty() const { return high < low; }
    /// All four bits of each digit.
    constexpr Register mask() const { return empty() ? 0 : (Register{16} << (4 * high)) - (Register{1} << (4 * low)); }

    bool operator==(const DigitRange&) const = default;
};

constexpr DigitRange field_digits(Field field, int p) {
    const int top = register_digits - 1;
    const int pointer = p < top ? p : top;
    switch (field) {
        case Field::p:
            return {pointer, p};
        case Field::m:
            return {12, 3};
        case Field::x:
            return {2, 0};
        case Field::wp:
            return {pointer, 0};
        case Field::ms:
            return {top, 3};
        case Field::xs:
            return {2, 2};
        case Field::s:
            return {top, top};
        case Field::w:
            break;
    }
    return {top, 0};
}

constexpr Register field_mask(Field field, int p) { return field_digits(field, p).mask(); }

}  // namespace wordtime
