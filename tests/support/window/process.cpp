#include "tests/support/window/process.h"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <thread>

namespace wordtime {

using namespace std::chrono_literals;

void await(const std::function<bool()>& done, const std::function<std::string()>& what) {
    const std::chrono::steady_clock::time_point deadline = std::chrono::steady_clock::now() + 60s;
    while (!done()) {
        if (std::chrono::steady_clock::now() > deadline) {
            throw std::runtime_error("gave up waiting for " + what());
        }
        std::this_thread::sleep_for(4ms);
    }
}

std::string file_contents(const std::string& path) {
    std::ostringstream text;
    text << std::ifstream(path).rdbuf();
    return text.str();
}

Process::Process(std::vector<std::string> command, const Environment& environment, const std::string& folder,
                 std::string log)
    : id_(fork()), log_(std::move(log)) {
    if (id_ < 0) {
        throw std::runtime_error("cannot start " + command.at(0));
    }
    if (id_ > 0) {
        return;
    }
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    const int output = open(log_.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, S_IRUSR | S_IWUSR);
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    for (const auto& [name, value] : environment) {
        value.empty() ? unsetenv(name.c_str()) : setenv(name.c_str(), value.c_str(), 1);
    }
    std::vector<char*> words;
    words.reserve(command.size() + 1);
    for (std::string& word : command) {
        words.push_back(word.data());
    }
    words.push_back(nullptr);
    if (chdir(folder.c_str()) == 0) {
        execvp(words[0], words.data());
    }
    std::perror(words[0]);
    _exit(127);
}

Process::~Process() {
    signal(SIGCONT);
    signal(SIGTERM);
    try {
        wait();
    } catch (const std::runtime_error&) {
        signal(SIGKILL);
    }
}

void Process::signal(int number) {
    if (running()) {
        kill(id_, number);
    }
}

bool Process::running() {
    int status = 0;
    if (!status_ && waitpid(id_, &status, WNOHANG) == id_) {
        status_ = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    }
    return !status_;
}

int Process::wait() {
    await([this] { return !running(); }, [this] { return "a program to end, which printed: " + output(); });
    return status_.value_or(0);
}

std::string Process::output() const { return file_contents(log_); }

}  // namespace wordtime
