#include "frontend/loading/load_rom.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <filesystem>
#include <utility>

#include "emulator/text/nearest.h"
#include "emulator/text/quantities.h"
#include "frontend/loading/side_file.h"
#include "microcode/builtin/bare_rom.h"
#include "microcode/builtin/builtin.h"
#include "microcode/formats/rom_file.h"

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

    RomFile rom = read_rom_file(file.text, path);
    const SourceReaders readers = standard_source_readers(path, file);
    // A source may consist of nothing that tells it from other text, and still assemble.
    if (rom.format != RomFormat::source && (rom.format != RomFormat::unknown || !assemble(path, readers).ok())) {
        if (!rom.ok()) {
            throw RomLoadError(std::move(rom.diagnostics), files);
        }
        return std::move(rom.program);
    }
    if (!rom.ok() && rom.format == RomFormat::source) {
        throw RomLoadError(std::move(rom.diagnostics), files);
    }
    Program program = load_source(path, readers, files);
    if (program.image.used.none()) {
        refuse(
            path, "this source has no instructions, so there is nothing to run",
            program.description.functions.empty() ? "" : "to use it as the description of an image, give it to --model",
            files);
    }
    return program;
}

/// Zeros after the last word only pad an array or an EPROM.
int words_within(const Image& image, int size) {
    int count = 0;
    for (std::size_t address = 0; address < rom_words; ++address) {
        count += image.used[address] && (static_cast<int>(address) < size || image.words[address] != 0) ? 1 : 0;
    }
    return count;
}

std::string misfit_warning(const std::string& path, const Image& image, const Description& model) {
    if (model.image_words == 0 || fits_model(image, model)) {
        return {};
    }
    std::vector<std::string> fitting;
    for (const std::string& name : model_names()) {
        if (fits_model(image, model_description(name).value_or(Description{}))) {
            fitting.push_back("--model " + name);
        }
    }
    int words = words_within(image, model.image_words);
    words = words == model.image_words ? words_within(image, 0) : words;
    const std::string guess = !fitting.empty()            ? fmt::format("it fits {}", fmt::join(fitting, " or "))
                              : words < model.image_words ? "it may be cut short"
                                                          : "it may be another model's";
    return printable(fmt::format("{}: warning: this image has {} words, but the ROM of the {} has {}; {}", path,
                                 format_count(static_cast<std::uint64_t>(words)), model.name,
                                 format_count(static_cast<std::uint64_t>(model.image_words)), guess));
}

}  // namespace

RomLoadError::RomLoadError(std::vector<Diagnostic> diagnostics, std::vector<std::string> files)
    : std::runtime_error(format_diagnostics(diagnostics)),
      diagnostics_(std::move(diagnostics)),
      files_(std::move(files)) {}

SourceReaders standard_source_readers() { return {.built_in = read_builtin_source}; }

SourceReaders standard_source_readers(const std::string& path, const FileText& contents) {
    SourceReaders readers = standard_source_readers();
    readers.files = [=](const std::string& wanted) { return wanted == path ? contents : read_from_disk(wanted); };
    return readers;
}

bool fits_model(const Image& image, const Description& model) {
    const int size = model.image_words;
    if (size == 0 || words_within(image, size) != size) {
        return false;
    }
    // A smaller ROM that is padded to this size has nothing on the last page.
    const auto end = image.words.begin() + size;
    return (image.used << static_cast<std::size_t>(rom_words - size)).count() == static_cast<std::size_t>(size) &&
           std::any_of(end - std::min(size, page_words), end, [](Word word) { return word != 0; });
}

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
    loaded.warning = misfit_warning(name, program.image, program.description);
    loaded.title =
        program.description.name.empty() ? std::filesystem::path(name).filename().string() : program.description.name;
    loaded.program = std::make_shared<const Program>(std::move(program));
    add_side_file_beside(loaded, name);
    return loaded;
}

LoadedRom load_rom_and_warn(const RomChoice& choice) {
    LoadedRom loaded = load_rom(choice);
    if (!loaded.warning.empty()) {
        fmt::print(stderr, "{}\n", loaded.warning);
    }
    return loaded;
}

std::shared_ptr<const Program> load_rom_to_run(const RomChoice& choice) {
    const std::shared_ptr<const Program> bare =
        choice.model.empty() ? bare_builtin_rom(choice.rom.empty() ? default_rom_name : choice.rom) : nullptr;
    return bare ? bare : load_rom_and_warn(choice).program;
}

}  // namespace wordtime
