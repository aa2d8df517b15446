#include "emulator/machine/input_error.h"

#include "emulator/text/tidy.h"
#include "emulator/text/utf8.h"

namespace wordtime {

std::string quoted_input(std::string_view text) {
    constexpr std::size_t longest = 40;
    std::string_view rest = text;
    for (std::size_t kept = 0; kept < longest && !rest.empty(); ++kept) {
        take_character(rest);
    }
    text.remove_suffix(rest.size());
    return "'" + printable_with(text, "\\t", "\\n", "\\r") + (rest.empty() ? "'" : "...'");
}

}  // namespace wordtime
