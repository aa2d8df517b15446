// Notices when files are saved. It polls, which also sees an editor replace a file, and works on any file system.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace wordtime {

class FileWatch {
public:
    /// From now on, these files and no others. One that does not exist yet counts when it appears.
    void watch(std::vector<std::string> paths);
    [[nodiscard]] bool empty() const { return paths_.empty(); }
    /// True once for each change, when two polls in a row agree: a file that is still being written is left alone.
    bool poll();

private:
    using Stamp = std::array<std::int64_t, 4>;

    [[nodiscard]] std::vector<Stamp> stamps() const;

    std::vector<std::string> paths_;
    std::vector<Stamp> reported_;
    std::vector<Stamp> polled_;
};

}  // namespace wordtime
