// Recording a profile, and placing from it.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include "emulator/machine/machine.h"
#include "microcode/link/weights.h"
#include "microcode/record/recorder.h"
#include "tests/microcode/sources.h"

namespace wordtime::test {
namespace {

using assembler::CountedWord;
using ::testing::HasSubstr;

/// The key `hot` calls one of twelve routines a hundred times. Each is too long to share a page with many others.
std::string twelve_routines(const std::string& name = "work", const std::string& extra = "") {
    return fmt::format(R"(.plane main
.key main, @04, hot, name=hot
.otherwise main, cold
wait:   0 -> s0
.idle:  if s0 = 0
        then go to .idle
        dispatch main
cold:
.for n = 1 to 12
        jsb {0}_{{n}}
.endfor
        go to wait
.for n = 1 to 12
{0}_{{n}}: {{n}} -> p
        {1}
        .repeat 70
        a + 1 -> a[w]
        .endr
        return
.endfor
hot:    1 -> p
.again: jsb {0}_3
        jsb {0}_10
        if s1 = 0
        then go to .count
        .repeat 4                       ; never runs, but looks more important
        jsb {0}_1
        jsb {0}_2
        jsb {0}_4
        .endr
.count: 1 -> p
        c + 1 -> c[wp]
        if no carry go to .again
        go to wait
)",
                       name, extra);
}

std::string recorded(const Files& files) {
    const Recording recording = record_profile("main.asm", {.files = reader_of(files)}, {{"hot", {""}}});
    EXPECT_TRUE(recording.ok()) << format_diagnostics(recording.diagnostics);
    EXPECT_EQ(recording.path, "main.profile");
    return recording.profile;
}

Cycles cycles_of_hot(const Files& files, const Files& built_in = {}) {
    const Assembly assembly = assemble("main.asm", {.files = reader_of(files), .built_in = reader_of(built_in)});
    EXPECT_TRUE(assembly.ok()) << format_diagnostics(assembly.diagnostics);
    return Machine(assembly.program).press(KeyCode{004});
}

TEST(Profile, PutsWhatRanMostOnOnePageEvenAfterEdits) {
    const std::string profile = recorded({{"main.asm", twelve_routines()}});
    constexpr Cycles passes = 100;
    constexpr Cycles as_written = passes * (7 + 2 * 72);
    EXPECT_GT(cycles_of_hot({{"main.asm", twelve_routines()}}), as_written + passes);
    EXPECT_LT(cycles_of_hot({{"main.asm", twelve_routines()}, {"main.profile", profile}}), as_written + 20);
    EXPECT_LT(cycles_of_hot({{"main.asm", twelve_routines("renamed", "0 -> b[w]")}, {"main.profile", profile}}),
              as_written + 2 * passes + 20);
    EXPECT_LT(
        cycles_of_hot({{"main.asm", twelve_routines()}},
                      {{"default.profile", "use missing.profile\nuse other.profile"}, {"other.profile", profile}}),
        as_written + 20);
}

TEST(Profile, AWeightInTheSourceWins) {
    const std::string source = ".weight 3\n" + twelve_routines();
    EXPECT_TRUE(
        assemble_files({{"main.asm", source}, {"main.profile", recorded({{"main.asm", source}})}}).program.image ==
        assemble_files({{"main.asm", source}}).program.image);
}

TEST(Profile, CountsRunsAndTakenBranchesAndReadsBack) {
    const std::string text = recorded({{"main.asm", twelve_routines()}});
    const assembler::ProfileFile profile = assembler::parse_profile(text, "main.profile");
    ASSERT_TRUE(profile.diagnostics.empty());
    EXPECT_EQ(assembler::format_profile(profile.words), text);
    // 100 of about 15,100 instructions, out of a weight of 2,000.
    EXPECT_EQ(profile.words.at(profile.words.size() - 2), (CountedWord{"hot", 3, 13, 13}));
    EXPECT_THAT(text, HasSubstr("\nwork_4: =0 "));
}

TEST(Profile, ADamagedOneIsRefusedWithItsPlace) {
    const Assembly assembly =
        assemble_files({{"main.asm", twelve_routines()}, {"main.profile", "wait: =1 44\n<<<<<<< ours\n"}});
    EXPECT_THAT(format_diagnostics(assembly.diagnostics),
                AllOf(HasSubstr("main.profile:2:1: error: "), HasSubstr("wordtime record")));
}

TEST(Profile, ARomThatHangsIsNotRecorded) {
    const Files files = {{"main.asm", twelve_routines("work", ".stay: go to .stay")}};
    EXPECT_THAT(
        format_diagnostics(record_profile("main.asm", {.files = reader_of(files)}, {{"hot", {""}}}).diagnostics),
        HasSubstr("does not answer to 'hot'"));
}

}  // namespace
}  // namespace wordtime::test
