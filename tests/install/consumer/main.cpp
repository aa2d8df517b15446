// Uses the emulator and the assembler from another project. docs/install.md shows this program.
#include <iostream>

#include "emulator/machine/machine.h"
#include "emulator/machine/typist.h"
#include "microcode/assembler.h"
#include "microcode/builtin/builtin.h"

int main() {
    wordtime::Machine calculator(wordtime::builtin_rom("scientific"));
    calculator.press(wordtime::Typist(calculator.program()).keys_for_line("2 sqrt"));
    std::cout << "display:" << calculator.display() << '\n';

    const wordtime::Assembly assembly = wordtime::assemble_text("count: c + 1 -> c[w]\n always go to count\n");
    if (!assembly.ok()) {
        return 1;
    }
    wordtime::Machine counter(assembly.program);
    counter.run(14);
    std::cout << "count: " << counter.cpu().c << '\n';
}
