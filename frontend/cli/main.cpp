// Chooses the command, runs it, and turns what it throws into a message and an exit status.
#include <algorithm>
#include <cstdio>
#include <iostream>

#include "frontend/cli/command.h"
#include "frontend/cli/open_window.h"
#include "frontend/cli/parser.h"

namespace wordtime::cli {
namespace {

int run_command(int argc, char** argv) {
    std::vector<std::string> arguments(argv + std::min(argc, 1), argv + argc);
    const RegisteredCommand root = {
        {.summary = "Wordtime: the processor of HP's first calculators, emulated cycle by cycle.\n"
                    "Without a subcommand it opens the window.",
         .examples = {"wordtime", "wordtime --rom hp45.obj --model 45", "wordtime calc 2 ln", "wordtime calc --help"}},
        make_window_command(argv)};

    std::vector<RegisteredCommand>& subcommands = registered_commands();
    std::sort(subcommands.begin(), subcommands.end(),
              [](const RegisteredCommand& x, const RegisteredCommand& y) { return x.info.name < y.info.name; });

    if (!arguments.empty() && arguments.front() == "help") {
        arguments.erase(arguments.begin());
        arguments.emplace_back("--help");
    }
    Command* const command = parse_command_line(arguments, root, subcommands, "wordtime " WORDTIME_VERSION);
    const int status = command != nullptr ? command->run() : exit_success;
    if (!std::cout.flush() || std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        throw std::runtime_error("cannot write to standard output");
    }
    return status;
}

void report_usage(const UsageError& error, std::string_view first_argument) {
    std::string help = "wordtime";
    for (const RegisteredCommand& subcommand : registered_commands()) {
        help += subcommand.info.name == first_argument ? " " + subcommand.info.name : "";
    }
    report(error.what() + ("\nSee '" + help + " --help'."));
}

}  // namespace
}  // namespace wordtime::cli

int main(int argc, char** argv) {
    using namespace wordtime::cli;
    try {
        return run_command(argc, argv);
    } catch (const UsageError& error) {
        report_usage(error, argc > 1 ? argv[1] : "");
        return exit_usage;
    } catch (const wordtime::RomLoadError& error) {
        std::fputs(error.what(), stderr);
    } catch (const std::exception& error) {
        report(error.what());
    }
    return exit_failure;
}
