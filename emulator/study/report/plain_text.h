// Names come from users' ROMs. These keep them mere text for a terminal, a spreadsheet, a browser and Markdown.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "emulator/text/utf8.h"

namespace wordtime {

/// Valid UTF-8 on one line: '?' stands for each control character, stray byte and character that XML forbids.
std::string plain_text(std::string_view text);

/// In quotes where needed, and behind an apostrophe if a spreadsheet would take it for a formula.
std::string csv_text(std::string_view text);
/// For an element's content or an attribute.
std::string xml_text(std::string_view text);
std::string markdown_text(std::string_view text);

/// The number of characters in UTF-8 text.
std::size_t text_length(std::string_view text);

}  // namespace wordtime
