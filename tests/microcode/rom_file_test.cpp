// ROMs in the forms in which their owners have them.
#include "microcode/formats/rom_file.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <functional>
#include <random>

#include "microcode/image_file.h"

namespace wordtime::test {
namespace {

using ::testing::HasSubstr;

constexpr std::size_t sample_words = 768;

const Image& sample() {
    static const Image image = [] {
        Image made;
        std::mt19937 random(35);
        for (std::size_t address = 0; address < sample_words; ++address) {
            made.words[address] = static_cast<Word>(address == 0 ? 0 : random() % 1024);
            made.used.set(address);
        }
        return made;
    }();
    return image;
}

/// The format takes the word, its high and low byte, and the page and word of its address.
std::string written(const std::string& format, std::size_t from = 0, std::size_t to = sample_words) {
    std::string text;
    for (std::size_t address = from; address < to; ++address) {
        const unsigned word = sample().words[address];
        text += fmt::format(fmt::runtime(format), word, word >> 8U, word & 0xFFU, address / 256, address % 256);
    }
    return text;
}

std::string binary(bool high_first) {
    std::string bytes;
    for (std::size_t address = 0; address < sample_words; ++address) {
        const auto high = static_cast<char>(sample().words[address] >> 8U);
        const auto low = static_cast<char>(sample().words[address] & 0xFFU);
        bytes += high_first ? std::string{high, low} : std::string{low, high};
    }
    return bytes;
}

std::string as_utf16(const std::string& ascii) {
    std::string bytes;
    for (const char byte : ascii) {
        bytes += std::string{byte, '\0'};
    }
    return bytes;
}

std::string report_on(const std::string& bytes, const std::string& path = "rom") {
    const RomFile rom = read_rom_file(bytes, path);
    EXPECT_EQ(rom.diagnostics.size(), 1U);
    return format_diagnostics(rom.diagnostics);
}

TEST(RomFiles, EveryFormGivesTheSameImage) {
    std::string font = "const byte font[] = {";
    for (int index = 0; index < 2000; ++index) {
        font += fmt::format("{}, ", index * 37 % 256);
    }
    font += "};\n";
    const std::string code = "int main() { /* {1, 2} */ puts(\"it's }\"); int keys[] = {6, 4, 3}; return f(1, 2); }\n";
    const std::vector<std::string> files = {
        "#include <stdio.h>\n#define ROM_SIZE 768\n" + code + "int rom[ROM_SIZE] = {" + written("{0:05o}, ") + "};" +
            code,
        "static const uint16_t t[768] = {\n" + written("  (uint16_t)0x{0:03X}u, // 0 -> c[w], {3}\n") + "};",
        font + "const unsigned char rom[] PROGMEM = {" + written("{1}, {2},\n") + "};\n" + font,
        "uint8_t code[][2] = {" + written("{{0x{2:02x}, {1}}},") + "};",
        "int rom[3][256] = {{" + written("{0},", 0, 256) + "}, {" + written("{0},", 256, 512) + "}, {" +
            written("{0},", 512, 768) + "}};",
        "pub const ROM: [u10; 768] = [" + written("u10::new(0o{0:o}), ") + "];\nfn f<'a>(x: &'a u8) {}",
        "static WORDS: [u16; 768] = [" + written("{0:04}_u16, ") + "];",
        "export const hp35 = { name: 'HP-35', keys: [6, 4, 3], rom: new Uint16Array([" + written("0b{0:b},") + "]) };",
        "var rom = new Array(" + written("{0}, ", 0, 767) + written("{0}", 767) + ");",
        written("{0},\n"),
        "# HP-35\n" + written("{0:04o}\r\n"),
        as_utf16(written("{0:o}\n")),
        binary(true),
        binary(false),
        binary(false) + std::string(512, '\xFF'),
        "# made by hand\n" + format_image(sample()),
    };
    for (const std::string& file : files) {
        const RomFile rom = read_rom_file(file, "rom.txt");
        EXPECT_TRUE(rom.ok() && rom.program.image == sample()) << file.substr(0, 200) << '\n'
                                                               << format_diagnostics(rom.diagnostics);
    }
}

TEST(RomFiles, APrintedListingGivesItsBitsAndShowsItsSource) {
    const RomFile rom = read_rom_file(R"(
   6                                                    .rom @00
   8   L00000:  ......1..1  -> L00002           start:  jsb clear
   9   L00001:  ..1..1....  -> L01002  *****            select rom 1
  10                                            clear:
  11   L00002:  ..11..111.                              0 -> a[w]       ; a comment
  13   L01002:  ....11....                      clear:  return

symbols:
start: L00000
)",
                                      "35.lst");
    ASSERT_TRUE(rom.ok()) << format_diagnostics(rom.diagnostics);
    EXPECT_EQ(format_image(rom.program.image), "0000:0011\n0001:0220\n0002:0316\n0402:0060\n");
    const SourceMap& source = rom.program.source;
    EXPECT_EQ(source.labels, (std::vector<Label>{{"start", 0, {0, 3}}, {"clear", 2, {0, 5}}, {"clear", 0402, {0, 7}}}));
    EXPECT_EQ(source.origins.at(1).routine, "start");
    EXPECT_EQ(source.origins.at(2).line.line, 6);
    EXPECT_EQ(source.files.at(0).lines.at(5), "        0 -> a[w]       ; a comment");
    EXPECT_EQ(source.files.at(0).lines.at(3), "        select rom 1");
}

TEST(RomFiles, ADamagedOneGetsOneMessageWithItsPlace) {
    const std::string words = written("{0},\n");
    const std::string bytes = written("{1}, {2},\n");
    const std::vector<std::pair<std::string, std::string>> cases = {
        {"int rom[] = {\n" + words, "rom:1:13: error: this array is never closed"},
        {"int rom[] = {\n1024,\n" + words + "};", "rom:2:1: error: 1024 is too large for a ten-bit word"},
        {"int rom[] = {\n0189,\n" + words + "};", "rom:2:1: error: this is no whole number"},
        {"int rom[] = {\n1 2,\n" + words + "};", "rom:2:1: error: this element"},
        {"int rom[] = {\n256 | 3,\n" + words + "};", "rom:2:1: error: this element"},
        {"int rom[] = {\nNOP,\n" + words + "};", "rom:2:1: error: this element"},
        {"int rom[] = {\n#ifdef BUG\n1,\n#endif\n" + words + "};", "rom:2:1: error: this element"},
        {"int rom_a[] = {1,\n" + words + "};\nint rom_b[] = {" + words + "};", "or that on line 771 could be the ROM"},
        {"char rom[] = {\n" + bytes + "0};", "ends in half a word"},
        {"char rom[] = {\n4, 0,\n" + bytes + "};", "rom:2:1: error: 4 is too large for the high byte"},
        {"0017\n0018\n0001\n", "rom:2:1: error: this is no octal word"},
        {"0017\n2000\n", "rom:2:1: error: this word has more than ten bits"},
        {binary(true) + '\1', "ends in half a word"},
        {"\x7F\x7F" + binary(true), "the word at byte 0 is 0x7f7f"},
        {" 1 L00000: ......1..1\n 2 L00001: ..1..1...\n", "rom:2:12: error: expected the word's ten bits"},
        {" 1 L00000: ......1..1\n 2 L00000: ..1..1....\n", "has another word on line 1"},
        {" 1 L00400: ......1..1\n", "no address of this processor"},
        {" 1 L00000: ......1..1  jsb l\n 2 L00001: ..1.......  memory insert\n", "program memory is not emulated"},
        {".rom @00\nl: 0 -> c[w]\n   search  for label ; x\n", "rom:3:4: error: this is the HP-65's"},
    };
    for (const auto& [file, message] : cases) {
        EXPECT_THAT(report_on(file), HasSubstr(message)) << file.substr(0, 60);
    }
}

TEST(RomFiles, WhatIsNoRomIsToldTheFormats) {
    std::string prose = "Go to the shop.\n";
    for (int line = 0; line < 30; ++line) {
        prose += "Dear reader, 1, 2 and 3 are numbers.\n";
    }
    for (const std::string& file : {prose, std::string("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16),
                                    std::string("int main() { int keys[] = {1, 2, 3}; }\n")}) {
        EXPECT_THAT(report_on(file), AllOf(HasSubstr("printed listing"), HasSubstr("Rust"), HasSubstr("binary")));
    }
}

TEST(RomFiles, ASourceIsLeftToTheAssembler) {
    for (const std::string& file :
         {std::string("l: go to l\n"), std::string(".include \"a.asm\"\nwrong\n"), as_utf16("l: 0 -> c[w]\n")}) {
        const RomFile rom = read_rom_file(file, "piped");
        EXPECT_TRUE(rom.ok() && rom.format == RomFormat::source) << file;
    }
}

}  // namespace
}  // namespace wordtime::test
