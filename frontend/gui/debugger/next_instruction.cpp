// The next instruction, and what it will do in plain words.
#include <fmt/format.h>

#include <algorithm>

#include "frontend/gui/debugger/context.h"
#include "frontend/gui/debugger/drawing.h"
#include "frontend/gui/debugger/syntax.h"
#include "frontend/gui/toolkit/imgui_version.h"
#include "frontend/gui/toolkit/probe.h"

namespace wordtime::debug_ui {
namespace {

class NextInstruction : public DebuggerPanel {
public:
    using DebuggerPanel::DebuggerPanel;

    // Its height is fixed, so that the registers under it stay still while stepping.
    void draw() override {
        const Address pc = debugger().cpu().pc;
        Box box = reserve({ImGui::GetContentRegionAvail().x, code_row_height() + em(4.3F)});
        probe::fact("debug.pc", debug::octal_address(pc));
        probe::fact("debug.label", code().name(pc));
        if (context().idling()) {
            draw_prose(box.inset(0, em(0.3F)), colour::dim,
                       debugger().awaits_key()
                           ? "Now press a key on the calculator. It will stop at the first line of that key's code."
                           : "The ROM goes round its idle loop until a key is pressed. To see how a key works, click "
                             "\"Stop at next key\", press the key, and step with F11.");
            return;
        }
        Box heading = box.cut_top(code_row_height());
        put(heading.cut_right(em(3)), Font::small, colour::faint, '@' + debug::octal_address(pc), 1);
        std::vector<SetWord> words = typeset(code().disassembly(pc), FLT_MAX);
        std::erase_if(words, [&](const SetWord& word) { return word.x > heading.width(); });
        draw_words(words, heading.min());
        draw_origin(box.cut_bottom(em(1.1F)));

        const std::string sentence = debug::explain(debugger().cpu_with_key(), code()).sentence;
        box.cut_top(em(0.2F));
        draw_prose(box, colour::text, sentence);
        probe::fact("debug.instruction", code().disassembly(pc));
        probe::fact("debug.explanation", sentence);
    }

private:
    static void draw_prose(const Box& box, ImU32 ink, const std::string& text) {
        const bool fits = ImGui::CalcTextSize(text.c_str(), nullptr, false, box.width()).y <= box.height();
        ImFont* const face = font(fits ? Font::text : Font::small);
        const ImVec4 clip{box.left, box.top, box.right, box.bottom};
        ImGui::GetWindowDrawList()->AddText(face, font_height(face), box.min(), ink, text.c_str(), nullptr, box.width(),
                                            &clip);
        if (!fits && pointer_in(box)) {
            hint(text);
        }
    }

    /// The calls in progress and the macros in use, the outermost first. A click on one shows it.
    void draw_origin(Box row) const {
        const Address pc = debugger().cpu().pc;
        std::vector<debug::Match> trail;
        for (const debug::Call& call : debugger().history().now().stack.calls()) {
            trail.push_back({"", code().name(call.site), code().line_of(call.site), call.site});
        }
        if (const WordOrigin* const origin = code().origin(pc)) {
            trail.push_back({"", code().is_generated(pc) ? "linker: " + origin->generated : code().name(pc),
                             debug::line_beginning_at(pc, code()), pc});
        }
        for (const debug::SourceLevel& level : debugger().levels()) {
            if (level.opens != no_expansion) {
                trail.push_back({"", debug::bare_statement(level, code()), level.line});
            }
        }

        // The end says where the machine is, so it is the start that gives way.
        const std::string separator = " › ";
        const auto text_from = [&](std::size_t first) {
            std::string text = first == 0 ? "" : "…";
            for (std::size_t index = first; index < trail.size(); ++index) {
                text += (text.empty() ? "" : separator) + trail[index].text;
            }
            return text;
        };
        std::size_t first = 0;
        while (first + 1 < trail.size() && text_width(Font::small, text_from(first)) > row.width()) {
            ++first;
        }
        const std::string whole = text_from(0);
        if (first != 0 && pointer_in(row)) {
            hint(whole);
        }
        probe::fact("debug.calls.shown", text_from(first));
        for (std::size_t index = first; index < trail.size(); ++index) {
            const std::string lead = index == 0 ? "" : index == first ? "…" + separator : separator;
            put(row.cut_left(text_width(Font::small, lead)), Font::small, colour::faint, lead);
            const debug::Match& place = trail[index];
            const Box link = row.cut_left(std::min(text_width(Font::small, place.text), std::max(0.0F, row.width())));
            put(link, Font::small, pointer_in(link) ? colour::gold : colour::dim, place.text);
            if (pointer_in(link) && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
                context().reveal(place);
            }
        }
        probe::fact("debug.calls", whole);
    }
};

}  // namespace

void add_next_instruction(const SharedContext& context) {
    install<NextInstruction>(context, "Next instruction", Place::side);
}

}  // namespace wordtime::debug_ui
