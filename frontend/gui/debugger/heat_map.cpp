// Every word of the ROM as a dot, the brighter the more often it has run.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "emulator/text/quantities.h"
#include "frontend/gui/debugger/context.h"
#include "frontend/gui/debugger/drawing.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/session/cycle_table.h"

namespace wordtime::debug_ui {
namespace {

/// A page is a square of this many words each way.
constexpr int side = 16;

class HeatMap : public DebuggerPanel {
public:
    using DebuggerPanel::DebuggerPanel;

    void draw() override {
        const debug::WordCounts& counts = context().counts();
        const std::uint64_t most = *std::max_element(counts.begin(), counts.end());
        context().draw_counts_button();
        ImGui::SameLine(0, em());
        draw_scale(reserve({ImGui::GetContentRegionAvail().x, em(1.35F)}), most);

        Box box = reserve(ImGui::GetContentRegionAvail());
        const Box caption = box.cut_bottom(em(1.2F));
        arrange(box);
        if (context().has_keys()) {
            take_keys();
        }
        std::optional<Address> described = context().has_keys() ? std::optional(cursor_) : std::nullopt;
        for (Address address = 0; address < rom_words; ++address) {
            const Box cell = cell_of(address);
            if (address % page_words == 0) {
                put({cell.left, cell.top - em(), cell.left + side * dot_.x, cell.top}, Font::small, colour::faint,
                    '@' + debug::octal_address(address));
            }
            const ImU32 idle = code().program().image.used[address] ? colour::raised : colour::well;
            const float seam = std::min(dot_.x, dot_.y) > 3 * hairline() ? hairline() : 0;
            fill({cell.left, cell.top, cell.right - seam, cell.bottom - seam},
                 counts[address] == 0 ? idle : heat_colour(counts[address], most));
            if (ImGui::IsMouseHoveringRect(cell.min(), cell.max()) && ImGui::IsWindowHovered()) {
                described = address;
            }
        }
        outline(cell_of(debugger().cpu().pc).inset(-hairline()), colour::text);
        probe::area("debug.heat.next", cell_of(debugger().cpu().pc).min(), cell_of(debugger().cpu().pc).max());
        describe(caption, described, counts);
        if (described && pointer_in(box) && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
            context().reveal(cursor_ = *described);
        }
    }

private:
    static void draw_scale(Box box, std::uint64_t most) {
        constexpr int steps = 12;
        put(box.cut_left(em(0.8F)), Font::small, colour::dim, "1");
        for (int step = 0; step < steps; ++step) {
            const double count = std::pow(std::max<std::uint64_t>(most, 1), step / (steps - 1.0));
            fill(box.cut_left(em(0.6F)).inset(0, em(0.35F)),
                 heat_colour(static_cast<std::uint64_t>(std::llround(count)), most));
        }
        put(box.inset(em(0.3F), 0), Font::small, colour::dim, format_count(std::max<std::uint64_t>(most, 1)));
        probe::fact("debug.heat.most", std::to_string(most));
    }

    /// Chooses the number of columns that gives the largest dots. They may be up to twice as long as wide.
    void arrange(const Box& box) {
        dot_ = {};
        for (const int columns : {2, 4, 8}) {
            const int rows = rom_pages / columns;
            const float width = std::floor((box.width() / static_cast<float>(columns) - em(0.4F)) / side);
            const float height = std::floor((box.height() / static_cast<float>(rows) - em(1.2F)) / side);
            const ImVec2 dot{std::max(1.0F, std::min(width, 2 * height)), std::max(1.0F, std::min(height, 2 * width))};
            if (dot.x * dot.y >= dot_.x * dot_.y) {
                dot_ = dot;
                columns_ = columns;
            }
        }
        const float width = static_cast<float>(columns_) * (side * dot_.x + em(0.4F)) - em(0.4F);
        corner_ = {box.left + std::floor(std::max(0.0F, box.width() - width) / 2), box.top + em()};
    }

    [[nodiscard]] Box cell_of(int address) const {
        const std::div_t page = std::div(address / page_words, columns_);
        const std::div_t word = std::div(address % page_words, side);
        return Box{0, 0, dot_.x, dot_.y}
            .moved(corner_.x, corner_.y)
            .moved(static_cast<float>(page.rem) * (side * dot_.x + em(0.4F)),
                   static_cast<float>(page.quot) * (side * dot_.y + em(1.2F)))
            .moved(static_cast<float>(word.rem) * dot_.x, static_cast<float>(word.quot) * dot_.y);
    }

    void take_keys() {
        const int moved = columns_moved() + side * rows_moved(side);
        cursor_ = key_pressed(ImGuiKey_Home) ? debugger().cpu().pc
                                             : static_cast<Address>((cursor_ + moved + rom_words) % rom_words);
        if (key_pressed(ImGuiKey_Enter)) {
            context().reveal(cursor_);
        }
    }

    void describe(const Box& box, std::optional<Address> address, const debug::WordCounts& counts) const {
        std::string text;
        if (address) {
            outline(cell_of(*address).inset(-hairline()), colour::gold);
            text = fmt::format("@{:04o}   runs: {}   {}   {}", *address, format_count(counts[*address]),
                               code().origin(*address) != nullptr ? code().name(*address) : "",
                               code().disassembly(*address));
        } else {
            const auto ran =
                std::count_if(counts.begin(), counts.end(), [](std::uint64_t count) { return count != 0; });
            text = fmt::format("{} of the ROM's {} words have run. Click one to see its source.",
                               format_count(static_cast<std::uint64_t>(ran)),
                               format_count(code().program().image.used.count()));
        }
        put(box, Font::small, address ? colour::text : colour::dim, text);
        probe::fact("debug.heat.caption", text);
    }

    ImVec2 corner_;
    ImVec2 dot_;
    int columns_ = 1;
    Address cursor_ = 0;
};

}  // namespace

void add_heat_map(const SharedContext& context) { install<HeatMap>(context, "Heat map", Place::main); }

}  // namespace wordtime::debug_ui
