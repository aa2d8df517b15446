// Short ways to assemble in a test.
#pragma once

#include <gtest/gtest.h>

#include <map>
#include <string>
#include <vector>

#include "microcode/assembler.h"

namespace wordtime::test {

using Files = std::map<std::string, std::string>;

inline FileReader reader_of(const Files& files) {
    return [files](const std::string& path) {
        return files.contains(path) ? FileText{files.at(path), ""} : FileText{"", "No such file or directory"};
    };
}

/// The main file is main.asm.
inline Assembly assemble_files(const Files& files) { return assemble("main.asm", {.files = reader_of(files)}); }

/// Fails the test if the source has an error.
inline Program assembled(const std::string& source) {
    Assembly assembly = assemble_text(source);
    EXPECT_TRUE(assembly.ok()) << format_diagnostics(assembly.diagnostics);
    return std::move(assembly.program);
}

/// The used words, in the order of their addresses.
inline std::vector<Word> words_of(const Program& program) {
    std::vector<Word> words;
    for (std::size_t address = 0; address < rom_words; ++address) {
        if (program.image.used[address]) {
            words.push_back(program.image.words[address]);
        }
    }
    return words;
}

/// -1 if there is no such label.
inline int address_of(const Program& program, const std::string& name) {
    for (const Label& label : program.source.labels) {
        if (label.name == name) {
            return label.address;
        }
    }
    return -1;
}

}  // namespace wordtime::test
