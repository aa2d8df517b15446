// The window's contents and behaviour. Its input is in routing.cpp, its commands in commands.cpp, its prompts and menus
// in questions.cpp, its place on the desktop in placement.cpp, and its drawing in views.cpp.
#pragma once

#include <atomic>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "frontend/gui/calculator/face.h"
#include "frontend/gui/input.h"
#include "frontend/gui/picker.h"
#include "frontend/gui/toolkit/imgui_version.h"
#include "frontend/gui/toolkit/layout.h"
#include "frontend/gui/toolkit/screen.h"
#include "frontend/session/session.h"

namespace wordtime {

class Application final : public Workbench {
public:
    /// `scale` is the desktop's; the user's zoom comes on top.
    Application(Screen& screen, Session& session, float scale);

    Debugger& debugger() override { return session_.calculator().debugger(); }
    [[nodiscard]] std::shared_ptr<const Program> program() const override { return session_.rom().program; }
    [[nodiscard]] int program_serial() const override { return session_.rom_serial(); }
    bool open_rom(const std::string& rom, const std::string& model) override { return session_.open({rom, model}); }
    [[nodiscard]] std::pair<std::string, std::string> rom_choice() const override {
        return {session_.choice().rom, session_.choice().model};
    }
    void add_panel(std::string title, Place place, std::unique_ptr<Panel> panel) override;
    void add_command(Command command) override;
    void show_panel(std::string_view title, bool take_keyboard) override;
    [[nodiscard]] bool has_keyboard() const override { return layout_.current_panel_has_keyboard() && !picker_.open(); }
    void ask(Question question) override;
    void notify(Tone tone, std::string text) override;
    void request_frame() override;

    /// Puts the window on the desktop, where it was last time.
    void show();
    /// For a ROM that says nothing about its keys.
    void ask_model_if_needed();

    /// Returns whether ImGui must see a frame before the next input, as it notices only the latest state of a key.
    bool take(const Input& input);
    /// Lays a frame out, without showing it.
    void draw();

    /// When a frame is wanted even if nothing happens.
    [[nodiscard]] std::optional<Clock::time_point> next_frame() const;
    /// Where the LEDs are.
    [[nodiscard]] const Box& display_area() const { return display_area_; }
    [[nodiscard]] bool quitting() const { return quitting_; }

private:
    static constexpr float drawer_width = 315;  ///< in points

    [[nodiscard]] Settings& settings() const { return session_.settings(); }
    [[nodiscard]] Calculator& calculator() const { return session_.calculator(); }
    /// Tells the user if the action throws.
    bool attempt(const std::function<void()>& action, const std::string& preface = "");

    // routing.cpp
    bool take_key(const Input& input);
    bool take_pointer(const SDL_Event& event);
    void take_window_event(const SDL_WindowEvent& event);
    void take_help_key(const Input& input);
    bool run_command_for(const Input& input);
    void type_on_calculator(const Input& input);
    [[nodiscard]] std::string keyboard_owner() const;

    // commands.cpp
    void add_own_commands();
    void run(const Command& command);
    void copy();
    void copy_tape();
    void recall(const Number& number);
    void paste(const std::string& text);
    void set_speed(Speed speed);
    void set_zoom(double zoom);
    void move_switch();

    // questions.cpp
    void ask_function();
    void show_menu();
    void show_rom_menu();
    void ask_rom();
    void ask_model();
    void open_file(const std::string& path);

    // placement.cpp
    void set_view(View view);
    /// The title of the one beside the compact view; empty if there is none, and in the other views.
    [[nodiscard]] std::string open_drawer() const;
    void toggle_drawer(const std::string& title);
    /// Follows a change of view, zoom or drawer.
    void fit_window();
    void remember_size();
    void remember_position();

    // views.cpp
    /// Returns the room for the calculator.
    Box draw_drawer(Box area);
    void draw_compact(Box area);
    /// Returns the room beside the calculator.
    Box draw_workbench(Box area);
    void draw_calculator(const Box& area);
    void draw_top_bar(const Box& area);
    void draw_speed();
    void draw_foot(const Box& area);
    void publish_facts();

    Screen& screen_;
    Session& session_;
    float desktop_scale_;
    bool refit_ = true;           ///< the view or the zoom has changed
    bool fitted_drawer_ = false;  ///< the window's width includes one
    std::string title_;

    Face face_;
    Box display_area_;
    Picker picker_;
    bool help_open_ = false;
    float help_scroll_ = 0;
    std::vector<Command> commands_;

    PointerState pointer_;
    std::map<SDL_Scancode, KeyCode> held_keys_;
    std::optional<KeyCode> hovered_key_;
    std::optional<Clock::time_point> tooltip_due_;
    bool tooltip_shown_ = false;
    int pause_keys_ = 0;  ///< these two are counted for tests
    int repeats_ = 0;

    std::atomic<bool> frame_requested_ = false;
    bool quitting_ = false;
    Layout layout_;  ///< last, as a panel's threads may call the rest until it is gone
};

}  // namespace wordtime
