// wordtime debug: the debugger at a prompt, or fed through a pipe.
#include <fmt/format.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <iostream>

#include "frontend/cli/command.h"
#include "frontend/cli/program_option.h"
#include "frontend/cli/prompt.h"
#include "frontend/console/console.h"
#include "frontend/loading/line_reader.h"

namespace wordtime::cli {
namespace {

std::atomic<bool> run_interrupted = false;

void pause_on_ctrl_c(Debugger& debugger) {
    struct sigaction action {};
    action.sa_handler = [](int /*signal*/) { run_interrupted = true; };
    sigaction(SIGINT, &action, nullptr);
    debugger.pause_on(&run_interrupted);
}

/// Gives false if the command failed. `place` begins the message.
bool execute(console::Console& console, console::Reporter& reporter, std::string_view line, const std::string& place) {
    try {
        console.execute(line);
        return true;
    } catch (const std::runtime_error& error) {
        std::string message = error.what();
        message.erase(message.find_last_not_of('\n') + 1);
        reporter.problem(message);
        report(place + message);
        return false;
    }
}

int converse(console::Console& console, console::Reporter& reporter) {
    pause_on_ctrl_c(console.debugger());
    Prompt prompt("debug_history", [&console](std::string_view line) { return console.complete(line); });
    reporter.note("Paused at power-on. Try 'key 2 sqrt' and then 'step'; 'help' lists the commands.");
    while (!console.finished()) {
        std::cout.flush();
        run_interrupted = false;
        const std::optional<std::string> line = prompt.read_line();
        if (!line) {
            break;
        }
        execute(console, reporter, line->empty() ? std::string(console.repeatable()) : *line, "");
    }
    return exit_success;
}

int run_script(console::Console& console, console::Reporter& reporter) {
    LineReader reader("-", [] { std::cout.flush(); });
    int status = exit_success;
    while (!console.finished() && std::cout) {
        const std::optional<std::string_view> line = reader.next();
        if (!line) {
            break;
        }
        if (!execute(console, reporter, *line, reader.place() + ": ")) {
            status = exit_failure;
        }
    }
    return status;
}

std::string details() {
    std::string text = "It starts paused at power-on. Commands, one a line ('help COMMAND' says more):\n";
    for (const console::Command& command : console::command_table()) {
        text += fmt::format("  {:<30} {}\n", fmt::format("{} {}", command.name, command.arguments), command.summary);
    }
    return text + "From a pipe, a command that fails is reported, the others still run, and the exit status is 1.";
}

class Debug : public Command {
public:
    void declare(Options& options) override {
        options.rom(rom_);
        program_.declare(options);
        options.flag("--json", json_, "Answer each command with one JSON object on one line");
    }

    int run() override {
        const std::unique_ptr<console::Reporter> reporter =
            json_ ? console::make_json_reporter(std::cout) : console::make_text_reporter(std::cout);
        console::Console console(program_.rom(rom_), *reporter);
        if (program_.file()) {
            console.load_program(*program_.file());
        }
        const bool at_terminal = isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0;
        return at_terminal ? converse(console, *reporter) : run_script(console, *reporter);
    }

private:
    RomChoice rom_;
    ProgramOption program_;
    bool json_ = false;
};

const Registration<Debug> debug_command({
    .name = "debug",
    .summary = "Step through microcode, forwards and backwards",
    .examples = {"wordtime debug", "wordtime debug --rom my.asm",
                 R"(printf 'press 2 sqrt\nbreak sqrt\ncontinue\nstep 20\nregs\n' | wordtime debug --json)"},
    .details = details(),
});

}  // namespace
}  // namespace wordtime::cli
