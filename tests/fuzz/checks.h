// What must hold for any input to each parser. The fuzzers and the property tests both run these.
#pragma once

#include <span>
#include <string_view>

namespace wordtime::test {

struct ParserCheck {
    /// Also names the program fuzz_NAME and the folder seeds/NAME.
    std::string_view name;
    /// Throws if the parser misbehaves. Refusing the input with a message is not misbehaving.
    void (*run)(std::string_view input);
};

std::span<const ParserCheck> parser_checks();

}  // namespace wordtime::test
