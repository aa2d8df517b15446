#include "frontend/cli/program_option.h"

#include "frontend/programs/programmer.h"
#include "microcode/builtin/bare_rom.h"
#include "microcode/builtin/builtin.h"

namespace wordtime::cli {

void ProgramOption::declare(Options& options) {
    options.value("--program", &file_, "FILE", "Key this listing in first; run_stop then runs it from step 00");
}

RomChoice ProgramOption::rom(RomChoice choice) const {
    for (const std::string& name : builtin_rom_names()) {
        if (file_ && choice.rom.empty() && bare_builtin_rom(name)->description.programming) {
            choice.rom = name;
        }
    }
    return choice;
}

Machine ProgramOption::loaded(const Machine& machine) const {
    return file_ ? programs::with_program_file(machine, *file_) : machine;
}

}  // namespace wordtime::cli
