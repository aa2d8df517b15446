#include "emulator/text/quantities.h"

#include <fmt/format.h>

#include <charconv>
#include <cmath>
#include <locale>
#include <sstream>

namespace wordtime {

std::string format_count(std::uint64_t count) {
    return count < 1000 ? std::to_string(count) : fmt::format("{},{:03}", format_count(count / 1000), count % 1000);
}

std::string format_seconds(double seconds) { return fmt::format("{:.{}f} s", seconds, seconds < 0.095 ? 3 : 2); }

std::optional<double> parse_double(std::string_view text) {
    if (text.empty() || text.starts_with('+') || text.find_first_not_of("0123456789.eE+-") != std::string_view::npos) {
        return std::nullopt;
    }
    double value = 0;
#ifdef __cpp_lib_to_chars
    // A breakpoint's condition may come here in every cycle, and a stream is slow to make.
    const char* const end = text.data() + text.size();
    if (const std::from_chars_result read = std::from_chars(text.data(), end, value);
        read.ec == std::errc() && read.ptr == end) {
        return value;
    }
#endif
    // For an underflow, which gives 0, and for libc++ before 20, which has no from_chars for double.
    std::istringstream stream{std::string(text)};
    stream.imbue(std::locale::classic());
    return stream >> value && stream.eof() && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

}  // namespace wordtime
