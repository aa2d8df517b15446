#include "frontend/gui/toolkit/imgui_version.h"

#include <imgui_internal.h>

#include <algorithm>

#include "frontend/gui/toolkit/widgets.h"

#if __has_include(<backends/imgui_impl_sdl2.h>)
#include <backends/imgui_impl_sdl2.h>
#elif __has_include(<imgui_impl_sdl2.h>)
#include <imgui_impl_sdl2.h>
#else
#include <backends/imgui_impl_sdl.h>
#endif

#if __has_include(<imgui_freetype.h>) && IMGUI_VERSION_NUM < 19200
#include <imgui_freetype.h>
#define WORDTIME_IMGUI_FREETYPE
#endif

namespace wordtime {

void start_platform(SDL_Window* window) {
#if IMGUI_VERSION_NUM >= 18700
    ImGui_ImplSDL2_InitForSDLRenderer(window, nullptr);
    // The window itself spreads quick input over several frames.
    ImGui::GetIO().ConfigInputTrickleEventQueue = false;
#else
    ImGui_ImplSDL2_InitForSDLRenderer(window);
#endif
}

void stop_platform() { ImGui_ImplSDL2_Shutdown(); }

void pass_to_imgui(const SDL_Event& event) { ImGui_ImplSDL2_ProcessEvent(&event); }

void begin_frame(ImVec2 size, const PointerState& pointer) {
    ImGui_ImplSDL2_NewFrame();
    ImGuiIO& io = ImGui::GetIO();
    io.DisplaySize = size;
    io.DisplayFramebufferScale = {1, 1};
    const bool ctrl = (pointer.modifiers & KMOD_CTRL) != 0;
    const bool shift = (pointer.modifiers & KMOD_SHIFT) != 0;
#if IMGUI_VERSION_NUM >= 18900
    io.AddMousePosEvent(pointer.position.x, pointer.position.y);
    for (std::size_t button = 0; button < pointer.buttons.size(); ++button) {
        io.AddMouseButtonEvent(static_cast<int>(button), pointer.buttons.at(button));
    }
    io.AddKeyEvent(ImGuiMod_Ctrl, ctrl);
    io.AddKeyEvent(ImGuiMod_Shift, shift);
#else
    io.MousePos = pointer.position;
    std::copy(pointer.buttons.begin(), pointer.buttons.end(), io.MouseDown);
    io.KeyCtrl = ctrl;
    io.KeyShift = shift;
    io.KeyAlt = io.KeySuper = false;
#endif
    ImGui::NewFrame();
}

void use_freetype([[maybe_unused]] ImFontAtlas& atlas) {
#ifdef WORDTIME_IMGUI_FREETYPE
    atlas.FontBuilderIO = ImGuiFreeType::GetBuilderForFreeType();
    atlas.FontBuilderFlags = ImGuiFreeTypeBuilderFlags_LightHinting;
#endif
}

bool key_pressed(int imgui_key) {
#if IMGUI_VERSION_NUM >= 18700
    return ImGui::IsKeyPressed(static_cast<ImGuiKey>(imgui_key));
#else
    return ImGui::IsKeyPressed(ImGui::GetKeyIndex(imgui_key));
#endif
}

std::span<ImDrawList* const> draw_lists(const ImDrawData& frame) {
#if IMGUI_VERSION_NUM >= 18980
    return {frame.CmdLists.Data, static_cast<std::size_t>(frame.CmdLists.Size)};
#else
    return {frame.CmdLists, static_cast<std::size_t>(frame.CmdListsCount)};
#endif
}

#if IMGUI_VERSION_NUM >= 19200
float font_height(const ImFont* font) { return font->LegacySize; }

void push_font(ImFont* font) { ImGui::PushFont(font, font_height(font)); }
#else
float font_height(const ImFont* font) { return font->FontSize; }

void push_font(ImFont* font) { ImGui::PushFont(font); }
#endif

#if IMGUI_VERSION_NUM >= 19090
ImGuiCol selected_tab_colour() { return ImGuiCol_TabSelected; }

bool begin_flat_child(const char* id, ImVec2 size, ImGuiWindowFlags flags) {
    return ImGui::BeginChild(id, size, ImGuiChildFlags_NavFlattened, flags);
}
#else
ImGuiCol selected_tab_colour() { return ImGuiCol_TabActive; }

bool begin_flat_child(const char* id, ImVec2 size, ImGuiWindowFlags flags) {
    return ImGui::BeginChild(id, size, {}, flags | ImGuiWindowFlags_NavFlattened);
}
#endif

#if IMGUI_VERSION_NUM >= 19140
ImGuiCol keyboard_cursor_colour() { return ImGuiCol_NavCursor; }

static void set_keyboard_cursor_visible(bool visible) { ImGui::SetNavCursorVisible(visible); }
#else
ImGuiCol keyboard_cursor_colour() { return ImGuiCol_NavHighlight; }

static void set_keyboard_cursor_visible(bool visible) { ImGui::GetCurrentContext()->NavDisableHighlight = !visible; }
#endif

void show_keyboard_cursor() {
    ImGui::SetWindowFocus();
    ImGui::NavInitWindow(ImGui::GetCurrentWindow(), true);
    set_keyboard_cursor_visible(true);
}

void hide_keyboard_cursor() { set_keyboard_cursor_visible(false); }

}  // namespace wordtime
