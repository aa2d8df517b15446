// wordtime disasm: prints an image as source.
#include <iostream>

#include "frontend/cli/command.h"
#include "microcode/disassembler.h"

namespace wordtime::cli {
namespace {

class Disasm : public Command {
public:
    void declare(Options& options) override {
        options.positional("IMAGE", &image_, "An image file; or a source or a built-in ROM, to see it as linked")
            .required();
    }

    int run() override {
        if (image_.empty()) {
            throw UsageError("the image's name is empty");
        }
        std::cout << disassemble_image(load_rom({image_}).program->image);
        return exit_success;
    }

private:
    std::string image_;
};

const Registration<Disasm> disasm_command({
    .name = "disasm",
    .summary = "Print source that assembles to the same image",
    .examples = {"wordtime disasm hp35.obj > hp35.asm", "wordtime disasm scientific"},
    .details = "Jump targets get labels. An illegal word, or an alias of 'data -> c', becomes a .word.",
});

}  // namespace
}  // namespace wordtime::cli
