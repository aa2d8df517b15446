// How published listings write a step, and the key codes that they give for it. Both are the HP-25's.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>

#include "emulator/program/description.h"

namespace wordtime::programs {

/// "14 51" for "if_at_least"; empty for a function that the HP-25 lacks.
std::string published_code(std::string_view function);
/// The reverse; empty for a code that means nothing.
std::string function_of_code(std::string_view code);

/// "gto07" for 7.
std::string goto_name(int step);
/// The reverse; -1 for any other name.
int goto_target(std::string_view function);

class Spellings {
public:
    /// Adds the ROM's own names and legends to the published ones.
    explicit Spellings(const Description& description);

    struct Meaning {
        std::string function;  ///< empty if there is none; the ROM may lack it
        char shift = 0;        ///< the 'f' or 'g' that was written before it
    };
    /// Case, blanks and a question mark make no difference.
    [[nodiscard]] Meaning meaning_of(std::string_view legend) const;

private:
    [[nodiscard]] std::string function_of(const std::string& plain) const;

    std::map<std::string, std::string, std::less<>> functions_;
};

}  // namespace wordtime::programs
