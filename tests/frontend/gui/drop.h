#pragma once

#include <string>

#include "tests/support/window/window_driver.h"

namespace wordtime {

/// Drops a file on the window as a file manager would, by the XDND protocol.
void drop_file(const Desktop& desktop, const WindowDriver& window, const std::string& path);

}  // namespace wordtime
