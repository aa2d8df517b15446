// Text files as people save them. Every reader of a user's file goes through here.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/text/letter_case.h"
#include "emulator/text/tidy.h"
#include "emulator/text/utf8.h"

namespace wordtime {

/// The largest source or image that is read.
inline constexpr std::size_t max_file_bytes = std::size_t{16} << 20;

/// What a file holds, or why that is not known.
struct FileText {
    std::string text;
    std::string problem;  ///< empty on success; does not name the file: "No such file or directory"

    [[nodiscard]] bool ok() const { return problem.empty(); }
};

/// Gives the bytes stored under a path, undecoded.
using FileReader = std::function<FileText(const std::string& path)>;

/// The bytes of a file on disk. Stops reading at the limit, so a device or a huge file is refused at once.
FileText read_file(const std::string& path, std::size_t limit = max_file_bytes);

/// A FileReader for the disk.
FileText read_from_disk(const std::string& path);

/// Turns a file's bytes into valid UTF-8 with "\n" line ends and no byte-order mark.
///
/// Takes UTF-8, UTF-16 of either byte order with or without a mark, and Latin-1 (as Windows-1252), with LF, CRLF
/// or CR line ends. Refuses binary data and anything over the limit. Decoding the result again changes nothing.
FileText decode_text(std::string_view bytes, std::size_t limit = max_file_bytes);

/// read_file, then decode_text.
FileText read_text_file(const std::string& path, std::size_t limit = max_file_bytes);

/// The lines of decoded text, without their ends. The last line needs none.
std::vector<std::string> split_lines(std::string_view text);

}  // namespace wordtime
