#include "frontend/loading/line_reader.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <stdexcept>
#include <utility>

#include "emulator/text/input_files.h"
#include "emulator/text/text_file.h"

namespace wordtime {
namespace {

/// Text in any other encoding has no zero bytes and does not start so.
bool may_be_utf16(std::string_view start) {
    return start.starts_with('\xFF') || start.starts_with('\xFE') || start.find('\0') != std::string_view::npos;
}

std::size_t find_line_end(std::string_view text) {
    const std::size_t line_feed = text.find('\n');
    return std::min(line_feed, text.substr(0, line_feed).find('\r'));
}

bool is_ascii(std::string_view text) {
    unsigned bits = 0;
    for (const char character : text) {
        bits |= static_cast<unsigned char>(character);
    }
    return bits < 0x80;
}

}  // namespace

LineReader::LineReader(const std::string& path, std::function<void()> before_waiting)
    : name_(path == "-" ? "standard input" : path),
      descriptor_(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC)),
      before_waiting_(std::move(before_waiting)) {
    if (descriptor_ < 0) {
        throw std::runtime_error(fmt::format("cannot read {}: {}", name_, std::strerror(errno)));
    }
    if (path != "-") {
        note_input_file(path);
    }
}

LineReader::~LineReader() { close(descriptor_); }

std::optional<std::string_view> LineReader::next() {
    while (true) {
        if (position_ < buffer_.size() && std::exchange(after_carriage_return_, false) && buffer_[position_] == '\n') {
            ++position_;
        }
        const std::string_view rest = std::string_view(buffer_).substr(position_);
        const std::size_t end = find_line_end(rest);
        if (std::min(end, rest.size()) > max_line_bytes) {
            throw std::runtime_error(
                fmt::format("{}:{}: this line is longer than {} bytes", name_, line_number_ + 1, max_line_bytes));
        }
        if (end != std::string_view::npos || (ended_ && !rest.empty())) {
            after_carriage_return_ = end != std::string_view::npos && rest[end] == '\r';
            position_ += std::min(end, rest.size() - 1) + 1;
            ++line_number_;
            return decoded(rest.substr(0, end));
        }
        if (ended_) {
            return std::nullopt;
        }
        fill();
    }
}

void LineReader::fill() {
    buffer_.erase(0, std::exchange(position_, 0));
    if (before_waiting_) {
        before_waiting_();
    }
    ended_ = !read_more();
    if (std::exchange(started_, true) || !may_be_utf16(buffer_)) {
        return;
    }
    while (buffer_.size() <= max_utf16_bytes && read_more()) {
    }
    FileText text = decode_text(buffer_, max_utf16_bytes);
    if (!text.ok()) {
        throw std::runtime_error(fmt::format("cannot read {}: {}", name_, text.problem));
    }
    buffer_ = std::move(text.text);
    ended_ = true;
}

bool LineReader::read_more() {
    std::array<char, std::size_t{1} << 16> chunk;
    ssize_t count = 0;
    do {
        count = read(descriptor_, chunk.data(), chunk.size());
    } while (count < 0 && errno == EINTR);
    if (count < 0) {
        throw std::runtime_error(fmt::format("cannot read {}: {}", name_, std::strerror(errno)));
    }
    buffer_.append(chunk.data(), static_cast<std::size_t>(count));
    return count > 0;
}

std::string_view LineReader::decoded(std::string_view line) {
    if (is_ascii(line)) {
        return line;
    }
    FileText text = decode_text(line);
    if (!text.ok()) {
        throw std::runtime_error(fmt::format("{}: {}", place(), text.problem));
    }
    decoded_line_ = std::move(text.text);
    return decoded_line_;
}

}  // namespace wordtime
