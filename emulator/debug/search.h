// Finding text, labels and files in a ROM.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/debug/code_map.h"

namespace wordtime::debug {

/// Has a line, an address or both.
struct Match {
    std::string place;  ///< "log.asm:41" or "@0123"
    std::string text;
    std::optional<SourceLine> line;
    std::optional<Address> address;
};

/// The source lines that hold the text, in any case; without source, the disassembled words that do.
std::vector<Match> search_text(std::string_view text, const CodeMap& code);

/// The labels, functions and files whose names hold the text, the best first; or the line or address that it spells.
std::vector<Match> search_places(std::string_view text, const CodeMap& code);

}  // namespace wordtime::debug
