// The logic analyser: steps the machine by bit times, and shows the bus and the circulating registers.
#include <fmt/format.h>

#include <memory>
#include <string>

#include "emulator/debug/bit_cursor.h"
#include "frontend/gui/analyser/ink.h"
#include "frontend/gui/analyser/shift_registers.h"
#include "frontend/gui/analyser/waveforms.h"
#include "frontend/gui/panels.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"
#include "frontend/gui/toolkit/workbench.h"

namespace wordtime {
namespace {

using serial::bits_per_word;

constexpr const char* title = "Logic analyser";
constexpr double seconds_per_played_bit = 0.15;

class AnalyserPanel : public Panel {
public:
    explicit AnalyserPanel(Workbench& workbench) : workbench_(workbench) {}

    void update() override {
        // Playing ends when the page is left, so that an unseen animation cannot keep the window awake.
        playing_ = playing_ && was_drawn_ && !workbench_.debugger().running();
        was_drawn_ = false;
        if (playing_) {
            if (ImGui::GetTime() >= next_played_bit_) {
                next_played_bit_ = ImGui::GetTime() + seconds_per_played_bit;
                playing_ = cursor_.move(workbench_.debugger(), 1);
            }
            workbench_.request_frame();
        }
    }

    void draw() override {
        was_drawn_ = true;
        Debugger& debugger = workbench_.debugger();
        cursor_.follow(debugger);
        draw_buttons(debugger);
        cursor_.follow(debugger);
        draw_position(debugger);

        const float below = analyser::shift_registers_height() + 3 * ImGui::GetTextLineHeightWithSpacing();
        const float height = std::clamp(ImGui::GetContentRegionAvail().y - below, em(19), em(38));
        const std::vector<serial::WordRecord> words = cursor_.recent_words(debugger, words_shown_);
        const std::optional<int> clicked =
            analyser::draw_waveforms({words, words_shown_, cursor_.ticks()}, debugger.code(), height);
        draw_sentence();
        analyser::draw_shift_registers(cursor_.stepper(), debugger.cpu());
        if (clicked) {
            move(*clicked);
        }
    }

    void move(int bit_times) {
        playing_ = false;
        cursor_.move(workbench_.debugger(), bit_times);
        workbench_.show_panel(title);
        workbench_.request_frame();
    }

    void finish_word() { move(bits_per_word - ticks()); }
    void back_to_word_start() { move(ticks() > 0 ? -ticks() : -bits_per_word); }

private:
    /// The machine may have moved while the page was out of sight.
    int ticks() {
        cursor_.follow(workbench_.debugger());
        return cursor_.ticks();
    }

    static bool button(const char* text, std::string_view name, std::string_view help, std::string_view keys = {},
                       bool lit = false) {
        if (ImGui::GetContentRegionAvail().x < analyser::width_of(text) + em()) {
            ImGui::NewLine();
        }
        const bool clicked = choice_button(text, lit);
        probe::item(fmt::format("bus.{}", name));
        tooltip(help, keys);
        ImGui::SameLine();
        return clicked;
    }

    static void gap() { ImGui::SameLine(0, em(1.2F)); }

    void draw_buttons(Debugger& debugger) {
        if (button(debugger.running() ? "Pause" : "Run", "run", "Run or pause the machine")) {
            debugger.running() ? debugger.pause() : debugger.resume();
            workbench_.request_frame();
        }
        if (button("Stop at next key", "next_key", "Run, and stop at the first line of the next key that you press", {},
                   debugger.awaits_key())) {
            debugger.resume_to_next_key();
            workbench_.request_frame();
        }
        gap();
        if (button("◀ Word", "word_back", "Back to the start of this word time, or of the one before", "Alt+Up")) {
            back_to_word_start();
        }
        if (button("◀ Bit", "bit_back", "Back one bit time", "Alt+Left")) {
            move(-1);
        }
        if (button("Bit ▶", "bit", "Step one bit time", "Alt+Right")) {
            move(1);
        }
        if (button("Word ▶", "word", "Finish this word time", "Alt+Down")) {
            finish_word();
        }
        if (button("Play", "play", "Step a few bit times a second", {}, playing_)) {
            const bool play = !playing_;
            move(0);
            playing_ = play;
        }
        gap();
        for (const auto& [count, text] : {std::pair{1, "1 word"}, {2, "2 words"}, {4, "4 words"}}) {
            if (button(text, fmt::format("show_{}", count), "How many word times to show", {}, words_shown_ == count)) {
                words_shown_ = count;
            }
        }
        ImGui::NewLine();
        probe::fact("bus.playing", playing_ ? "yes" : "no");
    }

    void draw_position(const Debugger& debugger) const {
        const std::string position =
            fmt::format("Cycle {}, {} of {} bit times run", debugger.cycle(), cursor_.ticks(), bits_per_word);
        probe::fact("bus.position", position);
        label(position, colour::gold);
        ImGui::SameLine(std::max(ImGui::GetItemRectSize().x + em(), em(17)));
        if (!debugger.running() && cursor_.ticks() == 0 && debugger.stop().reason == debug::Stop::Reason::fault) {
            label(debugger.stop().message, colour::red);
            probe::fact("bus.fault", debugger.stop().message);
        } else {
            label(source_of(debugger), colour::dim);
        }
    }

    /// The executing line's place, and its comment if it has one.
    static std::string source_of(const Debugger& debugger) {
        const debug::CodeMap& code = debugger.code();
        const WordOrigin* const origin = code.origin(debugger.cpu().pc);
        if (origin == nullptr) {
            return "";
        }
        const std::string_view line = code.text(origin->line);
        return fmt::format("{}   {}   {}", code.name(debugger.cpu().pc), code.line_name(origin->line),
                           line.substr(std::min(line.find(';'), line.size())));
    }

    void draw_sentence() const {
        const int latest = (cursor_.ticks() + serial::last_bit) % bits_per_word;
        const std::string sentence =
            (cursor_.ticks() > 0 ? fmt::format("Bit time {}. ", latest) : "") + cursor_.describe();
        // Two lines are kept for it, so that the registers below do not jump.
        const float after = ImGui::GetCursorPosY() + 2 * ImGui::GetTextLineHeightWithSpacing();
        wrapped_label(sentence);
        ImGui::SetCursorPosY(std::max(after, ImGui::GetCursorPosY()));
        probe::fact("bus.sentence", sentence);
    }

    Workbench& workbench_;
    debug::BitCursor cursor_;
    int words_shown_ = 2;
    bool playing_ = false;
    bool was_drawn_ = false;
    double next_played_bit_ = 0;
};

}  // namespace

void add_analyser_panels(Workbench& workbench) {
    auto owned = std::make_unique<AnalyserPanel>(workbench);
    AnalyserPanel& panel = *owned;
    workbench.add_panel(title, Place::page, std::move(owned));
    workbench.add_command({"Step one bit time", "Alt+Right", [&panel] { panel.move(1); }, true});
    workbench.add_command({"Back one bit time", "Alt+Left", [&panel] { panel.move(-1); }, true});
    workbench.add_command({"Next word time on the bus", "Alt+Down", [&panel] { panel.finish_word(); }, true});
    workbench.add_command({"Previous word time on the bus", "Alt+Up", [&panel] { panel.back_to_word_start(); }, true});
}

}  // namespace wordtime
