// The window's colours, fonts and unit of length. Give every size in em(), so that it follows the scale.
#pragma once

#include <imgui.h>

#include <array>
#include <cstdint>

namespace wordtime {

namespace colour {

inline constexpr ImU32 desk = IM_COL32(20, 20, 22, 255);
inline constexpr ImU32 panel = IM_COL32(30, 30, 33, 255);
inline constexpr ImU32 well = IM_COL32(22, 22, 25, 255);    ///< behind plots, code and digits
inline constexpr ImU32 raised = IM_COL32(48, 48, 53, 255);  ///< buttons and cells
inline constexpr ImU32 line = IM_COL32(58, 58, 64, 255);    ///< borders, grids and axes
inline constexpr ImU32 text = IM_COL32(228, 225, 218, 255);
inline constexpr ImU32 dim = IM_COL32(152, 150, 146, 255);
inline constexpr ImU32 faint = IM_COL32(100, 99, 100, 255);
inline constexpr ImU32 gold = IM_COL32(236, 174, 66, 255);  ///< the accent: what is current or chosen
inline constexpr ImU32 blue = IM_COL32(108, 178, 236, 255);
inline constexpr ImU32 green = IM_COL32(134, 200, 132, 255);
inline constexpr ImU32 red = IM_COL32(242, 98, 84, 255);
inline constexpr ImU32 violet = IM_COL32(190, 154, 236, 255);
inline constexpr ImU32 teal = IM_COL32(92, 204, 196, 255);
inline constexpr ImU32 pink = IM_COL32(238, 142, 186, 255);

/// For the curves of one plot.
inline constexpr std::array<ImU32, 8> series{gold, blue, green, red, violet, teal, pink, text};

/// The colour with its opacity multiplied by `opacity`.
ImU32 faded(ImU32 base, float opacity);
/// The colour `share` of the way from one to the other.
ImU32 mixed(ImU32 from, ImU32 to, float share);

}  // namespace colour

/// All have Latin, Greek, arrows (←→⇄↶↷), common mathematics (√−×÷≤≥≠≈∞), superscripts and shapes (▶◀●■▲▼✓).
enum class Font : std::uint8_t { text, bold, mono, small };

ImFont* font(Font which);

/// A length in heights of the text font (15 pixels at 100%), rounded to whole pixels.
float em(float count = 1);
/// The thickness of a thin line: 1 pixel at 100%.
float hairline();

/// Uses a font until the end of the scope.
class WithFont {
public:
    explicit WithFont(Font which);
    ~WithFont();
    WithFont(const WithFont&) = delete;
    WithFont& operator=(const WithFont&) = delete;
};

/// Sets ImGui's style and fills its font atlas for this scale. Call it between frames.
void apply_theme(float scale);

}  // namespace wordtime
