#include "emulator/text/output_file.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <iostream>
#include <utility>

#include "emulator/text/input_files.h"
#include "emulator/text/tidy.h"

namespace wordtime {
namespace {

/// Also through a link to a file that does not exist yet.
std::filesystem::path behind_links(std::filesystem::path path) {
    constexpr int most_links = 40;
    std::error_code ignored;
    path = std::filesystem::absolute(path, ignored);
    for (int link = 0; link < most_links && std::filesystem::is_symlink(path, ignored); ++link) {
        path = path.parent_path() / std::filesystem::read_symlink(path, ignored);
    }
    std::error_code error;
    const std::filesystem::path plain = std::filesystem::weakly_canonical(path, error);
    return error ? path : plain;
}

bool sync_to_disk(const std::filesystem::path& path) {
    const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return false;
    }
    const bool synced = fsync(descriptor) == 0 || errno == EINVAL;  // some file systems cannot
    close(descriptor);
    return synced;
}

}  // namespace

OutputError::OutputError(const std::string& path, const std::string& why)
    : std::runtime_error(path == "-" ? "cannot write to standard output: " + why
                                     : fmt::format("cannot write '{}': {}", printable(path), why)),
      cause(why) {}

OutputFile::OutputFile(std::string path, Kind kind) : path_(std::move(path)), kind_(kind) {
    if (path_.empty()) {
        throw OutputError(path_, "the file needs a name");
    }
    if (path_ != "-") {
        refuse_input();
    }
    to_standard_output_ = path_ == "-" || is_open_as(path_, STDOUT_FILENO);
    if (to_standard_output_) {
        return;
    }
    struct stat old {};
    const bool exists = stat(path_.c_str(), &old) == 0;
    check(exists ? access(path_.c_str(), W_OK) == 0 : errno == ENOENT);
    if (exists && !S_ISREG(old.st_mode)) {
        file_.open(path_, std::ios::binary);
        check(file_.is_open());
        return;
    }
    // Only a trial: a run that is killed before it has anything to write should leave no draft behind.
    target_ = behind_links(path_);
    create_draft();
    unlink(std::exchange(draft_, {}).c_str());
}

OutputFile::~OutputFile() {
    if (!draft_.empty()) {
        unlink(draft_.c_str());
    }
}

std::ostream& OutputFile::stream() {
    if (!target_.empty() && draft_.empty()) {
        create_draft();
        file_.open(draft_, std::ios::binary);
        check(file_.is_open());
    }
    return to_standard_output_ ? std::cout : file_;
}

void OutputFile::write(std::string_view text) { check(static_cast<bool>(stream() << text)); }

void OutputFile::commit() {
    check(static_cast<bool>(stream().flush()));
    if (target_.empty()) {
        return;
    }
    file_.close();
    check(file_.good() && sync_to_disk(draft_));
    refuse_input();  // it may have been read since
    check(rename(draft_.c_str(), target_.c_str()) == 0);
    draft_.clear();
    sync_to_disk(target_.parent_path());  // the file is in place, even if its folder cannot be read
}

void OutputFile::refuse_same_file(const OutputFile& other) const {
    if (!target_.empty() && target_ == other.target_) {
        throw OutputError(path_, "another output goes to the same file");
    }
}

void OutputFile::refuse_input() const {
    if (const std::optional<std::string> name = kind_ == Kind::result ? name_as_input(path_) : std::nullopt) {
        throw OutputError(path_, fmt::format("that would overwrite an input ({})", printable(*name)));
    }
}

void OutputFile::create_draft() {
    constexpr mode_t for_owner = S_IRUSR | S_IWUSR;
    constexpr mode_t for_all = for_owner | S_IRGRP | S_IWGRP | S_IROTH | S_IWOTH;
    static std::atomic<int> drafts = 0;
    std::string name;
    int descriptor = -1;
    do {
        name = (target_.parent_path() / fmt::format(".wordtime-{}-{}.tmp", getpid(), ++drafts)).string();
        descriptor =
            open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, kind_ == Kind::result ? for_all : for_owner);
    } while (descriptor < 0 && errno == EEXIST);
    check(descriptor >= 0);
    if (struct stat old{}; stat(target_.c_str(), &old) == 0) {
        fchmod(descriptor, (old.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO)) | for_owner);
    }
    close(descriptor);
    draft_ = name;
}

void OutputFile::check(bool succeeded) const {
    if (!succeeded) {
        throw OutputError(path_, std::generic_category().message(errno));
    }
}

void write_file(const std::string& path, std::string_view text, OutputFile::Kind kind) {
    OutputFile file(path, kind);
    file.write(text);
    file.commit();
}

}  // namespace wordtime
