#include "frontend/loading/side_file.h"

#include <fmt/format.h>

#include <filesystem>
#include <memory>
#include <system_error>
#include <utility>

namespace wordtime {

void add_side_file(LoadedRom& rom, const std::string& path) {
    Assembly side = assemble(path, standard_source_readers());
    rom.files.insert(rom.files.end(), side.files_read.begin(), side.files_read.end());
    const auto refuse = [&](const std::string& message, const std::string& remedy) {
        side.diagnostics.push_back({.file = path, .message = message, .remedy = remedy});
    };
    story::Script& script = side.program.story;
    if (side.ok() && side.program.image.used.any()) {
        refuse("a side file has no instructions, but this has", "give a whole source to --rom");
    } else if (side.ok() && script.marks.empty() && script.forms.empty()) {
        refuse("this side file tells nothing", "write '.at ADDRESS', and a '.phase' or a '.row' below it");
    } else if (side.ok()) {
        for (const auto& [address, pins] : script.pins) {
            if (!rom.program->image.used[address]) {
                refuse(fmt::format("'.at @{:04o}' is an address at which this ROM has no word", address),
                       "'wordtime disasm' lists the addresses; they are octal, so write '@' before them");
            }
        }
    }
    if (!side.ok()) {
        throw RomLoadError(std::move(side.diagnostics), rom.files);
    }
    for (story::Form& form : script.forms) {
        form.file.reset();  // no word stands in the file that declares it
    }
    Program program = *rom.program;
    program.story = std::move(script);
    rom.program = std::make_shared<const Program>(std::move(program));
}

void add_side_file_beside(LoadedRom& rom, const std::string& rom_path) {
    const std::string path = std::filesystem::path(rom_path).replace_extension(".story").string();
    std::error_code ignored;
    if (path != rom_path && rom.program->story.marks.empty() && std::filesystem::is_regular_file(path, ignored)) {
        add_side_file(rom, path);
    }
}

}  // namespace wordtime
