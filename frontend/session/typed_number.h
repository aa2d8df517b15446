// Follows a number as it is typed, to make the calculator's keys mean what the text means: "2.3e-6", "1,234.5".
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "emulator/machine/number.h"
#include "frontend/session/number_style.h"

namespace wordtime {

class TypedNumber {
public:
    struct Keying {
        std::optional<Number> retyped;  ///< first clear X and key this in
        std::string function;           ///< then press this; empty for nothing
        std::string remark;
    };

    /// Whether this function begins or goes on with the number. `character` is what was typed for it, if anything.
    [[nodiscard]] bool takes(std::string_view function, std::string_view character) const;
    /// For a function that it takes.
    Keying take(std::string_view function, std::string_view character);
    /// What to do before a key that ends the number.
    [[nodiscard]] Keying end(const NumberStyle& locale) const;

    [[nodiscard]] bool empty() const { return mantissa_.empty(); }
    /// For a number whose beginning it has not seen: the keys are then left as they are.
    void distrust() { trusted_ = false; }

private:
    Keying take_mark(char mark);
    Keying take_backspace();
    [[nodiscard]] std::string text() const;
    /// Without the marks of thousands.
    [[nodiscard]] std::string bare_text() const;
    [[nodiscard]] bool is_too_long() const;

    bool negative_ = false;
    std::string mantissa_;  ///< as typed, with all its marks
    char separator_ = 0;    ///< the mark that has turned out to mark thousands
    bool exponent_negative_ = false;
    std::optional<std::string> exponent_;
    bool trusted_ = true;
    bool mark_is_decimal_ = false;  ///< it came from the numeric pad, which has no other
};

/// The character of the numeric pad's decimal key.
inline constexpr std::string_view pad_point = "Point";

}  // namespace wordtime
