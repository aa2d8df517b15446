// The user's choices about the window.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace wordtime {

enum class View : std::uint8_t { compact, workbench, strip };
enum class Speed : std::uint8_t { slow, authentic, unlimited };

/// As the command line and the state file spell them, in the order of the enumerations.
inline constexpr std::array<std::string_view, 3> view_names{"compact", "workbench", "strip"};
inline constexpr std::array<std::string_view, 3> speed_names{"slow", "authentic", "unlimited"};

constexpr std::string_view name_of(View view) { return view_names.at(static_cast<std::size_t>(view)); }
constexpr std::string_view name_of(Speed speed) { return speed_names.at(static_cast<std::size_t>(speed)); }

template <typename Enumeration, std::size_t count>
constexpr std::optional<Enumeration> find_named(const std::array<std::string_view, count>& names,
                                                std::string_view name) {
    for (std::size_t index = 0; index < count; ++index) {
        if (names.at(index) == name) {
            return static_cast<Enumeration>(index);
        }
    }
    return std::nullopt;
}

/// In points: pixels at 100%.
struct WindowSize {
    int width = 0;
    int height = 0;

    bool operator==(const WindowSize&) const = default;
};

/// Of the window's top left corner, in the desktop's own units.
struct WindowPosition {
    int x = 0;
    int y = 0;

    bool operator==(const WindowPosition&) const = default;
};

struct Settings {
    static constexpr int slowest_rate = 1;
    static constexpr int fastest_slow_rate = 1000;
    static constexpr double least_scale = 0.5;
    static constexpr double most_scale = 4;

    View view = View::workbench;
    WindowSize compact_size{372, 756};
    WindowSize workbench_size{1440, 860};
    double zoom = 1;  ///< on top of the desktop's scale

    /// Sums should not make anyone wait, and the cycle table tells how long the real machine would take.
    Speed speed = Speed::unlimited;
    int slow_rate = 30;  ///< cycles a second in slow motion

    double side_width = 29;     ///< of the workbench's right pane, in em
    double bottom_share = 0.3;  ///< of its height

    std::string rom;  ///< empty for the default
    std::string model;

    WindowSize strip_size{372, 187};
    std::optional<WindowPosition> compact_position;  ///< also the strip's
    std::optional<WindowPosition> workbench_position;
    bool always_on_top = false;
    bool group_digits = true;
    std::string drawer;  ///< the title of the one that is open beside the compact view; empty for none

    std::optional<WindowPosition>& position() {
        return view == View::workbench ? workbench_position : compact_position;
    }
    /// Without a drawer.
    WindowSize& size() {
        return view == View::compact ? compact_size : view == View::strip ? strip_size : workbench_size;
    }

    bool operator==(const Settings&) const = default;
};

}  // namespace wordtime
