#include "microcode/source/story_directives.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <utility>

#include "emulator/text/letter_case.h"
#include "microcode/source/story_flow.h"
#include "microcode/source/story_terms.h"

namespace wordtime::assembler {
namespace {

using story::Mark;
using story::Picture;

constexpr std::size_t most_columns = 24;

const std::map<std::string, std::string_view> story_line_forms = {
    {".form", ".form NAME[(PARAMETER, ...)] = EXPRESSION"},
    {".variable", R"(.variable NAME = EXPRESSION[, help="TEXT"][, everywhere][, when=CONDITION])"},
    {".at", ".at ADDRESS"},
    {".phase", R"(.phase "TITLE", "SENTENCE"[, brief][, when=CONDITION])"},
    {".table", R"(.table NAME, "TITLE"[, estimate="COLUMN", target=EXPRESSION][, picture=KIND])"},
    {".row", R"(.row TABLE[, label="TEXT"], "COLUMN" = EXPRESSION, ...[, when=CONDITION])"},
    {".step", R"(.step "TEXT", EXPRESSION[, when=CONDITION])"},
    {".note", ".note NAME = EXPRESSION, ...[, when=CONDITION]"},
    {".unrounded", ".unrounded EXPRESSION[, when=CONDITION]"},
};

const std::map<std::string, Picture> picture_names = {{"none", Picture::none},           {"vector", Picture::vector},
                                                      {"staircase", Picture::staircase}, {"digits", Picture::digits},
                                                      {"sizes", Picture::sizes},         {"counts", Picture::counts}};

/// Fills in what a `.table` leaves to its picture, and checks that the picture has what it needs.
void complete_table(Mark& mark, bool has_picture) {
    story::Roles& roles = mark.roles;
    if (roles.estimate.empty() == mark.target.has_value()) {
        throw SourceError({}, "'estimate' and 'target' go together",
                          "name the column that closes in on a value, and give that value");
    }
    mark.picture = has_picture || !mark.target ? mark.picture : Picture::digits;
    std::string lacking;
    if (mark.picture == Picture::vector) {
        roles.x = roles.x.empty() ? "x" : roles.x;
        roles.y = roles.y.empty() ? "y" : roles.y;
    } else if (mark.picture == Picture::digits) {
        lacking = mark.target ? "" : R"(estimate="COLUMN" and target=)";
    } else if (mark.picture != Picture::none) {
        roles.value = roles.value.empty() ? roles.estimate : roles.value;
        lacking = roles.value.empty() ? R"(value="COLUMN")" : "";
    }
    if (!lacking.empty()) {
        throw SourceError({}, "this picture has no column to draw", "add " + lacking);
    }
}

class StoryReader {
public:
    StoryReader(Workspace& workspace, Symbols& symbols, const Labels& labels, const Code& code)
        : workspace_(workspace), symbols_(symbols), labels_(labels), code_(code), terms_(workspace, symbols, script_) {}

    story::Script run(const std::vector<StoryLine>& lines) {
        if (!lines.empty()) {
            script_.terms.push_back({.kind = story::Term::Kind::note});  // has no value, for a form that is left out
        }
        // Names may be used above the lines that declare them.
        std::vector<StoryLine> declared;
        for (const StoryLine& line : lines) {
            if (attempt(line, [this] { declare(); })) {
                declared.push_back(line);
            }
        }
        const int faults = workspace_.faults;
        for (const StoryLine& line : declared) {
            attempt(line, [this] { read(); });
        }
        check_forms();
        if (workspace_.faults == faults) {
            check_tables();
        }
        if (workspace_.faults == 0) {
            place_marks(workspace_, labels_, code_, places_, script_);
        }
        return std::move(script_);
    }

private:
    using Options = std::map<std::string, std::function<void()>>;

    bool attempt(const StoryLine& line, const std::function<void()>& work) {
        line_ = line;
        open(line.statement);
        cursor().label();
        try {
            work();
            return true;
        } catch (const SourceError& error) {
            if (!is_borrowed()) {
                workspace_.report(statement(), error);
            }
            return false;
        }
    }

    /// A user's source may include one built-in file without the others that its story mentions, or give a built-in
    /// macro a name that no `.variable` can have. Such a line is left out, since the user cannot mend it.
    [[nodiscard]] bool is_borrowed() const {
        const auto built_in = [this](int file) { return at(workspace_.files, file).path.starts_with("built-in/"); };
        return !built_in(0) && built_in(line_.word == ".variable" ? statement().line.file : file_of_use());
    }

    /// In a macro, the file of its outermost use.
    [[nodiscard]] int file_of_use() const {
        const WordOrigin origin = workspace_.origin(statement());
        return (origin.expanded_from.empty() ? origin.line : origin.expanded_from.back()).file;
    }

    void open(int index) {
        statement_ = index;
        cursor_ = std::make_unique<Cursor>(statement().text);
        cursor().set_form(story_line_forms.at(line_.word));
    }

    [[nodiscard]] const Statement& statement() const { return at(workspace_.statements, statement_); }
    Cursor& cursor() { return *cursor_; }

    /// Goes on to the next line where the comma ends this one.
    bool comma() {
        const bool found = cursor().accept(",");
        if (found && cursor().at_end() && statement_ < line_.last_statement) {
            open(statement_ + 1);
        }
        return found;
    }

    void expect_comma() {
        if (!comma()) {
            cursor().fail_expecting("','");
        }
    }

    Name new_name(bool is_note) {
        Name name = cursor().name("a name");
        if (is_built_in_story_name(name.text)) {
            throw SourceError(name.span, fmt::format("'{}' already means something in every story", name.text),
                              "choose another name");
        }
        if (terms_.forms.contains(name.text) || (!is_note && terms_.notes.contains(name.text))) {
            throw SourceError(name.span,
                              fmt::format("'{}' is already a form, a variable or a note, at {}", name.text,
                                          workspace_.place(at(workspace_.statements, declarations_[name.text]).line)),
                              "rename one of them");
        }
        declarations_.emplace(name.text, statement_);
        return name;
    }

    std::vector<std::string> parameters() {
        std::vector<std::string> names;
        if (line_.word == ".form" && cursor().accept("(")) {
            do {
                const Name name = cursor().name("a parameter's name");
                if (std::find(names.begin(), names.end(), name.text) != names.end()) {
                    throw SourceError(name.span, fmt::format("'{}' is a parameter twice", name.text), "rename one");
                }
                names.push_back(name.text);
            } while (comma());
            cursor().expect(")");
        }
        return names;
    }

    void declare() {
        if (line_.word == ".form" || line_.word == ".variable") {
            const std::string name = new_name(false).text;
            const int count = count_of(parameters());
            terms_.forms[name] = count_of(script_.forms);
            script_.forms.push_back({.name = name, .parameters = count, .is_variable = line_.word == ".variable"});
        } else if (line_.word == ".table") {
            columns_[cursor().name("the table's name").text];
        } else if (line_.word == ".note") {
            do {
                if (!cursor().accept_word("when")) {
                    terms_.notes.insert(new_name(true).text);
                }
                skip_value();
            } while (comma());
        }
    }

    void skip_value() {
        for (int depth = 0; !cursor().at_end() && (depth > 0 || cursor().peek() != ',');) {
            const std::string token = cursor().token().text;
            depth += token == "(" || token == "[" ? 1 : token == ")" || token == "]" ? -1 : 0;
        }
    }

    void read() {
        if (line_.word == ".form" || line_.word == ".variable") {
            form();
        } else if (line_.word == ".at") {
            pin();
        } else {
            StoryLine place = line_;
            place.address = pinned_at_;
            script_.marks.push_back(mark());
            places_.push_back(place);
        }
        cursor().expect_end();
    }

    story::TermIndex value() { return terms_.expression(cursor()); }

    /// Reads `, WORD...` for as long as there are any. `otherwise` reads whatever is not one of the words.
    void options(const Options& known, const std::function<void()>& otherwise = {}) {
        for (std::set<std::string> given; comma();) {
            const std::size_t begin = cursor().position();
            const Name word = cursor().token();
            if (known.contains(word.text)) {
                if (!given.insert(word.text).second) {
                    throw SourceError(word.span, fmt::format("'{}' is given twice", word.text), "remove one of them");
                }
                known.at(word.text)();
                continue;
            }
            cursor().move_to(begin);
            if (!otherwise) {
                cursor().fail_expecting(known.empty()
                                            ? "the end of the line"
                                            : fmt::format("an option ({})", fmt::join(names_in(known), ", ")));
            }
            otherwise();
        }
    }

    std::function<void()> value_into(std::optional<story::TermIndex>& term) {
        return [this, &term] {
            cursor().expect("=");
            term = value();
        };
    }

    std::function<void()> text_into(std::string& text) {
        return [this, &text] {
            cursor().expect("=");
            text = cursor().string("a text");
        };
    }

    void form() {
        const int index = terms_.forms.at(cursor().name("a name").text);
        story::Form& form = at(script_.forms, index);
        std::vector<std::string> names = parameters();
        cursor().expect("=");
        form.value = terms_.expression(cursor(), std::move(names));
        uses_[index] = terms_.forms_used();
        if (form.is_variable) {
            form.file = file_of_use();
            std::optional<story::TermIndex> condition;
            options({{"help", text_into(form.help)},
                     {"everywhere", [&] { form.file.reset(); }},
                     {"when", value_into(condition)}});
            form.value = condition ? terms_.operation("when", {form.value, *condition}) : form.value;
        }
    }

    void pin() {
        if (!code_.fixed && !code_.nodes.empty()) {
            throw SourceError({}, "the linker places this source, so its addresses are not known",
                              "write the marks between the instructions, without '.at'");
        }
        const std::size_t begin = cursor().position();
        const bool is_name = is_name_byte(cursor().peek()) && !is_digit(cursor().peek());
        const int label = is_name ? labels_.find(cursor().label(), statement()) : none;
        pinned_at_ = 0;  // so that a faulty address raises no further errors
        if (label == none) {
            cursor().move_to(begin);
        }
        pinned_at_ = label != none ? at(code_.labels, label).address
                                   : static_cast<int>(symbols_.integer(cursor(), "an address", 0, rom_words - 1));
    }

    Mark mark() {
        Mark mark;
        Options known = {{"when", value_into(mark.condition)}};
        if (line_.word == ".phase") {
            mark.title = terms_.wording(cursor(), "a title");
            expect_comma();
            mark.sentence = terms_.wording(cursor(), "a sentence");
            known["brief"] = [&] { mark.brief = true; };
            options(known);
        } else if (line_.word == ".table") {
            table(mark, known);
        } else if (line_.word == ".row") {
            row(mark, known);
        } else if (line_.word == ".note") {
            mark.kind = Mark::Kind::note;
            note(mark);
            options(known, [&] { note(mark); });
        } else {
            mark.kind = line_.word == ".step" ? Mark::Kind::step : Mark::Kind::unrounded;
            if (mark.kind == Mark::Kind::step) {
                mark.title = terms_.wording(cursor(), "what the value is");
                expect_comma();
            }
            mark.settings.push_back({"value", value()});
            options(known);
        }
        return mark;
    }

    void note(Mark& mark) {
        std::string name = cursor().name("a name").text;
        if (!terms_.notes.contains(name)) {
            cursor().fail_expecting("a note before the condition");
        }
        cursor().expect("=");
        mark.settings.push_back({std::move(name), value()});
    }

    void table(Mark& mark, Options known) {
        mark.kind = Mark::Kind::table;
        mark.table = cursor().name("the table's name").text;
        expect_comma();
        mark.title = terms_.wording(cursor(), "a title");
        bool has_picture = false;
        known.insert({{"estimate", text_into(mark.roles.estimate)},
                      {"value", text_into(mark.roles.value)},
                      {"x", text_into(mark.roles.x)},
                      {"y", text_into(mark.roles.y)},
                      {"target", value_into(mark.target)},
                      {"aim", value_into(mark.aim)}});
        known["picture"] = [&] {
            cursor().expect("=");
            const Name kind = cursor().name("a kind of picture");
            if (!picture_names.contains(kind.text)) {
                throw SourceError(kind.span, fmt::format("there is no picture '{}'", kind.text),
                                  fmt::format("choose one of {}", fmt::join(names_in(picture_names), ", ")));
            }
            mark.picture = picture_names.at(kind.text);
            has_picture = true;
        };
        options(known);
        cursor().expect_end();
        complete_table(mark, has_picture);
    }

    /// A shared routine may have rows for a table that this ROM never opens, so the name need not be known.
    void row(Mark& mark, Options known) {
        mark.kind = Mark::Kind::row;
        mark.table = cursor().name("the table's name").text;
        known["label"] = [&] {
            cursor().expect("=");
            mark.title = terms_.wording(cursor(), "a label");
        };
        options(known, [&] {
            const std::size_t begin = cursor().position();
            std::string column = cursor().string("a column's name");
            std::set<std::string>& all = columns_[mark.table];
            all.insert(column);
            const bool repeats = std::any_of(mark.settings.begin(), mark.settings.end(),
                                             [&](const story::Setting& cell) { return cell.name == column; });
            if (repeats || column.empty() || all.size() > most_columns) {
                throw SourceError(cursor().since(begin),
                                  repeats          ? fmt::format("this row has two cells for '{}'", column)
                                  : column.empty() ? "a column needs a name"
                                                   : fmt::format("this table has more than {} columns", most_columns),
                                  "rename or remove it");
            }
            cursor().expect("=");
            mark.settings.push_back({std::move(column), value()});
        });
        if (mark.settings.empty()) {
            cursor().fail_expecting("',' and a cell");
        }
    }

    /// Takes away the forms that use none of the others, until only those in a circle, or behind one, are left.
    void check_forms() {
        std::map<int, std::vector<int>> users;
        std::vector<int> settled;
        for (int form = 0; form < count_of(script_.forms); ++form) {
            for (const int used : uses_[form]) {
                users[used].push_back(form);
            }
            if (uses_[form].empty()) {
                settled.push_back(form);
            }
        }
        for (std::size_t done = 0; done < settled.size(); ++done) {
            uses_.erase(settled[done]);
            for (const int user : users[settled[done]]) {
                if (uses_[user].erase(settled[done]) > 0 && uses_[user].empty()) {
                    settled.push_back(user);
                }
            }
        }
        if (!uses_.empty()) {
            int form = uses_.begin()->first;
            for (std::size_t step = 0; step < uses_.size(); ++step) {
                form = *uses_[form].begin();
            }
            const std::string& name = at(script_.forms, form).name;
            workspace_.report(at(workspace_.statements, declarations_[name]),
                              SourceError({}, fmt::format("'{}' is defined by itself", name),
                                          "define it by the machine's state; a '.note' can keep a running value"));
        }
    }

    void check_tables() {
        for (int index = 0; index < count_of(script_.marks); ++index) {
            const Mark& mark = at(script_.marks, index);
            if (mark.kind == Mark::Kind::table) {
                attempt(at(places_, index), [&] { check_table(mark); });
            }
        }
    }

    void check_table(const Mark& mark) {
        const std::set<std::string>& columns = columns_[mark.table];
        if (columns.empty()) {
            std::vector<std::string> others = names_in(columns_);
            std::erase(others, mark.table);
            throw SourceError({}, fmt::format("no '.row' belongs to table '{}'", mark.table),
                              suggestion(mark.table, others, "add one, or remove the table"));
        }
        for (const std::string& role : {mark.roles.estimate, mark.roles.value, mark.roles.x, mark.roles.y}) {
            if (!role.empty() && !columns.contains(role)) {
                throw SourceError({}, fmt::format("no row of '{}' has a column \"{}\"", mark.table, role),
                                  fmt::format("its columns are \"{}\"", fmt::join(columns, "\", \"")));
            }
        }
    }

    Workspace& workspace_;
    Symbols& symbols_;
    const Labels& labels_;
    const Code& code_;
    story::Script script_;
    TermReader terms_;
    std::vector<StoryLine> places_;                         ///< of each mark
    std::map<std::string, int> declarations_;               ///< the statement of each form and note
    std::map<int, std::set<int>> uses_;                     ///< the forms that each form uses
    std::map<std::string, std::set<std::string>> columns_;  ///< by table
    std::optional<int> pinned_at_;
    StoryLine line_;
    int statement_ = 0;
    std::unique_ptr<Cursor> cursor_;
};

}  // namespace

std::vector<std::string> story_directives() { return names_in(story_line_forms); }

bool take_story_line(const Workspace& workspace, int statement, int node, std::vector<StoryLine>& lines) {
    const Statement& current = at(workspace.statements, statement);
    if (current.is_label) {
        return false;
    }
    Cursor cursor(current.text);
    if (cursor.peek() == '.') {
        std::string word = lower_case(cursor.label().text);
        if (!story_line_forms.contains(word)) {
            return false;
        }
        lines.push_back({std::move(word), statement, statement, node});
        return true;
    }
    if (lines.empty() || lines.back().last_statement != statement - 1 ||
        !at(workspace.statements, statement - 1).text.bytes.ends_with(',')) {
        return false;
    }
    lines.back().last_statement = statement;
    return true;
}

story::Script read_story(Workspace& workspace, Symbols& symbols, const Labels& labels, const Code& code,
                         const std::vector<StoryLine>& lines) {
    return StoryReader(workspace, symbols, labels, code).run(lines);
}

}  // namespace wordtime::assembler
