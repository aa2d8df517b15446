// The signs and words that may stand beside a pasted number without changing it.
#pragma once

#include <cstddef>
#include <string_view>

namespace wordtime {

/// The bytes of the currency sign or code that the text begins with; 0 for none.
std::size_t currency_length(std::string_view text);

/// Whether those who write this currency before an amount mark its thousands with a comma.
bool has_decimal_point(std::string_view currency);

/// "mm", "%", "km/h", "kg*m^2". It knows them by a list, as an unknown word may be a multiplier: "5 lakh".
bool is_unit(std::string_view text);

}  // namespace wordtime
