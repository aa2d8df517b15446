#include "frontend/session/session.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "microcode/builtin/builtin.h"

namespace wordtime {
namespace {

using namespace std::chrono_literals;

constexpr Clock::duration poll_interval = 200ms;
constexpr Clock::duration save_delay = 1s;

/// So that it names the same files from any folder.
RomChoice made_absolute(RomChoice choice) {
    const std::vector<std::string> built_in = builtin_rom_names();
    const auto absolute = [](const std::string& path) {
        std::error_code error;
        const std::filesystem::path whole = std::filesystem::absolute(path, error);
        return error ? path : whole.lexically_normal().string();
    };
    if (choice.rom.empty()) {
        choice.rom = default_rom_name;
    } else if (std::find(built_in.begin(), built_in.end(), choice.rom) == built_in.end()) {
        choice.rom = absolute(choice.rom);
    }
    if (choice.model.find_first_of("./") != std::string::npos) {
        choice.model = absolute(choice.model);
    }
    return choice;
}

}  // namespace

Session::Session(std::filesystem::path state_path, const Overrides& overrides)
    : file_(std::move(state_path)), state_(file_.load()), calculator_(std::make_shared<const Program>()) {
    Settings& settings = state_.settings;
    settings.view = overrides.view.value_or(settings.view);
    settings.speed = overrides.speed.value_or(settings.speed);
    saved_ = state_;
    calculator_.tape() = state_.tape;
    trim_tape(calculator_.tape());
    calculator_.set_debugging(settings.view == View::workbench);

    if (!open(overrides.rom == RomChoice() ? RomChoice{settings.rom, settings.model} : overrides.rom)) {
        Notices failure = notices_;
        adopt(made_absolute({}), load_rom({}));
        notices_.warn(fmt::format("{} The {} ROM runs instead.", failure.problem, rom_.title), failure.report);
    }
    if (const std::string problem = file_.take_problem(); !problem.empty()) {
        notices_.problem = notices_.problem.empty() ? problem : problem + '\n' + notices_.problem;
    }
}

bool Session::open(const RomChoice& choice) {
    if (reload_) {
        reload_->wanted = false;
    }
    remember_refused_ = false;
    return open(choice, [&] { return load_rom(choice); });
}

bool Session::open(const RomChoice& choice, const std::function<LoadedRom()>& load) {
    try {
        LoadedRom rom = load();
        running_files_.watch(rom.files);
        refused_files_.watch({});
        if (!notices_.report.empty() || notices_.problem == rom_.warning || !rom.warning.empty()) {
            notices_.warn(rom.warning);
        }
        adopt(made_absolute(choice), std::move(rom));
        return true;
    } catch (const RomLoadError& error) {
        if (made_absolute(choice) == choice_) {
            running_files_.add(error.files());
        } else {
            refused_choice_ = choice;
            refused_files_.watch(error.files());
        }
        const std::string name = std::filesystem::path(choice.rom).filename().string();
        notices_.warn(fmt::format("Cannot open {}.{}", name.empty() ? choice.rom : name,
                                  rom_.program ? " The last good ROM keeps running." : ""),
                      error.what());
        return false;
    }
}

void Session::remember_choice() {
    state_.settings.rom = choice_.rom == default_rom_name ? "" : choice_.rom;
    state_.settings.model = choice_.model;
    expect_changes(Clock::now());
}

bool Session::open_and_remember(const RomChoice& choice) {
    const bool opened = open(choice);
    remember_refused_ = !opened;
    if (opened) {
        remember_choice();
    }
    return opened;
}

bool Session::open_with_numbers(const std::string& rom) {
    const std::optional<Memory> numbers = calculator_.memory();
    const bool opened = open_and_remember({rom, ""});
    if (opened && numbers) {
        notices_.tell("Switched to " + rom + ", with your stack and registers");
        report_missing(calculator_.take_over(*numbers));
    }
    return opened;
}

void Session::follow_files(Clock::time_point now) {
    if (reload_ && reload_->rom.wait_for(0s) == std::future_status::ready) {
        Reload done = std::move(*reload_);
        reload_.reset();
        notices_.note.clear();
        const bool is_other_rom = made_absolute(done.choice) != choice_;
        if (done.wanted && open(done.choice, [&] { return done.rom.get(); })) {
            if (is_other_rom && remember_refused_) {
                remember_choice();
            }
            if (notices_.note.empty()) {
                notices_.tell("Reloaded " + rom_.title);
            }
        }
    }
    if (reload_ || now < next_poll_) {
        return;
    }
    next_poll_ = now + poll_interval;
    // A file that the user has given up on must not take over later.
    if (notices_.report.empty()) {
        refused_files_.watch({});
    }
    const bool refused_changed = refused_files_.poll();
    if (refused_changed || running_files_.poll()) {
        const RomChoice choice = refused_changed ? refused_choice_ : choice_;
        reload_ = {choice, std::async(std::launch::async, load_rom, choice)};
        notices_.tell("Assembling…");
        notices_.note_ends = Clock::time_point::max();
    }
}

void Session::adopt(const RomChoice& choice, LoadedRom rom) {
    keep_memory();
    keep_breakpoints();
    // In a new version of the same ROM, the debugger finds them again by itself.
    const bool is_other_rom = choice.rom != choice_.rom;
    Debugger& debugger = calculator_.debugger();
    if (is_other_rom) {
        debugger.breakpoints().clear();
    }
    choice_ = choice;
    rom_ = std::move(rom);
    ++rom_serial_;
    const auto memory = state_.memories.find(choice_.rom);
    const std::vector<std::string> missing =
        calculator_.start(rom_.program, memory == state_.memories.end() ? std::nullopt : std::optional(memory->second));
    if (const auto saved = state_.breakpoints.find(choice_.rom); is_other_rom && saved != state_.breakpoints.end()) {
        debugger.breakpoints().restore(saved->second, debugger.code());
    }
    calculator_.cycles().clear();
    untouched_memory_ = calculator_.memory();
    if (untouched_memory_ && !state_.memories.contains(choice_.rom)) {
        // Its zeros are no change, and must not replace what another window stores meanwhile.
        state_.memories[choice_.rom] = saved_.memories[choice_.rom] = *untouched_memory_;
    }
    report_missing(missing);
}

void Session::report_missing(const std::vector<std::string>& names) {
    if (!names.empty()) {
        notices_.tell(fmt::format("This ROM did not take back the saved {}", fmt::join(names, ", ")), true);
    }
}

void Session::keep_breakpoints() {
    std::vector<std::string> lines = calculator_.debugger().breakpoints().saved();
    if (rom_.program && (!lines.empty() || state_.breakpoints.contains(choice_.rom))) {
        state_.breakpoints[choice_.rom] = std::move(lines);
    }
}

void Session::keep_memory() {
    if (std::optional<Memory> memory = calculator_.memory(); memory && memory != untouched_memory_) {
        untouched_memory_.reset();
        state_.memories[choice_.rom] = std::move(*memory);
    }
}

bool Session::save() {
    save_due_.reset();
    keep_memory();
    keep_breakpoints();
    state_.tape = calculator_.tape();
    if (state_ != saved_ && file_.save(saved_, state_)) {
        saved_ = state_;
    }
    if (std::string problem = file_.take_problem(); !problem.empty()) {
        notices_.warn(std::move(problem));
    }
    return state_ == saved_;
}

std::string Session::close() {
    calculator_.finish_keys();
    return save() ? "" : file_.failure();
}

void Session::expect_changes(Clock::time_point now) { save_due_ = save_due_.value_or(now + save_delay); }

void Session::report_fault() {
    const Debugger& debugger = calculator_.debugger();
    const bool faulted = !debugger.running() && debugger.stop().reason == debug::Stop::Reason::fault;
    const std::string fault = faulted ? "The ROM has stopped: " + debugger.stop().message : "";
    if (fault != fault_ && (faulted || notices_.problem == fault_)) {
        notices_.warn(fault);
    }
    fault_ = fault;
}

News Session::update(Clock::time_point now) {
    const Notices notices_before = notices_;
    const int serial_before = rom_serial_;
    const LedPicture leds_before = calculator_.leds();
    const Reading reading_before = calculator_.reading();
    const bool was_busy = calculator_.busy();
    const auto is_working = [this] { return calculator_.busy() || runs_a_program(calculator_.debugger().machine()); };
    const bool was_working = is_working();
    const bool was_awake = calculator_.rest().has_value();
    const bool was_running = calculator_.debugger().running();

    if (!notices_.note.empty() && now >= notices_.note_ends) {
        notices_.note.clear();
    }
    follow_files(now);
    calculator_.set_debugging(state_.settings.view == View::workbench);
    calculator_.run(now, state_.settings);
    if (std::string warning = calculator_.take_warning(); !warning.empty()) {
        notices_.tell(std::move(warning), true);
    }
    // A key or a program can outlast the save that its input brought about.
    if (was_working && !is_working()) {
        expect_changes(now);
    }
    report_fault();
    if (save_due_ && now >= *save_due_) {
        save();
    }
    if (was_busy || was_awake != calculator_.rest().has_value() || was_running != calculator_.debugger().running() ||
        reading_before != calculator_.reading() || notices_before != notices_ || serial_before != rom_serial_) {
        return News::more;
    }
    return leds_before == calculator_.leds() ? News::none : News::leds_only;
}

Clock::duration Session::rest() const {
    const bool something_is_due =
        !running_files_.empty() || !refused_files_.empty() || reload_ || save_due_ || !notices_.note.empty();
    return calculator_.rest().value_or(something_is_due ? poll_interval : 1s);
}

}  // namespace wordtime
