#include "frontend/session/state_file.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "emulator/text/output_file.h"
#include "emulator/text/state_folder.h"
#include "emulator/text/text_file.h"

namespace wordtime {
namespace {

namespace fs = std::filesystem;

/// Keeps other windows out until the end of the scope. A file system without locks still has the atomic rename.
class FolderLock {
public:
    explicit FolderLock(const fs::path& folder) : descriptor_(open(folder.c_str(), O_RDONLY | O_CLOEXEC)) {
        if (descriptor_ < 0) {
            throw std::system_error(errno, std::generic_category());
        }
        while (flock(descriptor_, LOCK_EX) != 0 && errno == EINTR) {
        }
    }
    ~FolderLock() { close(descriptor_); }
    FolderLock(const FolderLock&) = delete;
    FolderLock& operator=(const FolderLock&) = delete;

private:
    int descriptor_;
};

/// The folder, and those above it that are missing, are for the user alone. One that is read-only stays so.
void make_private_folder(const fs::path& folder) {
    if (!fs::exists(folder.parent_path())) {
        make_private_folder(folder.parent_path());
    }
    if (mkdir(folder.c_str(), S_IRWXU) != 0 && errno != EEXIST) {
        throw std::system_error(errno, std::generic_category());
    }
    std::error_code ignored;  // some file systems have no permissions
    if (fs::is_directory(folder, ignored)) {
        fs::permissions(folder, fs::perms::group_all | fs::perms::others_all, fs::perm_options::remove, ignored);
    }
}

fs::path unused_name(const fs::path& path, std::string_view kind) {
    for (int number = 1;; ++number) {
        fs::path name = fmt::format("{}.{}-{}", path.string(), kind, number);
        if (!fs::exists(fs::symlink_status(name))) {
            return name;
        }
    }
}

std::string cause_of(const std::runtime_error& error) {
    if (const auto* output = dynamic_cast<const OutputError*>(&error)) {
        return output->cause;
    }
    const auto* system = dynamic_cast<const std::system_error*>(&error);
    return system != nullptr ? system->code().message() : error.what();
}

std::string list_faults(std::vector<std::string> faults) {
    constexpr std::size_t most_listed = 3;
    if (faults.size() > most_listed) {
        faults[most_listed] = fmt::format("and {} more", faults.size() - most_listed);
        faults.resize(most_listed + 1);
    }
    return fmt::format("{}", fmt::join(faults, ", "));
}

}  // namespace

fs::path default_state_path() {
    const fs::path folder = state_folder();
    return folder.empty() ? folder : folder / "state.json";
}

std::optional<std::string> StateFile::read_and_mend(SavedState& state) {
    if (!fs::exists(path_)) {
        return std::nullopt;
    }
    const FileText file = fs::is_regular_file(path_) ? read_text_file(path_) : FileText{"", "it is not a file"};
    std::vector<std::string> faults;
    try {
        if (!file.ok()) {
            throw StateError(file.problem, false);
        }
        state = parse_state(file.text, &faults);
    } catch (const StateError& error) {
        const fs::path aside = unused_name(path_, error.newer ? "newer" : "damaged");
        fs::rename(path_, aside);
        problem_ =
            fmt::format("The saved state is {} ({}), so Wordtime has started a clean one. The old file is kept as {}",
                        error.newer ? "from a newer version" : "damaged", error.what(), aside.string());
        return std::nullopt;
    }
    if (!faults.empty()) {
        // If the copy fails, the file stays as it is.
        const fs::path copy = unused_name(path_, "damaged");
        const std::string loss = "Left out of the saved state: " + list_faults(faults) + ". All else is as it was.";
        problem_ = failure_.empty() ? loss : problem_;
        write_file(copy, read_file(path_).text, OutputFile::Kind::own_state);
        problem_ = fmt::format("{} The old file is kept as {}", loss, copy.string());
        write_file(path_, apply_changes(file.text, state, state), OutputFile::Kind::own_state);
    }
    return file.text;
}

SavedState StateFile::load() {
    SavedState state;
    try {
        if (fs::exists(path_)) {
            make_private_folder(path_.parent_path());
            const FolderLock lock(path_.parent_path());
            read_and_mend(state);
        }
    } catch (const std::runtime_error& error) {
        failure_ = fmt::format("Cannot use the saved state in {}: {}", path_.string(), cause_of(error));
        problem_ += (problem_.empty() ? "" : "\n") + failure_;
    }
    return state;
}

bool StateFile::save(const SavedState& before, const SavedState& after) {
    std::string failure = "Cannot save the state: neither XDG_STATE_HOME nor HOME names a folder";
    try {
        if (!path_.empty()) {
            make_private_folder(path_.parent_path());
            const FolderLock lock(path_.parent_path());
            SavedState on_disk;
            const std::optional<std::string> text = read_and_mend(on_disk);
            // Settings that only the command line gave are in both states, and so stay out of a new file too.
            const SavedState fresh{{}, after.memories, after.breakpoints, after.tape};
            write_file(path_, apply_changes(text ? *text : format_state(fresh), before, after),
                       OutputFile::Kind::own_state);
            failure_.clear();
            return true;
        }
    } catch (const std::runtime_error& error) {
        failure = fmt::format("Cannot save the state in {}: {}", path_.string(), cause_of(error));
    }
    if (std::exchange(failure_, failure) != failure) {
        problem_ = failure;
    }
    return false;
}

}  // namespace wordtime
