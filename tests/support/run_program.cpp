#include "tests/support/run_program.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>

#include "tests/support/scratch_folder.h"

namespace wordtime::test {
namespace {

constexpr unsigned hang_seconds = 300;

/// `streams` are the files for descriptors 0, 1 and 2.
[[noreturn]] void become(std::vector<std::string> command, const std::array<std::string, 3>& streams,
                         const std::vector<std::string>& environment) {
    for (std::size_t descriptor = 0; descriptor < streams.size(); ++descriptor) {
        dup2(open(streams[descriptor].c_str(), O_RDWR | O_CLOEXEC), static_cast<int>(descriptor));
    }
    for (const std::string& setting : environment) {
        if (const std::size_t equals = setting.find('='); equals == std::string::npos) {
            unsetenv(setting.c_str());
        } else {
            setenv(setting.substr(0, equals).c_str(), setting.substr(equals + 1).c_str(), 1);
        }
    }
    std::vector<char*> words;
    words.reserve(command.size() + 1);
    for (std::string& word : command) {
        words.push_back(word.data());
    }
    words.push_back(nullptr);
    alarm(hang_seconds);
    execvp(words[0], words.data());
    std::perror(words[0]);
    _exit(127);
}

}  // namespace

Outcome run_program(const std::vector<std::string>& command, const std::string& input,
                    const std::vector<std::string>& environment) {
    const ScratchFolder folder;
    const std::array streams = {folder.write("in", input), folder.write("out", ""), folder.write("err", "")};
    const pid_t child = fork();
    if (child == 0) {
        become(command, streams, environment);
    }
    int status = 0;
    rusage usage{};
    if (child < 0 || wait4(child, &status, 0, &usage) != child) {
        throw std::runtime_error("cannot run " + command.at(0));
    }
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), folder.read("out"), folder.read("err"),
            static_cast<double>(usage.ru_utime.tv_sec) + static_cast<double>(usage.ru_utime.tv_usec) / 1e6};
}

std::string wordtime_path() { return WORDTIME_PROGRAM_PATH; }

Outcome run_wordtime(std::vector<std::string> arguments, const std::string& input,
                     std::vector<std::string> environment) {
    arguments.insert(arguments.begin(), wordtime_path());
    environment.insert(environment.begin(), {"DISPLAY", "WAYLAND_DISPLAY"});
    return run_program(arguments, input, environment);
}

}  // namespace wordtime::test
