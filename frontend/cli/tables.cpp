#include "frontend/cli/tables.h"

#include <fmt/format.h>

#include <filesystem>
#include <stdexcept>
#include <utility>

#include "emulator/text/text_file.h"

namespace wordtime::cli {

std::string standard_table(const std::string& name) {
    const std::filesystem::path in_checkout = "emulator/study/tables";
    std::error_code ignored;
    const std::filesystem::path prefix =
        std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path().parent_path();
    for (const std::filesystem::path& folder : {in_checkout, prefix / in_checkout, prefix / "share/wordtime/data"}) {
        if (std::filesystem::exists(folder / name, ignored)) {
            return folder / name;
        }
    }
    throw std::runtime_error(
        fmt::format("cannot find {}; run this in Wordtime's source folder, or name a table of cases",
                    (in_checkout / name).string()));
}

std::string table_text(const std::string& path) {
    FileText file = read_text_file(path);
    if (!file.ok()) {
        throw std::runtime_error(fmt::format("cannot read '{}': {}", printable(path), file.problem));
    }
    return std::move(file.text);
}

}  // namespace wordtime::cli
