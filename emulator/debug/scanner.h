// Reads the names, numbers and signs of a condition or a location.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace wordtime::debug {

/// Skips blanks before everything it takes.
class Scanner {
public:
    explicit Scanner(std::string_view text) : text_(text) {}

    bool at_end();
    /// Takes the sign if it is next.
    bool take(std::string_view sign);
    void expect(std::string_view sign);
    void expect_end();
    /// Empty if no name is next. A name may hold points, as a local label does.
    std::string_view take_name();
    /// A decimal number without a sign, or an octal one after `@`.
    std::optional<double> take_number();
    /// A whole number from 0 to `highest`. `what` names it in the message: "a digit".
    int expect_index(std::string_view what, int highest);

    /// Throws an InputError that says what should stand here.
    [[noreturn]] void fail(std::string_view expected);

private:
    void skip_blanks();

    std::string_view text_;
    std::size_t position_ = 0;
};

std::string_view without_blanks_around(std::string_view text);
/// Whether the name stands as a whole word in this line of source, before any comment, and not as a function.
bool code_mentions(std::string_view line, std::string_view name);
/// The value of a text made of digits in this base and nothing else.
std::optional<int> whole_number(std::string_view text, int base = 10);

}  // namespace wordtime::debug
