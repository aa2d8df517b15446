#include "microcode/listing.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "emulator/cpu/instructions/instruction.h"
#include "emulator/text/text_file.h"
#include "emulator/text/tidy.h"

namespace wordtime {
namespace {

struct Tally {
    int written = 0;
    int generated = 0;

    void count(const WordOrigin* origin) { ++(origin != nullptr && !origin->generated.empty() ? generated : written); }
};

const WordOrigin* origin_at(const Program& program, std::size_t address) {
    const auto found = program.source.origins.find(static_cast<Address>(address));
    return found == program.source.origins.end() ? nullptr : &found->second;
}

const SourceFile& file_of(const Program& program, SourceLine line) {
    return program.source.files.at(static_cast<std::size_t>(line.file));
}

std::string page_map(const Program& program) {
    std::string text = "PAGES\n\npage  addresses  written  generated  free  routines\n";
    for (std::size_t page = 0; page < rom_pages; ++page) {
        Tally tally;
        std::vector<std::string> routines;
        std::string names;
        for (std::size_t address = page * page_words; address < (page + 1) * page_words; ++address) {
            const WordOrigin* origin = origin_at(program, address);
            if (program.image.used[address]) {
                tally.count(origin);
            }
            if (origin != nullptr && origin->generated.empty() && !origin->routine.empty() &&
                std::find(routines.begin(), routines.end(), origin->routine) == routines.end()) {
                routines.push_back(origin->routine);
                names += (names.empty() ? "  " : " ") + origin->routine;
            }
        }
        text += fmt::format("{:>4o}  {:04o}-{:04o}  {:>7}  {:>9}  {:>4}{}\n", page, page * page_words,
                            (page + 1) * page_words - 1, tally.written, tally.generated,
                            page_words - tally.written - tally.generated, names);
    }
    return text;
}

/// A macro's words count for the file that uses it.
std::string words_by_file(const Program& program) {
    std::map<std::string, Tally> tallies;
    for (const auto& [address, origin] : program.source.origins) {
        const SourceLine line = origin.expanded_from.empty() ? origin.line : origin.expanded_from.back();
        tallies[file_of(program, line).path].count(&origin);
    }
    std::string text = "FILES\n\nwritten  generated  file\n";
    for (const auto& [path, tally] : tallies) {
        text += fmt::format("{:>7}  {:>9}  {}\n", tally.written, tally.generated, path);
    }
    return text;
}

std::string words(const Program& program) {
    std::multimap<std::size_t, std::string> labels;
    for (const Label& label : program.source.labels) {
        labels.emplace(label.address, label.name);
    }
    std::string text =
        "WORDS\n\nAddress and word in octal, the instruction, and its source. + marks a generated word.\n";
    std::size_t page = rom_pages;
    for (std::size_t address = 0; address < rom_words; ++address) {
        if (!program.image.used[address]) {
            continue;
        }
        if (address / page_words != page) {
            page = address / page_words;
            text += fmt::format("\npage {:o}\n", page);
        }
        for (auto [label, end] = labels.equal_range(address); label != end; ++label) {
            text += fmt::format("{:11}{}:\n", "", label->second);
        }
        const Word word = program.image.words[address];
        const Word before = address > 0 ? program.image.words[address - 1] : Word{0};
        const WordOrigin* origin = origin_at(program, address);
        const bool generated = origin != nullptr && !origin->generated.empty();
        std::string line = fmt::format("{:04o} {:04o} {}   {:<24}", address, word, generated ? '+' : ' ',
                                       mnemonic_after(before, decode(word)));
        if (origin != nullptr) {
            const SourceFile& file = file_of(program, origin->line);
            const std::string& source = file.lines.at(static_cast<std::size_t>(origin->line.line) - 1);
            line += fmt::format("{:<36} {}", fmt::format("{}:{}", file.path, origin->line.line),
                                generated ? origin->generated : trimmed(source));
        }
        line.resize(without_trailing_blanks(line).size());
        text += line + '\n';
    }
    return text;
}

std::string label_table(const Program& program) {
    std::multimap<std::string, Address> labels;
    for (const Label& label : program.source.labels) {
        labels.emplace(label.name, label.address);
    }
    std::string text = "LABELS\n\n";
    for (const auto& [name, address] : labels) {
        text += fmt::format("{:04o}  {}\n", address, name);
    }
    return text;
}

}  // namespace

std::string format_listing(const Program& program) {
    return fmt::format("{}: {}\n\n{}\n{}\n{}\n{}", program.description.name, format_size(program), page_map(program),
                       words_by_file(program), words(program), label_table(program));
}

std::string format_size(const Program& program) {
    Tally tally;
    for (std::size_t address = 0; address < rom_words; ++address) {
        if (program.image.used[address]) {
            tally.count(origin_at(program, address));
        }
    }
    return fmt::format("{} of {} words ({} written, {} generated)", tally.written + tally.generated, rom_words,
                       tally.written, tally.generated);
}

}  // namespace wordtime
