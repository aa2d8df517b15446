// The charts' canvas, as the text of an SVG file.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "emulator/study/report/canvas.h"

namespace wordtime {

class SvgCanvas : public Canvas {
public:
    static constexpr double page_width = 960;

    [[nodiscard]] double unit() const override { return 14; }
    /// An estimate, on the wide side: the font is the reader's.
    [[nodiscard]] double width_of(std::string_view text) const override;

    void text(Spot at, Anchor anchor, std::string_view text, Ink ink) override;
    void line(std::span<const Spot> spots, double thickness, Ink ink) override;
    void band(std::span<const Spot> upper, std::span<const Spot> lower, Ink ink) override;
    /// As very short lines with round ends, which take a third of the bytes of circles.
    void dots(std::span<const Spot> spots, double radius, Ink ink) override;

    [[nodiscard]] std::string document(std::string_view title, double height) const;

private:
    void stroke(const std::string& path, double thickness, Ink ink);

    std::string body_;
};

}  // namespace wordtime
