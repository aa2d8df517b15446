// The entry points of libFuzzer. The program fuzz_NAME runs the check of that name.
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "tests/fuzz/checks.h"

namespace {

void (*chosen_check)(std::string_view) = nullptr;

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** argv) {
    const std::string_view program = (*argv)[0];
    for (const wordtime::test::ParserCheck& check : wordtime::test::parser_checks()) {
        if (program.ends_with("fuzz_" + std::string(check.name))) {
            chosen_check = check.run;
            return 0;
        }
    }
    std::fputs("this program's name is not that of a check in tests/fuzz/checks.cpp\n", stderr);
    std::exit(2);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    chosen_check({reinterpret_cast<const char*>(data), size});
    return 0;
}
