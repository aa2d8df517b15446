// Reads the expressions of stories. They are worked out while the machine runs, so they are kept as trees.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/program/story_script.h"
#include "microcode/source/cursor.h"
#include "microcode/source/symbols.h"

namespace wordtime::assembler {

/// Whether the processor or the host gives this name its value.
bool is_built_in_story_name(const std::string& name);

class TermReader {
public:
    TermReader(const Workspace& workspace, Symbols& symbols, story::Script& script)
        : workspace_(workspace), symbols_(symbols), script_(script) {}

    // All names are declared before any expression is read.
    std::map<std::string, int> forms;  ///< indexes into the script's
    std::set<std::string> notes;

    story::TermIndex expression(Cursor& cursor, std::vector<std::string> parameters = {});
    /// A string in which `$(EXPRESSION)` stands for a value.
    story::Wording wording(Cursor& cursor, std::string_view what);
    story::TermIndex operation(std::string_view name, std::vector<story::TermIndex> operands);
    /// The forms that the last expression uses.
    [[nodiscard]] const std::set<int>& forms_used() const { return forms_used_; }

private:
    story::TermIndex binary(Cursor& cursor, std::size_t level);
    story::TermIndex signed_power(Cursor& cursor);
    story::TermIndex operand(Cursor& cursor);
    story::TermIndex digits_of(story::TermIndex value, Cursor& cursor);
    story::TermIndex named(const Name& name, Cursor& cursor);
    story::TermIndex call(const Name& name, Cursor& cursor);
    story::TermIndex sum(Cursor& cursor);
    story::TermIndex use_form(const Name& name, std::vector<story::TermIndex> arguments);
    story::TermIndex constant(const Cursor& cursor, Span span);
    story::TermIndex add(const story::Term& term);
    [[noreturn]] void fail_unknown(const Name& name) const;

    const Workspace& workspace_;
    Symbols& symbols_;
    story::Script& script_;
    std::map<story::Term, story::TermIndex> known_;  ///< unrolled loops repeat most of their terms
    std::vector<std::string> locals_;
    std::set<int> forms_used_;
    int depth_ = 0;
};

}  // namespace wordtime::assembler
