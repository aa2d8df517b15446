#include "frontend/gui/toolkit/damage.h"

#include <algorithm>
#include <array>
#include <bit>
#include <functional>
#include <span>
#include <string_view>

#include "frontend/gui/toolkit/imgui_version.h"
#include "frontend/gui/toolkit/raster.h"

namespace wordtime {
namespace {

constexpr Box nowhere{FLT_MAX, FLT_MAX, -FLT_MAX, -FLT_MAX};

template <typename Value>
std::size_t hash_of(const Value& value) {
    return std::hash<std::string_view>()({reinterpret_cast<const char*>(&value), sizeof value});
}

void grow(Box& box, const Box& other) {
    box = {std::min(box.left, other.left), std::min(box.top, other.top), std::max(box.right, other.right),
           std::max(box.bottom, other.bottom)};
}

}  // namespace

std::optional<Box> DamageTracker::compare(const ImDrawData& frame) {
    next_.clear();
    for (const ImDrawList* list : draw_lists(frame)) {
        for (const ImDrawCmd& command : list->CmdBuffer) {
            const Mask* mask = std::bit_cast<const Mask*>(command.GetTexID());
            const std::size_t setting = hash_of(command.ClipRect) ^ mask->serial;
            const ImDrawVert* vertices = list->VtxBuffer.Data + command.VtxOffset;
            const ImDrawIdx* indices = list->IdxBuffer.Data + command.IdxOffset;
            for (unsigned first = 0; first < command.ElemCount; first += 3) {
                const std::array corners{vertices[indices[first]], vertices[indices[first + 1]],
                                         vertices[indices[first + 2]]};
                Box bounds = nowhere;
                for (const ImDrawVert& corner : corners) {
                    grow(bounds, {corner.pos.x, corner.pos.y, corner.pos.x, corner.pos.y});
                }
                next_.push_back({hash_of(corners) ^ setting, bounds});
            }
        }
    }

    std::swap(shown_, next_);
    const std::vector<Triangle>& before = next_;
    if (before.empty()) {
        return Box{0, 0, frame.DisplaySize.x, frame.DisplaySize.y};
    }
    // What both frames begin and end with is drawn alike, in the same order.
    const auto [old_first, new_first] = std::mismatch(before.begin(), before.end(), shown_.cbegin(), shown_.cend());
    const auto [old_last, new_last] = std::mismatch(before.rbegin(), std::make_reverse_iterator(old_first),
                                                    shown_.crbegin(), std::make_reverse_iterator(new_first));
    Box damage = nowhere;
    for (const std::span changed : {std::span(old_first, old_last.base()), std::span(new_first, new_last.base())}) {
        for (const Triangle& triangle : changed) {
            grow(damage, triangle.bounds);
        }
    }
    if (damage.width() < 0) {
        return std::nullopt;
    }
    damage = damage.inset(-2);
    return Box{std::max(damage.left, 0.0F), std::max(damage.top, 0.0F), std::min(damage.right, frame.DisplaySize.x),
               std::min(damage.bottom, frame.DisplaySize.y)};
}

}  // namespace wordtime
