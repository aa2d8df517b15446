// The rasteriser, and drawing only what has changed.
#include "frontend/gui/toolkit/raster.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <random>

#include "frontend/gui/toolkit/damage.h"

namespace wordtime {
namespace {

constexpr int side = 64;
constexpr PixelBox everything{0, 0, side, side};

class Raster : public testing::Test {
protected:
    void SetUp() override {
        ImGui::CreateContext();
        ImGuiIO& io = ImGui::GetIO();
        io.IniFilename = nullptr;
        io.DisplaySize = {side, side};
        unsigned char* opacity = nullptr;
        io.Fonts->GetTexDataAsAlpha8(&opacity, &font.width, &font.height);
        font.opacity.assign(opacity, opacity + static_cast<std::ptrdiff_t>(font.width) * font.height);
        io.Fonts->SetTexID(font.id());
        ImGui::GetStyle().AntiAliasedLinesUseTex = false;
    }

    void TearDown() override { ImGui::DestroyContext(); }

    template <typename Draw>
    static const ImDrawData& frame_of(Draw draw) {
        ImGui::NewFrame();
        draw(*ImGui::GetForegroundDrawList());
        ImGui::Render();
        return *ImGui::GetDrawData();
    }

    static Picture picture_of(const ImDrawData& frame) {
        Picture picture{side, side, std::vector<std::uint32_t>(std::size_t{side} * side)};
        rasterise(frame, IM_COL32_BLACK, everything, picture);
        return picture;
    }

    Mask font;
};

TEST_F(Raster, TrianglesThatShareEdgesPaintEachPixelOnce) {
    const Picture picture = picture_of(frame_of([](ImDrawList& list) {
        list.Flags = 0;
        list.AddCircleFilled({31.3F, 30.5F}, 1000, IM_COL32(255, 0, 0, 128), 37);
        list.AddRectFilled({2, 3}, {12, 8}, IM_COL32(0, 0, 255, 255));
    }));
    EXPECT_EQ(std::count(picture.pixels.begin(), picture.pixels.end(), 0x0000FFU), 50);
    EXPECT_EQ(std::count(picture.pixels.begin(), picture.pixels.end(), 0x800000U), side * side - 50);
    EXPECT_EQ(picture.pixels[3 * side + 2], 0x0000FFU);
}

TEST_F(Raster, RedrawingTheDamageGivesTheWholeFrame) {
    std::mt19937 random(2);
    const auto place = [&] { return static_cast<float>(random() % 900) / 10 - 13; };
    std::vector<ImVec2> spots(6);
    DamageTracker tracker;
    Picture shown{side, side, std::vector<std::uint32_t>(std::size_t{side} * side)};
    for (int step = 0; step < 200; ++step) {
        spots[random() % spots.size()] = {place(), place()};
        const ImDrawData& frame = frame_of([&](ImDrawList& list) {
            list.AddCircleFilled(spots[0], 9, IM_COL32(200, 30, 90, 150));
            list.AddLine(spots[1], spots[2], IM_COL32_WHITE, 1.5F);
            list.AddText(spots[3], IM_COL32(0, 255, 0, 255), "sin");
            list.AddRectFilled(spots[4], spots[5], IM_COL32(0, 90, 255, 60));
        });
        const Box damage = tracker.compare(frame).value_or(Box());
        rasterise(frame, IM_COL32_BLACK,
                  {static_cast<int>(damage.left), static_cast<int>(damage.top), static_cast<int>(damage.right),
                   static_cast<int>(damage.bottom)},
                  shown);
        ASSERT_TRUE(shown.pixels == picture_of(frame).pixels) << step;
        ASSERT_FALSE(tracker.compare(frame));
    }
}

}  // namespace
}  // namespace wordtime
