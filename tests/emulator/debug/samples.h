// Debuggers to test on.
#pragma once

#include <stdexcept>
#include <string>

#include "emulator/debug/debugger.h"
#include "emulator/machine/typist.h"
#include "frontend/loading/load_rom.h"

namespace wordtime::test {

/// `count` adds 1 to C's exponent three times in a subroutine, and stores it. `hang` never ends, and `crash` is
/// illegal.
inline const std::string sample_source = R"(.plane main
.otherwise main, idle
.status seen = 4
.data total = 0
.key main, @06, count, name=count
.key main, @04, hang, name=hang
.key main, @03, crash, name=crash
.macro bump
        c + 1 -> c[x]
.endm
idle:   0 -> s0
.wait:  if s0 = 0
        then go to .wait
        dispatch main
count:  3 -> p
.again: jsb add_one         ; the only call
        if p # 0
        then go to .again
        1 -> seen
        c -> data
        go to idle
add_one:
        bump
        p - 1 -> p
        return
hang:   go to hang
crash:  .word @0100
        go to idle
)";

inline std::shared_ptr<const Program> assembled(const std::string& source) {
    const Assembly assembly = assemble_text(source, "sample.asm");
    if (!assembly.ok()) {
        throw RomLoadError(assembly.diagnostics, {});
    }
    return std::make_shared<const Program>(assembly.program);
}

inline Debugger with_keys(const std::shared_ptr<const Program>& program, std::string_view tokens) {
    Debugger debugger(program);
    debugger.press(Typist(*program).keys_for_line(tokens));
    return debugger;
}

/// At power-on, with the keys waiting.
inline Debugger sample(std::string_view tokens) { return with_keys(assembled(sample_source), tokens); }

inline Debugger scientific(std::string_view tokens) {
    static const std::shared_ptr<const Program> program = load_rom({}).program;
    return with_keys(program, tokens);
}

inline std::string place(const Debugger& debugger) { return debugger.code().name(debugger.cpu().pc); }

inline void add_break(Debugger& debugger, std::string_view text) {
    debugger.breakpoints().add(debug::Breakpoint::Kind::code, text, debugger.code());
}

inline void add_watch(Debugger& debugger, std::string_view text) {
    debugger.breakpoints().add(debug::Breakpoint::Kind::watch, text, debugger.code());
}

}  // namespace wordtime::test
