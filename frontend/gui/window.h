// The desktop program.
#pragma once

#include <string>

namespace wordtime {

/// What is left empty or 0 is as it was last time.
struct WindowOptions {
    std::string rom;
    std::string model;
    std::string view;   ///< "compact", "workbench" or "strip"
    std::string speed;  ///< "slow", "authentic" or "unlimited"
    double scale = 0;   ///< in place of the desktop's
};

/// Returns the exit status when the window is closed. Throws std::runtime_error if there is no display.
int run_window(const WindowOptions& options);

}  // namespace wordtime
