// A side file gives an image the story that its lost source would have told.
#pragma once

#include <string>

#include "frontend/loading/load_rom.h"

namespace wordtime {

/// Replaces the ROM's story by that of this source, which has marks at addresses and no instructions.
/// Throws RomLoadError.
void add_side_file(LoadedRom& rom, const std::string& path);

/// The same with NAME.story beside the ROM's file, if that is there and the ROM tells no story itself.
void add_side_file_beside(LoadedRom& rom, const std::string& rom_path);

}  // namespace wordtime
