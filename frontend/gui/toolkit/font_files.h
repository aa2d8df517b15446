// Finds the system's font files.
#pragma once

#include <cstdint>
#include <string>

namespace wordtime {

/// `symbols` has the arrows and shapes on buttons, which many fonts lack.
enum class Typeface : std::uint8_t { sans, sans_bold, mono, symbols };

/// DejaVu, or the nearest that Fontconfig knows. Throws std::runtime_error on a system without fonts.
const std::string& font_file(Typeface face);

/// What to tell the user if DejaVu is missing; otherwise empty.
std::string font_problem();

}  // namespace wordtime
