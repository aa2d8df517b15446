#pragma once

#include <memory>
#include <string_view>

#include "emulator/program/program.h"

namespace wordtime {

/// builtin_rom() without the source map and the story, which take longer to unpack than a calculation does to run.
std::shared_ptr<const Program> bare_builtin_rom(std::string_view name);

}  // namespace wordtime
