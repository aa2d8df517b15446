#include "frontend/cli/open_window.h"

#ifdef WORDTIME_WINDOW
#include "frontend/gui/window.h"
#endif

namespace wordtime::cli {
namespace {

class OpenWindow : public Command {
public:
#ifdef WORDTIME_WINDOW
    void declare(Options& options) override {
        options.rom(rom_);
        options.value("--view", &window_.view, "VIEW", "The view to open (default: as last time)")
            .one_of({"compact", "workbench"});
        options.value("--speed", &window_.speed, "SPEED", "The speed to run at (default: as last time)")
            .one_of({"slow", "authentic", "unlimited"});
        options.value("--scale", &window_.scale, "FACTOR", "Magnify the window's contents").between(0.5, 4);
    }

    int run() override {
        window_.rom = rom_.rom;
        window_.model = rom_.model;
        return run_window(window_);
    }

private:
    WindowOptions window_;
#else
    void declare(Options& options) override { options.rom(rom_); }

    int run() override {
        report("this program was built without its window; calculate with 'wordtime calc 2 ln', or see --help");
        return exit_failure;
    }

private:
#endif
    RomChoice rom_;
};

}  // namespace

std::unique_ptr<Command> make_window_command() { return std::make_unique<OpenWindow>(); }

}  // namespace wordtime::cli
