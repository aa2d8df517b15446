// A word that a macro made stands on several lines at once: the macro's use, maybe further uses, and the instruction.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/debug/code_map.h"

namespace wordtime::debug {

/// One of those lines. Expansions are indexes into SourceMap::expansions.
struct SourceLevel {
    SourceLine line;
    int inside = no_expansion;  ///< the expansion whose arguments the line sees
    int opens = no_expansion;   ///< the use of a macro that the line is; none for the instruction
};

/// The outermost first, but without the macros that hold the word's whole routine. Empty for a word without source.
std::vector<SourceLevel> source_levels(Address address, const CodeMap& code);

/// Whether the word was made by this expansion, or by one inside it.
bool comes_from(Address address, int expansion, const CodeMap& code);

/// The levels down to the one to show: the first use of a macro that is still to begin, or else the instruction.
/// A macro has begun if the `previous` instruction came from it, or if the user has `entered` it.
std::vector<SourceLevel> levels_in_view(Address address, std::optional<Address> previous,
                                        const std::vector<int>& entered, const CodeMap& code);

/// The line to show for an address that the user names: the outermost that begins there.
std::optional<SourceLine> line_beginning_at(Address address, const CodeMap& code);

/// A line of the expansion, with each `{parameter}` and `{counter}` replaced by its value.
std::string filled_in(std::string_view text, int expansion, const CodeMap& code);
/// Any line, filled in if it belongs to a macro or a loop that one of the levels stands in.
std::string text_in_view(SourceLine line, const std::vector<SourceLevel>& levels, const CodeMap& code);
/// The level's line filled in, without blanks around it.
std::string statement_text(const SourceLevel& level, const CodeMap& code);
/// The same without its label and comment: "plus guess".
std::string bare_statement(const SourceLevel& level, const CodeMap& code);

}  // namespace wordtime::debug
