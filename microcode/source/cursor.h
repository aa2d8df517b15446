// Reads a statement's text from left to right.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "microcode/source/workspace.h"

namespace wordtime::assembler {

constexpr bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }
constexpr bool is_blank(char byte) { return byte == ' ' || byte == '\t' || byte == '\f' || byte == '\v'; }
constexpr bool is_name_byte(char byte) {
    return is_digit(byte) || (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || byte == '_';
}

/// A name as it was written, and where.
struct Name {
    std::string text;
    Span span;
    int frame = 0;
};

/// Every method skips blanks first. Those that must find something throw SourceError.
class Cursor {
public:
    explicit Cursor(const Text& text, Span span = {});

    bool at_end();
    /// 0 at the end.
    char peek();
    std::size_t position();
    void move_to(std::size_t position) { position_ = position; }
    /// From `begin` to the end of what was last read.
    [[nodiscard]] Span since(std::size_t begin) const;
    [[nodiscard]] std::string text_of(Span span) const;
    [[nodiscard]] const Text& text() const { return text_; }

    bool looks_at(std::string_view symbol);
    bool accept(std::string_view symbol);
    /// A whole word, in any case.
    bool accept_word(std::string_view word);
    void expect(std::string_view symbol);
    void expect_end();

    /// A run of letters, digits and `_`; `->`; `>=`; or any other one character. Empty at the end.
    Name token();
    /// `what` is for the error: "a plane's name".
    Name name(std::string_view what);
    /// The same with dots: `name`, `.local` or `name.local`.
    Name label();
    /// Text in double quotes.
    std::string string(std::string_view what);
    /// A string, or else the text up to the next comma.
    std::string string_or_bare(std::string_view what);
    /// The rest, split at commas outside quotes and brackets.
    std::vector<Text> arguments();

    /// Complains that the next token is not `what`.
    [[noreturn]] void fail_expecting(std::string_view what);
    /// How the statement is written: the remedy for an error in its form.
    void set_form(std::string_view form) { form_ = form; }

private:
    Name taken(std::size_t begin);

    const Text& text_;
    std::size_t position_;
    std::size_t end_;
    std::string_view form_;
};

/// The offset just past the string that opens at `quote`, or the size of the text if it is not closed.
std::size_t end_of_string(std::string_view text, std::size_t quote);

}  // namespace wordtime::assembler
