#include "tests/frontend/gui/window_manager.h"

#include "tests/support/window/x_connection.h"

namespace wordtime {

OnTopRequests::OnTopRequests(const Desktop& desktop)
    : connection_(std::make_shared<XConnection>(desktop.environment().at("DISPLAY"))) {
    XSelectInput(connection_->get(), DefaultRootWindow(connection_->get()), SubstructureNotifyMask);
    XSync(connection_->get(), False);
}

bool OnTopRequests::next() const {
    const Atom above = XInternAtom(connection_->get(), "_NET_WM_STATE_ABOVE", False);
    XEvent event{};
    await(
        [&] {
            return XCheckTypedEvent(connection_->get(), ClientMessage, &event) == True &&
                   static_cast<Atom>(event.xclient.data.l[1]) == above;
        },
        [] { return "a request about staying on top"; });
    return event.xclient.data.l[0] != 0;
}

}  // namespace wordtime
