// Starts the real program on an X server of its own, and works it as a user would.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "tests/support/scratch_folder.h"
#include "tests/support/window/process.h"
#include "tests/support/window/screenshot.h"

namespace wordtime {

/// An X server and an empty home folder, both gone with the object.
class Desktop {
public:
    explicit Desktop(int width = 1600, int height = 1000);

    [[nodiscard]] const std::filesystem::path& home() const { return home_; }
    [[nodiscard]] std::filesystem::path state_file() const;
    /// Writes a file under the home folder, and returns its path.
    std::string write_file(const std::filesystem::path& name, const std::string& contents) const;
    /// DISPLAY, HOME and the XDG folders.
    [[nodiscard]] Environment environment() const;
    /// Runs a tool on this desktop, and returns what it printed. Throws if it fails.
    std::string run(const std::vector<std::string>& command) const;

    void set_clipboard(const std::string& text);
    [[nodiscard]] std::string clipboard() const;

private:
    test::ScratchFolder folder_;
    std::filesystem::path home_ = folder_.path();
    std::string display_;
    std::unique_ptr<Process> server_;
    std::unique_ptr<Process> clipboard_owner_;
};

/// One running `wordtime`. It is read through frontend/gui/toolkit/probe.h. Whatever waits throws after a minute.
///
/// Facts that the window itself gives: "display" (the 15 positions), "x", "y", "z", "t", "annunciators", "message",
/// "view", "rom", "keyboard" (who has it), "busy" and more: see publish_facts().
/// Areas: "key.04" by octal code, and "tab.TITLE".
class WindowDriver {
public:
    explicit WindowDriver(Desktop& desktop, const std::vector<std::string>& arguments = {},
                          const Environment& environment = {});

    // These return once the window has taken the input in and has drawn a frame.
    /// Keys by xdotool's names, between spaces: "F10 ctrl+z Return".
    void keys(const std::string& names);
    void type(std::string text);
    /// Types a function's name, or a command's title, at the prompt.
    void call(const std::string& name);
    /// Waits for the area to appear, and clicks at this share of its width and height.
    void click(const std::string& area_name, double across = 0.5, double down = 0.5);
    void right_click(const std::string& area_name);
    void hover(const std::string& area_name, double across = 0.5, double down = 0.5);
    /// Drags between two shares of the area's width.
    void drag(const std::string& area_name, double from, double to);
    void resize(int width, int height);
    /// Any other input, as xdotool's arguments between spaces: "keydown 1 sleep 1 keyup 1".
    void xdotool(const std::string& arguments);
    void focus();

    /// Waits until the calculator has answered every key, or is paused.
    void settle();
    /// A fact of the latest frame; throws if it has none of that name. In wait_until() that only means "not yet".
    std::string fact(const std::string& name);
    /// Whether a fact that this driver has seen before is no longer there. Throws for one that it never saw.
    bool gone(const std::string& name);
    /// The same after settle().
    std::string settled(const std::string& name);
    /// The settled display without its outer blanks.
    std::string display();
    /// Waits until a fact contains the text, and returns all of it.
    std::string wait_for(const std::string& name, const std::string& part);
    void wait_until(const std::string& what, const std::function<bool()>& done);
    Area area(const std::string& name);

    // These read real pixels.
    Screenshot look();
    /// What the LEDs show once the calculator has settled, in the form of display(). It waits out a dark blink.
    std::string leds();
    /// See Screenshot::ink(). An area is named by probe::item() or probe::area(); a panel's is "panel.TITLE".
    int ink(const std::string& area_name);

    /// Writes the window's picture, in the format that the path's extension names.
    void screenshot(const std::filesystem::path& path);
    /// Sends the signal, and returns the exit status.
    int stop(int signal);
    Process& process() { return *process_; }
    [[nodiscard]] const std::string& id() const { return id_; }

private:
    std::map<std::string, std::string> facts();
    std::string move_to(const std::string& area_name, double across, double down);
    void send(std::vector<std::string> xdotool_arguments);

    Desktop& desktop_;
    std::filesystem::path probe_file_;
    std::unique_ptr<Process> process_;
    std::string id_;
    int pauses_sent_ = 0;
    std::set<std::string> seen_;
};

}  // namespace wordtime
