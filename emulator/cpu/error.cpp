#include "emulator/cpu/error.h"

#include <fmt/format.h>

namespace wordtime {

IllegalWordError::IllegalWordError(Word word, Address address)
    : RomError(fmt::format("illegal word @{:04o} at address @{:04o}", word, address), address) {}

}  // namespace wordtime
