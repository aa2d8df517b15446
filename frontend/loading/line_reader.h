// The lines of a file or a pipe of any length, as they arrive.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace wordtime {

/// Takes the encodings and line ends that decode_text() does. Throws std::runtime_error, naming the file, if it cannot
/// be read, is no text, or passes a limit.
class LineReader {
public:
    static constexpr std::size_t max_line_bytes = std::size_t{1} << 20;
    /// UTF-16 is decoded all at once.
    static constexpr std::size_t max_utf16_bytes = std::size_t{256} << 20;

    /// "-" is standard input. `before_waiting` is called before each read, the time to answer whoever feeds the pipe.
    explicit LineReader(const std::string& path, std::function<void()> before_waiting = {});
    ~LineReader();
    LineReader(const LineReader&) = delete;
    LineReader& operator=(const LineReader&) = delete;

    /// In UTF-8 and without its end. Valid until the next call.
    std::optional<std::string_view> next();

    /// "file:12", for the line last returned.
    std::string place() const { return name_ + ":" + std::to_string(line_number_); }

private:
    void fill();
    bool read_more();
    std::string_view decoded(std::string_view line);

    std::string name_;
    int descriptor_ = 0;
    std::function<void()> before_waiting_;
    std::string buffer_;
    std::size_t position_ = 0;  ///< where the next line starts in the buffer
    std::string decoded_line_;
    std::size_t line_number_ = 0;
    bool started_ = false;
    bool ended_ = false;
    bool after_carriage_return_ = false;
};

}  // namespace wordtime
