// The event loop. It sleeps unless there is input, work for the calculator, or something new to show.
#include "frontend/gui/window.h"

#include <algorithm>
#include <csignal>
#include <cstdio>

#include "frontend/gui/application.h"
#include "frontend/gui/toolkit/probe.h"

namespace wordtime {
namespace {

using namespace std::chrono_literals;

constexpr Clock::duration shortest_frame = 16ms;
/// ImGui sizes and places some things by what it measured in the frame before.
constexpr int frames_to_settle = 3;

volatile std::sig_atomic_t told_to_quit = 0;

class EventLoop {
public:
    EventLoop(Screen& screen, Session& session, Application& application)
        : screen_(screen), session_(session), application_(application) {}

    void run() {
        application_.show();
        while (!application_.quitting() && told_to_quit == 0) {
            turn();
            inputs_.collect(milliseconds_to_wait());
        }
        // Keys that came just before the signal still count.
        inputs_.collect(0);
        take_inputs();
    }

private:
    void settle(int frames) {
        for (int frame = 0; frame < frames; ++frame) {
            session_.update(Clock::now());
            application_.draw();
        }
    }

    void take_inputs() {
        while (!inputs_.empty() && !application_.quitting()) {
            const Input input = inputs_.take();
            if (input.event.type != SDL_USEREVENT) {
                session_.expect_changes(Clock::now());
                frames_owed_ = frames_to_settle;
                if (application_.take(input)) {
                    settle(frames_to_settle);
                }
            }
        }
    }

    void turn() {
        take_inputs();
        const int serial = session_.rom_serial();
        const Notices notices = session_.notices();
        const News news = session_.update(Clock::now());
        if (news == News::more) {
            const bool rearranges = serial != session_.rom_serial() || notices != session_.notices();
            frames_owed_ = std::max(frames_owed_, rearranges || !session_.calculator().rest() ? frames_to_settle : 1);
        }
        if (application_.next_frame().value_or(Clock::time_point::max()) <= Clock::now()) {
            frames_owed_ = std::max(frames_owed_, 2);
        }
        if (news == News::leds_only && frames_owed_ == 0 && screen_.visible()) {
            // A blink is no reason to chase the idle loop through the panels.
            application_.draw();
            screen_.present_part(*ImGui::GetDrawData(), application_.display_area());
            probe::publish();
        }
        if (frames_owed_ == 0 || !screen_.visible() || Clock::now() < last_frame_ + shortest_frame) {
            return;
        }
        last_frame_ = Clock::now();
        settle(std::exchange(frames_owed_, 0));
        screen_.present(*ImGui::GetDrawData());
        probe::publish();
        // A held button repeats, and a drag scrolls, with no event to say so.
        frames_owed_ = ImGui::IsAnyMouseDown() ? 1 : 0;
    }

    [[nodiscard]] int milliseconds_to_wait() const {
        const Clock::time_point now = Clock::now();
        Clock::time_point wake = now + session_.rest();
        if (const std::optional<Clock::time_point> frame = frames_owed_ > 0 ? now : application_.next_frame();
            frame && screen_.visible()) {
            wake = std::min(wake, std::max(*frame, last_frame_ + shortest_frame));
        }
        return static_cast<int>(std::chrono::ceil<std::chrono::milliseconds>(wake - now).count());
    }

    Screen& screen_;
    Session& session_;
    Application& application_;
    InputQueue inputs_;
    int frames_owed_ = frames_to_settle;
    Clock::time_point last_frame_;
};

}  // namespace

int run_window(const WindowOptions& options) {
    for (const int signal : {SIGTERM, SIGINT, SIGHUP}) {
        if (std::signal(signal, [](int) { told_to_quit = 1; }) == SIG_IGN) {
            std::signal(signal, SIG_IGN);  // as under nohup
        }
    }
    Screen screen;
    Session session(default_state_path(), {{options.rom, options.model},
                                           find_named<View>(view_names, options.view),
                                           find_named<Speed>(speed_names, options.speed)});
    if (const Notices& notices = session.notices(); !notices.problem.empty()) {
        std::fprintf(stderr, "%swordtime: %s\n", notices.report.c_str(), notices.problem.c_str());
    }
    Application application(screen, session,
                            options.scale > 0 ? static_cast<float>(options.scale) : screen.desktop_scale());
    if (!options.rom.empty() && options.model.empty()) {
        application.ask_model_if_needed();
    }
    try {
        EventLoop(screen, session, application).run();
    } catch (...) {
        session.save();
        throw;
    }
    if (const std::string failure = session.close(); !failure.empty()) {
        std::fprintf(stderr, "wordtime: %s\n", failure.c_str());
    }
    return 0;
}

}  // namespace wordtime
