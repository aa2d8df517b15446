// A ROM's figures on a table of cases, as Markdown.
#pragma once

#include <string>

#include "emulator/study/figures.h"

namespace wordtime {

/// With other calculators' records, a table of cycles and one of errors; without, one table of both.
std::string figures_markdown(const Figures& figures);

}  // namespace wordtime
