// The views: the strip, the calculator alone with its drawer, and the workbench around it.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "emulator/text/tidy.h"
#include "frontend/gui/application.h"
#include "frontend/gui/help.h"
#include "frontend/gui/overlay.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"
#include "frontend/gui/toolkit/x11.h"

namespace wordtime {
namespace {

constexpr Clock::duration tooltip_delay = std::chrono::milliseconds(600);

void begin_bare_window(const char* id, const Box& box) {
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2());
    begin_fixed_window(id, box,
                       ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoNav | ImGuiWindowFlags_NoScrollbar |
                           ImGuiWindowFlags_NoScrollWithMouse);
    ImGui::PopStyleVar();
}

float text_width(const std::string& text) { return ImGui::CalcTextSize(text.c_str()).x; }

/// A button without a frame, with its key beside its name.
bool link(const std::string& id, const std::string& text, const std::string& keys) {
    const float padding = em(0.4F);
    const float keys_width = keys.empty() ? 0 : text_width(keys) + padding;
    const bool clicked =
        ImGui::InvisibleButton(id.c_str(), {text_width(text) + keys_width + 2 * padding, ImGui::GetFrameHeight()});
    probe::item(id);
    const ImVec2 min = ImGui::GetItemRectMin();
    ImDrawList& list = *ImGui::GetWindowDrawList();
    if (ImGui::IsItemHovered()) {
        list.AddRectFilled(min, ImGui::GetItemRectMax(), colour::raised, ImGui::GetStyle().FrameRounding);
    }
    const float y = min.y + ImGui::GetStyle().FramePadding.y;
    list.AddText({min.x + padding, y}, ImGui::IsItemHovered() ? colour::text : colour::dim, text.c_str());
    list.AddText({min.x + 2 * padding + text_width(text), y}, colour::faint, keys.c_str());
    return clicked;
}

/// Moves the cursor so that a row, as wide as it was in the last frame, stands at this share of the free room.
class AlignedRow {
public:
    AlignedRow(const char* name, float share) : id_(ImGui::GetID(name)) {
        const float spare = ImGui::GetContentRegionAvail().x - ImGui::GetStateStorage()->GetFloat(id_);
        ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::floor(std::max(0.0F, spare) * share));
        ImGui::BeginGroup();
    }
    ~AlignedRow() {
        ImGui::EndGroup();
        ImGui::GetStateStorage()->SetFloat(id_, ImGui::GetItemRectSize().x);
    }
    AlignedRow(const AlignedRow&) = delete;
    AlignedRow& operator=(const AlignedRow&) = delete;

private:
    ImGuiID id_;
};

}  // namespace

void Application::draw() {
    frame_requested_ = false;
    layout_.update();
    fit_window();
    screen_.follow_display();
    // In ASCII, as SDL does not pass any other title on to an X11 window manager in the C locale.
    if (const std::string title = "Wordtime: " + session_.rom().title; std::exchange(title_, title) != title) {
        SDL_SetWindowTitle(screen_.window(), title.c_str());
    }
    probe::forget();
    const Box window{0, 0, screen_.pixels().x, screen_.pixels().y};
    begin_frame(window.size(), pointer_);

    Box area = window.inset(em(0.4F));
    if (settings().view == View::compact) {
        draw_compact(draw_drawer(area));
    } else if (settings().view == View::strip) {
        draw_calculator(area);
    } else {
        area = draw_workbench(area).inset(em(0.6F));
    }
    picker_.draw(window);
    if (help_open_ && draw_help(window, calculator().description(), commands_, std::exchange(help_scroll_, 0.0F))) {
        help_open_ = false;
    }
    draw_notices(session_.notices(), area, settings().view == View::strip);
    ImGui::Render();
    publish_facts();
}

Box Application::draw_drawer(Box area) {
    if (fitted_drawer_) {
        Box box = area.cut_right(std::min(std::round(drawer_width * screen_.scale()), area.width() * 0.6F));
        box.cut_left(em(0.4F));
        settings().drawer = layout_.draw_drawer(box, settings().drawer);
    }
    return area;
}

void Application::draw_compact(Box area) {
    draw_foot(area.cut_bottom(em(1.6F)).moved(0, em(0.2F)));
    draw_calculator(area);
}

Box Application::draw_workbench(Box area) {
    Box column = area.cut_left(std::round(std::min((area.height() - em(1.6F)) * Face::aspect, area.width() * 0.29F)));
    column.bottom = std::min(column.bottom, column.top + std::round(column.width() / Face::aspect) + em(1.6F));
    draw_compact(column);
    area.cut_left(em(0.6F));
    draw_top_bar(area.cut_top(ImGui::GetFrameHeight()));
    area.cut_top(em(0.4F));

    const Layout::Dividers before = layout_.dividers;
    layout_.draw(area);
    if (layout_.dividers.side_width != before.side_width || layout_.dividers.bottom_share != before.bottom_share) {
        settings().side_width = layout_.dividers.side_width;
        settings().bottom_share = layout_.dividers.bottom_share;
    }
    return area;
}

void Application::draw_calculator(const Box& area) {
    Reading reading = calculator().reading();
    // Whatever keeps the calculator from answering at once is said where the eye is.
    if (!debugger().running() || settings().speed == Speed::slow) {
        reading.annunciators.push_back({Annunciator::Kind::pending, debugger().running() ? "SLOW" : "PAUSED"});
    }
    FaceState state{calculator().description(), reading, calculator().leds()};
    state.numbers = session_.number_style();
    state.strip = settings().view == View::strip;
    state.switch_position = debugger().machine().switch_position();
    for (const auto& [key, code] : held_keys_) {
        state.keys_down.push_back(code);
    }
    begin_bare_window("calculator", area);
    ImGui::PushClipRect(area.inset(-em(0.4F)).min(), area.inset(-em(0.4F)).max(), false);
    const FaceInput input = face_.draw(area, state);
    ImGui::PopClipRect();
    ImGui::End();
    display_area_ = input.display;

    if (!input.clicked.empty()) {
        attempt([&] { calculator().press(input.clicked); });
        layout_.release_keyboard();
    }
    if (input.nameplate_clicked) {
        show_rom_menu();
    }
    if (input.menu_wanted) {
        show_menu();
    }
    if (input.switch_moved_to) {
        debugger().set_switch_position(*input.switch_moved_to);
    }

    // A tooltip waits for the pointer to rest, and stays away from one who is busy pressing keys.
    if (std::exchange(hovered_key_, input.hovered) != input.hovered) {
        tooltip_due_ = Clock::now() + (tooltip_shown_ ? Clock::duration() : tooltip_delay);
    }
    if (!input.hovered || !input.clicked.empty() || !held_keys_.empty()) {
        tooltip_due_.reset();
    }
    tooltip_shown_ = tooltip_due_ && Clock::now() >= *tooltip_due_;
    if (tooltip_shown_) {
        draw_key_tooltip(calculator().description(), *input.hovered);
    }
}

void Application::draw_foot(const Box& area) {
    begin_bare_window("foot", area);
    {
        const WithFont small(Font::small);
        const AlignedRow row("links", 0.5F);
        const bool roomy = area.width() > em(23);
        const bool compact = settings().view == View::compact;
        if (link("help", "Help", roomy ? "F1" : "")) {
            help_open_ = true;
        }
        ImGui::SameLine(0, 0);
        if (link("functions", "Functions", roomy ? "Space" : "")) {
            ask_function();
        }
        ImGui::SameLine(0, 0);
        if (compact && !debugger().running()) {
            if (link("resume", "Resume", "")) {
                debugger().resume();
            }
        } else if (link("view", compact ? "Workbench" : "Compact", roomy ? "F2" : "")) {
            set_view(compact ? View::workbench : View::compact);
        }
        ImGui::SameLine(0, 0);
        if (link("more", "More", "")) {
            show_menu();
        }
    }
    ImGui::End();
}

void Application::draw_speed() {
    struct Setting {
        Speed speed;
        const char* title;
        const char* explanation;
        const char* keys;
    };
    if (settings().speed == Speed::slow) {
        ImGui::SetNextItemWidth(em(8));
        ImGui::SliderInt("##rate", &settings().slow_rate, Settings::slowest_rate, Settings::fastest_slow_rate,
                         "%d cycles/s", ImGuiSliderFlags_Logarithmic | ImGuiSliderFlags_AlwaysClamp);
        probe::item("speed.rate");
        ImGui::SameLine();
    }
    for (const Setting& setting : {Setting{Speed::slow, "Slow", "Slow motion, to watch the microcode work", "Ctrl+1"},
                                   {Speed::authentic, "Authentic", "3,500 cycles a second, as in 1975", "Ctrl+2"},
                                   {Speed::unlimited, "Unlimited", "As fast as this computer can", "Ctrl+3"}}) {
        if (choice_button(setting.title, settings().speed == setting.speed)) {
            set_speed(setting.speed);
        }
        probe::item(fmt::format("speed.{}", name_of(setting.speed)));
        tooltip(setting.explanation, setting.keys);
        ImGui::SameLine(0, 2 * hairline());
    }
}

void Application::draw_top_bar(const Box& area) {
    begin_bare_window("top bar", area);
    ImGui::Dummy({});
    ImGui::SameLine(0, 0);
    layout_.draw_page_tabs();
    ImGui::SameLine(0, em());
    {
        const AlignedRow row("settings", 1);
        if (link("open", "Open ROM…", "")) {
            ask_rom();
        }
        tooltip(fmt::format("Running {}. Open another, or drop a file on the window", session_.choice().rom), "Ctrl+O");
        ImGui::SameLine();
        if (!session_.rom().built_in) {
            if (link("model", "Model…", "")) {
                ask_model();
            }
            tooltip("Give this ROM the keyboard of an HP calculator", "Ctrl+Shift+O");
            ImGui::SameLine();
        }
        ImGui::SameLine(0, em());
        draw_speed();
    }
    ImGui::End();
}

void Application::publish_facts() {
    if (!probe::enabled()) {
        return;
    }
    const Reading& reading = calculator().reading();
    std::string annunciators;
    for (const Annunciator& annunciator : reading.annunciators) {
        annunciators += (annunciators.empty() ? "" : " ") + annunciator.text;
    }
    const std::vector<SwitchPosition>& positions = calculator().description().switch_positions;
    std::string clashes;
    for (auto command = commands_.begin(); command != commands_.end(); ++command) {
        const auto same_keys = [&](const Command& other) { return is_chord(other.keys, command->keys); };
        clashes += help_open_ && std::any_of(commands_.begin(), command, same_keys) ? command->keys + " " : "";
    }
    const Notices& notices = session_.notices();
    probe::fact("message", trimmed(fmt::format("{} {} {}", picker_.problem(), notices.note, notices.problem)));
    probe::fact("help.clashes", clashes);
    probe::fact("display", debugger().running() ? reading.display : debugger().machine().display());
    probe::fact("lit", calculator().leds() == dark_picture ? "no" : "yes");
    probe::fact("annunciators", annunciators);
    probe::fact("switch", positions.empty() ? "" : positions[debugger().machine().switch_position()].name);
    probe::fact("view", name_of(settings().view));
    probe::fact("drawer", open_drawer());
    probe::fact("speed", name_of(settings().speed));
    probe::fact("size", fmt::format("{}x{}", screen_.pixels().x, screen_.pixels().y));
    probe::fact("rom", session_.rom().title);
    probe::fact("keyboard", keyboard_owner());
    probe::fact("keys_down", std::to_string(held_keys_.size()));
    probe::fact("busy", calculator().busy() ? "yes" : "no");
    probe::fact("window", std::to_string(x11_window(screen_.window())));
    probe::fact("asleep", calculator().rest() ? "no" : "yes");
    probe::fact("repeats", std::to_string(repeats_));
    probe::fact("pause_keys", std::to_string(pause_keys_));
}

}  // namespace wordtime
