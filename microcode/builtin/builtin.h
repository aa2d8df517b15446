// The ROMs that were assembled during the build, their sources, and the descriptions of HP's models.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/program/program.h"
#include "emulator/text/text_file.h"

namespace wordtime {

inline constexpr std::string_view default_rom_name = "scientific";

/// The default one first.
std::vector<std::string> builtin_rom_names();
/// Null for any other name. Each call unpacks the ROM anew.
std::shared_ptr<const Program> builtin_rom(std::string_view name);

/// "35", "45" and so on.
std::vector<std::string> model_names();
std::optional<Description> model_description(std::string_view name);

/// A FileReader for SourceReaders::built_in. The path is one below rom/.
FileText read_builtin_source(const std::string& path);

}  // namespace wordtime
