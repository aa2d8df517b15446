// One run of the desktop program, apart from its window: the open ROM, its files, and what is saved for next time.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <future>
#include <optional>
#include <string>

#include "frontend/loading/load_rom.h"
#include "frontend/session/calculator.h"
#include "frontend/session/file_watch.h"
#include "frontend/session/notices.h"
#include "frontend/session/state_file.h"

namespace wordtime {

/// What the command line asks for. It holds for this run, and is not saved.
struct Overrides {
    RomChoice rom;
    std::optional<View> view;
    std::optional<Speed> speed;
};

/// What there is new to show.
enum class News : std::uint8_t { none, leds_only, more };

class Session {
public:
    /// If the ROM cannot be opened, the default one runs and a notice says why.
    Session(std::filesystem::path state_path, const Overrides& overrides);

    [[nodiscard]] Calculator& calculator() { return calculator_; }
    [[nodiscard]] Settings& settings() { return state_.settings; }
    [[nodiscard]] Notices& notices() { return notices_; }
    /// For the stack, the registers and the tape.
    [[nodiscard]] NumberStyle number_style() const {
        return state_.settings.group_digits ? calculator_.locale() : NumberStyle();
    }

    /// On failure the running ROM stays, a notice says why, and saving one of the files tries again.
    bool open(const RomChoice& choice);
    /// The same, and the next start opens it too.
    bool open_and_remember(const RomChoice& choice);
    /// The same for a built-in ROM, and the stack, the registers and the modes go along.
    bool open_with_numbers(const std::string& rom);
    [[nodiscard]] const RomChoice& choice() const { return choice_; }
    [[nodiscard]] const LoadedRom& rom() const { return rom_; }
    /// Rises whenever a ROM is opened or reloaded.
    [[nodiscard]] int rom_serial() const { return rom_serial_; }

    /// Runs the calculator, reloads a ROM that has changed, and saves when things have been quiet for a moment.
    News update(Clock::time_point now);
    /// How long update() can wait if no input comes.
    [[nodiscard]] Clock::duration rest() const;
    /// Call it after any input.
    void expect_changes(Clock::time_point now);
    /// False if it could not; a notice says why.
    bool save();
    /// Finishes the waiting keys, and saves. Returns why it could not, or else nothing.
    std::string close();

private:
    /// Linking a full ROM takes a while, and meanwhile the old one keeps running.
    struct Reload {
        RomChoice choice;
        std::future<LoadedRom> rom;
        bool wanted = true;  ///< false once another ROM has been opened
    };

    bool open(const RomChoice& choice, const std::function<LoadedRom()>& load);
    void remember_choice();
    void follow_files(Clock::time_point now);
    void adopt(const RomChoice& choice, LoadedRom rom);
    void keep_memory();
    void keep_breakpoints();
    void report_missing(const std::vector<std::string>& names);
    void report_fault();

    StateFile file_;
    SavedState state_;
    SavedState saved_;
    std::optional<Clock::time_point> save_due_;

    Notices notices_;
    Calculator calculator_;
    /// As it was when the ROM had taken the saved memory in. Until it changes, values that did not arrive stay saved.
    std::optional<Memory> untouched_memory_;
    std::string fault_;

    RomChoice choice_;
    LoadedRom rom_;
    int rom_serial_ = 0;
    FileWatch running_files_;
    /// The last ROM that could not be opened, until the notice of it is dismissed.
    RomChoice refused_choice_;
    bool remember_refused_ = false;
    FileWatch refused_files_;
    std::optional<Reload> reload_;
    Clock::time_point next_poll_;
};

}  // namespace wordtime
