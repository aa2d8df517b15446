#include "frontend/gui/shell/screen.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string_view>
#include <vector>

#include "frontend/gui/shell/imgui_version.h"
#include "frontend/gui/shell/theme.h"
#include "frontend/gui/shell/x11.h"

namespace wordtime {
namespace {

std::runtime_error no_window(std::string_view reason) {
    return std::runtime_error(fmt::format(
        "cannot open a window: {}\nWithout one, calculate on the command line: wordtime calc 2 ln", reason));
}

SDL_Rect to_rect(const Box& box) {
    return {static_cast<int>(box.left), static_cast<int>(box.top), static_cast<int>(box.width()),
            static_cast<int>(box.height())};
}

/// The indices of those of the command's triangles that may touch the rectangle.
std::vector<ImDrawIdx> triangles_in(const ImDrawList& list, const ImDrawCmd& command, const SDL_Rect& rect) {
    const ImDrawVert* vertices = list.VtxBuffer.Data + command.VtxOffset;
    const std::span<const ImDrawIdx> all(list.IdxBuffer.Data + command.IdxOffset, command.ElemCount);
    std::vector<ImDrawIdx> kept;
    for (std::size_t first = 0; first < all.size(); first += 3) {
        const std::span<const ImDrawIdx> corners = all.subspan(first, 3);
        const auto y = [&](std::size_t corner) { return static_cast<int>(vertices[corners[corner]].pos.y); };
        if (std::max({y(0), y(1), y(2)}) >= rect.y && std::min({y(0), y(1), y(2)}) <= rect.y + rect.h) {
            kept.insert(kept.end(), corners.begin(), corners.end());
        }
    }
    return kept;
}

}  // namespace

Screen::Video::Video() {
    // A calculator is no game: the screen may lock, the compositor stays on, and the first click counts.
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_RENDER_BATCHING, "1");
    SDL_SetHint(SDL_HINT_APP_NAME, "Wordtime");
    const bool started = SDL_Init(SDL_INIT_VIDEO) == 0;
    // Failing all else, SDL picks a driver that draws nowhere.
    const std::string_view driver = started ? SDL_GetCurrentVideoDriver() : "";
    if (!started || driver == "offscreen" || driver == "dummy") {
        SDL_Quit();
        throw no_window("there is no display");
    }
}

Screen::Video::~Video() { SDL_Quit(); }

Screen::Screen() {
    // Asking for OpenGL at once saves SDL from making the window a second time for its renderer.
    constexpr Uint32 flags = SDL_WINDOW_HIDDEN | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI;
    for (const Uint32 attempt : {flags | SDL_WINDOW_OPENGL, flags}) {
        if (!window_) {
            window_.reset(
                SDL_CreateWindow("Wordtime", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, 64, 64, attempt));
        }
    }
    if (window_) {
        renderer_.reset(SDL_CreateRenderer(window(), -1, 0));
    }
    if (!renderer_) {
        throw no_window(SDL_GetError());
    }
    SDL_SetRenderDrawBlendMode(renderer_.get(), SDL_BLENDMODE_BLEND);

    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.LogFilename = nullptr;
    io.ConfigFlags |= ImGuiConfigFlags_NavEnableKeyboard;
    io.ConfigInputTextCursorBlink = false;  // blinking would keep the window awake
    io.BackendFlags |= ImGuiBackendFlags_RendererHasVtxOffset;
    start_platform(window(), renderer_.get());
    x11_watch_keys(window());
}

Screen::~Screen() {
    stop_platform();
    ImGui::DestroyContext();
}

float Screen::desktop_scale() const {
    if (pixel_ratio() > 1) {
        return pixel_ratio();
    }
    if (const std::optional<float> scale = x11_scale(window())) {
        return *scale;
    }
    for (const char* name : {"GDK_SCALE", "QT_SCALE_FACTOR"}) {
        if (const char* value = SDL_getenv(name); value != nullptr && SDL_atof(value) > 0) {
            return static_cast<float>(SDL_atof(value));
        }
    }
    return 1;
}

void Screen::set_scale(float scale) {
    if (scale != scale_) {
        scale_ = scale;
        apply_theme(scale);
        upload_fonts();
    }
}

ImVec2 Screen::pixels() const {
    int width = 0;
    int height = 0;
    SDL_GetRendererOutputSize(renderer_.get(), &width, &height);
    return {static_cast<float>(width), static_cast<float>(height)};
}

float Screen::pixel_ratio() const {
    int width = 0;
    SDL_GetWindowSize(window(), &width, nullptr);
    // On X11 the two sizes are the same, but during a resize one is ahead of the other.
    const bool unscaled = width <= 0 || std::string_view(SDL_GetCurrentVideoDriver()) == "x11";
    return unscaled ? 1 : std::round(pixels().x / static_cast<float>(width) * 20) / 20;
}

ImVec2 Screen::size() const {
    int width = 0;
    int height = 0;
    SDL_GetWindowSize(window(), &width, &height);
    const float points = pixel_ratio() / scale_;
    return {static_cast<float>(width) * points, static_cast<float>(height) * points};
}

void Screen::resize(ImVec2 size, ImVec2 minimum) {
    SDL_Rect desktop{0, 0, 4096, 4096};
    SDL_GetDisplayUsableBounds(std::max(0, SDL_GetWindowDisplayIndex(window())), &desktop);
    const float units = scale_ / pixel_ratio();
    const auto fitted = [units](float points, int limit) {
        return std::min(static_cast<int>(std::lround(points * units)), limit);
    };
    const int title_bar = fitted(32, desktop.h / 8);
    const int width = fitted(std::max(size.x, minimum.x), desktop.w);
    const int height = fitted(std::max(size.y, minimum.y), desktop.h - title_bar);

    if (maximised()) {
        SDL_RestoreWindow(window());
    }
    SDL_SetWindowMinimumSize(window(), fitted(minimum.x, width), fitted(minimum.y, height));
    SDL_SetWindowSize(window(), width, height);
    SDL_Point corner{desktop.x + (desktop.w - width) / 2, desktop.y + (desktop.h - height) / 2};
    if (visible()) {
        SDL_GetWindowPosition(window(), &corner.x, &corner.y);
        if (corner.x + width <= desktop.x + desktop.w && corner.y + height <= desktop.y + desktop.h) {
            return;
        }
    }
    SDL_SetWindowPosition(window(), std::clamp(corner.x, desktop.x, desktop.x + desktop.w - width),
                          std::clamp(corner.y, desktop.y, desktop.y + desktop.h - height));
}

void Screen::show() { SDL_ShowWindow(window()); }

bool Screen::visible() const {
    return (SDL_GetWindowFlags(window()) & (SDL_WINDOW_HIDDEN | SDL_WINDOW_MINIMIZED)) == 0;
}

bool Screen::maximised() const { return (SDL_GetWindowFlags(window()) & SDL_WINDOW_MAXIMIZED) != 0; }

Texture Screen::make_texture(int width, int height, std::span<const std::uint8_t> opacity) const {
    forget_picture();  // the new texture may have the address of an old one
    std::vector<Uint32> pixels(opacity.size());
    std::transform(opacity.begin(), opacity.end(), pixels.begin(),
                   [](std::uint8_t alpha) { return static_cast<Uint32>(alpha) << 24U | 0xFFFFFFU; });
    Texture texture(
        SDL_CreateTexture(renderer_.get(), SDL_PIXELFORMAT_ARGB8888, SDL_TEXTUREACCESS_STATIC, width, height),
        SDL_DestroyTexture);
    SDL_UpdateTexture(texture.get(), nullptr, pixels.data(), width * static_cast<int>(sizeof(Uint32)));
    SDL_SetTextureBlendMode(texture.get(), SDL_BLENDMODE_BLEND);
    return texture;
}

void Screen::upload_fonts() {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    unsigned char* opacity = nullptr;
    int width = 0;
    int height = 0;
    atlas.GetTexDataAsAlpha8(&opacity, &width, &height);
    fonts_ = make_texture(width, height, {opacity, static_cast<std::size_t>(width) * static_cast<std::size_t>(height)});
    atlas.SetTexID(texture_id(fonts_.get()));
}

void Screen::fit_canvas(ImVec2 size) {
    const SDL_Rect wanted = to_rect({0, 0, size.x, size.y});
    SDL_Rect present{};
    SDL_QueryTexture(canvas_.get(), nullptr, nullptr, &present.w, &present.h);
    if (SDL_RectEquals(&wanted, &present) == SDL_FALSE) {
        canvas_.reset(
            SDL_CreateTexture(renderer_.get(), SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_TARGET, wanted.w, wanted.h));
        forget_picture();
    }
}

// Through SDL's renderer, which unlike ImGui's OpenGL back ends also works where there is no OpenGL.
void Screen::draw(const ImDrawData& frame, const SDL_Rect& part) {
    SDL_Renderer* renderer = renderer_.get();
    const auto channel = [](unsigned shift) { return static_cast<Uint8>(colour::desk >> shift); };
    SDL_SetRenderDrawColor(renderer, channel(IM_COL32_R_SHIFT), channel(IM_COL32_G_SHIFT), channel(IM_COL32_B_SHIFT),
                           SDL_ALPHA_OPAQUE);
    SDL_RenderSetClipRect(renderer, nullptr);
    if (part.w * part.h == static_cast<int>(frame.DisplaySize.x * frame.DisplaySize.y)) {
        SDL_RenderClear(renderer);
    } else {
        SDL_RenderFillRect(renderer, &part);
    }
    for (int index = 0; index < frame.CmdListsCount; ++index) {
        const ImDrawList& list = *frame.CmdLists[index];
        for (const ImDrawCmd& command : list.CmdBuffer) {
            const ImVec4& edges = command.ClipRect;
            const SDL_Rect allowed = to_rect({edges.x, edges.y, edges.z, edges.w});
            SDL_Rect clip{};
            if (command.ElemCount == 0 || SDL_IntersectRect(&allowed, &part, &clip) == SDL_FALSE) {
                continue;
            }
            const std::vector<ImDrawIdx> indices = triangles_in(list, command, clip);
            if (indices.empty()) {
                continue;
            }
            const ImDrawVert& first = list.VtxBuffer.Data[command.VtxOffset];
            constexpr int stride = sizeof(ImDrawVert);
            SDL_RenderSetClipRect(renderer, &clip);
            SDL_RenderGeometryRaw(renderer, texture_of(command), &first.pos.x, stride,
                                  reinterpret_cast<const SDL_Color*>(&first.col), stride, &first.uv.x, stride,
                                  *std::max_element(indices.begin(), indices.end()) + 1, indices.data(),
                                  static_cast<int>(indices.size()), sizeof(ImDrawIdx));
        }
    }
    SDL_RenderSetClipRect(renderer, nullptr);
}

void Screen::present(const ImDrawData& frame) {
    fit_canvas(frame.DisplaySize);
    const std::optional<Box> damage = damage_.compare(frame);
    if (!damage) {
        return;
    }
    // Without a canvas this draws on the window itself, and all of it.
    SDL_SetRenderTarget(renderer_.get(), canvas_.get());
    draw(frame, to_rect(*damage));
    if (canvas_) {
        SDL_SetRenderTarget(renderer_.get(), nullptr);
        SDL_RenderCopy(renderer_.get(), canvas_.get(), nullptr, nullptr);
    }
    SDL_RenderPresent(renderer_.get());
}

}  // namespace wordtime
