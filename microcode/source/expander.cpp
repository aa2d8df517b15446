#include "microcode/source/expander.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "emulator/text/text_file.h"
#include "microcode/source/limits.h"
#include "microcode/source/mnemonics.h"
#include "microcode/source/outline.h"
#include "microcode/source/substitution.h"

namespace wordtime::assembler {
namespace {

constexpr long largest_counter = 1'000'000'000;

/// Lines of a file's outline.
struct Body {
    int file = 0;
    int begin = 0;
    int end = 0;
};

struct Macro {
    std::vector<std::string> parameters;
    Body body;
    int frame = 0;
    SourceLine line;
};

class Expander {
public:
    Expander(Workspace& workspace, Loader& loader, Symbols& symbols)
        : workspace_(workspace), loader_(loader), symbols_(symbols) {}

    std::vector<std::string> run() {
        workspace_.frames.emplace_back();
        read(0, 0);
        return names_in(macros_);
    }

private:
    void read(int file, int frame) {
        if (!outlines_.contains(file)) {
            outlines_[file] = outline_file(workspace_, file, frame);
        }
        const int outer_weight = std::exchange(weight_statement_, none);
        open_files_.push_back(file);
        expand({file, 0, count_of(outlines_[file])}, frame);
        open_files_.pop_back();
        weight_statement_ = outer_weight;
    }

    void expand(Body body, int frame) {
        const Outline& outline = outlines_[body.file];
        ++nesting_;
        bool branch_taken = false;
        for (int index = body.begin; index < body.end;) {
            const OutlineLine& line = at(outline, index);
            const Body inside{body.file, index + 1, line.partner};
            index = line.partner == none ? index + 1 : line.partner;
            if (line.label.end > 0) {
                with_statement(body.file, line, line.label, frame, [&](Statement& label) { define_label(label); });
            }
            branch_taken = branch_taken && line.keyword != Keyword::if_true;
            const bool is_branch = line.keyword == Keyword::if_true || line.keyword == Keyword::else_if ||
                                   line.keyword == Keyword::otherwise;
            if (line.code.begin == line.code.end || (is_branch && branch_taken)) {
                continue;
            }
            // A faulty condition takes no branch.
            branch_taken = branch_taken || is_branch;
            with_statement(body.file, line, line.code, frame, [&](Statement& statement) {
                if (is_branch) {
                    branch_taken = branch(statement, line.keyword, inside);
                } else {
                    carry_out(statement, line.keyword, inside);
                }
            });
        }
        --nesting_;
    }

    template <typename Work>
    void with_statement(int file, const OutlineLine& line, Span span, int frame, const Work& work) {
        Statement statement{raw_text(at(at(workspace_.files, file).lines, line.number - 1), span, frame),
                            {file, line.number},
                            frame,
                            routine_,
                            weight_statement_};
        workspace_.attempt(statement, [&] {
            statement.text = substitute(statement.text, frame, workspace_, symbols_);
            spend(statement, span.end - span.begin + statement.text.bytes.size());
            work(statement);
        });
    }

    void spend(const Statement& statement, std::size_t bytes) {
        bytes_ += bytes + routine_.size();
        if (++lines_ > max_expanded_lines || bytes_ > max_expanded_bytes) {
            workspace_.abandon(statement, SourceError({},
                                                      fmt::format("the source expands to more than {} lines or {} MiB",
                                                                  max_expanded_lines, max_expanded_bytes >> 20),
                                                      "look for a loop that is too long, or macros that multiply"));
        }
        if (nesting_ > max_nesting) {
            workspace_.abandon(statement,
                               SourceError({}, fmt::format("macros and blocks nest more than {} deep", max_nesting),
                                           "a macro that uses itself needs an '.if' that ends the recursion"));
        }
    }

    int open_frame(Frame frame, const Statement& statement) {
        frame.parent = statement.frame;
        frame.opened_at = statement.line;
        frame.routine = routine_;
        workspace_.frames.push_back(std::move(frame));
        return count_of(workspace_.frames) - 1;
    }

    void define_label(Statement& statement) {
        const std::string& name = statement.text.bytes;
        const bool is_local = name.starts_with('.');
        const std::string_view stem = std::string_view(name).substr(is_local ? 1 : 0);
        if (stem.empty() || !std::all_of(stem.begin(), stem.end(), is_name_byte) || is_digit(name.front())) {
            throw SourceError({}, fmt::format("'{}' cannot be a label", name),
                              "use letters, digits and '_', begin with no digit, and put '.' before a local label");
        }
        routine_ = is_local ? routine_ : name;
        statement.routine = routine_;
        statement.is_label = true;
        workspace_.statements.push_back(statement);
    }

    /// Returns whether it was taken.
    bool branch(const Statement& statement, Keyword keyword, Body body) {
        Cursor cursor(statement.text);
        cursor.label();
        const bool taken = keyword == Keyword::otherwise || !symbols_.expression(cursor).is_zero();
        cursor.expect_end();
        if (taken) {
            expand(body, statement.frame);
        }
        return taken;
    }

    void carry_out(const Statement& statement, Keyword keyword, Body body) {
        Cursor cursor(statement.text);
        if (cursor.at_end()) {
            return;
        }
        const Name first = cursor.peek() == '.' ? cursor.label() : cursor.token();
        const std::string word = lower_case(first.text);
        if (keyword == Keyword::macro) {
            define_macro(statement, cursor, body);
        } else if (keyword == Keyword::for_loop || keyword == Keyword::repeat) {
            loop(statement, cursor, keyword, body);
        } else if (keyword != Keyword::other) {
            cursor.expect_end();
        } else if (word == ".include") {
            include(statement, cursor);
        } else if (word == ".const" || word == ".status" || word == ".data") {
            cursor.set_form(word == ".const"    ? ".const NAME = EXPRESSION"
                            : word == ".status" ? ".status NAME = BIT"
                                                : ".data NAME = REGISTER");
            const Name name = cursor.name("a name");
            cursor.expect("=");
            symbols_.define(word == ".const"    ? Space::constant
                            : word == ".status" ? Space::status
                                                : Space::data,
                            name, statement, cursor.position());
        } else if (macros_.contains(first.text) && !cursor.looks_at("->")) {
            use_macro(statement, first, cursor);
        } else {
            weight_statement_ = word == ".weight" ? count_of(workspace_.statements) : weight_statement_;
            workspace_.statements.push_back(statement);
        }
    }

    void include(const Statement& statement, Cursor& cursor) {
        cursor.set_form(".include \"PATH\"");
        const Span span{cursor.position()};
        const std::string name = cursor.string("a path");
        cursor.expect_end();
        const Loader::Result loaded = loader_.load_included(name, statement.line.file);
        // Going on without the file would only report all that it defines as missing.
        if (loaded.file == none) {
            workspace_.abandon(statement, SourceError(span, "cannot include " + loaded.problem,
                                                      "give the path of a source, from the folder of this file"));
        }
        if (std::find(open_files_.begin(), open_files_.end(), loaded.file) != open_files_.end()) {
            workspace_.abandon(statement, SourceError(span, fmt::format("include cycle: '{}' includes itself", name),
                                                      "remove one '.include' of the cycle"));
        }
        if (count_of(open_files_) > max_include_depth) {
            workspace_.abandon(statement,
                               SourceError(span, fmt::format("includes nest more than {} deep", max_include_depth),
                                           "include the files side by side from the main file"));
        }
        read(loaded.file, open_frame({.kind = Frame::Kind::file}, statement));
    }

    void define_macro(const Statement& statement, Cursor& cursor, Body body) {
        cursor.set_form(".macro NAME PARAMETER, PARAMETER...");
        const Name name = cursor.name("the macro's name");
        Macro macro{.body = body, .frame = statement.frame, .line = statement.line};
        for (bool more = !cursor.at_end(); more; more = cursor.accept(",")) {
            const Name parameter = cursor.name("a parameter's name");
            if (std::count(macro.parameters.begin(), macro.parameters.end(), parameter.text) > 0) {
                throw SourceError(parameter.span, fmt::format("two parameters are named '{}'", parameter.text),
                                  "rename one of them");
            }
            macro.parameters.push_back(parameter.text);
        }
        cursor.expect_end();
        if (begins_an_instruction(lower_case(name.text))) {
            throw SourceError(name.span, fmt::format("'{}' is the first word of an instruction", name.text),
                              "choose another name for the macro");
        }
        if (!macros_.emplace(name.text, macro).second) {
            throw SourceError(name.span,
                              fmt::format("macro '{}' is already defined, at {}", name.text,
                                          workspace_.place(macros_.at(name.text).line)),
                              "rename one of them, or include its file only once");
        }
    }

    void use_macro(const Statement& statement, const Name& name, Cursor& cursor) {
        const Macro& macro = macros_.at(name.text);
        std::vector<Text> arguments = cursor.arguments();
        if (arguments.size() != macro.parameters.size()) {
            throw SourceError(
                {},
                fmt::format("macro '{}' takes {} argument{}, but is given {}", name.text, macro.parameters.size(),
                            macro.parameters.size() == 1 ? "" : "s", arguments.size()),
                fmt::format("the form is: {} {}", name.text, fmt::join(macro.parameters, ", ")));
        }
        Frame frame{.kind = Frame::Kind::macro, .lexical_parent = macro.frame, .name = name.text};
        for (std::size_t index = 0; index < arguments.size(); ++index) {
            bytes_ += macro.parameters[index].size() + sizeof(Text);
            frame.arguments[macro.parameters[index]] = std::move(arguments[index]);
        }
        expand(macro.body, open_frame(std::move(frame), statement));
    }

    void loop(const Statement& statement, Cursor& cursor, Keyword keyword, Body body) {
        Frame pass{.kind = Frame::Kind::pass, .lexical_parent = statement.frame, .counter = 1};
        long last = 0;
        long step = 1;
        if (keyword == Keyword::repeat) {
            cursor.set_form(".repeat COUNT");
            last = symbols_.integer(cursor, "a count", 0, largest_counter);
        } else {
            cursor.set_form(".for NAME = FIRST to LAST [step STEP]");
            pass.name = cursor.name("the counter's name").text;
            cursor.expect("=");
            pass.counter = symbols_.integer(cursor, "a counter", -largest_counter, largest_counter);
            cursor.expect("to");
            last = symbols_.integer(cursor, "a counter", -largest_counter, largest_counter);
            if (cursor.accept_word("step")) {
                const Span span{cursor.position()};
                step = symbols_.integer(cursor, "a step", -largest_counter, largest_counter);
                if (step == 0) {
                    throw SourceError(span, "a step of 0 never ends the loop", "use a positive or a negative step");
                }
            }
        }
        cursor.expect_end();
        for (; step > 0 ? pass.counter <= last : pass.counter >= last; pass.counter += step) {
            spend(statement, pass.name.size());
            expand(body, open_frame(pass, statement));
        }
    }

    Workspace& workspace_;
    Loader& loader_;
    Symbols& symbols_;
    std::map<int, Outline> outlines_;
    std::map<std::string, Macro> macros_;
    std::vector<int> open_files_;
    std::string routine_;
    int weight_statement_ = none;
    int nesting_ = 0;
    int lines_ = 0;
    std::size_t bytes_ = 0;
};

}  // namespace

std::vector<std::string> expand(Workspace& workspace, Loader& loader, Symbols& symbols) {
    return Expander(workspace, loader, symbols).run();
}

}  // namespace wordtime::assembler
