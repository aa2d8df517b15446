#include "emulator/text/quantities.h"

#include <fmt/format.h>

#include <cmath>
#include <locale>
#include <sstream>

namespace wordtime {

std::string format_count(std::uint64_t count) {
    return count < 1000 ? std::to_string(count) : fmt::format("{},{:03}", format_count(count / 1000), count % 1000);
}

std::string format_seconds(double seconds) { return fmt::format("{:.{}f} s", seconds, seconds < 0.095 ? 3 : 2); }

// A stream, because libc++ before 20 has no from_chars for double.
std::optional<double> parse_double(std::string_view text) {
    if (text.starts_with('+') || text.find_first_not_of("0123456789.eE+-") != std::string_view::npos) {
        return std::nullopt;
    }
    std::istringstream stream{std::string(text)};
    stream.imbue(std::locale::classic());
    double value = 0;
    return stream >> value && stream.eof() && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

}  // namespace wordtime
