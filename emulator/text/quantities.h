// Counts and times, written alike wherever they are shown.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace wordtime {

/// "12,345"
std::string format_count(std::uint64_t count);
/// "0.020 s", "0.18 s", "12.50 s"
std::string format_seconds(double seconds);

/// The finite number that is all of the text, with a decimal point in any locale.
std::optional<double> parse_double(std::string_view text);

}  // namespace wordtime
