#include "tests/support/window/window_driver.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <sstream>
#include <stdexcept>

#include "tests/support/run_program.h"

namespace wordtime {
namespace {

class MissingFact : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

std::vector<std::string> words_of(const std::string& text) {
    std::istringstream stream(text);
    std::vector<std::string> words;
    for (std::string word; stream >> word;) {
        words.push_back(word);
    }
    return words;
}

/// With the keyboard maps of newer systems, xdotool adds a modifier to a function key that it is given by name.
std::string with_function_key_code(const std::string& chord) {
    constexpr std::array codes{67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 95, 96};
    const std::size_t start = chord.rfind('+') + 1;
    for (std::size_t index = 0; index < codes.size(); ++index) {
        if (chord.substr(start) == fmt::format("F{}", index + 1)) {
            return chord.substr(0, start) + std::to_string(codes[index]);
        }
    }
    return chord;
}

std::string unused_name(const Desktop& desktop, const char* kind) {
    static int count = 0;
    return desktop.home() / fmt::format(".{}-{}", kind, ++count);
}

}  // namespace

Desktop::Desktop(int width, int height) {
    const std::string log = unused_name(*this, "log");
    // The server picks a free display, and prints its number once it is ready.
    server_ = std::make_unique<Process>(
        std::vector<std::string>{
            "sh", "-c",
            fmt::format("exec Xvfb -displayfd 3 -noreset -nolisten tcp -screen 0 {}x{}x24 3>.display", width, height)},
        Environment(), home_, log);
    await([this] { return file_contents(home_ / ".display").ends_with('\n') || !server_->running(); },
          [this] { return "Xvfb: " + server_->output(); });
    if (!server_->running()) {
        throw std::runtime_error("cannot start Xvfb: " + server_->output());
    }
    display_ = ":" + words_of(file_contents(home_ / ".display")).at(0);
}

std::filesystem::path Desktop::state_file() const { return home_ / ".local/state/wordtime/state.json"; }

std::string Desktop::write_file(const std::filesystem::path& name, const std::string& contents) const {
    return folder_.write(name, contents);
}

Environment Desktop::environment() const {
    Environment variables{{"DISPLAY", display_}, {"HOME", home_}, {"LC_ALL", "C.UTF-8"}};
    for (const char* name : {"WAYLAND_DISPLAY", "XAUTHORITY", "XDG_STATE_HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME",
                             "XMODIFIERS", "SDL_VIDEODRIVER", "GDK_SCALE", "QT_SCALE_FACTOR"}) {
        variables[name] = "";
    }
    return variables;
}

std::string Desktop::run(const std::vector<std::string>& command) const {
    Process tool(command, environment(), home_, unused_name(*this, "log"));
    if (tool.wait() != 0) {
        throw std::runtime_error(fmt::format("'{}' failed: {}", fmt::join(command, " "), tool.output()));
    }
    return tool.output();
}

void Desktop::set_clipboard(const std::string& text) {
    const std::string file = write_file(".clipboard", text);
    clipboard_owner_.reset();
    clipboard_owner_ =
        std::make_unique<Process>(std::vector<std::string>{"xclip", "-quiet", "-selection", "clipboard", file},
                                  environment(), home_, unused_name(*this, "log"));
    await([&] { return clipboard() == text; }, [&] { return "the clipboard to hold " + text; });
}

std::string Desktop::clipboard() const {
    return run({"sh", "-c", "xclip -out -selection clipboard 2>/dev/null || true"});
}

WindowDriver::WindowDriver(Desktop& desktop, const std::vector<std::string>& arguments, const Environment& environment)
    : desktop_(desktop), probe_file_(unused_name(desktop, "probe")) {
    std::vector<std::string> command = arguments;
    command.insert(command.begin(), test::wordtime_path());
    Environment variables = environment;
    variables.merge(desktop.environment());
    variables["WORDTIME_PROBE"] = probe_file_;
    process_ = std::make_unique<Process>(command, variables, desktop.home(), unused_name(desktop, "log"));
    wait_until("the first frame", [this] { return !fact("window").empty(); });
    id_ = fact("window");
    focus();
}

std::map<std::string, std::string> WindowDriver::facts() {
    std::map<std::string, std::string> found;
    std::istringstream lines(file_contents(probe_file_));
    for (std::string name, value; std::getline(lines, name, '\t') && std::getline(lines, value);) {
        found[name] = value;
        seen_.insert(name);
    }
    return found;
}

std::string WindowDriver::fact(const std::string& name) {
    const std::map<std::string, std::string> all = facts();
    if (!all.contains(name)) {
        throw MissingFact("the window has no fact named '" + name + "'");
    }
    return all.at(name);
}

bool WindowDriver::gone(const std::string& name) {
    const bool is_there = facts().contains(name);
    if (!seen_.contains(name)) {
        throw std::runtime_error("the window has never had a fact named '" + name + "'");
    }
    return !is_there;
}

void WindowDriver::wait_until(const std::string& what, const std::function<bool()>& done) {
    std::string missing;
    const auto holds = [&] {
        try {
            missing.clear();
            return done();
        } catch (const MissingFact& error) {
            missing = std::string(": ") + error.what();
            return false;
        }
    };
    const auto situation = [&] {
        std::string text = what + missing + "\nThe program printed: " + process_->output() + "\nThe window shows:\n";
        for (const auto& [name, value] : facts()) {
            text += name.starts_with('@') ? "" : fmt::format("  {}: {}\n", name, value);
        }
        return text;
    };
    await(
        [&] {
            const bool was_running = process_->running();
            const bool is_done = holds();
            if (!is_done && !was_running) {
                throw std::runtime_error(fmt::format("exit status {} before {}", process_->wait(), situation()));
            }
            return is_done;
        },
        situation);
}

std::string WindowDriver::wait_for(const std::string& name, const std::string& part) {
    std::string value;
    wait_until(fmt::format("'{}' in {}", part, name), [&] {
        value = fact(name);
        return !value.empty() && value.find(part) != std::string::npos;
    });
    return value;
}

// The server keeps input in order, so once the window has counted a Pause key it has seen all that came before.
void WindowDriver::send(std::vector<std::string> xdotool_arguments) {
    xdotool_arguments.insert(xdotool_arguments.begin(), "xdotool");
    desktop_.run(xdotool_arguments);
    desktop_.run({"xdotool", "key", "--delay", "0", "Pause"});
    ++pauses_sent_;
    wait_until(fmt::format("the answer to '{}'", fmt::join(xdotool_arguments, " ")),
               [this] { return std::stoi(fact("pause_keys")) >= pauses_sent_; });
}

void WindowDriver::xdotool(const std::string& arguments) { send(words_of(arguments)); }

void WindowDriver::keys(const std::string& names) {
    std::string command = "key --delay 2";
    for (const std::string& chord : words_of(names)) {
        command += " " + with_function_key_code(chord);
    }
    xdotool(command);
}

void WindowDriver::type(std::string text) {
    std::replace(text.begin(), text.end(), '\n', '\r');  // xdotool would press Linefeed, not Return
    send({"type", "--delay", "2", "--", text});
}

void WindowDriver::call(const std::string& name) {
    keys("ctrl+p");
    type(name + "\n");
}

void WindowDriver::focus() {
    desktop_.run({"xdotool", "windowraise", id_, "windowfocus", "--sync", id_});
    xdotool("sleep 0");
}

Area WindowDriver::area(const std::string& name) {
    Area found;
    std::istringstream(wait_for('@' + name, "")) >> found.x >> found.y >> found.width >> found.height;
    return found;
}

std::string WindowDriver::move_to(const std::string& area_name, double across, double down) {
    const Area found = area(area_name);
    return fmt::format("mousemove --window {} {:.0f} {:.0f} ", id_, found.x + across * (found.width - 1),
                       found.y + down * (found.height - 1));
}

void WindowDriver::hover(const std::string& area_name, double across, double down) {
    xdotool(move_to(area_name, across, down));
}

void WindowDriver::click(const std::string& area_name, double across, double down) {
    xdotool(move_to(area_name, across, down) + "mousedown 1 mouseup 1");
}

void WindowDriver::right_click(const std::string& area_name) {
    xdotool(move_to(area_name, 0.5, 0.5) + "mousedown 3 mouseup 3");
}

void WindowDriver::drag(const std::string& area_name, double from, double to) {
    const std::string end = move_to(area_name, to, 0.5);
    xdotool(move_to(area_name, from, 0.5) + "mousedown 1");
    xdotool(end);
    xdotool("mouseup 1");
}

void WindowDriver::resize(int width, int height) {
    xdotool(fmt::format("windowsize {} {} {}", id_, width, height));
    wait_for("size", fmt::format("{}x{}", width, height));
}

void WindowDriver::settle() { wait_for("busy", "no"); }

std::string WindowDriver::settled(const std::string& name) {
    settle();
    return fact(name);
}

std::string WindowDriver::display() {
    std::string text = settled("display");
    text.erase(0, text.find_first_not_of(' '));
    return text.erase(text.find_last_not_of(' ') + 1);
}

Screenshot WindowDriver::look() { return {desktop_.environment().at("DISPLAY"), id_}; }

std::string WindowDriver::leds() {
    settle();
    std::string text;
    wait_until("the LEDs to be lit", [&] {
        text = look().leds(area("leds"));
        // On a window that is simply blank there is nothing to wait for.
        return !text.empty() || fact("asleep") == "yes";
    });
    return text.empty() ? look().leds(area("leds")) : text;
}

int WindowDriver::ink(const std::string& area_name) {
    const Area box = area(area_name);
    return look().ink(box);
}

void WindowDriver::screenshot(const std::filesystem::path& path) {
    desktop_.run({"import", "-silent", "-window", id_, "-strip", std::filesystem::absolute(path)});
}

int WindowDriver::stop(int signal) {
    process_->signal(signal);
    return process_->wait();
}

}  // namespace wordtime
