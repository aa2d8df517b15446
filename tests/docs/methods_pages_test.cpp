// The worked examples in docs/methods and docs/rivals.md are what `wordtime explain` prints.
#include <gtest/gtest.h>

#include <filesystem>
#include <string>
#include <vector>

#include "emulator/text/text_file.h"
#include "tests/support/run_program.h"
#include "tests/support/table.h"

namespace wordtime::test {
namespace {

/// The rows of a Markdown table without their first cell. That is the cycle, which moves with any edit of the ROM.
std::vector<std::string> rows_without_cycles(const std::string& text) {
    std::vector<std::string> rows;
    for (const std::string& line : split_lines(text)) {
        if (line.starts_with('|')) {
            rows.push_back(line.substr(line.find('|', 1)));
        }
    }
    return rows;
}

TEST(MethodsPages, EachExampleIsWhatExplainPrints) {
    const std::string opening = "<!-- wordtime ";
    int examples = 0;
    std::vector<std::filesystem::path> paths(std::filesystem::directory_iterator(WORDTIME_SOURCE_DIR "/docs/methods"),
                                             {});
    paths.emplace_back(WORDTIME_SOURCE_DIR "/docs/rivals.md");
    for (const std::filesystem::path& path : paths) {
        const std::string text = read_text_file(path.string()).text;
        for (std::size_t mark = text.find(opening); mark != std::string::npos; mark = text.find(opening, mark + 1)) {
            const std::size_t start = mark + opening.size();
            const std::string command = text.substr(start, text.find(" -->", start) - start);
            const std::vector<std::string> shown =
                rows_without_cycles(text.substr(start, text.find("<!-- end -->", start) - start));
            EXPECT_GE(shown.size(), 3U) << command;
            EXPECT_EQ(shown, rows_without_cycles(run_wordtime(split(command)).out))
                << path << " is out of date: run docs/regenerate on it";
            ++examples;
        }
    }
    EXPECT_GE(examples, 15);
}

}  // namespace
}  // namespace wordtime::test
