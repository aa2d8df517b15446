// The listing: where every word went, and how full the ROM is.
#pragma once

#include <string>

#include "emulator/program/program.h"

namespace wordtime {

/// The page map, the words by file, every word in address order beside its source, and the labels.
std::string format_listing(const Program& program);

/// One line: "3412 of 4096 words (3120 written, 292 generated)".
std::string format_size(const Program& program);

}  // namespace wordtime
