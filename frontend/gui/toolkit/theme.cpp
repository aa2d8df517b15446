#include "frontend/gui/toolkit/theme.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "frontend/gui/toolkit/font_files.h"
#include "frontend/gui/toolkit/imgui_version.h"

namespace wordtime {
namespace {

constexpr float text_height = 15;

float current_scale = 1;
std::array<ImFont*, 4> fonts{};

// Pairs of first and last. Every glyph is drawn at start-up, so the list stays short.
constexpr auto glyph_ranges = std::to_array<ImWchar>({
    0x0020, 0x017F,                                                  // Latin
    0x0232, 0x0233, 0x02B8, 0x02B8, 0x02E3, 0x02E3, 0x0302, 0x0305,  // ȳ ʸ ˣ and the accents of statistics
    0x0391, 0x03C9,                                                  // Greek
    0x0410, 0x044F,                                                  // Cyrillic, for file names and comments
    0x2010, 0x2027, 0x2039, 0x203A,                                  // punctuation
    0x2070, 0x208E,                                                  // superscripts and subscripts
    0x2190, 0x2195, 0x21A9, 0x21AA, 0x21B3, 0x21B7, 0x21BA, 0x21BB, 0x21C4, 0x21C6,
    0x21D2, 0x21D2, 0x21E4, 0x21E5,                                                  // arrows
    0x2206, 0x221E, 0x2248, 0x2248, 0x2260, 0x2265, 0x22C5, 0x22C5, 0x22EF, 0x22EF,  // mathematics
    0x25A0, 0x25A1, 0x25AE, 0x25AE, 0x25B2, 0x25CF,                                  // shapes
    0x26A0, 0x26A0, 0x2713, 0x2717, 0xFFFD, 0xFFFD, 0,
});

void load_fonts(float scale) {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    atlas.Clear();
    use_freetype(atlas);
    ImFontConfig config;
    config.OversampleH = config.OversampleV = 1;  // glyphs are copied pixel for pixel
    ImFontConfig merged = config;
    merged.MergeMode = true;
    const auto add = [&](Typeface face, float height) {
        const float pixels = std::round(height * scale);
        ImFont* const added = atlas.AddFontFromFileTTF(font_file(face).c_str(), pixels, &config, glyph_ranges.data());
        if (font_file(Typeface::symbols) != font_file(Typeface::sans)) {
            atlas.AddFontFromFileTTF(font_file(Typeface::symbols).c_str(), pixels, &merged, glyph_ranges.data());
        }
        return added;
    };
    fonts = {add(Typeface::sans, text_height), add(Typeface::sans_bold, text_height), add(Typeface::mono, text_height),
             add(Typeface::sans, 13)};
}

void set_colours(ImGuiStyle& style) {
    using namespace colour;
    const ImU32 hovered = mixed(raised, text, 0.12F);
    const ImU32 pressed = mixed(raised, gold, 0.35F);
    const ImU32 chosen = faded(gold, 0.22F);
    const std::initializer_list<std::pair<ImGuiCol, ImU32>> colours{
        {ImGuiCol_Text, text},
        {ImGuiCol_TextDisabled, dim},
        {ImGuiCol_WindowBg, panel},
        {ImGuiCol_ChildBg, 0},
        {ImGuiCol_PopupBg, mixed(panel, raised, 0.4F)},
        {ImGuiCol_Border, line},
        {ImGuiCol_FrameBg, raised},
        {ImGuiCol_FrameBgHovered, hovered},
        {ImGuiCol_FrameBgActive, hovered},
        {ImGuiCol_TitleBg, raised},
        {ImGuiCol_TitleBgActive, raised},
        {ImGuiCol_ScrollbarBg, 0},
        {ImGuiCol_ScrollbarGrab, line},
        {ImGuiCol_ScrollbarGrabHovered, faint},
        {ImGuiCol_ScrollbarGrabActive, dim},
        {ImGuiCol_CheckMark, gold},
        {ImGuiCol_SliderGrab, mixed(raised, gold, 0.8F)},
        {ImGuiCol_SliderGrabActive, gold},
        {ImGuiCol_Button, raised},
        {ImGuiCol_ButtonHovered, hovered},
        {ImGuiCol_ButtonActive, pressed},
        {ImGuiCol_Header, chosen},
        {ImGuiCol_HeaderHovered, faded(text, 0.09F)},
        {ImGuiCol_HeaderActive, faded(gold, 0.32F)},
        {ImGuiCol_Separator, line},
        {ImGuiCol_SeparatorHovered, dim},
        {ImGuiCol_SeparatorActive, gold},
        {ImGuiCol_Tab, raised},
        {ImGuiCol_TabHovered, hovered},
        {selected_tab_colour(), pressed},
        {ImGuiCol_PlotHistogram, mixed(raised, gold, 0.7F)},
        {ImGuiCol_TableHeaderBg, mixed(panel, raised, 0.5F)},
        {ImGuiCol_TableBorderStrong, line},
        {ImGuiCol_TableBorderLight, raised},
        {ImGuiCol_TableRowBgAlt, faded(text, 0.025F)},
        {ImGuiCol_TextSelectedBg, faded(blue, 0.35F)},
        {keyboard_cursor_colour(), gold},
        {ImGuiCol_ModalWindowDimBg, IM_COL32(0, 0, 0, 150)},
    };
    for (const auto& [index, value] : colours) {
        style.Colors[index] = ImGui::ColorConvertU32ToFloat4(value);
    }
}

}  // namespace

ImU32 colour::faded(ImU32 base, float opacity) { return mixed(base & ~IM_COL32_A_MASK, base, opacity); }

ImU32 colour::mixed(ImU32 from, ImU32 to, float share) {
    ImU32 result = 0;
    for (unsigned shift = 0; shift < 32; shift += 8) {
        const auto start = static_cast<float>((from >> shift) & 0xFFU);
        const auto end = static_cast<float>((to >> shift) & 0xFFU);
        result |= static_cast<ImU32>(std::lround(std::lerp(start, end, std::clamp(share, 0.0F, 1.0F)))) << shift;
    }
    return result;
}

ImFont* font(Font which) { return fonts.at(static_cast<std::size_t>(which)); }

float em(float count) { return std::round(count * text_height * current_scale); }

float hairline() { return std::max(1.0F, std::floor(current_scale)); }

WithFont::WithFont(Font which) { push_font(font(which)); }

WithFont::~WithFont() { ImGui::PopFont(); }

void apply_theme(float scale) {
    current_scale = scale;
    load_fonts(scale);

    ImGuiStyle style;
    style.WindowPadding = {10, 8};
    style.FramePadding = {8, 4};
    style.CellPadding = {6, 2};
    style.ItemSpacing = {6, 5};
    style.ScrollbarSize = 11;
    style.WindowRounding = style.PopupRounding = 6;
    style.FrameRounding = style.ChildRounding = style.TabRounding = 4;
    style.GrabRounding = 3;
    style.WindowMinSize = {4, 4};
    style.ScaleAllSizes(scale);
    style.WindowBorderSize = 0;
    style.PopupBorderSize = style.ChildBorderSize = hairline();
    style.DisabledAlpha = 0.4F;
    // Textured lines need a bilinear filter, which raster.cpp lacks.
    style.AntiAliasedLinesUseTex = false;
    set_colours(style);
    ImGui::GetStyle() = style;
}

}  // namespace wordtime
