// What the clipboard's text means: a number, a row or column of them, or a line of keys.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "emulator/machine/typist.h"
#include "frontend/session/number_style.h"

namespace wordtime {

inline constexpr std::size_t most_pasted_cells = 1000;

struct Pasted {
    std::vector<Number> numbers;
    std::string line;    ///< as the prompt takes it, if there are no numbers
    std::string remark;  ///< what the user should know; empty for a number that was taken as it stood
};

/// The typist knows the ROM's functions. Throws InputError, which names the cell, if any part cannot be taken.
Pasted read_pasted(std::string_view text, const Typist& typist, const NumberStyle& locale);

}  // namespace wordtime
