#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace wordtime::test {

/// A new, empty folder that is removed with this object. Its name has a space in it, as users' paths do.
class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    std::string path(const std::string& name = "") const { return (root_ / name).string(); }
    /// Makes the folders in `name` too. Returns the file's path.
    std::string write(const std::string& name, std::string_view bytes) const;
    /// Throws if there is no such file.
    std::string read(const std::string& name) const;

private:
    std::filesystem::path root_;
};

}  // namespace wordtime::test
