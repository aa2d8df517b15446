// A program that runs beside the test, and does not outlive it.
#pragma once

#include <sys/types.h>

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace wordtime {

/// Variables to set; an empty value unsets one.
using Environment = std::map<std::string, std::string>;

/// Polls until `done`. After a minute it throws, saying `what()` it waited for.
void await(const std::function<bool()>& done, const std::function<std::string()>& what);

class Process {
public:
    /// Runs in `folder`, with its standard output and error in the file `log`.
    Process(std::vector<std::string> command, const Environment& environment, const std::string& folder,
            std::string log);
    ~Process();
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;

    void signal(int number);
    [[nodiscard]] bool running();
    /// The exit status, or 128 plus the signal that ended it.
    int wait();
    [[nodiscard]] std::string output() const;
    [[nodiscard]] pid_t id() const { return id_; }

private:
    pid_t id_ = 0;
    std::string log_;
    std::optional<int> status_;
};

/// Empty if there is no such file.
std::string file_contents(const std::string& path);

}  // namespace wordtime
