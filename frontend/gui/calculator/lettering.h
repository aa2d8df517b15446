// Sets the calculator's legends at whatever size it is drawn. ImGui's fonts come in a few fixed sizes only.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>

#include "frontend/gui/toolkit/raster.h"

struct FT_LibraryRec_;  // NOLINT(bugprone-reserved-identifier): FreeType's names
struct FT_FaceRec_;     // NOLINT(bugprone-reserved-identifier)

namespace wordtime {

enum class LetterStyle : std::uint8_t {
    legend,  ///< a lone x or y is italic, `^{...}` is raised, and √ has its bar
    spaced,  ///< for the nameplate
    digits,  ///< fixed pitch
};

class Lettering {
public:
    struct Request {
        std::string text;
        LetterStyle style = LetterStyle::legend;
        int size = 0;       ///< in quarters of a pixel
        int max_width = 0;  ///< in pixels; longer text is narrowed, and then made smaller

        auto operator<=>(const Request&) const = default;
    };

    struct Line {
        Mask mask;
        ImVec2 size;
        ImVec2 origin;  ///< where in the texture the text starts, at half the height of a capital
        float advance = 0;
        bool used = true;
    };

    Lettering();
    ~Lettering();

    const Line& line(const Request& request);
    /// Frees the lines that were not asked for since the last call. Call it before drawing a frame.
    void forget_unused();

private:
    using Face = std::unique_ptr<FT_FaceRec_, int (*)(FT_FaceRec_*)>;

    [[nodiscard]] Line set(const Request& request) const;

    std::unique_ptr<FT_LibraryRec_, int (*)(FT_LibraryRec_*)> library_;
    Face sans_;
    Face mono_;
    std::map<Request, Line> lines_;
    std::size_t lines_set_ = 0;
};

}  // namespace wordtime
