// One number as it stands in an invoice, a spreadsheet or a paper: "($1,200.50)", "50mm", "6.02 × 10²³".
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/machine/number.h"

namespace wordtime {

/// Without invisible marks, and with ASCII for other digits, dashes, spaces and signs. A superscript gets a '^'.
std::string in_plain_characters(std::string_view text);

struct Amount {
    bool negative = false;
    std::string digits;    ///< with their marks
    std::string exponent;  ///< "e-7", or empty
    std::string currency;
    std::vector<std::string> left_out;

    /// Whether the only mark could as well mark thousands as decimals: "1,234".
    [[nodiscard]] bool is_doubtful() const;
    /// The decimal mark that its writer uses, if that shows.
    [[nodiscard]] std::optional<char> decimal_mark() const;
    /// `usual_mark` is the decimal mark of the numbers around it. Throws InputError for bad groups, a value out of
    /// range, or a doubt that nothing settles.
    [[nodiscard]] Number value(std::optional<char> usual_mark) const;
};

/// Takes plain characters. Throws InputError for what is no number, or has more to it that could change its value.
Amount read_amount(std::string_view text);

}  // namespace wordtime
