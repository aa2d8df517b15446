// Where each ROM word came from, and the names that the source gave to things.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "emulator/cpu/types.h"

namespace wordtime {

struct SourceFile {
    std::string path;
    std::vector<std::string> lines;  ///< UTF-8, without line ends

    bool operator==(const SourceFile&) const = default;
};

struct SourceLine {
    int file = 0;  ///< index into SourceMap::files
    int line = 0;  ///< from 1

    auto operator<=>(const SourceLine&) const = default;
};

inline constexpr int no_expansion = -1;

/// One use of a macro, or one pass of a `.for`, that made words.
struct Expansion {
    int parent = no_expansion;  ///< the one that it stands in
    bool is_macro = false;
    std::map<std::string, std::string> arguments;  ///< by parameter; for a pass, the counter

    bool operator==(const Expansion&) const = default;
};

struct WordOrigin {
    SourceLine line;                        ///< inside the macro, for a word that a macro made
    std::vector<SourceLine> expanded_from;  ///< the macro uses that led there, innermost first
    std::string routine;                    ///< the global label that the word stands under
    std::string generated;                  ///< why the linker made this word; empty if the author wrote it
    int expansion = no_expansion;           ///< the innermost, as an index into SourceMap::expansions
    int macros_around_routine = 0;          ///< how many of `expanded_from` also hold the routine's label

    bool operator==(const WordOrigin&) const = default;
};

struct Label {
    std::string name;  ///< "divide", or "divide.try" for a local one
    Address address = 0;
    SourceLine line;

    bool operator==(const Label&) const = default;
};

/// A call in the source (`jsb` or `call`), however the linker carried it out.
struct CallSite {
    Address first_word = 0;  ///< executing this word begins the call
    Address resumes_at = 0;  ///< the call is over when control arrives here
    std::string callee;

    bool operator==(const CallSite&) const = default;
};

struct SourceMap {
    std::vector<SourceFile> files;
    std::map<Address, WordOrigin> origins;
    std::vector<Label> labels;
    std::vector<CallSite> calls;
    std::map<std::string, int> status_names;
    std::map<std::string, int> data_names;
    std::vector<Expansion> expansions;

    bool operator==(const SourceMap&) const = default;
};

}  // namespace wordtime
