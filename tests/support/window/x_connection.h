// A test's own connection to its X server. Xlib's macros clash with GoogleTest, so keep this out of test files.
#pragma once

#include <X11/Xlib.h>

#include <memory>
#include <stdexcept>
#include <string>

namespace wordtime {

class XConnection {
public:
    explicit XConnection(const std::string& name) : display_(XOpenDisplay(name.c_str()), XCloseDisplay) {
        if (!display_) {
            throw std::runtime_error("cannot reach the test's X server");
        }
        // Otherwise Xlib ends the process, and the call that failed cannot say so.
        XSetErrorHandler([](Display*, XErrorEvent*) { return 0; });
    }

    [[nodiscard]] Display* get() const { return display_.get(); }

private:
    std::unique_ptr<Display, int (*)(Display*)> display_;
};

}  // namespace wordtime
