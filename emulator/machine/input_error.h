#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace wordtime {

/// A number or a token that cannot be keyed in. The message is for the user.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The user's text in quotes, fit for a message: shortened, with \t, \n and \r for a tab and line ends, and with
/// other control characters replaced.
std::string quoted_input(std::string_view text);

}  // namespace wordtime
