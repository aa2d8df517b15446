#include "frontend/loading/load_rom.h"

#include <gmock/gmock.h>
#include <sys/stat.h>

#include "microcode/builtin/builtin.h"
#include "tests/support/scratch_folder.h"

namespace wordtime {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

TEST(LoadRom, AnImageIsNamedAfterItsFileUnlessAModelNamesIt) {
    const test::ScratchFolder folder;
    const std::string path = folder.write("my rom.obj", "0001:0024\n");
    const LoadedRom bare = load_rom({path});
    EXPECT_EQ(bare.program->image.words[1], 024);
    EXPECT_EQ(bare.title, "my rom.obj");
    EXPECT_EQ(bare.program->description, Description{});
    EXPECT_THAT(bare.files, ElementsAre(path));
    EXPECT_EQ(load_rom({path, "45"}).title, "HP-45");
}

TEST(LoadRom, AModelKeepsTheLabelsOfAListing) {
    const test::ScratchFolder folder;
    const LoadedRom rom = load_rom({folder.write("listing.asm", ".rom @00\npwo: go to pwo\n"), "35"});
    EXPECT_EQ(rom.program->description.fitted_registers, 0);
    ASSERT_EQ(rom.program->source.labels.size(), 1U);
    EXPECT_THAT(rom.program->source.labels[0].name, HasSubstr("pwo"));
}

TEST(LoadRom, AnImageThatDoesNotFitItsModelIsWarnedOf) {
    const test::ScratchFolder folder;
    const auto warning = [&](int words, int zeros, const std::string& model) {
        std::string lines;
        for (int address = 0; address < words + zeros; ++address) {
            lines += address < words ? "1356\n" : "0\n";
        }
        return load_rom({folder.write("rom.txt", lines), model}).warning;
    };
    EXPECT_EQ(warning(768, 0, "35"), "");
    EXPECT_EQ(warning(768, 1280, "35"), "");
    EXPECT_EQ(warning(700, 0, ""), "");
    EXPECT_THAT(warning(2048, 0, "35"),
                HasSubstr("has 2,048 words, but the ROM of the HP-35 has 768; it fits --model 45 or --model 70"));
    EXPECT_THAT(warning(767, 0, "35"), HasSubstr("cut short"));
    EXPECT_THAT(warning(768, 1280, "45"),
                HasSubstr("has 768 words, but the ROM of the HP-45 has 2,048; it fits --model 35"));
}

TEST(LoadRom, AnIncludedPipeIsRefusedAndNotWaitedFor) {
    const test::ScratchFolder folder;
    ASSERT_EQ(mkfifo(folder.path("pipe").c_str(), 0600), 0);
    EXPECT_THAT([&] { load_rom({folder.write("main.asm", ".include \"pipe\"\n")}); },
                ThrowsMessage<RomLoadError>(HasSubstr("it is a pipe or a device")));
}

TEST(LoadRom, ALiveBitIsRefusedForAFifthCallerOfTheTextbooksLogarithm) {
    const test::ScratchFolder folder;
    const std::string log = read_builtin_source("textbook/log.asm").text;
    const std::size_t end = log.find_first_of(";\n", log.find("\n.link logarithm") + 1);
    const auto report = [&](const std::string& bit) -> std::string {
        folder.write("textbook/log.asm",
                     log.substr(0, end) + bit + log.substr(end) +
                         "\n.key g, @16, fifth\nfifth: begin_function\ncall logarithm\ngo to end_function\n");
        const std::string path = folder.write("mine.asm", read_builtin_source("textbook.asm").text);
        return format_diagnostics(assemble(path, standard_source_readers()).diagnostics);
    };
    EXPECT_THAT(report(""), AllOf(HasSubstr("from 5 places"), HasSubstr(" free"), Not(HasSubstr("S11"))));
    EXPECT_THAT(report(", s11"), HasSubstr("S11 is in use across a call of 'logarithm'"));
}

TEST(LoadRom, AFailureTellsWhichFilesToWatch) {
    const test::ScratchFolder folder;
    const std::string part = folder.write("part.asm", "nonsense\n");
    const std::string main = folder.write("main.asm", ".include \"part.asm\"\n");
    try {
        load_rom({main});
        FAIL() << "it loaded";
    } catch (const RomLoadError& error) {
        EXPECT_THAT(error.what(), HasSubstr("part.asm:1:"));
        EXPECT_THAT(error.files(), ElementsAre(main, part));
    }
}

TEST(LoadRom, AMissingFileIsNamed) {
    EXPECT_THAT([] { load_rom({"no/such.obj"}); },
                ThrowsMessage<RomLoadError>(HasSubstr("no/such.obj: error: cannot read")));
    EXPECT_THAT([] { load_rom({"scientifc"}); }, ThrowsMessage<RomLoadError>(HasSubstr("a built-in ROM")));
}

}  // namespace
}  // namespace wordtime
