// A profile says how often each instruction of a ROM ran. The linker takes its weights from it.
//
//     logarithm: =12 0456 1472 0003/5 =7 0752
//
// A line is a routine's name and its instructions as octal words, without the addresses of jumps. `=N` is the weight
// of the words after it, and `/N` the part of a branch's weight for which it was taken. `use FILE` adds another
// profile.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "emulator/cpu/types.h"
#include "microcode/source/workspace.h"

namespace wordtime::assembler {

struct CountedWord {
    std::string routine;
    Word word = 0;
    int weight = 0;
    int taken = none;  ///< of a branch

    bool operator==(const CountedWord&) const = default;
};

struct ProfileFile {
    std::vector<CountedWord> words;  ///< in the order of the source
    std::vector<std::string> uses;
    std::vector<Diagnostic> diagnostics;  ///< at most one
};

/// "rom/textbook.asm" gives "rom/textbook.profile".
std::string profile_path_of(const std::string& source_path);

/// Takes undecoded bytes. The path only names the file in diagnostics.
ProfileFile parse_profile(std::string_view bytes, const std::string& path);

std::string format_profile(const std::vector<CountedWord>& words);

}  // namespace wordtime::assembler
