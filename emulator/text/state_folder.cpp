#include "emulator/text/state_folder.h"

#include <cstdlib>

namespace wordtime {
namespace {

std::filesystem::path absolute_path_in(const char* variable) {
    const char* const value = std::getenv(variable);
    return value != nullptr && value[0] == '/' ? value : "";
}

}  // namespace

std::filesystem::path state_folder() {
    if (const std::filesystem::path state_home = absolute_path_in("XDG_STATE_HOME"); !state_home.empty()) {
        return state_home / "wordtime";
    }
    const std::filesystem::path home = absolute_path_in("HOME");
    return home.empty() ? home : home / ".local/state/wordtime";
}

}  // namespace wordtime
