// Everything that differs between Dear ImGui 1.86 and its successors is behind these calls.
#pragma once

#include <SDL.h>
#include <imgui.h>

#include <array>
#include <span>

namespace wordtime {

/// The pointer and the modifier keys as of the last event handled, which may be older than what SDL reports.
struct PointerState {
    ImVec2 position{-FLT_MAX, -FLT_MAX};  ///< in pixels
    std::array<bool, 3> buttons{};        ///< left, right, middle
    Uint16 modifiers = KMOD_NONE;
};

void start_platform(SDL_Window* window);
void stop_platform();
/// The buttons reach ImGui through PointerState; the back end needs them to hold the pointer during a drag.
void pass_to_imgui(const SDL_Event& event);
/// Begins a frame of this many pixels.
void begin_frame(ImVec2 size, const PointerState& pointer);

std::span<ImDrawList* const> draw_lists(const ImDrawData& frame);

void use_freetype(ImFontAtlas& atlas);
/// The height in pixels that the font was loaded at.
float font_height(const ImFont* font);
void push_font(ImFont* font);

ImGuiCol selected_tab_colour();
ImGuiCol keyboard_cursor_colour();
/// Begins a child window whose items the arrow keys reach as if they were its parent's.
bool begin_flat_child(const char* id, ImVec2 size = {}, ImGuiWindowFlags flags = 0);
/// Puts the keyboard cursor on the current window's first item, and shows it.
void show_keyboard_cursor();
void hide_keyboard_cursor();

}  // namespace wordtime
