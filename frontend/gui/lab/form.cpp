#include "frontend/gui/lab/form.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <span>
#include <string>
#include <utility>

#include "emulator/study/format.h"
#include "emulator/study/real.h"
#include "emulator/study/report/plain_text.h"
#include "frontend/gui/toolkit/probe.h"
#include "frontend/gui/toolkit/widgets.h"

namespace wordtime::lab {
namespace {

void caption(std::string_view text) {
    ImGui::AlignTextToFramePadding();
    label(text, colour::dim);
    ImGui::SameLine();
}

/// One of a row of buttons. Returns whether it changed the setting.
template <typename Value>
bool choose(const std::string& text, Value& setting, Value value, std::string_view help = {}) {
    const bool changed = choice_button(text.c_str(), setting == value) && setting != value;
    probe::item("lab." + text);
    if (!help.empty()) {
        tooltip(help);
    }
    setting = changed ? value : setting;
    return changed;
}

void beside() { ImGui::SameLine(0, 2 * hairline()); }

void write(std::span<char> field, const Number& number) {
    field[format_short(number).copy(field.data(), field.size() - 1)] = '\0';
}

/// Returns true once an edit is finished.
bool number_field(const std::string& name, std::span<char> field) {
    ImGui::SetNextItemWidth(em(8));
    ImGui::InputText(("##" + name).c_str(), field.data(), field.size(), ImGuiInputTextFlags_AutoSelectAll);
    probe::item(name);
    return ImGui::IsItemDeactivatedAfterEdit();
}

}  // namespace

void flow(float width) {
    ImGui::SameLine(0, em(1.2F));
    if (ImGui::GetContentRegionAvail().x < width) {
        ImGui::NewLine();
    }
}

std::vector<Range> Form::usual_ranges() const {
    return round_trip_ ? invertible_ranges(subject_.operation, angle_) : everyday_ranges(subject_.operation, angle_);
}

void Form::use_usual_ranges() {
    ranges_.clear();
    for (const Range& range : usual_ranges()) {
        RangeFields& fields = ranges_.emplace_back(RangeFields{range});
        write(fields.from, range.from);
        write(fields.to, range.to);
    }
}

Plan Form::plan(bool exponents) const {
    Plan made{.points = points_, .random = random_, .positional = !exponents};
    for (const RangeFields& fields : ranges_) {
        Range& range = made.ranges.emplace_back(fields.range);
        range.from = parse_number(fields.from.data());
        range.to = range.scale == Scale::fixed ? range.from : parse_number(fields.to.data());
    }
    check_plan(made, subject_.operation);
    return made;
}

void Form::offer(std::vector<Method> subjects) {
    const Operation before = subject_.operation;
    subjects_ = std::move(subjects);
    for (const Method& subject : subjects_) {
        subject_ = subject.function == subject_.function ? subject : subject_;
    }
    if (subject_.operation != before) {
        use_usual_ranges();
    }
}

void Form::zoom(double from, double to) {
    RangeFields& fields = ranges_[ranges_.size() == 2 && ranges_[0].range.scale == Scale::fixed ? 1 : 0];
    // Only as many digits as a pointer can mean.
    const auto tidy = [&](double end) {
        const double size = fields.range.scale == Scale::logarithmic ? std::min(std::abs(end), to - from) : to - from;
        const double step = std::pow(10.0, std::floor(std::log10(size)) - 2);
        return nearest_number(std::round(end / step) * step);
    };
    if (from < to && tidy(from) != tidy(to)) {
        write(fields.from, tidy(from));
        write(fields.to, tidy(to));
    }
}

bool Form::draw_function() {
    bool changed = false;
    caption("Function");
    ImGui::SetNextItemWidth(em(8));
    const bool open =
        ImGui::BeginCombo("##function", plain_text(subject_.function).c_str(), ImGuiComboFlags_HeightLargest);
    if (open) {
        constexpr int columns = 6;
        if (ImGui::BeginTable("functions", columns)) {
            for (const Method& subject : subjects_) {
                if (info(subject.operation).inverse || !round_trip_) {
                    ImGui::TableNextColumn();
                    if (ImGui::Selectable(plain_text(subject.function).c_str(), subject.function == subject_.function,
                                          0, {em(6.3F), 0})) {
                        changed = std::exchange(subject_, subject).function != subject.function;
                    }
                    probe::item("lab.function." + subject.function);
                }
            }
            ImGui::EndTable();
        }
        ImGui::EndCombo();
    } else {
        probe::item("lab.function");
    }

    ImGui::SameLine();
    ImGui::BeginDisabled(!info(subject_.operation).inverse);
    changed |= ImGui::Checkbox("Round trip", &round_trip_);
    probe::item("lab.round_trip");
    tooltip("Follow the function by its inverse, and measure how far the result is from the argument");
    ImGui::EndDisabled();

    flow(em(10));
    ImGui::BeginDisabled(!subject_.uses_angles() && subject_.has_true_value());
    for (const AngleMode mode : {AngleMode::deg, AngleMode::rad, AngleMode::grad}) {
        if (mode != AngleMode::deg) {
            beside();
        }
        changed |= choose(std::string(angle_mode_name(mode)), angle_, mode);
    }
    ImGui::EndDisabled();
    return changed;
}

bool Form::draw_points() {
    bool changed = false;
    flow(em(21));
    caption("Points");
    ImGui::SetNextItemWidth(em(8));
    if (ImGui::BeginCombo("##points", format_count(points_).c_str())) {
        for (std::uint64_t count = 100; count <= 10'000'000; count *= 10) {
            if (ImGui::Selectable(format_count(count).c_str(), count == points_)) {
                changed = std::exchange(points_, count) != count;
            }
            probe::item(fmt::format("lab.points.{}", count));
        }
        ImGui::EndCombo();
    } else {
        probe::item("lab.points");
    }
    ImGui::SameLine();
    changed |= choose("Random", random_, true, "The same points each time, and as on the command line");
    beside();
    changed |= choose("Even", random_, false, "From end to end in equal steps");
    return changed;
}

bool Form::draw_range(std::size_t index) {
    RangeFields& fields = ranges_[index];
    const std::string name = index + 1 == ranges_.size() ? "x" : "y";
    ImGui::PushID(name.c_str());
    const bool fixed = fields.range.scale == Scale::fixed;
    caption(name + (fixed ? " is" : " from"));
    ImGui::SameLine(ImGui::GetCursorStartPos().x + ImGui::CalcTextSize("Function").x + ImGui::GetStyle().ItemSpacing.x);
    bool changed = number_field("lab." + name + ".from", fields.from);
    ImGui::BeginDisabled(fixed);
    ImGui::SameLine();
    caption("to");
    changed |= number_field("lab." + name + ".to", fields.to);
    ImGui::EndDisabled();

    flow(em(18));
    changed |= choose("Linear", fields.range.scale, Scale::linear);
    beside();
    changed |= choose("Log", fields.range.scale, Scale::logarithmic);
    if (ranges_.size() == 2) {
        beside();
        changed |=
            choose("Fixed", fields.range.scale, Scale::fixed, "Hold this argument still, and plot against the other");
    }
    ImGui::SameLine();
    ImGui::BeginDisabled(fixed);
    changed |= ImGui::Checkbox("Both signs", &fields.range.both_signs);
    tooltip("Negate half the arguments, and plot against their size");
    ImGui::EndDisabled();
    ImGui::PopID();
    return changed;
}

bool Form::draw() {
    const std::vector<Range> usual = usual_ranges();
    const std::string before = subject_.function;
    bool changed = draw_function();
    if (subject_.function != before || usual_ranges() != usual) {
        use_usual_ranges();
    }
    changed |= draw_points();
    for (std::size_t i = 0; i < ranges_.size(); ++i) {
        changed |= draw_range(i);
    }
    flow(em(9));
    if (ImGui::Button("Everyday range")) {
        use_usual_ranges();
        changed = true;
    }
    probe::item("lab.everyday");
    return changed;
}

}  // namespace wordtime::lab
