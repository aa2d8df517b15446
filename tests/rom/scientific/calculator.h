// The scientific ROM as the tests use it.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "emulator/machine/machine.h"
#include "emulator/machine/typist.h"
#include "emulator/study/method.h"
#include "microcode/builtin/builtin.h"

namespace wordtime::test {

inline const NamedRom& scientific() {
    static const NamedRom rom{"scientific", builtin_rom("scientific")};
    return rom;
}

/// It has the same mathematics, built small, so the tests of accuracy hold it to the same bounds.
inline const NamedRom& programmable() {
    static const NamedRom rom{"programmable", builtin_rom("programmable")};
    return rom;
}

/// Presses the keys for a line of tokens. Each line is typed on its own, so a number goes on from the line before.
inline void type(Machine& machine, std::string_view line) {
    static const Typist typist(*scientific().program);
    machine.press(typist.keys_for_line(line));
}

/// The calculator after these tokens, from power-on.
inline Machine after(std::string_view line) {
    static const Machine fresh(scientific().program);
    Machine machine = fresh;
    machine.run_until_ready();
    type(machine, line);
    return machine;
}

/// X as a short number, or "error".
inline std::string result_of(std::string_view line) {
    const Machine machine = after(line);
    return machine.error() ? "error" : format_plain(machine.x());
}

}  // namespace wordtime::test
