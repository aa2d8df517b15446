#include "microcode/source/labels.h"

#include <fmt/format.h>

#include "emulator/text/text_file.h"

namespace wordtime::assembler {

int Labels::owner(int frame) const {
    while (frame > 0 && at(workspace_.frames, frame).kind == Frame::Kind::file) {
        frame = at(workspace_.frames, frame).parent;
    }
    return frame;
}

void Labels::define(CodeLabel label) {
    const Statement& statement = at(workspace_.statements, label.statement);
    const std::string& name = statement.text.bytes;
    const bool is_local = name.starts_with('.');
    const int scope = is_local ? owner(statement.text.provenance.front().frame) : 0;
    const int index = count_of(code_.labels);
    const auto [known, is_new] = locals_.emplace(std::tuple(scope, name, statement.routine, label.page), index);
    if (!is_new) {
        const SourceLine first = at(workspace_.statements, at(code_.labels, known->second).statement).line;
        throw SourceError({}, fmt::format("label '{}' is already defined, at {}", name, workspace_.place(first)),
                          first == statement.line && !is_local
                              ? "in a macro or a loop use a local label, '.name'; include a file only once"
                              : "rename one of them");
    }
    label.name = is_local ? statement.routine + name : name;
    // Of several `routine.name`, the one written in the routine itself is meant.
    std::vector<int>& namesakes = by_full_name_[label.name];
    if (is_local && scope == 0 && label.page == none) {
        namesakes.clear();
    }
    if (namesakes.empty() || scope == 0) {
        namesakes.push_back(index);
        by_lower_case_[lower_case(label.name)].push_back(index);
    }
    code_.labels.push_back(std::move(label));
}

int Labels::find_local(const Name& name, const Statement& statement, int page) const {
    // A macro may have defined a global label since the use began.
    std::string routine = statement.routine;
    bool reached = false;
    for (int frame = owner(statement.frame);; frame = owner(at(workspace_.frames, frame).parent)) {
        reached = reached || frame == owner(name.frame) || frame == 0;
        if (reached) {
            for (const std::string& above : {routine, statement.routine}) {
                if (const auto found = locals_.find({frame, name.text, above, page}); found != locals_.end()) {
                    return found->second;
                }
            }
            const auto other = locals_.lower_bound({frame, name.text, "", none});
            if (frame > 0 && other != locals_.end() && std::get<0>(other->first) == frame &&
                std::get<1>(other->first) == name.text) {
                return other->second;
            }
        }
        if (frame == 0) {
            return none;
        }
        routine = at(workspace_.frames, frame).routine;
    }
}

int Labels::find(const Name& name, const Statement& statement, int page, int word_address) const {
    if (name.text.starts_with('.')) {
        return find_local(name, statement, page);
    }
    // Published listings are not always consistent about case.
    const bool exact = by_full_name_.contains(name.text) || !code_.fixed;
    const std::map<std::string, std::vector<int>>& names = exact ? by_full_name_ : by_lower_case_;
    const auto found = names.find(exact ? name.text : lower_case(name.text));
    if (found == names.end()) {
        return none;
    }
    const std::vector<int>& namesakes = found->second;
    bool agree = true;
    for (const int index : namesakes) {
        const CodeLabel& label = at(code_.labels, index);
        if (word_address == none ? label.page == page
                                 : label.address % page_words == word_address && label.page != page) {
            return index;
        }
        agree = agree && label.address % page_words == at(code_.labels, namesakes.front()).address % page_words;
    }
    if (!agree && word_address == none) {
        throw SourceError(name.span, fmt::format("'{}' is not on this page, and is on several others", name.text),
                          "give the one that is meant a name of its own");
    }
    return namesakes.front();
}

int Labels::read(Cursor& cursor, const Statement& statement) const {
    const Name name = cursor.label();
    const int label = find(name, statement);
    if (label == none) {
        fail_unknown(name, statement);
    }
    return label;
}

int Labels::node_at(int label, Span span) const {
    if (at(code_.labels, label).node == count_of(code_.nodes)) {
        throw SourceError(span, fmt::format("no instruction follows '{}'", at(code_.labels, label).name),
                          "write the code of this label");
    }
    return at(code_.labels, label).node;
}

void Labels::fail_unknown(const Name& name, const Statement& statement) const {
    if (!name.text.starts_with('.')) {
        const bool is_local = by_full_name_.contains(statement.routine + "." + name.text);
        throw SourceError(
            name.span, fmt::format("no label is named '{}'", name.text),
            is_local ? fmt::format("did you mean '.{}'?", name.text)
                     : suggestion(name.text, names_in(by_full_name_), "define it, or include the file that does"));
    }
    std::vector<std::string> nearby;
    std::string advice = fmt::format("add '{}:' before the next global label", name.text);
    for (const auto& [full_name, namesakes] : by_full_name_) {
        if (full_name.starts_with(statement.routine + ".")) {
            nearby.push_back(full_name.substr(statement.routine.size()));
        } else if (full_name.ends_with(name.text)) {
            advice = fmt::format("a local label of another routine needs that routine's name, as in '{}'", full_name);
        }
    }
    std::erase(nearby, name.text);
    throw SourceError(name.span,
                      fmt::format("no label '{}' is in reach {}", name.text,
                                  statement.routine.empty() ? "here" : fmt::format("under '{}'", statement.routine)),
                      suggestion(name.text, nearby, advice));
}

}  // namespace wordtime::assembler
