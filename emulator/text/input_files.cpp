#include "emulator/text/input_files.h"

#include <sys/stat.h>
#include <unistd.h>

#include <filesystem>
#include <map>
#include <mutex>

namespace wordtime {
namespace {

/// By path and not by inode, since an editor that saves a source gives it a new one.
struct InputFiles {
    std::mutex mutex;
    std::map<std::string, std::string> name_by_absolute_path;
};

InputFiles& input_files() {
    static InputFiles files;
    return files;
}

}  // namespace

void note_input_file(const std::string& path) {
    std::error_code ignored;
    const std::scoped_lock lock(input_files().mutex);
    input_files().name_by_absolute_path.emplace(std::filesystem::absolute(path, ignored).string(), path);
}

std::optional<std::string> name_as_input(const std::string& path) {
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(path, ignored)) {
        return std::nullopt;  // a terminal or a pipe loses nothing by being written to
    }
    const std::scoped_lock lock(input_files().mutex);
    for (const auto& [absolute_path, name] : input_files().name_by_absolute_path) {
        if (std::filesystem::equivalent(absolute_path, path, ignored)) {
            return name;
        }
    }
    return is_open_as(path, STDIN_FILENO) ? std::optional<std::string>("standard input") : std::nullopt;
}

bool is_open_as(const std::string& path, int descriptor) {
    struct stat named {};
    struct stat opened {};
    return stat(path.c_str(), &named) == 0 && fstat(descriptor, &opened) == 0 && named.st_dev == opened.st_dev &&
           named.st_ino == opened.st_ino;
}

}  // namespace wordtime
