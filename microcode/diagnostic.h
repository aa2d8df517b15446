// What is wrong with a source or an image, and where.
#pragma once

#include <string>
#include <vector>

namespace wordtime {

/// One step of the way to a line: "in macro 'shift', used here".
struct TrailStep {
    std::string file;
    int line = 0;
    std::string text;

    bool operator==(const TrailStep&) const = default;
};

struct Diagnostic {
    std::string file;
    int line = 0;    ///< from 1; 0 if the error is about the whole file
    int column = 0;  ///< in characters, from 1; 0 if unknown
    int length = 0;  ///< characters to underline
    std::string message;
    std::string source_line;
    std::string remedy;
    std::vector<TrailStep> trail;  ///< innermost first

    bool operator==(const Diagnostic&) const = default;
};

/// "file:41:9: error: message", without a line end.
std::string diagnostic_headline(const Diagnostic& diagnostic);

/// The headline, the source line with its mark, the trail and the remedy, each ending in a newline.
std::string format_diagnostic(const Diagnostic& diagnostic);
std::string format_diagnostics(const std::vector<Diagnostic>& diagnostics);

}  // namespace wordtime
