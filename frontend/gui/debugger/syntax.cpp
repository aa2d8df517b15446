#include "frontend/gui/debugger/syntax.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

#include "emulator/debug/scanner.h"
#include "emulator/text/letter_case.h"
#include "frontend/gui/debugger/drawing.h"

namespace wordtime::debug_ui {
namespace {

constexpr ImU32 comment_ink = IM_COL32(150, 168, 146, 255);
constexpr std::size_t tab_width = 8;

constexpr auto flow_words = std::to_array<std::string_view>(
    {"if", "then", "go", "to", "no", "carry", "always", "jsb", "call", "return", "from", "dispatch"});

bool is_name_character(char character) {
    const auto byte = static_cast<unsigned char>(character);
    return std::isalnum(byte) != 0 || byte >= 0x80 || character == '_' || character == '.' || character == '@';
}

std::string without_tabs(std::string_view line) {
    std::string text;
    for (const char character : line) {
        text.append(character == '\t' ? tab_width - text.size() % tab_width : 1, character == '\t' ? ' ' : character);
    }
    return text;
}

class Typesetter {
public:
    Typesetter(std::string_view line, float width) : line_(without_tabs(line)), width_(width) {
        set_code();
        set_comment();
    }

    std::vector<SetWord> words;

private:
    void place(std::size_t end, Font face, ImU32 ink) {
        std::string text = line_.substr(at_, end - at_);
        const float length = text_width(face, text);
        if (x_ + length > width_ && x_ > indent_) {
            x_ = indent_;
            ++row_;
        }
        words.push_back({std::move(text), face, ink, x_, row_});
        x_ += length;
        at_ = end;
    }

    [[nodiscard]] std::size_t end_of(bool (*belongs)(char)) const {
        const auto start = line_.begin() + static_cast<std::ptrdiff_t>(at_);
        return static_cast<std::size_t>(std::find_if_not(start, line_.end(), belongs) - line_.begin());
    }

    ImU32 ink_of_name(std::size_t end) {
        const std::string name = lower_case(line_.substr(at_, end - at_));
        if (line_[end] == ':' && !in_statement_) {
            return colour::gold;
        }
        if (!std::exchange(in_statement_, true) && name.starts_with('.')) {
            return colour::pink;
        }
        if (std::exchange(target_follows_, name == "to" || name == "jsb" || name == "call" || name == "from")) {
            return colour::gold;
        }
        if (std::find(flow_words.begin(), flow_words.end(), name) != flow_words.end()) {
            return colour::violet;
        }
        if (at_ > 0 && line_[at_ - 1] == '[' && line_[end] == ']') {
            return colour::teal;
        }
        if (name.size() == 1 && std::string_view("abcmp").find(name) != std::string_view::npos) {
            return colour::blue;
        }
        return std::isdigit(static_cast<unsigned char>(name[0])) != 0 || name[0] == '@' ? colour::green : colour::text;
    }

    void set_code() {
        const float space = text_width(Font::mono, " ");
        indent_ = std::min(12 * space, width_ / 2);
        bool quoted = false;
        while (at_ < line_.size() && (quoted || line_[at_] != ';')) {
            if (line_[at_] == ' ') {
                x_ += space;
                ++at_;
            } else if (is_name_character(line_[at_])) {
                const std::size_t end = end_of(is_name_character);
                place(end, Font::mono, quoted ? colour::green : ink_of_name(end));
            } else {
                const bool is_quote = line_[at_] == '"';
                place(at_ + 1, Font::mono, quoted || is_quote ? colour::green : colour::dim);
                quoted = quoted != is_quote;
            }
        }
    }

    void set_comment() {
        const std::size_t start = at_;
        // The column of comments moves left in a narrow panel, as far as the code lets it.
        const float code_end = words.empty() ? 0 : words.back().x + text_width(Font::mono, words.back().text) + em();
        x_ = std::max(code_end, std::min(x_, width_ / 2));
        const float left = x_;
        const float space = text_width(Font::small, " ");
        indent_ = std::min(left + text_width(Font::small, "; "), width_ * 0.6F);
        while (at_ < line_.size()) {
            place(end_of([](char character) { return character != ' '; }), Font::small, comment_ink);
            const std::size_t next = end_of([](char character) { return character == ' '; });
            x_ += space;
            // Several blanks line up a column, as in the header of a routine.
            if (next - at_ > 1) {
                x_ = std::max(x_ + 2 * space, row_ == 0 ? left + static_cast<float>(next - start) * 1.5F * space : 0);
                indent_ = std::min(x_, width_ * 0.6F);
            }
            at_ = next;
        }
    }

    std::string line_;
    float width_;
    std::size_t at_ = 0;
    float x_ = 0;
    float indent_ = 0;  ///< where a wrapped row begins
    int row_ = 0;
    bool in_statement_ = false;
    bool target_follows_ = false;
};

}  // namespace

std::vector<SetWord> typeset(std::string_view line, float width) { return Typesetter(line, width).words; }

float code_row_height() { return em(1.15F); }

void draw_words(const std::vector<SetWord>& words, ImVec2 corner) {
    for (const SetWord& word : words) {
        const float top = corner.y + static_cast<float>(word.row) * code_row_height();
        put({corner.x + word.x, top, corner.x + word.x + em(200), top + code_row_height()}, word.face, word.ink,
            word.text);
    }
}

}  // namespace wordtime::debug_ui
