#include "frontend/loading/load_rom.h"

#include <gmock/gmock.h>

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
