// What the directives mean, and what is wrong with those that are refused.
#include <gmock/gmock.h>

#include <regex>

#include "emulator/debug/story/recorder.h"
#include "emulator/debug/story/variables.h"
#include "tests/emulator/story/telling.h"

namespace wordtime::story {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::vector<std::string> labels_of(const KeyStory& told) {
    std::vector<std::string> labels;
    for (const Row& row : told.story.tables.at(0).rows) {
        labels.push_back(row.label);
    }
    return labels;
}

std::vector<std::string> outline_of(const KeyStory& told) {
    std::vector<std::string> titles;
    Cycles end = 0;
    for (const Phase& phase : told.story.phases) {
        titles.push_back(std::string(static_cast<std::size_t>(phase.depth), '>') + phase.title);
        if (phase.depth == 0) {
            EXPECT_EQ(phase.first, end) << phase.title;
            end = phase.end;
        }
    }
    EXPECT_EQ(end, told.cycles);
    return titles;
}

const std::string counting_loop = R"asm(
        0 -> p
        load constant 2
        go to .count
.again: a + 1 -> a[x]
        .step "above $(a)", a
.count:
        .step "below $(a)", a
        c - 1 -> c[x]
        if no carry go to .again
        .step "out", a
)asm";

TEST(Marks, OneAboveALabelIsNotPassedByAJumpToIt) {
    EXPECT_THAT(labels_of(tell_body(counting_loop)),
                ElementsAre("below 0", "above 1", "below 1", "above 2", "below 2", "out"));
}

TEST(Marks, CostNoWordAndNoCycle) {
    const std::string source = source_around(counting_loop);
    const std::string bare = std::regex_replace(source, std::regex(R"(\.step.*)"), "");
    EXPECT_FALSE(assembled(source)->story.marks.empty());
    EXPECT_TRUE(assembled(bare)->story.marks.empty());
    EXPECT_EQ(assembled(source)->image, assembled(bare)->image);
}

TEST(Marks, AreFoundWhereTheLinkerDropsAJumpOrCrossesPages) {
    const KeyStory told = tell_body(R"(
        jsb first
        .step "between", a
        jsb second
        jsb first
        jsb second
        go to away
back:   .step "back", a
)",
                                    R"(
away:   .step "away", a
        go to .on
.on:    .step "on", a
        .repeat 600
        a + 1 -> a[x]
        .endr
        always go to back
first:  a + 1 -> a[x]
        return
second: a + 1 -> a[x]
        return
)");
    EXPECT_THAT(labels_of(told), ElementsAre("between", "away", "on", "back"));
    EXPECT_THAT(column_of(told.story.tables[0], "value"), ElementsAre("1", "4", "4", "604"));
}

TEST(Marks, MeanTheSameWhereTheSourcePlacesItsOwnWords) {
    const std::shared_ptr<const Program> program = assembled(R"(
        .org 0
wait:   0 -> s0
        if s0 = 0
        then go to .idle
        go to wait
.idle:  if s0 = 0
        then go to .idle
        keys -> rom address
        .org @33
key:    clear registers
)" + counting_loop + "go to wait\n");
    EXPECT_THAT(labels_of(tell(program, "@33")),
                ElementsAre("below 0", "above 1", "below 1", "above 2", "below 2", "out"));
}

const std::string told_routine = R"(
.link outer, 8, 9
outer:  .phase "Outer", "."
        jsb inner
        return from outer
inner:  .phase "Inner", "."
        .step "inside", 1
        .row shared, "n" = 1
        no operation
        return
)";

TEST(Phases, ThoseOfACallThatReturnsArePartOfTheCallers) {
    const KeyStory told = tell_body(R"(
        .phase "Chain", "."
        .step "before", 1
        call outer
        .step "after", 2
        no operation
        .phase "Last", "."
)",
                                    told_routine);
    EXPECT_THAT(outline_of(told), ElementsAre("Key", "Chain", ">Outer", ">>Inner", "Last"));
    EXPECT_THAT(labels_of(told), ElementsAre("before", "after"));
}

TEST(Phases, WithoutOneOfTheCallerTheyFollowEachOther) {
    EXPECT_THAT(outline_of(tell_body("call outer\ncall outer", told_routine)),
                ElementsAre("Key", "Outer", ">Inner", "Outer", ">Inner"));
}

TEST(Phases, ThoseOfACallThatNeverReturnsStayAtTheTop) {
    EXPECT_THAT(outline_of(tell_body(".phase \"Try\", \".\"\njsb leave",
                                     "leave: .phase \"Leave\", \".\"\nif s1 = 0\nthen go to wait\nreturn")),
                ElementsAre("Key", "Try", "Leave"));
}

TEST(Phases, ABriefOneKeepsQuietAboutItsCalls) {
    const KeyStory told = tell_body(".phase \"Chain\", \".\", brief\ncall outer\n.step \"after\", 2", told_routine);
    EXPECT_THAT(outline_of(told), ElementsAre("Key", "Chain"));
    ASSERT_EQ(told.story.tables.size(), 1U);
    EXPECT_THAT(labels_of(told), ElementsAre("after"));
}

TEST(Tables, TakeRowsOnlyWhileTheyAreOpen) {
    const KeyStory told = tell_body(R"asm(
        jsb count
        .phase "Count", "."
        .table counts, "Up to $(1 + 2)", estimate="n",
            target=3
        jsb count
        jsb count
        .row counts, "other" = 7, when=a = 3
        .row counts, "other" = 8, when=a = 4
        .phase "After", "."
        jsb count
)asm",
                                    "count: a + 1 -> a[x]\n.row counts, \"n\" = a\nreturn");
    ASSERT_EQ(told.story.tables.size(), 1U);
    const Table& table = told.story.tables[0];
    EXPECT_EQ(table.title, "Up to 3");
    EXPECT_THAT(table.columns, ElementsAre("n", "other", "error"));
    EXPECT_THAT(column_of(table, "n"), ElementsAre("2", "3", "null"));
    EXPECT_THAT(column_of(table, "other"), ElementsAre("null", "null", "7"));
    EXPECT_THAT(column_of(table, "error"), ElementsAre("-1", "0", "null"));
    EXPECT_NEAR(table.rows[0].correct_digits.value_or(0), 0.477, 0.001);
}

TEST(Tables, AnEndlessStoryIsCutShortAndSaysSo) {
    const KeyStory told =
        tell_body("3 -> p\n.again: .step \"x\", 1\n.step \"y\", 1\nc + 1 -> c[wp]\nif no carry go to .again");
    EXPECT_TRUE(told.story.cut_short);
    EXPECT_LE(told.story.tables.at(0).rows.size(), Recorder::most_entries);
    EXPECT_GT(told.cycles, 20'000U);
}

TEST(StoryExpressions, ReadTheMachineAndScaleIt) {
    const std::vector<std::pair<std::string, std::string>> cases = {
        {"c", "91234567890998"},
        {"number(c)", "-0.0123456789"},
        {"c[x]", "998"},
        {"exponent(c)", "-2"},
        {"c[12:10]", "123"},
        {"c[p]", "9"},
        {"c[2 * 6 - 1]", "2"},
        {"c[14]", "null"},
        {"signed(c, 14)", "-8765432109002"},
        {"pair(c, c)", "9.123456789099891234567890998"},
        {"sum(k, 10, 12, c[k] * 10^-k)", "3.21e-10"},
        {"0.1 * 3 - 0.3", "0"},
        {"-7 % 3", "2"},
        {"-2^2", "-4"},
        {"1 / 3", "0.33333333333333"},
        {"sig(2 / 3, 3)", "0.667"},
        {"1e20", "1e20"},
        {"1 / a", "null"},
        {"10^(10^100)", "null"},
        {"if(a, 1 / a, 5)", "5"},
        {"flag + s4 + limit", "13"},
        {"kept", "0"},
        {"data[30]", "null"},
        {"atan2(1, 1) * 4 = pi", "1"},
        {"1e99 % (2 * pi) < 7", "1"},
        {"remembered", "6"},
        {"unset", "null"},
        {"truth", "null"},
    };
    std::string body = R"(
.form pair(high, low) = fixed(high, 13) + fixed(low, 27)
.status flag = 3
.data kept = 4
.const limit = 12
        .note remembered = 2, remembered = remembered * 3
        .note unset = 1, when=0
        1 -> flag
        13 -> p
        .digits 91234567890998, 14
        1 -> p
)";
    for (const auto& [expression, value] : cases) {
        body += ".step \"\", " + expression + "\n";
    }
    const std::vector<std::string> values = column_of(tell_body(body).story.tables.at(0), "value");
    ASSERT_EQ(values.size(), cases.size());
    for (std::size_t index = 0; index < cases.size(); ++index) {
        EXPECT_EQ(values[index], cases[index].second) << cases[index].first;
    }
}

TEST(StoryDirectives, SayWhatIsWrong) {
    const std::vector<std::pair<std::string, std::string>> cases = {
        {".note guess = 1\n.step \"g\", gues", "did you mean 'guess'"},
        {".step \"$(1 +)\", 1", "expected a number"},
        {".step \"g\", fixed(a)", "'fixed' takes 2 arguments, but is given 1"},
        {".step \"g\", sqr(a)", "did you mean 'sqrt'"},
        {".note a = 1", "'a' already means something"},
        {".variable v = 1\n.note v = 2", "'v' is already a form, a variable or a note, at"},
        {".form u = w\n.form w = u + 1", "is defined by itself"},
        {".phase \"Only a title\"", "the form is: .phase"},
        {".phase \"T\", \"S\", breif", "expected an option (brief, when)"},
        {".table t, \"T\"", "no '.row' belongs to table 't'"},
        {".table t, \"T\", picture=pie\n.row t, \"n\" = 1", "there is no picture 'pie'"},
        {".table t, \"T\", estimate=\"n\"\n.row t, \"n\" = 1", "'estimate' and 'target' go together"},
        {".table t, \"T\", picture=vector\n.row t, \"n\" = 1", "no row of 't' has a column \"x\""},
        {".table t, \"T\", picture=sizes\n.row t, \"n\" = 1", "no column to draw"},
        {".row t, \"n\" = 1, \"n\" = 2", "two cells for 'n'"},
        {".row t, \"n\" = 1,\n   \"m\" = nothing", "source.asm:13:"},
        {"go to .on\n.step \"g\", 1\n.on:", "control never passes this mark"},
        {".at @12", "the linker places this source"},
        {".phaze \"T\", \"S\"", "did you mean '.phase'"},
    };
    for (const auto& [body, message] : cases) {
        EXPECT_THAT(format_diagnostics(assemble_text(source_around(body)).diagnostics), HasSubstr(message)) << body;
    }
}

TEST(Variables, AreInViewInTheirFileAndInWhatItCalls) {
    const std::string main = source_around("jsb helper", ".include \"helper.asm\"\n.variable mine = a + 1\n");
    const std::string helper = ".variable all = 2, everywhere\n.variable its = 1, when=a\nhelper: return\n";
    const Assembly assembly = assemble(
        "main.asm", {.files = [&](const std::string& path) { return FileText{path == "main.asm" ? main : helper}; }});
    ASSERT_TRUE(assembly.ok()) << format_diagnostics(assembly.diagnostics);
    const auto address_of = [&](const std::string& name) {
        const std::vector<Label>& labels = assembly.program.source.labels;
        return std::find_if(labels.begin(), labels.end(), [&](const Label& one) { return one.name == name; })->address;
    };
    const auto in_view = [&](const std::string& label, const std::vector<Address>& callers) {
        CpuState state;
        state.pc = address_of(label);
        std::string text;
        for (const VariableValue& variable : variables_in_view(assembly.program, state, callers)) {
            text += variable.name + "=" + variable.value.value_or("?") + " ";
        }
        return text;
    };
    EXPECT_EQ(in_view("go_key", {}), "all=2 mine=1 ");
    EXPECT_EQ(in_view("helper", {}), "all=2 its=? ");
    EXPECT_EQ(in_view("helper", {address_of("go_key")}), "all=2 its=? mine=1 ");
}

}  // namespace
}  // namespace wordtime::story
