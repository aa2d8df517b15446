// Which label a name means, from where it is used.
#pragma once

#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "microcode/source/code.h"

namespace wordtime::assembler {

class Labels {
public:
    Labels(const Workspace& workspace, Code& code) : workspace_(workspace), code_(code) {}

    /// Names the label from its statement, and adds it to the code.
    void define(CodeLabel label);

    /// An index into Code::labels, or `none`. A name that recurs in a listing means the one on `page`, else one
    /// at `word_address`.
    [[nodiscard]] int find(const Name& name, const Statement& statement, int page = none,
                           int word_address = none) const;
    /// Reads a label that must exist.
    int read(Cursor& cursor, const Statement& statement) const;
    /// The instruction at a label that was written at `span`.
    [[nodiscard]] int node_at(int label, Span span) const;
    [[noreturn]] void fail_unknown(const Name& name, const Statement& statement) const;

private:
    /// The macro use or loop pass that local labels of this frame belong to; 0 for none.
    [[nodiscard]] int owner(int frame) const;
    [[nodiscard]] int find_local(const Name& name, const Statement& statement, int page) const;

    const Workspace& workspace_;
    Code& code_;
    std::map<std::string, std::vector<int>> by_full_name_;
    std::map<std::string, std::vector<int>> by_lower_case_;
    /// By owner, name, routine and page.
    std::map<std::tuple<int, std::string, std::string, int>, int> locals_;
};

}  // namespace wordtime::assembler
