// wordtime asm: assembles a source into an image, and a listing.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <fstream>

#include "frontend/cli/command.h"
#include "microcode/image_file.h"
#include "microcode/listing.h"

namespace wordtime::cli {
namespace {

bool same_file(const std::string& left, const std::string& right) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(left, ignored) && std::filesystem::equivalent(left, right, ignored);
}

void write_output(const std::string& path, const std::string& text) {
    if (path == "-") {
        fmt::print("{}", text);
        return;
    }
    std::ofstream file(path, std::ios::binary);
    file << text;
    file.close();
    if (!file) {
        throw std::runtime_error(fmt::format("cannot write {}: {}", path, std::strerror(errno)));
    }
}

class Asm : public Command {
public:
    void declare(Options& options) override {
        options.positional("SOURCE", &source_, "The main source file").required();
        options.value("-o,--output", &image_, "IMAGE", "Write the image here; without it the source is only checked");
        options.value("--listing", &listing_, "FILE", "Write the page map and every word beside its source here");
    }

    int run() override {
        const Assembly assembly = assemble(source_, standard_source_readers());
        if (!assembly.ok()) {
            refuse_an_image(assembly.program.source);
            const std::size_t count = assembly.diagnostics.size();
            fmt::print(stderr, "{}", format_diagnostics(assembly.diagnostics));
            report(fmt::format("{} error{}; nothing was written", count, count == 1 ? "" : "s"));
            return exit_failure;
        }
        if (image_ && assembly.program.image.used.none()) {
            report(fmt::format("{} holds no instruction, so there is no image to write", source_));
            return exit_failure;
        }
        protect(assembly.files_read);
        if (image_) {
            write_output(*image_, format_image(assembly.program.image));
        }
        if (listing_) {
            write_output(*listing_, format_listing(assembly.program));
        }
        fmt::print(image_ == "-" || listing_ == "-" ? stderr : stdout, "{}: {}\n", source_,
                   format_size(assembly.program));
        return exit_success;
    }

private:
    /// Each of its lines would be an error.
    void refuse_an_image(const SourceMap& source) const {
        if (source.files.empty()) {
            return;
        }
        const std::string text = fmt::format("{}", fmt::join(source.files.front().lines, "\n"));
        if (parse_image(text, source_).ok()) {
            throw std::runtime_error(
                fmt::format("{} is an image already; 'wordtime disasm' makes a source of it", source_));
        }
    }

    void protect(const std::vector<std::string>& sources) const {
        for (const std::string& source : sources) {
            if (same_file(source, image_.value_or("")) || same_file(source, listing_.value_or(""))) {
                throw UsageError(fmt::format("the output would overwrite the source {}", source));
            }
        }
        if (image_ && listing_ && *image_ != "-" && (*image_ == *listing_ || same_file(*image_, *listing_))) {
            throw UsageError("the image and the listing need different files");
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
