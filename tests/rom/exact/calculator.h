// The exact ROM as the tests use it.
#pragma once

#include "emulator/study/method.h"
#include "rom/builtin.h"

namespace wordtime::test {

inline const NamedRom& exact_rom() {
    static const NamedRom rom{"exact", builtin_rom("exact")};
    return rom;
}

}  // namespace wordtime::test
