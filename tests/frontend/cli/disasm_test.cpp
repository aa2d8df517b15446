// `wordtime disasm`, and `wordtime asm` on what it prints.
#include <gmock/gmock.h>

#include "microcode/image_file.h"
#include "tests/support/run_program.h"
#include "tests/support/scratch_folder.h"

namespace wordtime::test {
namespace {

using ::testing::ContainsRegex;
using ::testing::HasSubstr;

Outcome disasm(const std::string& image) {
    const ScratchFolder folder;
    return run_wordtime({"disasm", folder.write("rom.obj", image)});
}

std::string assembled(const std::string& source) {
    const ScratchFolder folder;
    const Outcome outcome = run_wordtime({"asm", folder.write("rom.asm", source), "-o", folder.path("rom.obj")});
    return outcome.status == 0 ? folder.read("rom.obj") : outcome.err;
}

TEST(Disasm, EveryWordComesBackInAFullRom) {
    Image image;
    image.used.set();
    for (std::size_t address = 0; address < rom_words; ++address) {
        // Each of the 1,024 words four times, after four different ones.
        image.words[address] = static_cast<Word>(address * (2 * (address / 1024) + 37) % 1024);
    }
    EXPECT_TRUE(assembled(disasm(format_image(image)).out) == format_image(image));
}

TEST(Disasm, GapsAliasesAndIllegalWordsComeBack) {
    const std::string image = "0002:0000\n0003:1770\n0376:0040\n0377:0403\n0400:0001\n7777:1370\n";
    const std::string source = disasm(image).out;
    EXPECT_THAT(source, AllOf(ContainsRegex("word @1770 .* data -> c"), ContainsRegex("word @0040 .* illegal")));
    EXPECT_THAT(source, HasSubstr("go to @100"));
    EXPECT_EQ(assembled(source), image);
}

TEST(Disasm, LabelsFollowSelectsToOtherPages) {
    const std::string source =
        disasm("0000:0364\n0001:0025\n0002:0024\n0003:0003\n0004:0220\n0405:1264\n0406:0420\n5007:0060\n").out;
    EXPECT_THAT(source, AllOf(HasSubstr("jsb L0405"), HasSubstr("then go to L0000"), HasSubstr("L5007:  return")));
    EXPECT_THAT(source, AllOf(ContainsRegex("select rom 1 .* to L0405"), ContainsRegex("select rom 2 .* to L5007")));
}

TEST(Disasm, ABuiltInRomComesBack) {
    const std::string source = run_wordtime({"disasm", "scientific"}).out;
    EXPECT_TRUE(disasm(assembled(source)).out == source);
    EXPECT_THAT(source, HasSubstr("keys -> rom address"));
}

TEST(Disasm, ABadImageIsRefusedWithFileAndLine) {
    const std::vector<std::pair<std::string, std::string>> cases = {
        {"", "rom.obj:1: error: the image is empty"},
        {"# nothing\n\n", "rom.obj:2: error: the image is empty"},
        {"0000:0000\n0008:0000\n", "rom.obj:2:4: error: '8' is not an octal digit"},
        {"0000:2000\n", "rom.obj:1:6: error: word 2000 has more than ten bits"},
        {"10000:0000\n", "rom.obj:1:1: error: address 10000 is beyond"},
        {"0001:0004\n0000:0000\n00001:00005\n", "rom.obj:3:7: error: address 0001 is given two values"},
        {"0000 0000\n", "rom.obj:1:1: error: expected 'address:word'"},
        {std::string(64, '\0'), "rom.obj: error: the file holds binary data"}};
    for (const auto& [image, message] : cases) {
        const Outcome outcome = disasm(image);
        EXPECT_THAT(outcome.err, HasSubstr(message));
        EXPECT_EQ(outcome.out, "");
        EXPECT_EQ(outcome.status, 1);
    }
    EXPECT_THAT(run_wordtime({"disasm", "/dev/zero"}).err, HasSubstr("larger than the limit of 16 MiB"));
}

}  // namespace
}  // namespace wordtime::test
