// Hears what a window asks of the window manager, of which the tests' X server has none.
#pragma once

#include <memory>

#include "tests/support/window/window_driver.h"

namespace wordtime {

class XConnection;

class OnTopRequests {
public:
    explicit OnTopRequests(const Desktop& desktop);

    /// Waits for the next request: true to stay above the other windows, false to stop that.
    [[nodiscard]] bool next() const;

private:
    std::shared_ptr<XConnection> connection_;
};

}  // namespace wordtime
