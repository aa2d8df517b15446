#include "frontend/gui/toolkit/font_files.h"

#include <fontconfig/fontconfig.h>

#include <array>
#include <filesystem>
#include <memory>
#include <stdexcept>

namespace wordtime {
namespace {

std::string ask_fontconfig(const char* name) {
    using Pattern = std::unique_ptr<FcPattern, decltype(&FcPatternDestroy)>;
    const Pattern wanted(FcNameParse(reinterpret_cast<const FcChar8*>(name)), FcPatternDestroy);
    FcConfigSubstitute(nullptr, wanted.get(), FcMatchPattern);
    FcDefaultSubstitute(wanted.get());
    FcResult result = FcResultNoMatch;
    const Pattern found(FcFontMatch(nullptr, wanted.get(), &result), FcPatternDestroy);
    FcChar8* path = nullptr;
    if (!found || FcPatternGetString(found.get(), FC_FILE, 0, &path) != FcResultMatch) {
        throw std::runtime_error("no font is installed; install DejaVu (on Debian, fonts-dejavu-core)");
    }
    return reinterpret_cast<const char*>(path);
}

// The usual folders come first because Fontconfig can take seconds when its cache is stale.
std::string find(const char* file_name, const char* fontconfig_name) {
    for (const char* folder : {"truetype/dejavu", "dejavu-sans-fonts", "dejavu-sans-mono-fonts", "TTF", "dejavu"}) {
        const std::filesystem::path path = std::filesystem::path("/usr/share/fonts") / folder / file_name;
        std::error_code ignored;
        if (std::filesystem::is_regular_file(path, ignored)) {
            return path;
        }
    }
    return ask_fontconfig(fontconfig_name);
}

}  // namespace

const std::string& font_file(Typeface face) {
    static const std::array<std::string, 4> files{
        find("DejaVuSans.ttf", "DejaVu Sans,sans-serif:outline=true"),
        find("DejaVuSans-Bold.ttf", "DejaVu Sans,sans-serif:bold:outline=true"),
        find("DejaVuSansMono.ttf", "DejaVu Sans Mono,monospace:outline=true"),
        find("DejaVuSans.ttf", "DejaVu Sans:outline=true:charset=21a9 21b3 21b6 21b7 21c4 21e4 21e5 25ae 25b6 25c0"),
    };
    return files.at(static_cast<std::size_t>(face));
}

std::string font_problem() {
    const bool found = std::filesystem::path(font_file(Typeface::sans)).filename().string().starts_with("DejaVu");
    return found ? ""
                 : "The DejaVu fonts are not installed, so some symbols may show as '?'. On Debian, install "
                   "fonts-dejavu-core.";
}

}  // namespace wordtime
