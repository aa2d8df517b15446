#include "frontend/gui/explain/story_view.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "emulator/debug/story/report/playback.h"
#include "emulator/debug/story/report/strokes.h"
#include "emulator/debug/story/report/writers.h"
#include "emulator/study/report/plain_text.h"
#include "emulator/text/quantities.h"
#include "frontend/gui/charts/window_canvas.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"

namespace wordtime::explain_ui {
namespace {

story::Frame frame_of(const Box& box) { return {{box.left, box.top}, {box.right, box.bottom}}; }

/// What is drawn until the end of the scope stays within the box, and ImGui's cursor starts at its corner.
class Within {
public:
    explicit Within(const Box& box) {
        ImGui::SetCursorScreenPos(box.min());
        ImGui::PushClipRect(box.min(), box.max(), true);
    }
    ~Within() { ImGui::PopClipRect(); }
    Within(const Within&) = delete;
    Within& operator=(const Within&) = delete;
};

void sink(const Box& box) {
    ImGui::GetWindowDrawList()->AddRectFilled(box.min(), box.max(), colour::well, ImGui::GetStyle().FrameRounding);
}

/// Makes an item of the box.
void claim(const std::string& name, const Box& box) {
    ImGui::SetCursorScreenPos(box.min());
    ImGui::InvisibleButton(name.c_str(), {std::max(box.width(), 1.0F), std::max(box.height(), 1.0F)});
    probe::item(name);
}

Cycles cycle_under_pointer(double left, double right, Cycles span) {
    const double share = std::clamp((ImGui::GetMousePos().x - left) / std::max(right - left, 1.0), 0.0, 1.0);
    return static_cast<Cycles>(std::llround(share * static_cast<double>(span)));
}

bool is_dragged() { return ImGui::IsItemActive() && ImGui::IsMouseDown(ImGuiMouseButton_Left); }

std::string phase_title(const story::Story& story, std::size_t index) {
    std::string title = story.phases[index].title;
    for (int depth = story.phases[index].depth; index-- > 0 && depth > 0;) {
        if (story.phases[index].depth < depth) {
            depth = story.phases[index].depth;
            title.insert(0, story.phases[index].title + " › ");
        }
    }
    return plain_text(title);
}

}  // namespace

bool StoryView::has_picture() const { return story::pictured_near(told_, 0).has_value(); }

StoryInput StoryView::draw(const StoryBoxes& boxes, std::optional<std::size_t> colour, Cycles span, Cycles now) {
    const story::Strand strand(told_, colour);
    chosen_ = chosen_ && chosen_->second == now ? chosen_ : std::nullopt;
    const std::optional<std::size_t> index = chosen_ ? chosen_->first : story::table_at(told_, now);
    const bool finished = now >= told_.cycles;

    draw_heading(boxes.heading, colour ? series_ink(*colour) : colour::text);
    StoryInput input{draw_timeline(boxes.timeline, strand, span, now)};
    draw_phase(boxes.phase, strand,
               index && (chosen_ || finished) ? told_.story.tables[*index].phase : story::phase_at(told_.story, now));
    if (!index) {
        return input;
    }
    draw_picture(boxes.picture, strand, *index, hovered_.value_or(now));

    const story::Table& table = told_.story.tables[*index];
    Box rows = boxes.tables;
    if (const std::optional<std::size_t> clicked =
            draw_tabs(rows.cut_top(ImGui::GetFrameHeight() + em(0.25F)), *index)) {
        input.moved_to = told_.story.tables[*clicked].rows.back().cycle;
        chosen_ = {*clicked, *input.moved_to};
    }
    ImGui::SetCursorScreenPos(rows.min());
    input.row = rows_.draw(name_, table, now, !finished, series_ink(strand.colour_of(table)),
                           {rows.width(), std::max(rows.height(), em(3))});
    input.redraw = std::exchange(hovered_, input.row.hovered) != input.row.hovered;
    probe::fact(name_ + ".table", plain_text(table.title));
    return input;
}

void StoryView::draw_heading(Box box, ImU32 ink) const {
    const Within within(box);
    const std::string headline = plain_text(told_.headline());
    {
        const WithFont strong(Font::bold);
        label(headline, ink);
    }
    const WithFont small(Font::small);
    const WindowCanvas ruler;
    const std::string cost = "; " + (box.width() < em(45) ? format_count(told_.cycles) + " cycles" : told_.cost());
    ImGui::SetCursorScreenPos({box.left, box.top + em(1.2F)});
    label(story::fitted(ruler, told_.source(), box.width() - ruler.width_of(cost)) + cost, colour::dim);
    probe::fact(name_ + ".headline", headline);
    probe::fact(name_ + ".source", plain_text(told_.source()));
    probe::fact(name_ + ".cycles", std::to_string(told_.cycles));
}

std::optional<Cycles> StoryView::draw_timeline(const Box& box, const story::Strand& strand, Cycles span,
                                               Cycles now) const {
    claim(name_ + ".timeline", box);
    const Cycles pointed = cycle_under_pointer(box.left, box.right, span);
    const bool dragged = is_dragged();
    if (!dragged && ImGui::IsItemHovered() && pointed <= told_.cycles) {
        const std::size_t phase = story::phase_at(told_.story, pointed);
        tooltip(fmt::format("{}: {} cycles", phase_title(told_.story, phase),
                            format_count(told_.story.phases[phase].cycles())));
    }
    WindowCanvas canvas;
    story::draw_timeline(canvas, strand, span, now, frame_of(box));
    const float x = std::round(std::lerp(box.left, box.right - hairline(),
                                         static_cast<float>(now) / static_cast<float>(std::max<Cycles>(span, 1))));
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled({x - hairline(), box.top - em(0.15F)}, {x + hairline(), box.bottom}, colour::text);
    list.AddCircleFilled({x, box.bottom - em(0.2F)}, em(0.3F), colour::text, 16);
    return dragged ? std::optional(pointed) : std::nullopt;
}

void StoryView::draw_phase(const Box& box, const story::Strand& strand, std::size_t phase) const {
    const Within within(box);
    const std::string missing = story::missing_story_note(told_);
    const std::optional<std::size_t> colour = strand.phase_colours[phase];
    const std::string title = missing.empty() ? phase_title(told_.story, phase) : "No story";
    {
        const WithFont strong(Font::bold);
        label(title, colour ? series_ink(*colour) : colour::text);
    }
    if (missing.empty()) {
        ImGui::SameLine();
        label(format_count(told_.story.phases[phase].cycles()) + " cycles", colour::dim);
    }
    const WithFont face(box.width() < em(45) ? Font::small : Font::text);
    ImGui::SetCursorScreenPos({box.left, box.top + em(1.25F)});
    ImGui::PushTextWrapPos(ImGui::GetCursorPosX() + box.width());
    label(missing.empty() ? plain_text(told_.story.phases[phase].sentence) : missing);
    ImGui::PopTextWrapPos();
    probe::fact(name_ + ".phase", title);
}

void StoryView::draw_picture(const Box& box, const story::Strand& strand, std::size_t table, Cycles now) const {
    if (const std::optional<std::size_t> index = story::pictured_near(told_, table)) {
        const Within within(box);
        const story::Table& pictured = told_.story.tables[*index];
        sink(box);
        WindowCanvas canvas;
        story::draw_picture(canvas, pictured, now, frame_of(box.inset(0, em(0.3F))), strand.colour_of(pictured));
        probe::area(name_ + ".picture", box.min(), box.max());
    }
}

std::optional<std::size_t> StoryView::draw_tabs(const Box& box, std::size_t current) const {
    const Within within(box);
    const WithFont small(Font::small);
    const std::vector<story::Table>& tables = told_.story.tables;
    const float margins = 2 * ImGui::GetStyle().FramePadding.x + em(0.2F);

    // Titles shrink to share the width. Where even that is too little, those around the current one are shown.
    const std::size_t count =
        std::clamp<std::size_t>(static_cast<std::size_t>(std::max(0.0F, box.width() / em(4))), 1, tables.size());
    const std::size_t first = std::min(current - std::min(current, count / 2), tables.size() - count);
    const WindowCanvas ruler;
    std::vector<std::string> titles;
    for (float most = em(20); titles.empty(); most -= em(0.5F)) {
        double width = 0;
        for (std::size_t index = first; index < first + count; ++index) {
            titles.push_back(story::fitted(ruler, tables[index].title, most));
            width += ruler.width_of(titles.back()) + margins;
        }
        if (width > box.width() && most > em(3)) {
            titles.clear();
        }
    }
    std::optional<std::size_t> clicked;
    for (std::size_t index = first; index < first + count; ++index) {
        const std::string id = fmt::format("{}.tab.{}", name_, index);
        clicked = choice_button((titles[index - first] + "###" + id).c_str(), index == current) ? index : clicked;
        probe::item(id);
        tooltip(plain_text(tables[index].title));
        ImGui::SameLine(0, em(0.2F));
    }
    ImGui::NewLine();
    return clicked;
}

std::optional<Cycles> show_progress(const Box& box, std::span<const story::Strand> strands, Cycles span, Cycles now) {
    const Within within(box);
    claim("explain.progress", box);
    sink(box);
    if (box.width() < em(9) || box.height() < em(6.5F)) {
        return std::nullopt;
    }
    WindowCanvas canvas;
    const story::Frame area = story::draw_progress(canvas, strands, now, frame_of(box.inset(0, em(0.3F))));
    return is_dragged() ? std::optional(cycle_under_pointer(area.min.x, area.max.x, span)) : std::nullopt;
}

}  // namespace wordtime::explain_ui
