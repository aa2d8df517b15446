// The Lab's controls: what to measure, and over which arguments.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "emulator/study/method.h"
#include "emulator/study/range.h"

namespace wordtime::lab {

/// Goes on in the same line if a group this wide still fits.
void flow(float width);

class Form {
public:
    Form() { use_usual_ranges(); }

    /// Returns whether anything was changed. The functions on offer are those of the ROMs.
    bool draw(std::span<const NamedRom> roms);

    [[nodiscard]] Operation operation() const { return operation_; }
    [[nodiscard]] AngleMode angle() const { return angle_; }
    [[nodiscard]] bool round_trip() const { return round_trip_; }
    /// Throws InputError or StudyError for a range that makes no sense.
    [[nodiscard]] Plan plan() const;

    /// Narrows the plotted argument's range.
    void zoom(double from, double to);

private:
    /// A range with its ends as they were typed.
    struct RangeFields {
        using Text = std::array<char, 40>;

        Range range;
        Text from{}, to{};
    };

    bool draw_function(std::span<const NamedRom> roms);
    bool draw_points();
    bool draw_range(std::size_t index);
    void use_usual_ranges();
    [[nodiscard]] std::vector<Range> usual_ranges() const;

    Operation operation_ = Operation::ln;
    AngleMode angle_ = AngleMode::deg;
    bool round_trip_ = false;
    std::uint64_t points_ = Plan().points;
    bool random_ = true;
    std::vector<RangeFields> ranges_;
};

}  // namespace wordtime::lab
