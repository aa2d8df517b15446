// Every file that we write goes through here, so that writing never loses anything.
#pragma once

#include <filesystem>
#include <fstream>
#include <stdexcept>
#include <string>
#include <string_view>

namespace wordtime {

/// what() names the file and the cause, for the user.
class OutputError : public std::runtime_error {
public:
    OutputError(const std::string& path, const std::string& why);

    std::string cause;  ///< "Permission denied"
};

/// Collects its text in a draft beside the file, which takes the file's place in commit(). Until then, and if anything
/// fails, the old file stays. A link stays a link. "-" (standard output), a device and a pipe are written directly.
/// Everything here throws OutputError.
class OutputFile {
public:
    enum class Kind : bool {
        result,     ///< must not be a file that this process has read (see input_files.h)
        own_state,  ///< read and rewritten by design; a new one is for the user's eyes only
    };

    /// Checks at once that the file may be and can be written, so that a wrong path shows before a long run.
    explicit OutputFile(std::string path, Kind kind = Kind::result);
    ~OutputFile();
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    std::ostream& stream();
    /// Throws as soon as the stream has failed. An empty text only checks that.
    void write(std::string_view text = {});
    /// On return the new file is on the disk.
    void commit();

    /// For a command with several outputs, of which one would replace the other.
    void refuse_same_file(const OutputFile& other) const;

private:
    void refuse_input() const;
    void create_draft();
    void check(bool succeeded) const;

    std::string path_;
    Kind kind_;
    bool to_standard_output_ = false;
    std::filesystem::path target_;  ///< empty if the path is written directly
    std::string draft_;             ///< empty while there is none
    std::ofstream file_;
};

/// An OutputFile with this text, committed.
void write_file(const std::string& path, std::string_view text, OutputFile::Kind kind = OutputFile::Kind::result);

}  // namespace wordtime
