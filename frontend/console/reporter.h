// What the debugger's commands answer, as text for a person or as JSON for a program.
#pragma once

#include <memory>
#include <ostream>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/debug/debugger.h"
#include "emulator/debug/macros.h"
#include "emulator/debug/profile.h"
#include "emulator/debug/search.h"
#include "emulator/debug/word_trace.h"

namespace wordtime::console {

struct CommandHelp {
    std::string_view name;
    std::string_view alias;  ///< may be empty
    std::string_view arguments;
    std::string_view summary;
    std::string_view details;  ///< with line breaks; may be empty
};

/// A line of source, or a disassembled word.
struct ListedLine {
    std::string place;
    std::string text;
    std::optional<std::uint64_t> runs;  ///< since power-on; nothing for a line without code
    bool is_next = false;
    bool has_breakpoint = false;
};

struct Frame {
    std::string routine;
    Address address = 0;
    std::vector<debug::SourceLevel> levels;
};

struct ProfileReport {
    std::string function;
    debug::Profile profile;
    std::vector<debug::LineCost> lines;
    std::string problem;  ///< why the key did not come to its end
};

/// Each call is the whole answer to one command.
class Reporter {
public:
    virtual ~Reporter() = default;

    /// Why the machine stands, where, and what it will do next.
    virtual void stop(const Debugger& debugger) = 0;
    virtual void registers(const Debugger& debugger) = 0;
    virtual void variables(const std::vector<debug::Variable>& variables) = 0;
    virtual void waiting_keys(const Debugger& debugger) = 0;
    virtual void breakpoints(std::span<const debug::Breakpoint> points) = 0;
    virtual void value(std::string_view name, std::string_view text) = 0;
    virtual void listing(const std::vector<ListedLine>& lines) = 0;
    virtual void matches(const std::vector<debug::Match>& found) = 0;
    /// The innermost first.
    virtual void frames(const std::vector<Frame>& stack, const debug::CodeMap& code) = 0;
    virtual void trace(const debug::History& history, debug::CycleSpan span) = 0;
    virtual void profile(const ProfileReport& report) = 0;
    virtual void help(const std::vector<CommandHelp>& commands) = 0;
    virtual void note(std::string_view text) = 0;
    /// The command failed. Whoever gave it also tells the user, on standard error.
    virtual void problem(std::string_view text) = 0;
};

std::unique_ptr<Reporter> make_text_reporter(std::ostream& out);
/// One object on one line for each answer.
std::unique_ptr<Reporter> make_json_reporter(std::ostream& out);

}  // namespace wordtime::console
