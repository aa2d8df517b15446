// What the window offers to its panels, and what it asks of them.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "emulator/program/program.h"
#include "frontend/gui/toolkit/question.h"

namespace wordtime {

class Debugger;

/// Where a panel stands. Panels in the same place become tabs, in the order they were added.
///
///     | calculator | toolbar            |
///     |            | timeline           |
///     |            | main       | side  |
///     |            | bottom             |
enum class Place : std::uint8_t {
    toolbar,   ///< one row of buttons, without a tab
    timeline,  ///< a strip as high as its contents, without a tab
    main,
    side,  ///< stacked instead of tabbed, each under its title and as high as its contents
    bottom,
    page,    ///< takes the room of all the above, and is chosen in the top bar
    drawer,  ///< opens beside the compact calculator; in the workbench it is a tab at the bottom
};

class Panel {
public:
    virtual ~Panel() = default;

    /// Draws the contents into the current ImGui window. Called only while the panel is visible.
    virtual void draw() = 0;
    /// Called before every frame, visible or not.
    virtual void update() {}

    // For drawers.
    /// False hides its tab and its line in the menu: for a ROM that it has nothing to say about.
    [[nodiscard]] virtual bool offered() const { return true; }
    /// These see a dropped file, and pasted or dropped text, before the calculator does. True takes it.
    virtual bool take_file(const std::string& /*path*/) { return false; }
    virtual bool take_text(const std::string& /*text*/) { return false; }
};

/// Something to do from the keyboard. The help overlay lists it, and the prompt finds it by its title.
struct Command {
    std::string title;  ///< "Step over"
    std::string keys;   ///< "F10", "Ctrl+Shift+F"; a function key or a chord with Ctrl or Alt; may be empty
    std::function<void()> action;
    bool repeats = false;  ///< again and again while the keys are held
    /// Otherwise it is the workbench's: in the other views its keys do nothing, and its name opens the workbench.
    bool in_any_view = false;
};

enum class Tone : std::uint8_t {
    note,     ///< fades after a few seconds
    problem,  ///< stays until it is dismissed or replaced
};

class Workbench {
public:
    virtual ~Workbench() = default;

    /// Opening or reloading a ROM replaces the debugger and the program, so keep neither from frame to frame.
    virtual Debugger& debugger() = 0;
    [[nodiscard]] virtual std::shared_ptr<const Program> program() const = 0;
    /// Changes whenever the program does: the cue to drop what was derived from it.
    [[nodiscard]] virtual int program_serial() const = 0;
    /// Switches to a ROM (a built-in name or a path). On failure shows why and keeps the running one.
    virtual bool open_rom(const std::string& rom, const std::string& model = "") = 0;
    /// What open_rom() takes to open the running ROM again.
    [[nodiscard]] virtual std::pair<std::string, std::string> rom_choice() const = 0;

    virtual void add_panel(std::string title, Place place, std::unique_ptr<Panel> panel) = 0;
    virtual void add_command(Command command) = 0;
    /// Brings a panel to the front. With `take_keyboard` it also gets the keys, until Escape.
    virtual void show_panel(std::string_view title, bool take_keyboard = false) = 0;
    /// True while the panel being drawn has the keyboard. No key reaches the calculator then.
    [[nodiscard]] virtual bool has_keyboard() const = 0;

    virtual void ask(Question question) = 0;
    virtual void notify(Tone tone, std::string text) = 0;
    /// The window sleeps while nothing happens. This asks for another frame soon, and is safe on any thread.
    virtual void request_frame() = 0;
};

}  // namespace wordtime
