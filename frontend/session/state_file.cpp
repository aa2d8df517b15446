#include "frontend/session/state_file.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <system_error>

#include "emulator/text/state_folder.h"
#include "emulator/text/text_file.h"

namespace wordtime {
namespace {

namespace fs = std::filesystem;

class Descriptor {
public:
    Descriptor(const fs::path& path, int flags) : number_(open(path.c_str(), flags | O_CLOEXEC, S_IRUSR | S_IWUSR)) {
        check(number_ >= 0);
    }
    ~Descriptor() { close(number_); }
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;

    /// Held until the descriptor is closed. A file system without locks still has the atomic rename.
    void lock() const {
        while (flock(number_, LOCK_EX) != 0 && errno == EINTR) {
        }
    }

    void write_through(std::string_view text) const {
        while (!text.empty()) {
            const ssize_t written = ::write(number_, text.data(), text.size());
            check(written > 0 || errno == EINTR);
            text.remove_prefix(written > 0 ? static_cast<std::size_t>(written) : 0);
        }
        check(fsync(number_) == 0);
    }

private:
    static void check(bool succeeded) {
        if (!succeeded) {
            throw std::system_error(errno, std::generic_category());
        }
    }

    int number_;
};

fs::path unused_name(const fs::path& path, std::string_view kind) {
    for (int number = 1;; ++number) {
        fs::path name = fmt::format("{}.{}-{}", path.string(), kind, number);
        if (!fs::exists(name)) {
            return name;
        }
    }
}

}  // namespace

fs::path default_state_path() {
    const fs::path folder = state_folder();
    return folder.empty() ? folder : folder / "state.json";
}

std::optional<std::string> StateFile::read_or_set_aside() {
    if (!fs::exists(path_)) {
        return std::nullopt;
    }
    const FileText file = fs::is_regular_file(path_) ? read_text_file(path_) : FileText{"", "it is not a file"};
    try {
        if (!file.ok()) {
            throw StateError(file.problem, false);
        }
        parse_state(file.text);
        return file.text;
    } catch (const StateError& error) {
        const fs::path aside = unused_name(path_, error.newer ? "newer" : "damaged");
        fs::rename(path_, aside);
        problem_ =
            fmt::format("The saved state is {} ({}), so Wordtime has started a clean one. The old file is kept as {}",
                        error.newer ? "from a newer version" : "damaged", error.what(), aside.string());
        return std::nullopt;
    }
}

void StateFile::write(const std::string& text) const {
    const fs::path target = fs::weakly_canonical(path_);  // a link stays a link
    const fs::path draft = fmt::format("{}.{}.tmp", target.string(), getpid());
    try {
        Descriptor(draft, O_WRONLY | O_CREAT | O_TRUNC).write_through(text);
        fs::rename(draft, target);
    } catch (const std::system_error&) {
        unlink(draft.c_str());
        throw;
    }
}

SavedState StateFile::load() {
    try {
        if (fs::exists(path_)) {
            const Descriptor folder(path_.parent_path(), O_RDONLY);
            folder.lock();
            if (const std::optional<std::string> text = read_or_set_aside()) {
                return parse_state(*text);
            }
        }
    } catch (const std::system_error& error) {
        problem_ = fmt::format("Cannot use the saved state in {}: {}", path_.string(), error.code().message());
    }
    return {};
}

bool StateFile::save(const SavedState& before, const SavedState& after) {
    std::string problem = "Cannot save the state: neither XDG_STATE_HOME nor HOME names a folder";
    try {
        if (!path_.empty()) {
            fs::create_directories(path_.parent_path());
            const Descriptor folder(path_.parent_path(), O_RDONLY);
            folder.lock();
            const std::optional<std::string> text = read_or_set_aside();
            // Settings that only the command line gave are in both states, and so stay out of a new file too.
            write(apply_changes(text.value_or(format_state({{}, after.memories})), before, after));
            failing_ = false;
            return true;
        }
    } catch (const std::system_error& error) {
        problem = fmt::format("Cannot save the state in {}: {}", path_.string(), error.code().message());
    }
    if (!std::exchange(failing_, true)) {
        problem_ = problem;
    }
    return false;
}

}  // namespace wordtime
