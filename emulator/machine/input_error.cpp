#include "emulator/machine/input_error.h"

namespace wordtime {

std::string quoted_input(std::string_view text) {
    constexpr std::size_t longest = 40;
    constexpr std::size_t longest_character = 4;
    std::string quoted = "'";
    for (const char character : text) {
        const auto byte = static_cast<unsigned char>(character);
        const bool continues_character = (byte & 0xC0) == 0x80;
        if (quoted.size() > longest + (continues_character ? longest_character : 0)) {
            return quoted + "...'";
        }
        quoted += byte < ' ' || byte == 0x7F ? '?' : character;
    }
    return quoted + "'";
}

}  // namespace wordtime
