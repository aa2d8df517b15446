#include "microcode/source/cursor.h"

#include <fmt/format.h>

#include <algorithm>

#include "emulator/text/text_file.h"

namespace wordtime::assembler {

Cursor::Cursor(const Text& text, Span span)
    : text_(text), position_(span.begin), end_(std::min(span.end, text.bytes.size())) {}

std::size_t Cursor::position() {
    while (position_ < end_ && is_blank(text_.bytes[position_])) {
        ++position_;
    }
    return position_;
}

bool Cursor::at_end() { return position() >= end_; }

char Cursor::peek() { return at_end() ? '\0' : text_.bytes[position_]; }

Span Cursor::since(std::size_t begin) const {
    std::size_t end = position_;
    while (end > begin && is_blank(text_.bytes[end - 1])) {
        --end;
    }
    return {begin, end};
}

std::string Cursor::text_of(Span span) const { return text_.bytes.substr(span.begin, span.end - span.begin); }

bool Cursor::looks_at(std::string_view symbol) {
    return position() + symbol.size() <= end_ && std::string_view(text_.bytes).substr(position_).starts_with(symbol);
}

bool Cursor::accept(std::string_view symbol) {
    const bool found = looks_at(symbol);
    position_ += found ? symbol.size() : 0;
    return found;
}

bool Cursor::accept_word(std::string_view word) {
    const std::size_t begin = position();
    const bool found = lower_case(token().text) == word;
    position_ = found ? position_ : begin;
    return found;
}

void Cursor::expect(std::string_view symbol) {
    if (!(is_name_byte(symbol.front()) ? accept_word(symbol) : accept(symbol))) {
        fail_expecting(fmt::format("'{}'", symbol));
    }
}

void Cursor::expect_end() {
    if (!at_end()) {
        const Name found = token();
        throw SourceError(
            found.span, fmt::format("expected the end of the line, but found '{}'", found.text),
            form_.empty() ? "remove this, or begin a comment with ';'" : fmt::format("the form is: {}", form_));
    }
}

Name Cursor::taken(std::size_t begin) {
    const Span span{begin, position_};
    return {text_of(span), span, begin < end_ ? text_.provenance[begin].frame : 0};
}

Name Cursor::token() {
    const std::size_t begin = position();
    if (!at_end() && !accept("->") && !accept(">=")) {
        const bool is_word = is_name_byte(text_.bytes[position_++]);
        while (position_ < end_ && (is_word ? is_name_byte : is_utf8_continuation)(text_.bytes[position_])) {
            ++position_;
        }
    }
    return taken(begin);
}

Name Cursor::name(std::string_view what) {
    if (!is_name_byte(peek()) || is_digit(peek())) {
        fail_expecting(what);
    }
    return token();
}

Name Cursor::label() {
    const std::size_t begin = position();
    while (position_ < end_ && (is_name_byte(text_.bytes[position_]) || text_.bytes[position_] == '.')) {
        ++position_;
    }
    if (position_ == begin) {
        fail_expecting("a label");
    }
    return taken(begin);
}

std::string Cursor::string(std::string_view what) {
    if (peek() != '"') {
        fail_expecting(fmt::format("{} in double quotes", what));
    }
    const std::size_t begin = position_++;
    std::string value;
    for (; position_ < end_; ++position_) {
        if (text_.bytes[position_] == '"') {
            ++position_;
            return value;
        }
        const bool escapes = text_.bytes[position_] == '\\' && position_ + 1 < end_ &&
                             std::string_view("\"\\{}").find(text_.bytes[position_ + 1]) != std::string_view::npos;
        position_ += escapes ? 1 : 0;
        value += text_.bytes[position_];
    }
    throw SourceError({begin, end_}, "this string is not closed", "end it with \" on the same line");
}

std::string Cursor::string_or_bare(std::string_view what) {
    if (peek() == '"') {
        return string(what);
    }
    const std::size_t begin = position_;
    position_ = std::min(text_.bytes.find(',', begin), end_);
    if (position_ == begin) {
        fail_expecting(what);
    }
    return text_of(since(begin));
}

std::vector<Text> Cursor::arguments() {
    std::vector<Text> found;
    for (bool more = !at_end(); more; more = accept(",")) {
        const std::size_t begin = position();
        int depth = 0;
        while (position_ < end_ && (depth > 0 || text_.bytes[position_] != ',')) {
            const char byte = text_.bytes[position_];
            depth += byte == '(' || byte == '[' ? 1 : byte == ')' || byte == ']' ? -1 : 0;
            position_ = byte == '"' ? std::min(end_of_string(text_.bytes, position_), end_) : position_ + 1;
        }
        found.push_back(text_.slice(begin, since(begin).end));
    }
    return found;
}

void Cursor::fail_expecting(std::string_view what) {
    const Name found = token();
    throw SourceError(found.span,
                      found.text.empty() ? fmt::format("expected {} here", what)
                                         : fmt::format("expected {}, but found '{}'", what, found.text),
                      form_.empty() ? fmt::format("put {} here", what) : fmt::format("the form is: {}", form_));
}

std::size_t end_of_string(std::string_view text, std::size_t quote) {
    for (std::size_t offset = quote + 1; offset < text.size(); ++offset) {
        if (text[offset] == '"') {
            return offset + 1;
        }
        offset += text[offset] == '\\' ? 1U : 0U;
    }
    return text.size();
}

}  // namespace wordtime::assembler
