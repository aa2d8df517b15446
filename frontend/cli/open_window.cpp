#include "frontend/cli/open_window.h"

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <system_error>

#include "frontend/gui/window.h"

namespace wordtime::cli {
namespace {

#if defined(WORDTIME_WINDOW)
int open_window(const WindowOptions& options, char** /*argv*/) { return run_window(options); }
#elif defined(WORDTIME_LIBEXEC)
/// Becomes the copy of this program that has the window: see CMakeLists.txt.
int open_window(const WindowOptions& /*options*/, char** argv) {
    const std::filesystem::path own_folder = std::filesystem::read_symlink("/proc/self/exe").parent_path();
    std::filesystem::path program = own_folder / "libexec/wordtime/wordtime";  // in a build
    if (!std::filesystem::exists(program)) {
        program = (own_folder / WORDTIME_LIBEXEC / "wordtime/wordtime").lexically_normal();
    }
    execv(program.c_str(), argv);
    throw std::runtime_error(fmt::format("cannot start the window's program {}: {}\n'cmake --install' puts it there.",
                                         program.string(), std::generic_category().message(errno)));
}
#else
int open_window(const WindowOptions& /*options*/, char** /*argv*/) {
    report("this program was built without its window; calculate with 'wordtime calc 2 ln', or see --help");
    return exit_failure;
}
#endif

class OpenWindow : public Command {
public:
    explicit OpenWindow(char** argv) : argv_(argv) {}

    void declare(Options& options) override {
        options.rom(rom_);
        options.value("--view", &window_.view, "VIEW", "The view to open (default: as last time)")
            .one_of({"compact", "strip", "workbench"});
        options.value("--speed", &window_.speed, "SPEED", "The speed to run at (default: as last time)")
            .one_of({"slow", "authentic", "unlimited"});
        options.value("--scale", &window_.scale, "FACTOR", "Magnify the window's contents").between(0.5, 4);
    }

    int run() override {
        window_.rom = rom_.rom;
        window_.model = rom_.model;
        return open_window(window_, argv_);
    }

private:
    char** argv_;
    WindowOptions window_;
    RomChoice rom_;
};

}  // namespace

std::unique_ptr<Command> make_window_command(char** argv) { return std::make_unique<OpenWindow>(argv); }

}  // namespace wordtime::cli
