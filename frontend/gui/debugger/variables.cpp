// The variables that the source declares, by name and true value.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "frontend/gui/debugger/context.h"
#include "frontend/gui/debugger/drawing.h"
#include "frontend/gui/toolkit/probe.h"

namespace wordtime::debug_ui {
namespace {

class VariableGrid : public DebuggerPanel {
public:
    using DebuggerPanel::DebuggerPanel;

    [[nodiscard]] bool offered() const override { return context().has_variables(); }

    // It only ever grows, so that the registers under it stay still while stepping.
    void draw() override {
        if (const int serial = context().bench().program_serial(); std::exchange(program_, serial) != serial) {
            rows_ = 1;
        }
        const bool calculating = debugger().machine().phase() == KeyPhase::working;
        const std::vector<debug::Variable> variables =
            calculating ? debugger().variables() : std::vector<debug::Variable>();
        const float room = ImGui::GetContentRegionAvail().x;
        const int columns = std::max(1, static_cast<int>(room / em(13)));
        rows_ = std::max(rows_, (static_cast<int>(variables.size()) + columns - 1) / columns);
        const float width = std::floor(room / static_cast<float>(columns));
        const float height = em(1.1F);
        const Box box = reserve({room, static_cast<float>(rows_) * height});
        probe::item("debug.variables");
        if (variables.empty()) {
            put(Box(box).cut_top(height), Font::small, colour::faint,
                calculating ? "The source declares none here." : "They are shown while a key is worked on.");
        }
        int placed = 0;
        for (const debug::Variable& variable : variables) {
            const int row = placed / columns;
            const int column = placed++ % columns;
            draw_variable(variable,
                          Box{0, 0, width - em(0.4F), height}.moved(box.left + static_cast<float>(column) * width,
                                                                    box.top + static_cast<float>(row) * height));
        }
    }

private:
    static void draw_variable(const debug::Variable& variable, Box box) {
        const std::string value = variable.value.value_or("no value");
        if (pointer_in(box)) {
            hint(fmt::format("{} = {}{}{}", variable.name, value, variable.help.empty() ? "" : "\n", variable.help));
        }
        put(box.cut_left(std::max(em(3.6F), text_width(Font::small, variable.name) + em(0.4F))), Font::small,
            colour::dim, variable.name);
        const Font face = text_width(Font::text, value) <= box.width() ? Font::text : Font::small;
        put(box, face, variable.value ? colour::text : colour::faint, fitted(value, face, box.width()));
        probe::fact("debug.variable." + variable.name, value);
    }

    /// Digits give way from the end of the mantissa, since a value without its exponent would be wrong.
    static std::string fitted(const std::string& value, Font face, float width) {
        const std::size_t exponent = std::min(value.find('e'), value.size());
        std::string text = value;
        for (std::size_t kept = exponent; kept > 3 && text_width(face, text) > width;) {
            text = value.substr(0, --kept) + "…" + value.substr(exponent);
        }
        return text;
    }

    int program_ = -1;
    int rows_ = 1;
};

}  // namespace

void add_variables(const SharedContext& context) { install<VariableGrid>(context, "Variables", Place::side); }

}  // namespace wordtime::debug_ui
