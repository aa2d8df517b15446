// A subcommand is one file in this folder: a class derived from Command, and a Registration. See roms.cpp.
#pragma once

#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/cli/options.h"

namespace wordtime::cli {

inline constexpr int exit_success = 0;
/// A calculation error or bad input.
inline constexpr int exit_failure = 1;
inline constexpr int exit_usage = 2;

/// The arguments make no sense together.
class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

class Command {
public:
    virtual ~Command() = default;

    /// Binds the arguments to members.
    virtual void declare(Options& options) = 0;
    /// Returns the exit status. An exception's message goes to standard error, with status 2 for a UsageError and
    /// 1 for any other.
    virtual int run() = 0;
};

struct CommandInfo {
    std::string name;
    std::string summary;                ///< one line, for the list of commands
    std::vector<std::string> examples;  ///< whole command lines
    std::string details;                ///< more for its own --help, with line breaks; may be empty
};

struct RegisteredCommand {
    CommandInfo info;
    std::unique_ptr<Command> command;
};

std::vector<RegisteredCommand>& registered_commands();

/// A constant of this type at namespace scope adds the command to the program.
template <typename CommandType>
struct Registration {
    explicit Registration(CommandInfo info) {
        registered_commands().push_back({std::move(info), std::make_unique<CommandType>()});
    }
};

/// Writes "wordtime: message" to standard error, after all that was written to standard output.
void report(std::string_view message);

}  // namespace wordtime::cli
