// What every stage shares: the files, the statements that they expand to, and the errors found so far.
#pragma once

#include <cstddef>
#include <deque>
#include <exception>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "emulator/program/source_map.h"
#include "microcode/diagnostic.h"

namespace wordtime::assembler {

/// Stands for a missing index.
inline constexpr int none = -1;

/// Indexes with an int, as the stages number their statements, frames, nodes and blocks.
template <typename Container>
decltype(auto) at(Container& container, int index) {
    return container[static_cast<std::size_t>(index)];
}

template <typename Container>
int count_of(const Container& container) {
    return static_cast<int>(container.size());
}

/// Where a byte of expanded text was written.
struct Provenance {
    int frame = 0;   ///< whose local labels and loop counters it means
    int offset = 0;  ///< in the source line; that of the `{` for substituted text
};

struct Text {
    std::string bytes;
    std::vector<Provenance> provenance;  ///< one for each byte

    void append(const Text& other, std::size_t begin, std::size_t end);
    [[nodiscard]] Text slice(std::size_t begin, std::size_t end) const;
};

/// One use of a macro, one pass of a loop or one reading of a file. Frame 0 is the main file.
struct Frame {
    enum class Kind { file, macro, pass };

    Kind kind = Kind::file;
    int parent = none;
    int lexical_parent = none;  ///< where its text was written, and so whose parameters it sees
    SourceLine opened_at;
    std::string name;     ///< of the macro, or of the loop's counter
    long counter = 0;     ///< its value in this pass
    std::string routine;  ///< the global label above `opened_at`
    std::map<std::string, Text> arguments;
};

/// A label, an instruction or a directive, after expansion.
struct Statement {
    Text text;
    SourceLine line;
    int frame = 0;
    std::string routine;
    int weight_statement = none;  ///< the `.weight` that holds here
    bool is_label = false;        ///< then `text` is only its name
};

/// Bytes of a statement's text.
struct Span {
    std::size_t begin = 0;
    std::size_t end = std::string::npos;
};

/// Ends the work on one statement. Without a message it follows from an error that has been reported.
struct SourceError : std::exception {
    SourceError() = default;
    SourceError(Span where, std::string what, std::string advice)
        : span(where), message(std::move(what)), remedy(std::move(advice)) {}

    Span span;
    std::string message;
    std::string remedy;
};

/// Ends the whole run, after the reason has been reported.
struct Abandoned : std::exception {};

struct Workspace {
    std::deque<SourceFile> files;
    std::deque<Frame> frames;
    std::deque<Statement> statements;
    std::vector<Diagnostic> diagnostics;
    int faults = 0;  ///< with those that repeat an earlier one

    /// Throws Abandoned once there are too many errors.
    void report(const Statement& statement, const SourceError& error);
    void report(Diagnostic diagnostic);
    /// Reports, and throws Abandoned.
    [[noreturn]] void abandon(const Statement& statement, const SourceError& error);

    /// Runs `work`, and reports a SourceError from it at the statement.
    template <typename Work>
    void attempt(const Statement& statement, const Work& work) {
        try {
            work();
        } catch (const SourceError& error) {
            report(statement, error);
        }
    }

    /// "rom/math/log.asm:41".
    [[nodiscard]] std::string place(SourceLine line) const;
    /// Its `expansion` is the statement's frame, until record_expansions() has kept the frames that made words.
    [[nodiscard]] WordOrigin origin(const Statement& statement) const;
    void record_expansions(SourceMap& source) const;
};

/// "did you mean 'x'?" if one of the names is close, and otherwise `advice`.
std::string suggestion(const std::string& typed, const std::vector<std::string>& names, const std::string& advice);

template <typename Map>
std::vector<std::string> names_in(const Map& map) {
    std::vector<std::string> names;
    names.reserve(map.size());
    for (const auto& [name, value] : map) {
        names.push_back(name);
    }
    return names;
}

}  // namespace wordtime::assembler
