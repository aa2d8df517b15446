#include "frontend/desktop/file_watch.h"

#include <sys/stat.h>

#include <filesystem>
#include <utility>

namespace wordtime {

std::vector<FileWatch::Stamp> FileWatch::stamps() const {
    std::vector<Stamp> found;
    for (const std::string& path : paths_) {
        struct stat status {};
        std::error_code ignored;
        // A pipe's time changes as it is read, and it cannot be read again.
        if (stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode)) {
            found.push_back({static_cast<std::int64_t>(status.st_ino), status.st_size, status.st_mode,
                             std::filesystem::last_write_time(path, ignored).time_since_epoch().count()});
        } else {
            found.emplace_back();
        }
    }
    return found;
}

void FileWatch::watch(std::vector<std::string> paths) {
    // With the old stamps kept, a save that came while the files were being read is not missed.
    if (paths != paths_) {
        paths_ = std::move(paths);
        reported_ = polled_ = stamps();
    }
}

bool FileWatch::poll() {
    const std::vector<Stamp> previous = std::exchange(polled_, stamps());
    return polled_ == previous && std::exchange(reported_, polled_) != polled_;
}

}  // namespace wordtime
