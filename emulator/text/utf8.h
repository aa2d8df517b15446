// Characters of UTF-8 text.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace wordtime {

constexpr bool is_utf8_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

/// Removes the first character of the text, which must have one. A stray byte is removed alone, and gives nothing.
std::optional<char32_t> take_character(std::string_view& text);

void append_character(std::string& text, char32_t code);

/// The number of characters in UTF-8 text.
int character_count(std::string_view text);

/// At most so many characters, the last being "…" if any were cut.
std::string shortened(std::string_view text, std::size_t most);

}  // namespace wordtime
