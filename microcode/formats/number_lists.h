// Finds the lists of numbers in a program in C, JavaScript, Rust or a language that looks like them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace wordtime::formats {

/// A list in brackets, or a list of such lists. Its texts point into the program's.
struct NumberList {
    std::size_t first = 0;  ///< its numbers, among NumberLists::numbers
    std::size_t count = 0;
    std::string_view opening;  ///< the bracket
    std::string declaration;   ///< the names before it, in lower case, with a blank after each
    std::string_view fault;    ///< the first element that is not simply a number; empty if there is none
    bool closed = true;
};

struct NumberLists {
    std::vector<std::string_view> numbers;  ///< as they are written
    std::vector<NumberList> lists;          ///< only those that are nearly all numbers
    bool is_rust = false;                   ///< where a leading 0 does not make a number octal
};

/// Skips comments and strings. A number may be wrapped in a call or a cast.
NumberLists find_number_lists(std::string_view text);

}  // namespace wordtime::formats
