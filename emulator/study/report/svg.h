// Charts as a stand-alone SVG picture.
#pragma once

#include <span>
#include <string>

#include "emulator/study/sweep.h"

namespace wordtime {

/// A row for each operation, with its methods overlaid: cycles and error against the argument. A lone result gets the
/// histogram of its cycles too.
std::string sweeps_svg(std::span<const SweepResult> results);

}  // namespace wordtime
