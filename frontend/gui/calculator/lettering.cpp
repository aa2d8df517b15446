#include "frontend/gui/calculator/lettering.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <stdexcept>
#include <vector>

#include "frontend/gui/toolkit/font_files.h"
#include "frontend/session/legend_text.h"

namespace wordtime {
namespace {

// In ems.
constexpr float capital_height = 0.73F;
constexpr float raised_size = 0.72F;
constexpr float raised_by = 0.36F;
constexpr float slant = 0.22F;

constexpr float narrowest = 0.72F;
constexpr std::size_t most_letters = 40;

struct Cut {
    float width;    ///< of the typeface's own
    float weight;   ///< added to the strokes, in ems
    float spacing;  ///< added between letters, in ems
};

Cut cut_of(LetterStyle style) {
    switch (style) {
        case LetterStyle::legend:
            return {0.92F, 0.036F, 0.01F};
        case LetterStyle::spaced:
            return {1.05F, 0.04F, 0.36F};
        case LetterStyle::digits:
            break;
    }
    return {1, 0.012F, 0};
}

FT_Library start_freetype() {
    FT_Library library = nullptr;
    if (FT_Init_FreeType(&library) != 0) {
        throw std::runtime_error("cannot start FreeType");
    }
    return library;
}

FT_Face open_face(FT_Library library, Typeface typeface) {
    FT_Face face = nullptr;
    if (FT_New_Face(library, font_file(typeface).c_str(), 0, &face) != 0) {
        throw std::runtime_error("cannot read the font " + font_file(typeface));
    }
    return face;
}

/// Loads the letter's outline in font units, and returns its advance in ems.
float load(FT_Face face, const LegendLetter& letter, const Cut& cut) {
    FT_Load_Char(face, letter.code, FT_LOAD_NO_SCALE);
    const float advance = static_cast<float>(face->glyph->advance.x) / static_cast<float>(face->units_per_EM);
    return advance == 0 ? 0 : (advance + cut.weight + cut.spacing) * (letter.raised ? raised_size : 1);
}

FT_Fixed fixed_16(float value) { return std::lround(value * 65536); }
FT_Pos fixed_6(float value) { return std::lround(value * 64); }

/// A picture of opacities with FreeType's axes: y runs upwards.
struct Canvas {
    int width;
    int height;
    std::vector<std::uint8_t> opacity =
        std::vector<std::uint8_t>(static_cast<std::size_t>(width) * static_cast<std::size_t>(height));

    void fill(FT_Library library, FT_Outline& outline) {
        FT_Raster_Params parameters{};
        parameters.flags = FT_RASTER_FLAG_AA | FT_RASTER_FLAG_DIRECT | FT_RASTER_FLAG_CLIP;
        parameters.clip_box = {0, 0, width, height};
        parameters.user = this;
        parameters.gray_spans = [](int y, int count, const FT_Span* spans, void* canvas) {
            for (const FT_Span& span : std::span(spans, static_cast<std::size_t>(count))) {
                static_cast<Canvas*>(canvas)->add(y, span);
            }
        };
        FT_Outline_Render(library, &outline, &parameters);
    }

    void add(int y, const FT_Span& span) {
        const auto first = opacity.begin() + static_cast<std::ptrdiff_t>(height - 1 - y) * width + span.x;
        std::for_each(first, first + span.len,
                      [&span](std::uint8_t& pixel) { pixel = std::max(pixel, span.coverage); });
    }

    void fill_bar(FT_Library library, float left, float right, float bottom, float top) {
        std::array<FT_Vector, 4> points{{{fixed_6(left), fixed_6(bottom)},
                                         {fixed_6(left), fixed_6(top)},
                                         {fixed_6(right), fixed_6(top)},
                                         {fixed_6(right), fixed_6(bottom)}}};
        FT_Outline bar{};
        FT_Outline_New(library, points.size(), 1, &bar);
        std::copy(points.begin(), points.end(), bar.points);
        std::fill_n(bar.tags, points.size(), FT_CURVE_TAG_ON);
        bar.contours[0] = points.size() - 1;
        fill(library, bar);
        FT_Outline_Done(library, &bar);
    }
};

}  // namespace

Lettering::Lettering()
    : library_(start_freetype(), FT_Done_FreeType),
      sans_(open_face(library_.get(), Typeface::sans), FT_Done_Face),
      mono_(open_face(library_.get(), Typeface::mono), FT_Done_Face) {}

Lettering::~Lettering() = default;

const Lettering::Line& Lettering::line(const Request& request) {
    auto found = lines_.find(request);
    if (found == lines_.end()) {
        found = lines_.emplace(request, set(request)).first;
        found->second.mask.serial = ++lines_set_;
    }
    found->second.used = true;
    return found->second;
}

void Lettering::forget_unused() {
    std::erase_if(lines_, [](const auto& entry) { return !entry.second.used; });
    for (auto& [request, line] : lines_) {
        line.used = false;
    }
}

Lettering::Line Lettering::set(const Request& request) const {
    FT_Face face = request.style == LetterStyle::digits ? mono_.get() : sans_.get();
    const Cut cut = cut_of(request.style);
    std::vector<LegendLetter> letters = legend_letters(request.text);
    letters.resize(std::min(letters.size(), most_letters));

    float ems = 0;
    for (const LegendLetter& letter : letters) {
        ems += load(face, letter, cut);
    }
    float size = static_cast<float>(request.size) / 4;
    const float room = static_cast<float>(request.max_width) / std::max(ems * size, 1.0F);
    const float width = std::clamp(room, narrowest, cut.width);
    size *= std::min(1.0F, room / width);

    const float margin = std::ceil(size / 2);
    const float baseline = margin;
    Canvas canvas{static_cast<int>(std::ceil(ems * size * width + 2 * margin)) + 1,
                  static_cast<int>(std::ceil(baseline + 1.3F * size)) + 1};
    float pen = margin;
    float root_ends = 0;
    float root_top = 0;
    for (const LegendLetter& letter : letters) {
        const float advance = load(face, letter, cut) * size * width;
        const float scale = 64 * size * (letter.raised ? raised_size : 1) / static_cast<float>(face->units_per_EM);
        const float shear = letter.variable && request.style == LetterStyle::legend ? slant : 0;
        const FT_Matrix matrix{fixed_16(scale * width), fixed_16(scale * shear), 0, fixed_16(scale)};
        FT_Outline& outline = face->glyph->outline;
        FT_Outline_Transform(&outline, &matrix);
        FT_Outline_EmboldenXY(&outline, fixed_6(cut.weight * size), fixed_6(cut.weight * size * 0.6F));
        FT_Outline_Translate(&outline, fixed_6(pen - shear * size * 0.25F),
                             fixed_6(baseline + (letter.raised ? raised_by * size : 0)));
        canvas.fill(library_.get(), outline);
        pen += advance;
        if (letter.code == U'√') {
            FT_BBox bounds{};
            FT_Outline_Get_CBox(&outline, &bounds);
            root_ends = static_cast<float>(bounds.xMax) / 64;
            root_top = static_cast<float>(bounds.yMax) / 64;
        } else if (letter.variable && root_ends > 0) {
            canvas.fill_bar(library_.get(), root_ends - size * 0.08F, pen, root_top - size * 0.085F, root_top);
            root_ends = 0;
        }
    }

    Line line;
    line.mask = {canvas.width, canvas.height, std::move(canvas.opacity)};
    line.size = {static_cast<float>(canvas.width), static_cast<float>(canvas.height)};
    line.origin = {margin, line.size.y - baseline - capital_height * size / 2};
    line.advance = pen - margin - cut.spacing * size * width;
    return line;
}

}  // namespace wordtime
