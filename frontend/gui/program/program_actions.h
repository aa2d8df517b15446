// What the Program drawer's buttons and commands do. Each reports its own failure in the window.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "frontend/gui/toolkit/workbench.h"
#include "frontend/programs/editor.h"
#include "frontend/session/calculator.h"

namespace wordtime {

class ProgramActions {
public:
    ProgramActions(Workbench& bench, Calculator& calculator)
        : bench_(bench), calculator_(calculator), editor_(calculator.debugger()) {}

    [[nodiscard]] const programs::ProgramEditor& editor() const { return editor_; }

    /// Presses "run_stop" or "sst", with the switch in the position for running.
    void press(const std::string& function);
    void move_pointer(int number);
    /// Goes back to the cycle at which the step last began, or else runs into it.
    void debug_step(int number, std::optional<Cycles> began);

    void ask_to_insert(int number);
    void ask_to_change(int number);
    void remove(int number);
    void undo();

    void load(const programs::Listing& listing);
    void paste();
    void ask_to_open();
    void ask_to_save();

private:
    void attempt(const std::function<void()>& action);
    void ask_for_step(const std::string& title, std::function<void(const std::string&)> accept);
    void ask_for_file(const std::string& title, std::function<void(const std::string&)> accept);
    void save(const std::string& path);

    Workbench& bench_;
    Calculator& calculator_;
    programs::ProgramEditor editor_;
    std::string folder_;  ///< of the last file, as it was typed
};

}  // namespace wordtime
