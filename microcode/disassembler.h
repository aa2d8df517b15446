// An image back into source.
#pragma once

#include <string>

#include "emulator/program/program.h"

namespace wordtime {

/// Source that assembles to exactly this image, with its gaps, aliases and illegal words.
std::string disassemble_image(const Image& image);

}  // namespace wordtime
