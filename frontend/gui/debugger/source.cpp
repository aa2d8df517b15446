// The source, or the disassembly, following the program counter.
#include <fmt/format.h>

#include <algorithm>

#include "emulator/machine/input_error.h"
#include "frontend/gui/debugger/code_view.h"
#include "frontend/gui/debugger/drawing.h"
#include "frontend/gui/toolkit/probe.h"

namespace wordtime::debug_ui {
namespace {

constexpr int disassembly = -1;

class Source : public DebuggerPanel {
public:
    using DebuggerPanel::DebuggerPanel;

    // Commands act on the cursor while the panel is hidden too.
    void update() override {
        if (const int serial = context().bench().program_serial(); std::exchange(program_, serial) != serial) {
            shown_.reset();
            visited_.clear();
            follow();
        }
        const std::tuple position(debugger().cycle(), debugger().cpu().pc, debugger().running(),
                                  debugger().levels().size());
        // The idle loop must not pull the page away from someone who is reading.
        if (std::exchange(position_, position) != position && !(browsing_ && context().idling())) {
            follow();
        }
        if (const std::optional<debug::Match> place = context().take_revealed()) {
            visited_.push_back(here());
            show(*place);
            browsing_ = true;
        }
    }

    void draw() override {
        update();
        draw_heading();
        const Address pc = debugger().cpu().pc;
        const std::optional<SourceLine> line = debugger().line();
        const std::optional<int> next = shown_ == disassembly          ? std::optional<int>(pc)
                                        : line && line->file == shown_ ? std::optional(line->line)
                                                                       : std::nullopt;
        const CodeView::Events events = view_.draw(context(), next);
        browsing_ = browsing_ || events.browsed;
        if (events.toggle_breakpoint) {
            act(&Source::toggle_breakpoint);
        } else if (events.follow_jump) {
            act(&Source::follow_jump);
        } else if (events.menu) {
            ImGui::OpenPopup("line");
        } else if (context().has_keys() && key_pressed(ImGuiKey_Backspace)) {
            act(&Source::go_back);
        }
        draw_menu();
        probe::fact("debug.cursor", view_.cursor() != nullptr ? view_.cursor()->location : "");
        probe::fact("debug.cursor.text", view_.cursor() != nullptr ? view_.cursor()->text : "");
    }

    void follow() {
        show({.line = debugger().line(), .address = debugger().cpu().pc});
        browsing_ = false;
    }

    void toggle_breakpoint() { debugger().breakpoints().toggle(cursor().location, code()); }

    void run_to_cursor() { debugger().resume_to(code().find(cursor().location)); }

    void ask_condition() {
        const debug::Breakpoint* const point = debugger().breakpoints().at_any_of(code().find(cursor().location));
        const auto accept = [this, where = cursor().location](const std::string& line, const debug::Match*) {
            debug::Breakpoints& points = debugger().breakpoints();
            if (const debug::Breakpoint* const existing = points.at_any_of(code().find(where))) {
                points.set_condition(existing->id, line, code());
            } else {
                points.add(debug::Breakpoint::Kind::code, line.empty() ? where : where + " if " + line, code());
            }
        };
        context().ask({"Stop at " + cursor().location + " if", "For example: p == 5 && a[x] == 0",
                       point != nullptr ? point->condition : "", accept});
    }

    void ask_log() {
        const auto accept = [this, where = cursor().location](const std::string& line, const debug::Match*) {
            debugger().breakpoints().add(debug::Breakpoint::Kind::code, where + " log " + line, code());
            context().bench().show_panel("Log");
        };
        context().ask(
            {"Log at " + cursor().location, "What to write down each time, without stopping: p, a[m], x", "", accept});
    }

    void follow_jump() {
        for (const Address start : cursor().starts) {
            const std::vector<debug::SourceLevel> levels = debug::source_levels(start, code());
            for (std::size_t use = 0; use + 1 < levels.size(); ++use) {
                if (levels[use].line == SourceLine{*shown_, cursor().number}) {
                    context().reveal({.line = levels[use + 1].line, .address = start});
                    return;
                }
            }
            if (const CallSite* const call = code().call_starting_at(start)) {
                context().reveal(code().find(call->callee).front());
                return;
            }
            if (const std::optional<Address> target = code().final_target(start)) {
                context().reveal(*target);
                return;
            }
        }
        throw InputError("This line has no jump, call or macro to follow");
    }

    void go_back() {
        if (!visited_.empty()) {
            show(visited_.back());
            visited_.pop_back();
            browsing_ = true;
        }
    }

    void switch_disassembly() {
        const debug::Match place = here();
        wants_disassembly_ = !wants_disassembly_;
        browsing_ ? show(place) : follow();
    }

    void ask_place() {
        context().ask({"Go to", "A label, a function, a file, a line such as root.asm:40, or an octal address", "",
                       [this](const std::string& line, const debug::Match* chosen) { reveal(line, chosen); },
                       [this](const std::string& line) { return debug::search_places(line, code()); }});
    }

    void ask_search() {
        const auto accept = [this](const std::string& line, const debug::Match* chosen) {
            reveal(line, chosen);
            searched_ = line;
        };
        context().ask({"Search the source", "Up and Down choose. Afterwards, F3 goes to the next match.", searched_,
                       accept, [this](const std::string& line) { return debug::search_text(line, code()); }});
    }

    void next_match() { search_on(false); }
    void previous_match() { search_on(true); }

private:
    [[nodiscard]] const CodeRow& cursor() const {
        if (view_.cursor() == nullptr) {
            throw InputError("This file has no lines");
        }
        return *view_.cursor();
    }

    [[nodiscard]] debug::Match here() const {
        const CodeRow* const row = view_.cursor();
        if (row == nullptr) {
            return {};
        }
        const std::optional<Address> address = row->starts.empty() ? std::nullopt : std::optional(row->starts.front());
        return {.line = shown_ == disassembly ? code().line_of(*address) : SourceLine{*shown_, row->number},
                .address = address};
    }

    void act(void (Source::*action)()) {
        context().attempt([this, action] { (this->*action)(); });
    }

    void show(const debug::Match& place) {
        const bool as_source = place.line && (!wants_disassembly_ || !place.address);
        const int page = as_source ? place.line->file : disassembly;
        const std::vector<debug::SourceLevel> levels = debugger().levels();
        std::vector<int> expansions;
        for (const debug::SourceLevel& level : levels) {
            if (level.line.file == page && level.inside != no_expansion) {
                expansions.push_back(level.inside);
            }
        }
        const bool has_other_arguments = std::exchange(filled_from_, expansions) != expansions;
        if (std::exchange(shown_, page) != page) {
            view_.set_rows(as_source ? source_rows(page, levels, code()) : disassembly_rows(code()));
        } else if (has_other_arguments) {
            view_.reword(source_rows(page, levels, code()));
        }
        view_.go_to(as_source ? place.line->line : place.address.value_or(0));
    }

    void reveal(const std::string& line, const debug::Match* chosen) {
        if (chosen == nullptr) {
            throw InputError("Nothing matches " + quoted_input(line));
        }
        match_ = *chosen;
        context().reveal(*chosen);
    }

    void search_on(bool backwards) {
        if (searched_.empty()) {
            ask_search();
            return;
        }
        std::vector<debug::Match> matches = debug::search_text(searched_, code());
        if (backwards) {
            std::reverse(matches.begin(), matches.end());
        }
        const auto is_further = [&](const debug::Match& match) {
            const auto order = std::tie(match.address, match.line) <=> std::tie(match_.address, match_.line);
            return backwards ? order < 0 : order > 0;
        };
        const auto found = std::find_if(matches.begin(), matches.end(), is_further);
        reveal(searched_, found != matches.end() ? &*found : matches.empty() ? nullptr : matches.data());
    }

    void draw_heading() {
        const std::string title = shown_ == disassembly ? "Disassembly" : code().file_name(*shown_);
        const float width = ImGui::GetContentRegionAvail().x;
        const float left = ImGui::GetCursorPosX();
        const float title_width = std::max(em(4), width - buttons_width_ - em(0.3F));
        put(reserve({title_width, em(1.35F)}), Font::bold, colour::text, title);
        probe::fact("debug.page", title);
        ImGui::SameLine(left + title_width, em(0.3F));
        ImGui::BeginGroup();
        const auto button = [this](const char* text, const char* name, const char* help, const char* keys,
                                   void (Source::*action)()) {
            if (small_button(text, name, help, keys)) {
                act(action);
            }
            ImGui::SameLine(0, em(0.2F));
        };
        if (browsing_) {
            button("▶ Next", "debug.follow", "Go back to the next instruction", "Ctrl+N", &Source::follow);
        }
        button("Go to", "debug.go_to", "Go to a label, a function or a file", "Ctrl+G", &Source::ask_place);
        button("Search", "debug.search", "Search the source", "Ctrl+F", &Source::ask_search);
        if (!code().program().source.origins.empty()) {
            button(wants_disassembly_ ? "Source" : "Words", "debug.disassembly",
                   "Switch between the source and the words of the ROM, with those that the linker added", "Ctrl+D",
                   &Source::switch_disassembly);
        }
        context().draw_counts_button();
        ImGui::EndGroup();
        if (std::exchange(buttons_width_, ImGui::GetItemRectSize().x) != buttons_width_) {
            context().bench().request_frame();
        }
    }

    void draw_menu() {
        if (!ImGui::BeginPopup("line")) {
            return;
        }
        const auto item = [this](const char* text, const char* keys, void (Source::*action)()) {
            if (ImGui::MenuItem(text, keys)) {
                act(action);
            }
            probe::item(std::string("debug.menu.") + keys);
        };
        item("Run to this line", "F4", &Source::run_to_cursor);
        item("Set or remove a breakpoint", "F9", &Source::toggle_breakpoint);
        item("Breakpoint with a condition…", "Shift+F9", &Source::ask_condition);
        item("Log values here…", "Ctrl+F9", &Source::ask_log);
        item("Follow the jump, call or macro", "Enter", &Source::follow_jump);
        item("Go back", "Backspace", &Source::go_back);
        if (key_pressed(ImGuiKey_Escape)) {
            ImGui::CloseCurrentPopup();
        }
        ImGui::EndPopup();
    }

    CodeView view_;
    std::optional<int> program_;
    std::optional<int> shown_;  ///< a file, or `disassembly`
    std::tuple<Cycles, Address, bool, std::size_t> position_;
    std::vector<int> filled_from_;  ///< the expansions whose arguments the rows show
    bool wants_disassembly_ = false;
    bool browsing_ = false;
    std::vector<debug::Match> visited_;
    std::string searched_;
    debug::Match match_;
    float buttons_width_ = 0;
};

}  // namespace

void add_source(const SharedContext& context) {
    Source& source = install<Source>(context, "Source", Place::main);
    Workbench& bench = context->bench();
    const auto add = [&](const char* title, const char* keys, void (Source::*action)()) {
        bench.add_command({title, keys, [&bench, &source, action] {
                               bench.show_panel("Source");
                               source.update();
                               (source.*action)();
                           }});
    };
    add("Run to the cursor's line", "F4", &Source::run_to_cursor);
    add("Breakpoint at the cursor", "F9", &Source::toggle_breakpoint);
    add("Breakpoint at the cursor, with a condition", "Shift+F9", &Source::ask_condition);
    add("Log values at the cursor", "Ctrl+F9", &Source::ask_log);
    add("Go to a label or file", "Ctrl+G", &Source::ask_place);
    add("Go to the next instruction", "Ctrl+N", &Source::follow);
    add("Search the source", "Ctrl+F", &Source::ask_search);
    add("Next match", "F3", &Source::next_match);
    add("Previous match", "Shift+F3", &Source::previous_match);
    add("Source or disassembly", "Ctrl+D", &Source::switch_disassembly);
    bench.add_command({"Count runs in this key, or all", "Ctrl+L", [context] { context->switch_counts(); }});
}

}  // namespace wordtime::debug_ui
