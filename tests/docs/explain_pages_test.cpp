// The example of a side file in docs/explain.md.
#include <gmock/gmock.h>

#include "emulator/text/text_file.h"
#include "tests/support/run_program.h"
#include "tests/support/scratch_folder.h"

namespace wordtime::test {
namespace {

/// The next block of code at or after `from`, which moves past it.
std::string take_block(const std::string& page, std::size_t& from) {
    const std::size_t start = page.find('\n', page.find("```", from)) + 1;
    const std::size_t end = page.find("```", start);
    from = end + 3;
    return page.substr(start, end - start);
}

TEST(ExplainPage, ItsSideFileAnnotatesAnImage) {
    const std::string page = read_text_file(WORDTIME_SOURCE_DIR "/docs/explain.md").text;
    std::size_t from = page.find("## Side files");
    const ScratchFolder folder;
    const std::string source = folder.write("squares.asm", take_block(page, from));
    folder.write("squares.story", take_block(page, from));
    const std::string session = take_block(page, from);

    ASSERT_EQ(run_wordtime({"asm", source, "-o", folder.path("squares.obj")}).status, 0);
    EXPECT_EQ(run_wordtime({"explain", "--rom", folder.path("squares.obj"), "--table", "sums", "@06"}).out,
              session.substr(session.find("cycle")));
}

}  // namespace
}  // namespace wordtime::test
