#include "frontend/session/file_watch.h"

#include <sys/stat.h>

#include <algorithm>
#include <filesystem>
#include <utility>

namespace wordtime {

FileWatch::Stamp FileWatch::stamp_of(const std::string& path) {
    struct stat status {};
    // A pipe's time changes as it is read, and it cannot be read again.
    if (stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) {
        return {};
    }
    std::error_code ignored;
    return {static_cast<std::int64_t>(status.st_ino), status.st_size, status.st_mode,
            static_cast<std::int64_t>(std::filesystem::last_write_time(path, ignored).time_since_epoch().count())};
}

void FileWatch::watch(const std::vector<std::string>& paths) {
    std::erase_if(files_, [&](const auto& file) { return std::count(paths.begin(), paths.end(), file.first) == 0; });
    add(paths);
}

void FileWatch::add(const std::vector<std::string>& paths) {
    for (const std::string& path : paths) {
        // A known file keeps its old stamps, so a save that came while it was being assembled is not missed.
        const Stamp stamp = stamp_of(path);
        files_.try_emplace(path, Stamps{stamp, stamp});
    }
}

bool FileWatch::poll() {
    bool quiet = true;
    for (auto& [path, stamps] : files_) {
        const Stamp stamp = stamp_of(path);
        quiet = std::exchange(stamps.polled, stamp) == stamp && quiet;
    }
    bool changed = false;
    for (auto& [path, stamps] : files_) {
        changed = (quiet && std::exchange(stamps.reported, stamps.polled) != stamps.polled) || changed;
    }
    return changed;
}

}  // namespace wordtime
