// Finds the system's font files.
#pragma once

#include <cstdint>
#include <string>

namespace wordtime {

enum class Typeface : std::uint8_t { sans, sans_bold, mono };

/// DejaVu, or the nearest that Fontconfig knows. Throws std::runtime_error on a system without fonts.
const std::string& font_file(Typeface face);

}  // namespace wordtime
