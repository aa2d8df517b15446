// The Explain page: the story of the last calculation, alone or beside another method's.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "emulator/debug/debugger.h"
#include "emulator/debug/story/report/playback.h"
#include "emulator/debug/story/report/rivals.h"
#include "emulator/debug/story/report/story_svg.h"
#include "emulator/study/report/plain_text.h"
#include "emulator/text/output_file.h"
#include "emulator/text/quantities.h"
#include "frontend/gui/explain/story_view.h"
#include "frontend/gui/panels.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"
#include "frontend/session/calculator.h"
#include "frontend/session/choices.h"
#include "microcode/builtin/builtin.h"

namespace wordtime {
namespace explain_ui {
namespace {

constexpr const char* page_title = "Explain";
constexpr const char* play_keys = "Ctrl+U";

class ExplainPanel : public Panel {
public:
    ExplainPanel(Workbench& bench, Calculator& calculator) : bench_(bench), calculator_(calculator) {}

    /// What was asked for in the middle of a frame may replace the ROM that the rest of the frame would draw.
    void update() override {
        if (errand_) {
            try {
                std::exchange(errand_, nullptr)();
            } catch (const std::runtime_error& error) {
                bench_.notify(Tone::problem, error.what());
            }
        }
    }

    void draw() override {
        follow_keys();
        probe::fact("explain.problem", problem_);
        if (!own_) {
            draw_invitation();
            return;
        }
        follow_machine();
        if (playback_.playing()) {
            constexpr float longest_frame = 0.2F;
            playback_.advance(std::min(ImGui::GetIO().DeltaTime, longest_frame));
            bench_.request_frame();
        }
        draw_controls();
        const ImVec2 corner = ImGui::GetCursorScreenPos();
        const ImVec2 room = ImGui::GetContentRegionAvail();
        const Box page{corner.x, corner.y + em(0.2F), corner.x + room.x, corner.y + room.y};
        rival_ ? draw_pair(page) : draw_alone(page);
        ImGui::SetCursorScreenPos(corner);
        ImGui::Dummy({});
        probe::fact("explain.now", std::to_string(playback_.now()));
        probe::fact("explain.playing", playback_.playing() ? "yes" : "no");
    }

    void play_or_pause() {
        bench_.show_panel(page_title);
        follow_keys();
        playback_.play_or_pause();
    }

private:
    void later(std::function<void()> errand) {
        errand_ = std::move(errand);
        bench_.request_frame();
    }

    void follow_keys() {
        const debug::History& history = bench_.debugger().history();
        const std::tuple state(bench_.program_serial(), history.revision(), history.now().keys_pressed);
        if (std::exchange(followed_, state) == state) {
            return;
        }
        problem_.clear();
        std::optional<story::KeyStory> told;
        try {
            const std::string& name = bench_.program()->description.name;
            told = story::tell_last_calculation(history, name.empty() ? "this ROM" : name);
        } catch (const RomError& error) {
            problem_ = plain_text(error.what());
        }
        // Typing the next number leaves the page as it is.
        const auto identity = [](const story::KeyStory& one) {
            return std::tuple(one.dispatched_at, one.cycles, one.headline());
        };
        if (std::exchange(told_serial_, bench_.program_serial()) == bench_.program_serial() && told && own_ &&
            identity(*told) == identity(own_->told())) {
            return;
        }
        own_ = told ? std::make_unique<StoryView>("explain", std::move(*told)) : nullptr;
        machine_at_.reset();
        tell_rival();
    }

    void tell_rival() {
        rival_.reset();
        rivals_.clear();
        std::vector<const story::KeyStory*> stories;
        if (own_) {
            stories.push_back(&own_->told());
            for (const std::string& name : roms_.empty() ? builtin_rom_names() : std::vector<std::string>{}) {
                roms_.push_back({name, builtin_rom(name)});
            }
            rivals_ = story::rivals_of(own_->told(), *bench_.program(), roms_);
            if (const story::Rival* const rival = wanted_ ? story::nearest_rival(rivals_, *wanted_) : nullptr) {
                try {
                    rival_ = std::make_unique<StoryView>("explain.rival", story::tell_rival(own_->told(), *rival));
                    stories.push_back(&rival_->told());
                } catch (const std::runtime_error& error) {
                    bench_.notify(Tone::note, plain_text(fmt::format("Not on {}: {}", rival->rom.name, error.what())));
                }
            }
        }
        playback_ = story::Playback(stories);
    }

    /// While the machine is within the key, stepped or run slowly, the timeline goes with it.
    void follow_machine() {
        const story::KeyStory& told = own_->told();
        const Cycles cycle =
            std::clamp(bench_.debugger().cycle(), told.dispatched_at, told.dispatched_at + told.cycles);
        if (std::exchange(machine_at_, cycle) != cycle) {
            playback_.go_to(cycle == told.dispatched_at + told.cycles ? playback_.end() : cycle - told.dispatched_at);
        }
    }

    void draw_invitation() {
        ImGui::SetCursorPos({em(2), ImGui::GetContentRegionAvail().y / 3});
        ImGui::BeginGroup();
        wrapped_label(!problem_.empty() ? problem_
                                        : "Work something out on the calculator. This page shows how the ROM does it, "
                                          "with the machine's own numbers.");
        ImGui::Spacing();
        ImGui::AlignTextToFramePadding();
        label("Or try", colour::dim);
        for (const std::string line : {"32 tan", "5.71 sqrt", "2 ln", "355 113 div"}) {
            ImGui::SameLine();
            if (ImGui::Button(line.c_str())) {
                later([this, line] { calculator_.type(line); });
            }
            probe::item("explain.try." + line.substr(line.rfind(' ') + 1));
        }
        ImGui::EndGroup();
    }

    static bool button(const char* text, const char* name, std::string_view help, std::string_view keys = {}) {
        const bool pressed = ImGui::Button(fmt::format("{}###{}", text, name).c_str());
        probe::item(fmt::format("explain.{}", name));
        tooltip(help, keys);
        ImGui::SameLine();
        return pressed;
    }

    void draw_controls() {
        const Cycles before = playback_.now();
        if (button(playback_.playing() ? "■ Pause" : "▶ Play", "play", "Go through the story row by row", play_keys)) {
            playback_.play_or_pause();
            bench_.request_frame();
        }
        if (button("← Back", "back", "To the row before")) {
            playback_.back();
        }
        if (button("Next →", "next", "To the next row")) {
            playback_.forward();
        }
        if (button("Save…", "save", "Save the pictures of this story as an SVG file")) {
            ask_where_to_save();
        }
        draw_rival_choice();
        ImGui::SameLine();
        label(fmt::format("cycle {}", format_count(playback_.now())), colour::dim);
        if (playback_.now() != before) {
            bench_.request_frame();
        }
    }

    void draw_rival_choice() {
        const std::string shown = rival_ ? "Beside " + rival_->told().source() : "Compare with another method";
        ImGui::SetNextItemWidth(std::clamp(ImGui::GetContentRegionAvail().x - em(7), em(8), em(24)));
        const bool open = ImGui::BeginCombo("##rival", plain_text(shown).c_str(), ImGuiComboFlags_HeightLarge);
        if (!open) {
            probe::item("explain.compare");
            return;
        }
        const auto offer = [this](const std::string& text, const std::string& name,
                                  const std::optional<story::Rival>& rival) {
            if (ImGui::Selectable(fmt::format("{}###{}", plain_text(text), name).c_str())) {
                later([this, rival] {
                    wanted_ = rival;
                    tell_rival();
                });
            }
            probe::item("explain.compare." + name);
        };
        offer(rivals_.empty() ? "No other method computes this" : "None", "none", std::nullopt);
        for (const story::Rival& rival : rivals_) {
            offer(rival.label, rival.rom.name + "." + rival.function, rival);
        }
        ImGui::EndCombo();
    }

    void ask_where_to_save() {
        bench_.ask({.name = "explain.save",
                    .title = "Save the pictures as SVG",
                    .line = own_->told().function + ".svg",
                    .accept =
                        [this, svg = story::story_svg(own_->told())](const std::string& path) {
                            write_file(expand_home(path), svg);
                            bench_.notify(Tone::note, "Saved " + path);
                        },
                    .line_selected = true});
    }

    /// Cuts the heading, the timeline and the phase off the top.
    [[nodiscard]] StoryBoxes top_boxes(Box& box) const {
        const double timeline = std::max(story::timeline_height(own_->told().story),
                                         rival_ ? story::timeline_height(rival_->told().story) : 0);
        StoryBoxes boxes;
        boxes.heading = box.cut_top(em(2.6F));
        boxes.timeline = box.cut_top(em(static_cast<float>(timeline))).inset(em(0.3F), 0);
        box.cut_top(em(0.3F));
        boxes.phase = box.cut_top(em(rival_ ? 3.3F : 3.5F));
        return boxes;
    }

    void draw_alone(Box page) {
        StoryBoxes boxes = top_boxes(page);
        Box pictures = page.cut_top(std::round(page.height() * 0.58F));
        if (own_->has_picture()) {
            boxes.picture = pictures.cut_left(std::round(pictures.width() * 0.66F));
            pictures.cut_left(em(0.4F));
        }
        page.cut_top(em(0.4F));
        boxes.tables = page;
        take(own_->draw(boxes, std::nullopt, playback_.end(), playback_.now()), *own_);
        const std::array strands{story::Strand(own_->told())};
        take({show_progress(pictures, strands, playback_.end(), playback_.now())}, *own_);
    }

    void draw_pair(Box page) {
        const Box progress = page.cut_bottom(std::round(std::max(em(8.5F), page.height() * 0.22F)));
        page.cut_bottom(em(0.4F));
        const Box left = page.cut_left(std::round((page.width() - em(0.8F)) / 2));
        page.cut_left(em(0.8F));
        const std::array views{own_.get(), rival_.get()};
        std::vector<story::Strand> strands;
        for (std::size_t side = 0; side < views.size(); ++side) {
            Box half = side == 0 ? left : page;
            StoryBoxes boxes = top_boxes(half);
            if (views[side]->has_picture()) {
                boxes.picture = half.cut_top(std::round(half.height() * 0.58F));
                half.cut_top(em(0.3F));
            }
            boxes.tables = half;
            take(views[side]->draw(boxes, side, playback_.end(), playback_.now()), *views[side]);
            strands.emplace_back(views[side]->told(), side);
        }
        take({show_progress(progress, strands, playback_.end(), playback_.now())}, *own_);
    }

    void take(const StoryInput& input, const StoryView& view) {
        if (input.moved_to) {
            playback_.go_to(*input.moved_to);
        }
        if (input.moved_to || input.redraw) {
            bench_.request_frame();
        }
        if (input.row.clicked) {
            later([this, is_own = &view == own_.get(), told = view.told(), cycle = *input.row.clicked] {
                is_own ? debug_at(told.dispatched_at + cycle) : debug_rival(told, cycle);
            });
        }
    }

    void debug_at(Cycles cycle) {
        bench_.debugger().seek(cycle);
        bench_.show_panel("Source");
    }

    /// The calculator changes to the rival's ROM and works the same thing out.
    void debug_rival(const story::KeyStory& told, Cycles cycle) {
        if (*builtin_rom(told.rom) != *bench_.program() && !bench_.open_rom(told.rom)) {
            return;
        }
        calculator_.type(story::tokens_to_repeat(told, *bench_.program(), told.function));
        Debugger& debugger = bench_.debugger();
        debugger.run_to_last_key();
        debug_at(debugger.machine().dispatched_at() + cycle);
        bench_.notify(Tone::note,
                      plain_text(fmt::format("{} on {}, paused at that row", told.calculation(), told.rom)));
    }

    Workbench& bench_;
    Calculator& calculator_;
    std::function<void()> errand_;

    std::optional<std::tuple<int, std::uint64_t, std::uint64_t>> followed_;  ///< the ROM, the history and its keys
    int told_serial_ = 0;
    std::optional<Cycles> machine_at_;
    std::string problem_;

    std::unique_ptr<StoryView> own_;
    std::unique_ptr<StoryView> rival_;
    std::vector<NamedRom> roms_;  ///< the built-in ones, once they are needed
    std::vector<story::Rival> rivals_;
    std::optional<story::Rival> wanted_;  ///< it outlasts the key: the next one is set beside the same ROM
    story::Playback playback_;
};

}  // namespace
}  // namespace explain_ui

void add_explain_panels(Workbench& bench, Calculator& calculator) {
    std::unique_ptr<explain_ui::ExplainPanel> panel = std::make_unique<explain_ui::ExplainPanel>(bench, calculator);
    bench.add_command({.title = "Explain the last calculation",
                       .keys = "Ctrl+I",
                       .action = [&bench] { bench.show_panel(explain_ui::page_title); },
                       .in_any_view = true});
    bench.add_command(
        {"Explain: play or pause", explain_ui::play_keys, [page = panel.get()] { page->play_or_pause(); }});
    bench.add_panel(explain_ui::page_title, Place::page, std::move(panel));
}

}  // namespace wordtime
