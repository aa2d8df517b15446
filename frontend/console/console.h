// The debugger's command language, without a terminal.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "frontend/console/commands.h"

namespace wordtime::console {

class Console {
public:
    /// Throws RomLoadError.
    Console(const RomChoice& rom, Reporter& reporter);
    /// This one refuses the commands that read or write files.
    Console(std::shared_ptr<const Program> program, Reporter& reporter);

    /// Keys a listing in, now and after each reset or reload. Throws ProgramError.
    void load_program(const std::string& path);

    /// Runs one line, of which a blank one or a `#` comment does nothing. A command that fails throws, and leaves the
    /// machine as it was.
    void execute(std::string_view line);
    /// What an empty line at the prompt should run: the last command if it was a step, or else nothing.
    [[nodiscard]] const std::string& repeatable() const { return repeatable_; }
    [[nodiscard]] bool finished() const { return session_.finished; }

    /// Where the last word of the line begins, and the words that it could become.
    struct Completion {
        std::size_t start = 0;
        std::vector<std::string> words;
    };
    [[nodiscard]] Completion complete(std::string_view line) const;

    Debugger& debugger() { return session_.debugger; }

private:
    ConsoleState session_;
    std::string repeatable_;
};

}  // namespace wordtime::console
