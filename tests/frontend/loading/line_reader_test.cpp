#include "frontend/loading/line_reader.h"

#include <gmock/gmock.h>

#include <random>

#include "emulator/text/text_file.h"
#include "tests/support/scratch_folder.h"

namespace wordtime {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

std::vector<std::string> lines_of(std::string_view bytes) {
    const test::ScratchFolder folder;
    LineReader reader(folder.write("lines.txt", bytes));
    std::vector<std::string> lines;
    while (const std::optional<std::string_view> line = reader.next()) {
        lines.emplace_back(*line);
    }
    return lines;
}

std::string utf16(std::u16string_view text, bool big_endian) {
    std::string bytes;
    for (const char16_t unit : text) {
        bytes += static_cast<char>(big_endian ? unit >> 8 : unit & 0xFF);
        bytes += static_cast<char>(big_endian ? unit & 0xFF : unit >> 8);
    }
    return bytes;
}

TEST(LineReader, ReadsFilesAsPeopleSaveThem) {
    const std::vector<std::string> files = {
        "2 ln\n\n# 30\u00B0\n",
        "2 ln\r\n\r\n# 30\u00B0\r\n",
        "2 ln\r\r# 30\u00B0",
        "\uFEFF2 ln\n\n# 30\u00B0",
        "2 ln\n\n# 30\xB0\n",
        utf16(u"\uFEFF2 ln\r\n\r\n# 30\u00B0\r\n", false),
        utf16(u"\uFEFF2 ln\n\n# 30\u00B0", true),
        utf16(u"2 ln\n\n# 30\u00B0\n", false),
    };
    for (const std::string& file : files) {
        EXPECT_THAT(lines_of(file), ElementsAre("2 ln", "", "# 30\u00B0"));
    }
    EXPECT_THAT(lines_of(""), ElementsAre());
}

TEST(LineReader, AgreesWithDecodingAllAtOnceWhereverItsReadsEnd) {
    const std::vector<std::string> pieces = {"\r", "\n", "\r\n", "x", "\u2212"};
    std::mt19937_64 random(1);
    for (int round = 0; round < 8; ++round) {
        std::string text;
        while (text.size() < 140000) {
            text += pieces[random() % pieces.size()];
        }
        ASSERT_TRUE(lines_of(text) == split_lines(decode_text(text).text)) << round;
    }
}

TEST(LineReader, RefusesAnEndlessLineAndBinaryData) {
    EXPECT_THAT([] { lines_of("1\n" + std::string(LineReader::max_line_bytes + 1, '1')); },
                ThrowsMessage<std::runtime_error>(HasSubstr("lines.txt:2: this line is longer")));
    EXPECT_THAT([] { lines_of(std::string(100, '\0')); }, ThrowsMessage<std::runtime_error>(HasSubstr("lines.txt")));
}

}  // namespace
}  // namespace wordtime
