// Finds a key's legends, and reads their markup.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "emulator/program/description.h"

namespace wordtime {

/// The legend of a key in the plane with this index, or null.
const Legend* legend_on(const Description& description, std::size_t plane, KeyCode key);

struct LegendLetter {
    char32_t code = 0;
    bool raised = false;    ///< inside `^{...}`
    bool variable = false;  ///< an x or y that is no part of a word

    bool operator==(const LegendLetter&) const = default;
};

std::vector<LegendLetter> legend_letters(std::string_view legend);

/// For running text: "sin^{-1}" becomes "sin⁻¹", and "a^{bc}" becomes "a^(bc)".
std::string plain_legend(std::string_view legend);

}  // namespace wordtime
