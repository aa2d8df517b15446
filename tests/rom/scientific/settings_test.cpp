// The scientific ROM with its loops rolled up, which no built-in ROM is: programmable lacks the rare functions.
#include <gtest/gtest.h>

#include <string>

#include "microcode/assembler.h"
#include "tests/rom/scientific/calculator.h"

namespace wordtime::test {
namespace {

TEST(Settings, RolledLoopsGiveTheSameResultsInFewerWords) {
    const FileReader only_ours = [](const std::string& path) {
        return path == "own.asm" ? FileText{".const rolled_loops = 1\n.include \"scientific.asm\"\n", ""}
                                 : FileText{"", "no such file"};
    };
    const Assembly assembly = assemble("own.asm", {.files = only_ours, .built_in = read_builtin_source});
    ASSERT_TRUE(assembly.ok()) << format_diagnostics(assembly.diagnostics);
    EXPECT_LT(assembly.program.image.used.count() + 600, scientific().program->image.used.count());

    Machine rolled(assembly.program);
    for (const Method& method : methods_of(scientific())) {
        for (const char* arguments : {"3 0.004", "0.7 0.6", "5 15", "2 -3.5"}) {
            const std::string line = std::string("clear ") + arguments + " " + method.function;
            type(rolled, line);
            EXPECT_EQ(rolled.stack(), after(line).stack()) << line;
        }
    }
}

}  // namespace
}  // namespace wordtime::test
