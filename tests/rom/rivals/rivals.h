// The three rival ROMs as the tests use them.
#pragma once

#include <array>
#include <map>
#include <string>
#include <string_view>

#include "emulator/machine/machine.h"
#include "emulator/machine/typist.h"
#include "emulator/study/method.h"
#include "microcode/builtin/builtin.h"

namespace wordtime::test {

inline const std::array<std::string, 3> rival_names{"textbook", "chebyshev", "taylor"};

class Rival {
public:
    explicit Rival(const std::string& name)
        : rom_{name, builtin_rom(name)}, typist_(*rom_.program), ready_(rom_.program) {
        ready_.run_until_ready();
    }

    [[nodiscard]] const NamedRom& rom() const { return rom_; }

    /// The calculator with the keys for these tokens waiting, from power-on.
    [[nodiscard]] Machine before(std::string_view line) const {
        Machine machine = ready_;
        machine.queue_keys(typist_.keys_for_line(line));
        return machine;
    }

    [[nodiscard]] Machine after(std::string_view line) const {
        Machine machine = before(line);
        machine.run_until_ready();
        return machine;
    }

    /// X as a short number, or "error".
    [[nodiscard]] std::string result_of(std::string_view line) const {
        const Machine machine = after(line);
        return machine.error() ? "error" : format_plain(machine.x());
    }

private:
    NamedRom rom_;
    Typist typist_;
    Machine ready_;
};

inline const Rival& rival(const std::string& name) {
    static std::map<std::string, Rival> rivals;
    return rivals.try_emplace(name, name).first->second;
}

}  // namespace wordtime::test
