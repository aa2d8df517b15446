#include "frontend/loading/load_rom.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <utility>

#include "emulator/text/nearest.h"
#include "microcode/builtin/builtin.h"
#include "microcode/image_file.h"

namespace wordtime {
namespace {

bool contains(const std::vector<std::string>& names, const std::string& name) {
    return std::find(names.begin(), names.end(), name) != names.end();
}

/// "HP-45" and "hp45" give "45".
std::string model_number(const std::string& model) {
    const std::string lower = lower_case(model);
    return lower.substr(lower.starts_with("hp-") ? 3 : lower.starts_with("hp") ? 2 : 0);
}

bool looks_like_path(const std::string& name) { return name.find_first_of("./") != std::string::npos; }

[[noreturn]] void refuse(const std::string& file, const std::string& message, const std::string& remedy,
                         const std::vector<std::string>& files) {
    throw RomLoadError({{.file = file, .message = message, .remedy = remedy}}, files);
}

/// Adds the files it reads to `files`.
Program load_source(const std::string& path, const SourceReaders& readers, std::vector<std::string>& files) {
    Assembly assembly = assemble(path, readers);
    for (const std::string& file : assembly.files_read) {
        if (!contains(files, file)) {
            files.push_back(file);
        }
    }
    if (!assembly.ok()) {
        throw RomLoadError(std::move(assembly.diagnostics), files);
    }
    return std::move(assembly.program);
}

Program load_file(const std::string& path, std::vector<std::string>& files) {
    files.push_back(path);
    const FileText file = read_file(path);
    if (!file.ok()) {
        const std::string names = list_alternatives(builtin_rom_names());
        refuse(path, "cannot read this ROM: " + file.problem,
               looks_like_path(path) ? "" : fmt::format("give a source file, an image, or a built-in ROM: {}", names),
               files);
    }

    if (looks_like_image(file.text, path)) {
        ImageResult result = parse_image(file.text, path);
        if (!result.ok()) {
            throw RomLoadError(std::move(result.diagnostics), files);
        }
        return {.image = result.image};
    }

    // A pipe can be read only once.
    SourceReaders readers = standard_source_readers();
    readers.files = [&](const std::string& wanted) { return wanted == path ? file : read_from_disk(wanted); };
    Program program = load_source(path, readers, files);
    if (program.image.used.none()) {
        refuse(
            path, "this source has no instructions, so there is nothing to run",
            program.description.functions.empty() ? "" : "to use it as the description of an image, give it to --model",
            files);
    }
    return program;
}

}  // namespace

RomLoadError::RomLoadError(std::vector<Diagnostic> diagnostics, std::vector<std::string> files)
    : std::runtime_error(format_diagnostics(diagnostics)),
      diagnostics_(std::move(diagnostics)),
      files_(std::move(files)) {}

SourceReaders standard_source_readers() { return {.built_in = read_builtin_source}; }

std::string model_problem(const RomChoice& choice) {
    if (choice.model.empty()) {
        return {};
    }
    if (!contains(model_names(), model_number(choice.model)) && !looks_like_path(choice.model)) {
        return fmt::format("there is no model '{}': choose {}", printable(choice.model),
                           list_alternatives(model_names()));
    }
    if (choice.rom.empty() || contains(builtin_rom_names(), choice.rom)) {
        return "a model describes a ROM file of your own, since HP's ROMs are not included: name the file with --rom";
    }
    return {};
}

LoadedRom load_rom(const RomChoice& choice) {
    const std::string name = choice.rom.empty() ? std::string(default_rom_name) : choice.rom;
    if (const std::string problem = model_problem(choice); !problem.empty()) {
        refuse(name, problem, "", {});
    }
    if (std::shared_ptr<const Program> program = builtin_rom(name)) {
        return {.program = std::move(program), .title = name, .built_in = true};
    }

    LoadedRom loaded;
    Program program = load_file(name, loaded.files);
    if (std::optional<Description> model = model_description(model_number(choice.model))) {
        program.description = std::move(*model);
    } else if (!choice.model.empty()) {
        program.description = load_source(choice.model, standard_source_readers(), loaded.files).description;
    }
    loaded.title =
        program.description.name.empty() ? std::filesystem::path(name).filename().string() : program.description.name;
    loaded.program = std::make_shared<const Program>(std::move(program));
    return loaded;
}

}  // namespace wordtime
