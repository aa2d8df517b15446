#include "tests/frontend/gui/drop.h"

#include <algorithm>
#include <array>

#include "tests/support/window/x_connection.h"

namespace wordtime {

void drop_file(const Desktop& desktop, const WindowDriver& window, const std::string& path) {
    const XConnection connection(desktop.environment().at("DISPLAY"));
    Display* display = connection.get();
    const auto atom = [display](const char* name) { return XInternAtom(display, name, False); };
    const Window target = std::stoul(window.id());
    const Window source = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0);
    const auto tell = [&](const char* message, std::array<unsigned long, 5> words) {
        XEvent event{.xclient = {.type = ClientMessage, .window = target, .message_type = atom(message), .format = 32}};
        std::copy(words.begin(), words.end(), event.xclient.data.l);
        XSendEvent(display, target, False, NoEventMask, &event);
    };
    XEvent event{};
    const auto receive = [&](int type) {
        await([&] { return XCheckTypedEvent(display, type, &event) == True; },
              [] { return "the window to take the drop"; });
    };

    constexpr unsigned long protocol_version = 5UL << 24U;
    XSetSelectionOwner(display, atom("XdndSelection"), source, CurrentTime);
    tell("XdndEnter", {source, protocol_version, atom("text/uri-list")});
    tell("XdndPosition", {source, 0, 0, CurrentTime, atom("XdndActionCopy")});
    receive(ClientMessage);  // XdndStatus
    tell("XdndDrop", {source, 0, CurrentTime});
    receive(SelectionRequest);

    std::string uri = "file://";
    for (const char letter : path) {
        uri += letter == ' ' ? "%20" : std::string(1, letter);
    }
    uri += "\r\n";
    const XSelectionRequestEvent request = event.xselectionrequest;
    XChangeProperty(display, request.requestor, request.property, request.target, 8, PropModeReplace,
                    reinterpret_cast<const unsigned char*>(uri.data()), static_cast<int>(uri.size()));
    event.xselection = {
        SelectionNotify,  0,           True, display, request.requestor, request.selection, request.target,
        request.property, request.time};
    XSendEvent(display, request.requestor, False, NoEventMask, &event);
    receive(ClientMessage);  // XdndFinished
}

}  // namespace wordtime
