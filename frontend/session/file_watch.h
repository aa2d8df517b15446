// Notices when files are saved. It polls, which also sees an editor replace a file, and works on any file system.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace wordtime {

class FileWatch {
public:
    /// From now on, these files and no others. One that does not exist yet counts when it appears.
    void watch(const std::vector<std::string>& paths);
    /// These as well.
    void add(const std::vector<std::string>& paths);
    [[nodiscard]] bool empty() const { return files_.empty(); }
    /// True once for each change, when two polls in a row agree: a file that is still being written is left alone.
    bool poll();

private:
    using Stamp = std::array<std::int64_t, 4>;

    struct Stamps {
        Stamp reported;
        Stamp polled;
    };

    static Stamp stamp_of(const std::string& path);

    std::map<std::string, Stamps> files_;
};

}  // namespace wordtime
