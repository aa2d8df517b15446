#include "emulator/text/output_file.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <sys/resource.h>

#include <csignal>

#include "emulator/text/text_file.h"
#include "tests/support/scratch_folder.h"

namespace wordtime::test {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;
using testing::ThrowsMessage;

class Output : public testing::Test {
protected:
    std::ptrdiff_t files() const { return std::distance(fs::directory_iterator(top), fs::directory_iterator()); }

    const ScratchFolder folder;
    const std::string old_file = folder.write("old", "old text");
    const fs::path top = fs::path(old_file).parent_path();
};

TEST_F(Output, RefusesAnInputUnderAnyName) {
    ASSERT_TRUE(read_file(old_file).ok());
    fs::create_symlink("old", top / "soft");
    fs::create_hard_link(old_file, top / "hard");
    fs::create_directory_symlink(".", top / "here");
    for (const fs::path& name : {top / "old", top / "soft", top / "hard", top / "here/./old"}) {
        EXPECT_THAT([&] { write_file(name, "new"); }, ThrowsMessage<OutputError>(HasSubstr("overwrite an input")));
    }
    EXPECT_EQ(folder.read("old"), "old text");
    write_file(old_file, "new", OutputFile::Kind::own_state);
    EXPECT_EQ(folder.read("old"), "new");
}

TEST_F(Output, RefusesAFileThatIsReadAfterItWasOpened) {
    OutputFile file(old_file);
    ASSERT_TRUE(read_file(old_file).ok());
    file.write("new");
    EXPECT_THROW(file.commit(), OutputError);
    EXPECT_EQ(folder.read("old"), "old text");
}

TEST_F(Output, AFailedWriteLeavesTheOldFileAndNoDraft) {
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit small{1000, before.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &small);
    std::string cause;
    try {
        write_file(old_file, std::string(100000, 'x'));
    } catch (const OutputError& error) {
        cause = error.cause;
    }
    setrlimit(RLIMIT_FSIZE, &before);
    EXPECT_EQ(cause, "File too large");
    EXPECT_EQ(folder.read("old"), "old text");
    EXPECT_EQ(files(), 1);
}

TEST_F(Output, KeepsLinksAndPermissions) {
    constexpr fs::perms unusual = fs::perms::owner_all | fs::perms::group_read;
    fs::permissions(old_file, unusual);
    fs::create_symlink("old", top / "link");
    fs::create_symlink("later", top / "dangling");
    write_file(top / "link", "new");
    write_file(top / "dangling", "now");
    EXPECT_TRUE(fs::is_symlink(top / "link") && fs::is_symlink(top / "dangling"));
    EXPECT_EQ(folder.read("old") + folder.read("later"), "newnow");
    EXPECT_EQ(fs::status(old_file).permissions(), unusual);
}

TEST_F(Output, NamesTheCauseBeforeAnyWork) {
    EXPECT_THAT([&] { OutputFile(top / "none/file"); }, ThrowsMessage<OutputError>(HasSubstr("No such file")));
    EXPECT_THAT([&] { OutputFile{top}; }, ThrowsMessage<OutputError>(HasSubstr("Is a directory")));
    EXPECT_THROW(OutputFile(top / "a").refuse_same_file(OutputFile(top / "./a")), OutputError);
    EXPECT_EQ(files(), 1);
}

}  // namespace
}  // namespace wordtime::test
