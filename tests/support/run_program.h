// Runs the real program, as a user would. A test that calls run_wordtime() links wordtime::test_program.
#pragma once

#include <string>
#include <vector>

namespace wordtime::test {

struct Outcome {
    int status = 0;  ///< the exit status, or 128 plus the signal that ended it
    std::string out;
    std::string err;
    double user_seconds = 0;  ///< for benchmarks
};

/// Runs `command[0]`, found on the PATH, with `input` as its standard input, and waits for it. `environment` holds
/// "NAME=value" to set and "NAME" to unset. A program that hangs is ended after five minutes.
Outcome run_program(const std::vector<std::string>& command, const std::string& input = "",
                    const std::vector<std::string>& environment = {});

/// The path of the wordtime that this build made.
std::string wordtime_path();

/// The same for that program, with no display unless `environment` gives one.
Outcome run_wordtime(std::vector<std::string> arguments, const std::string& input = "",
                     std::vector<std::string> environment = {});

}  // namespace wordtime::test
