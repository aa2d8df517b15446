#include "frontend/session/tape.h"

#include <algorithm>
#include <chrono>
#include <utility>

namespace wordtime {

void trim_tape(Tape& tape) {
    while (tape.size() > tape_length) {
        tape.erase(tape.begin());
    }
}

std::int64_t add_to_tape(Tape& tape, TapeLine line) {
    const std::chrono::system_clock::duration now = std::chrono::system_clock::now().time_since_epoch();
    const std::int64_t key = std::max<std::int64_t>(std::chrono::duration_cast<std::chrono::microseconds>(now).count(),
                                                    tape.empty() ? 0 : tape.rbegin()->first + 1);
    tape.emplace(key, std::move(line));
    trim_tape(tape);
    return key;
}

std::string_view infix_sign(std::string_view function) {
    static const std::map<std::string_view, std::string_view> signs{{"add", "+"}, {"sub", "−"}, {"mul", "×"},
                                                                    {"div", "÷"}, {"pow", "^"}, {"percent", "%"}};
    const auto found = signs.find(function);
    return found == signs.end() ? "" : found->second;
}

std::string operator_text(const TapeLine& line) {
    const std::string_view sign = infix_sign(line.function);
    return sign.empty() ? line.function : std::string(sign);
}

std::string line_text(const TapeLine& line, const NumberStyle& style) {
    std::string text = line.operands.size() > 1 ? style.format(line.operands.front()) + " " : "";
    text += operator_text(line) + (line.operands.empty() ? "" : " " + style.format(line.operands.back()));
    for (const Number& result : line.results) {
        text += (&result == line.results.data() ? " = " : "; ") + style.format(result);
    }
    const std::string flag(tape_flag_names.at(static_cast<std::size_t>(line.flag)));
    return flag.empty() ? text : text + "  (" + flag + ")";
}

std::string tape_text(const Tape& tape) {
    std::string text;
    for (const auto& [key, line] : tape) {
        text += line_text(line) + '\n';
    }
    return text;
}

}  // namespace wordtime
