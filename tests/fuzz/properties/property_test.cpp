// Seeded properties of the parsers. RC_PARAMS="seed=7 max_success=5000" tries other cases, and more.
#include <fmt/format.h>
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>

#include "emulator/machine/machine.h"
#include "emulator/machine/typist.h"
#include "frontend/loading/load_rom.h"
#include "microcode/disassembler.h"
#include "microcode/image_file.h"
#include "tests/fuzz/checks.h"

namespace wordtime::test {
namespace {

/// Reports the smallest failing case that RapidCheck can find.
void expect_always(const std::function<void()>& property) {
    setenv("RC_PARAMS", "seed=1972 max_success=150", 0);
    EXPECT_TRUE(rc::check([&property] { property(); }));
}

/// From `least` to `most`, shrinking towards `least`. Every case is made of these, which keeps this quick to compile.
std::size_t pick(std::size_t least, std::size_t most) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

bool toss() { return pick(0, 1) == 1; }

std::string one_of(const std::vector<std::string>& choices) { return choices[pick(0, choices.size() - 1)]; }

std::vector<std::string> seeds_of(std::string_view check) {
    std::vector<std::string> seeds;
    const std::filesystem::path folder = std::filesystem::path(WORDTIME_SOURCE_DIR "/tests/fuzz/seeds") / check;
    for (const std::filesystem::directory_entry& file : std::filesystem::directory_iterator(folder)) {
        seeds.push_back(read_file(file.path()).text);
    }
    std::sort(seeds.begin(), seeds.end());
    return seeds;
}

/// A seed with a few pieces cut out, or replaced by a stray byte or by a piece of another.
std::string damaged(const std::vector<std::string>& seeds) {
    std::string text = one_of(seeds);
    for (std::size_t edits = pick(1, 4); edits > 0; --edits) {
        const std::string donor = toss() ? one_of(seeds) : std::string(1, static_cast<char>(pick(0, 255)));
        const std::size_t start = pick(0, donor.size());
        const std::string piece = donor.substr(start, pick(0, 12));
        const std::size_t at = pick(0, text.size());
        text.replace(at, pick(0, 4), piece);
    }
    return text;
}

/// The lines, which are ASCII, as some editor might save them.
std::string as_saved(const std::vector<std::string>& lines, const std::string& comment_mark) {
    const std::string line_end = one_of({"\n", "\r\n", "\r"});
    const std::string indent = one_of({"", "\t", "  "});
    const std::string trailer = one_of({"", " \t", " " + comment_mark + " caf\xE9"});
    std::string latin1;
    for (const std::string& line : lines) {
        latin1.append(indent).append(line).append(trailer).append(line_end);
    }
    latin1.resize(latin1.size() - (toss() ? line_end.size() : 0));

    const std::string mark = one_of({"", "\xEF\xBB\xBF", "\xFF\xFE", "\xFE\xFF"});
    if (mark.size() != 2) {
        return mark + latin1;
    }
    std::string utf16 = mark;
    for (const char character : latin1) {
        utf16 += mark[0] == '\xFF' ? std::string{character, '\0'} : std::string{'\0', character};
    }
    return utf16;
}

/// A few runs of any words, some of them across the end of a page.
Image any_image() {
    Image image;
    for (std::size_t runs = pick(1, 4); runs > 0; --runs) {
        std::size_t address = toss() ? pick(0, rom_words - 1) : page_words * pick(1, rom_pages) - 3;
        for (std::size_t words = pick(1, 12); words > 0; --words, ++address) {
            image.used[address % rom_words] = true;
            image.words[address % rom_words] = static_cast<Word>(pick(0, 01777));
        }
    }
    return image;
}

Number any_number() {
    std::uint64_t mantissa = pick(Number::least_mantissa, 10 * Number::least_mantissa - 1);
    std::uint64_t unit = 1;
    for (std::size_t zeros = pick(0, 9); zeros > 0; --zeros) {
        unit *= 10;
    }
    mantissa -= mantissa % unit;
    const int exponent = toss() ? static_cast<int>(pick(0, 24)) - 12 : static_cast<int>(pick(0, 198)) - 99;
    return {toss(), mantissa, exponent};
}

TEST(Property, EveryParserSurvivesItsSeedsWholeAndDamaged) {
    for (const ParserCheck& check : parser_checks()) {
        SCOPED_TRACE(check.name);
        const std::vector<std::string> seeds = seeds_of(check.name);
        ASSERT_FALSE(seeds.empty());
        for (const std::string& seed : seeds) {
            EXPECT_NO_THROW(check.run(seed)) << seed;
        }
        expect_always([&] {
            const std::string input = damaged(seeds);
            RC_LOG(input);
            check.run(input);
        });
    }
}

TEST(Property, AnImageReadsTheSameHoweverItIsSaved) {
    expect_always([] {
        const Image image = any_image();
        const std::size_t width = pick(4, 5);
        std::vector<std::string> lines;
        for (std::size_t address = 0; address < rom_words; ++address) {
            if (image.used[address]) {
                lines.push_back(fmt::format("{0:0{2}o}:{1:0{2}o}", address, image.words[address], width));
                std::swap(lines.back(), lines[pick(0, lines.size() - 1)]);
            }
        }
        const ImageResult result = parse_image(as_saved(lines, "#"), "saved.obj");
        RC_ASSERT(format_diagnostics(result.diagnostics) + format_image(result.image) == format_image(image));
    });
}

TEST(Property, ADisassemblyAssemblesToItsImageHoweverItIsSaved) {
    expect_always([] {
        const Image image = any_image();
        std::string source = disassemble_image(image);
        if (toss()) {
            std::transform(source.begin(), source.end(), source.begin(),
                           [](char letter) { return letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter; });
        }
        const Assembly assembly = assemble_text(as_saved(split_lines(source), ";"));
        RC_ASSERT(format_diagnostics(assembly.diagnostics) + format_image(assembly.program.image) ==
                  format_image(image));
    });
}

TEST(Property, ANumberReadsTheSameInEveryCountrysStyle) {
    expect_always([] {
        const std::string sign = one_of({"", "-", "\u2212"});
        const std::size_t millions = pick(1, 99);
        const std::size_t thousands = pick(0, 999);
        const std::size_t units = pick(0, 999);
        const std::size_t cents = pick(0, 99);
        const std::string group = one_of({"", ",", ".", " ", "'", "\u00A0", "\u202F"});
        const std::string mark = group == "," ? "." : group == "." ? "," : one_of({".", ","});
        const std::string text =
            fmt::format("{0}{1}{5}{2:03}{5}{3:03}{6}{4:02}", sign, millions, thousands, units, cents, group, mark);
        const std::string digits = fmt::format("{}{:03}{:03}{:02}", millions, thousands, units, cents);
        RC_ASSERT(format_number(parse_number(text)) == fmt::format("{}{}.{:0<9}e+{}", sign.empty() ? "" : "-",
                                                                   digits[0], digits.substr(1), digits.size() - 3));
    });
}

TEST(Property, ANumberTokenArrivesInX) {
    const Machine switched_on(load_rom({}).program);
    const Typist typist(switched_on.program());
    expect_always([&] {
        const Number number = any_number();
        Machine machine = switched_on;
        machine.press(typist.keys_for({toss() ? format_plain(number) : format_number(number)}));
        RC_ASSERT(format_number(machine.x()) == format_number(number));
    });
}

}  // namespace
}  // namespace wordtime::test
