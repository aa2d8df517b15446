// wordtime asm: assembles a source into an image, and a listing.
#include <fmt/format.h>

#include <cstdio>
#include <optional>

#include "emulator/text/input_files.h"
#include "emulator/text/output_file.h"
#include "frontend/cli/command.h"
#include "microcode/formats/rom_file.h"
#include "microcode/image_file.h"
#include "microcode/listing.h"

namespace wordtime::cli {
namespace {

class Asm : public Command {
public:
    void declare(Options& options) override {
        options.positional("SOURCE", &source_, "The main source file").required();
        options.value("-o,--output", &image_, "IMAGE", "Write the image here; without it the source is only checked");
        options.value("--listing", &listing_, "FILE", "Write the page map and every word beside its source here");
    }

    int run() override {
        // A pipe can be read only once.
        const FileText file = read_file(source_);
        const Assembly assembly = assemble(source_, standard_source_readers(source_, file));
        if (!assembly.ok()) {
            refuse(file, assembly.diagnostics);
            return exit_failure;
        }
        const Program& program = assembly.program;
        const bool describes_keys = !program.description.functions.empty() || !program.description.planes.empty();
        if (program.image.used.none() && (image_ || !describes_keys)) {
            report(fmt::format("{} holds no instruction, so there is no image to write", printable(source_)));
            return exit_failure;
        }
        write_outputs(program);
        fmt::print(image_ == "-" || listing_ == "-" ? stderr : stdout, "{}: {}\n", printable(source_),
                   format_size(program));
        return exit_success;
    }

private:
    /// Of a file that is no source, each line would be an error.
    void refuse(const FileText& file, const std::vector<Diagnostic>& errors) const {
        const RomFile rom = file.ok() ? read_rom_file(file.text, source_) : RomFile{.format = RomFormat::source};
        if (rom.format != RomFormat::source && rom.ok()) {
            report(fmt::format("{} is an image already; 'wordtime disasm' makes a source of it", printable(source_)));
            return;
        }
        const std::vector<Diagnostic>& shown = rom.ok() ? errors : rom.diagnostics;
        fmt::print(stderr, "{}", format_diagnostics(shown));
        report(fmt::format("{} error{}; nothing was written", shown.size(), shown.size() == 1 ? "" : "s"));
    }

    /// Both are checked before either is written.
    void write_outputs(const Program& program) const {
        std::optional<OutputFile> image;
        std::optional<OutputFile> listing;
        for (const std::string& path : {image_.value_or(""), listing_.value_or("")}) {
            if (const std::optional<std::string> source = path == "-" ? std::nullopt : name_as_input(path)) {
                throw UsageError(fmt::format("the output would overwrite the source {}", printable(*source)));
            }
        }
        if (image_) {
            image.emplace(*image_);
        }
        if (listing_) {
            listing.emplace(*listing_);
        }
        if (image && listing && image_ != "-") {
            try {
                image->refuse_same_file(*listing);
            } catch (const OutputError&) {
                throw UsageError("the image and the listing need different files");
            }
        }
        if (image) {
            image->write(format_image(program.image));
        }
        if (listing) {
            listing->write(printable_with(format_listing(program), "\t", "\n", ""));
            listing->commit();
        }
        if (image) {
            image->commit();
        }
    }

    std::string source_;
    std::optional<std::string> image_;
    std::optional<std::string> listing_;
};

const Registration<Asm> asm_command({
    .name = "asm",
    .summary = "Assemble and link microcode into a ROM image",
    .examples = {"wordtime asm rom/scientific.asm -o scientific.obj --listing scientific.lst"},
    .details = "An output of - is standard output. A published listing in Nonpareil's dialect is assembled word for "
               "word.",
});

}  // namespace
}  // namespace wordtime::cli
