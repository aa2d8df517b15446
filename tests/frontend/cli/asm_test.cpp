// wordtime asm, as a user runs it.
#include <gtest/gtest.h>

#include "tests/support/run_program.h"
#include "tests/support/scratch_folder.h"

namespace wordtime::test {
namespace {

const std::string loop = "top: 0 -> a[w]\ngo to top\n";
const std::string loop_image = "0000:1356\n0001:0003\n";

TEST(Asm, WritesTheImageAndTheListing) {
    const ScratchFolder folder;
    const std::string source = folder.write("loop.asm", loop);
    const Outcome outcome =
        run_wordtime({"asm", source, "-o", folder.path("a.obj"), "--listing", folder.path("a.lst")});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.out, source + ": 2 of 4096 words (2 written, 0 generated)\n");
    EXPECT_EQ(folder.read("a.obj"), loop_image);
    EXPECT_NE(folder.read("a.lst").find("top: 0 -> a[w]"), std::string::npos);
    EXPECT_EQ(run_wordtime({"asm", source, "-o", "-"}).out, loop_image);
}

TEST(Asm, LosesNothingOnAnError) {
    const ScratchFolder folder;
    const std::string image = folder.write("a.obj", loop_image);
    const Outcome faulty = run_wordtime({"asm", folder.write("bad.asm", "wrong\ngo to nowhere"), "-o", image});
    EXPECT_EQ(faulty.status, 1);
    EXPECT_NE(faulty.err.find("bad.asm:1:1: error"), std::string::npos) << faulty.err;
    EXPECT_NE(faulty.err.find("bad.asm:2:7: error"), std::string::npos) << faulty.err;
    EXPECT_EQ(run_wordtime({"asm", folder.write("empty.asm", "; nothing"), "-o", image}).status, 1);
    EXPECT_EQ(run_wordtime({"asm", folder.path("empty.asm")}).status, 1);
    EXPECT_NE(run_wordtime({"asm", image}).err.find("disasm"), std::string::npos);
    EXPECT_EQ(folder.read("a.obj"), loop_image);

    const std::string part = folder.write("part.asm", loop);
    const std::string source = folder.write("main.asm", ".include \"part.asm\"");
    EXPECT_EQ(run_wordtime({"asm", source, "-o", part}).status, 2);
    EXPECT_EQ(folder.read("part.asm"), loop);
    const Outcome unwritable = run_wordtime({"asm", source, "-o", folder.path("no/such/a.obj")});
    EXPECT_EQ(unwritable.status, 1);
    EXPECT_NE(unwritable.err.find("cannot write"), std::string::npos) << unwritable.err;
}

}  // namespace
}  // namespace wordtime::test
