// The Lab's controls: what to measure, and over which arguments.
#pragma once

#include <array>
#include <vector>

#include "emulator/study/method.h"
#include "emulator/study/range.h"

namespace wordtime::lab {

/// Goes on in the same line if a group this wide still fits.
void flow(float width);

class Form {
public:
    Form() { use_usual_ranges(); }

    /// Returns whether anything was changed.
    bool draw();

    /// What to measure: an operation, or a ROM's own function.
    [[nodiscard]] const Method& subject() const { return subject_; }
    [[nodiscard]] AngleMode angle() const { return angle_; }
    [[nodiscard]] bool round_trip() const { return round_trip_; }
    /// Throws InputError or StudyError for a range that makes no sense. `exponents` is whether the ROMs can type them.
    [[nodiscard]] Plan plan(bool exponents) const;

    /// The chosen one is taken anew, since its formula may have changed.
    void offer(std::vector<Method> subjects);
    /// Narrows the plotted argument's range.
    void zoom(double from, double to);

private:
    /// A range with its ends as they were typed.
    struct RangeFields {
        using Text = std::array<char, 40>;

        Range range;
        Text from{}, to{};
    };

    bool draw_function();
    bool draw_points();
    bool draw_range(std::size_t index);
    void use_usual_ranges();
    [[nodiscard]] std::vector<Range> usual_ranges() const;

    std::vector<Method> subjects_;
    Method subject_{.function = "ln", .operation = Operation::ln};
    AngleMode angle_ = AngleMode::deg;
    bool round_trip_ = false;
    std::uint64_t points_ = Plan().points;
    bool random_ = true;
    std::vector<RangeFields> ranges_;
};

}  // namespace wordtime::lab
