// Where the linker puts code, what that costs, and what it tells the front ends.
#include <fmt/format.h>

#include <algorithm>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/cpu/step.h"
#include "microcode/link/packing.h"
#include "microcode/listing.h"
#include "tests/microcode/sources.h"

namespace wordtime::test {
namespace {

using Words = std::vector<Word>;

struct Journey {
    CpuState cpu;
    std::map<std::string, int> linkage;  ///< cycles in generated words, by routine
};

Journey run_to(const Program& program, const std::string& label) {
    Journey journey;
    const int end = address_of(program, label);
    for (int cycles = 0; journey.cpu.pc != end && cycles < 1'000'000; ++cycles) {
        const WordOrigin& origin = program.source.origins.at(journey.cpu.pc);
        journey.linkage[origin.routine] += origin.generated.empty() ? 0 : 1;
        step(journey.cpu, program.image.words);
    }
    EXPECT_EQ(journey.cpu.pc, end);
    return journey;
}

std::string counting(int words) { return fmt::format(".repeat {}\na + 1 -> a[w]\n.endr\n", words); }

TEST(Linker, LeavesASmallProgramAsWritten) {
    EXPECT_EQ(words_of(assembled("top: jsb sub\nif s1 = 0\nthen go to top\ngo to top\nsub: 0 -> p\nreturn")),
              (Words{00021, 00124, 00003, 00003, 00014, 00060}));
}

TEST(Linker, DropsUnreachedCodeAndNeedlessJumps) {
    const Program program = assembled(
        ".function gone, keys=@04, entry=unused\n.start first\n"
        "unused: 3 -> p\nreturn\nsecond: 2 -> p\ngo to first\nfirst: 1 -> p\ngo to second");
    EXPECT_EQ(words_of(program), (Words{00114, 00214, 00003}));
    EXPECT_EQ(address_of(program, "unused"), -1);
    EXPECT_FALSE(program.description.functions.at(0).entry);
}

TEST(Linker, KeepsAJumpToABranchThatWouldSeeCarry) {
    const Program program =
        assembled("c + 1 -> c[x]\nalways go to test\nif s1 = 0\ntest: then go to end\n1 -> p\nend: go to end");
    EXPECT_EQ(words_of(program), (Words{00752, 00013, 00023, 00114, 00023}));
}

TEST(Linker, CutsStraightCodeToFillAlmostTheWholeRom) {
    const Program program = assembled(counting(3960) + "0 -> p\nend: go to end");
    EXPECT_EQ(run_to(program, "end").cpu.a, 0x3960U);
}

TEST(Linker, PutsAHotCallerOnThePageOfItsRoutine) {
    const Program program =
        assembled(".weight 0\ncold: jsb work\n" + counting(600) +
                  ".weight 100\nhot: jsb work\nc + 1 -> c[x]\nif no carry go to hot\n"
                  ".weight 0\nlater:\n" +
                  counting(600) + "jsb work\nend: go to end\n.weight 100\nwork:\n" + counting(100) + "return");
    const Journey journey = run_to(program, "end");
    EXPECT_EQ(journey.cpu.a, 0x101400U);
    EXPECT_LE(journey.linkage.at("hot") + journey.linkage.at("work"), 2);
}

TEST(Linker, TwoLinksMayShareCode) {
    const Program program = assembled(R"(
.link once, s8
.link twice, s8, s9
        call once
        call twice
        call twice
        call once
        call twice
end:    go to end
once:   0 -> s1
        go to shared
twice:  1 -> s1
        jsb count
shared: jsb count
        if s1 = 0
        then go to .once
        return from twice
.once:  return from once
count:  a + 1 -> a[w]
        return
)");
    EXPECT_EQ(run_to(program, "end").cpu.a, 8U);
    EXPECT_EQ(std::count_if(program.source.calls.begin(), program.source.calls.end(),
                            [](const CallSite& call) { return call.callee == "twice"; }),
              3);
}

TEST(Linker, ASubroutineMayLeaveForGoodOrEndInAnother) {
    const Program program = assembled(R"(
        jsb outer
        jsb outer
        0 -> a[w]
        go to end
outer:  if a[w] >= 1
        then go to failed
        go to inner
inner:  a + 1 -> a[w]
        return
failed: jsb inner
end:    go to end
)");
    EXPECT_EQ(run_to(program, "end").cpu.a, 2U);
}

TEST(Linker, SaysWhereEachWordCameFrom) {
    const Program program = assembled(
        ".macro clear_a\n0 -> a[w]\n.endm\ntop: 1 -> p\n.again: clear_a\njsb sub\n"
        "go to .again\nsub: return");
    const WordOrigin& origin = program.source.origins.at(1);
    EXPECT_EQ(origin.line, (SourceLine{0, 2}));
    EXPECT_EQ(origin.expanded_from, (std::vector<SourceLine>{{0, 5}}));
    EXPECT_EQ(origin.routine + origin.generated, "top");
    EXPECT_EQ(program.source.labels.at(1), (Label{"top.again", 1, {0, 5}}));
    EXPECT_EQ(program.source.calls, (std::vector<CallSite>{{2, 3, "sub"}}));
}

TEST(Listing, ShowsThePageMapAndEveryWord) {
    const Program program = assembled(
        ".start again\n1 -> p\nagain: 0 -> a[w] ; why\nif s1 = 0\nthen go to first\n"
        "go to again\nfirst: 2 -> p\ntop: go to top\n.plane main");
    const std::string listing = format_listing(program);
    for (const std::string part : {"source: 6 of 4096 words (6 written, 0 generated)\n",
                                   "\n   0  0000-0377        6          0   250  again first top\n",
                                   "\n0002 0023     then go to @004 ", "again: 0 -> a[w] ; why\n", "\n0005  top\n"}) {
        EXPECT_NE(listing.find(part), std::string::npos) << part << listing;
    }
    const std::string generated = format_listing(assembled(".start b\na: 1 -> p\nb: go to a"));
    EXPECT_NE(generated.find("\n0000 0013 +   go to @002"), std::string::npos) << generated;
    EXPECT_NE(generated.find(" power-on\n"), std::string::npos) << generated;
}

TEST(Packer, FillsGapsExactlyOrSaysThatItCannot) {
    assembler::Packer packer;
    std::vector<assembler::Item> items = {{7}, {5}, {4}, {3}, {2, 8}};
    ASSERT_TRUE(packer.fits(items, 21));
    EXPECT_EQ((std::vector<int>{packer.gap_of(0).begin, packer.gap_of(1).begin, packer.gap_of(2).begin,
                                packer.gap_of(3).begin}),
              (std::vector<int>{10, 0, 10, 0}));
    items.back().address = 6;
    EXPECT_FALSE(packer.fits(items, 21));
    EXPECT_TRUE(packer.fits(items, 22));
}

}  // namespace
}  // namespace wordtime::test
