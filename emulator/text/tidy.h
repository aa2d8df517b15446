// Text from users and their files, made fit to be compared or shown.
#pragma once

#include <string>
#include <string_view>

namespace wordtime {

/// Without blanks at either end.
std::string_view trimmed(std::string_view text);
/// Without any of these characters at either end.
std::string_view trimmed_of(std::string_view text, std::string_view padding);
std::string_view without_trailing_blanks(std::string_view text);

/// Valid UTF-8 on one line, so that a terminal can be given it. A tab becomes a space, and '?' stands for each stray
/// byte, and each byte of another control character or of one that XML forbids.
std::string printable(std::string_view text);
/// The same, with these in place of a tab, a line feed and a carriage return.
std::string printable_with(std::string_view text, std::string_view tab, std::string_view line_feed,
                           std::string_view carriage_return);

}  // namespace wordtime
