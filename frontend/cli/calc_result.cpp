#include "frontend/cli/calc_result.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <charconv>

#include "emulator/machine/display.h"
#include "emulator/text/json_text.h"

namespace wordtime::cli {
namespace {

/// A batch spends as long here as in the processor unless the keys are written without a call for each piece.
void write_keys(const std::vector<KeyResult>& keys, std::string& out) {
    constexpr std::string_view pattern = R"({"code":"00","cycles":)";
    constexpr std::size_t code_at = pattern.find('0');
    constexpr std::size_t longest_count = 20;

    const std::size_t start = out.size();
    out.resize(start + keys.size() * (pattern.size() + longest_count + 2));
    char* next = out.data() + start;
    for (const KeyResult& key : keys) {
        std::copy_n(pattern.data(), pattern.size(), next);
        next[code_at] = static_cast<char>('0' + (key.code >> 3 & 7));
        next[code_at + 1] = static_cast<char>('0' + (key.code & 7));
        next += pattern.size();
        next = std::to_chars(next, next + longest_count, key.cycles).ptr;
        *next++ = '}';
        *next++ = ',';
    }
    out.resize(static_cast<std::size_t>(next - out.data()) - (keys.empty() ? 0 : 1));
}

}  // namespace

void write_plain_result(const Machine& machine, std::string& out) {
    out += trimmed_display_text(machine.cpu());
    out += '\n';
}

// Written by hand for speed. Displays and numbers hold nothing that JSON escapes.
void write_json_result(const Machine& machine, const std::vector<KeyResult>& keys, std::string& out) {
    constexpr std::array<std::string_view, 4> openings = {R"(","x":")", R"(","y":")", R"(","z":")", R"(","t":")"};
    out += R"({"display":")";
    out += machine.display();
    const std::array<Register, 4> stack = machine.stack();
    for (std::size_t level = 0; level < stack.size(); ++level) {
        out += openings[level];
        append_number(to_number(stack[level]), out);
    }
    out += machine.error() ? R"(","error":true,"cycles":)" : R"(","error":false,"cycles":)";
    out += std::to_string(keys.empty() ? 0 : keys.back().cycles);
    out += R"(,"keys":[)";
    write_keys(keys, out);
    out += "]}\n";
}

void write_json_problem(std::string_view problem, std::string& out) {
    out += json_text(nlohmann::json{{"problem", problem}});
    out += '\n';
}

}  // namespace wordtime::cli
