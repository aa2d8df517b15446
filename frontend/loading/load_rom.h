// From what the user names, a built-in ROM, a source or an image, to a program.
#pragma once

#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "emulator/program/program.h"
#include "microcode/assembler.h"
#include "microcode/diagnostic.h"

namespace wordtime {

struct RomChoice {
    /// A built-in name, or the path of a source or an image. Empty for the default ROM.
    std::string rom;
    /// An HP model ("45", "HP-45") or the path of a source, whose description replaces the ROM's own. May be empty.
    std::string model;

    bool operator==(const RomChoice&) const = default;
};

struct LoadedRom {
    std::shared_ptr<const Program> program;
    std::string title;  ///< the name in the description, or else the file's
    bool built_in = false;
    std::vector<std::string> files;  ///< what to watch for changes
    /// Why the image may not be the ROM of its model, as a line that names the file; empty if it fits.
    std::string warning;
};

/// what() is the whole report, as a compiler would print it.
class RomLoadError : public std::runtime_error {
public:
    RomLoadError(std::vector<Diagnostic> diagnostics, std::vector<std::string> files);

    const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }
    /// What to watch for a correction.
    const std::vector<std::string>& files() const { return files_; }

private:
    std::vector<Diagnostic> diagnostics_;
    std::vector<std::string> files_;
};

/// Throws RomLoadError. A built-in name wins over a file of that name, which "./name" reaches.
LoadedRom load_rom(const RomChoice& choice);
/// The same for a command, which shows the warning on standard error.
LoadedRom load_rom_and_warn(const RomChoice& choice);
/// The same for a command that only presses keys: the program may lack its source map and story.
std::shared_ptr<const Program> load_rom_to_run(const RomChoice& choice);

/// Whether an image has all the words of a model's ROM, and no others. False if the model does not say how many.
bool fits_model(const Image& image, const Description& model);

/// Why the model does not exist or cannot go with the ROM; empty if the choice makes sense. Reads no file.
std::string model_problem(const RomChoice& choice);

/// Reads from disk, and lets a source include the built-in ones.
SourceReaders standard_source_readers();
/// The same, where the main source has been read already.
SourceReaders standard_source_readers(const std::string& path, const FileText& contents);

}  // namespace wordtime
