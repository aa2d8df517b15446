#include "microcode/link/profile_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <optional>

#include "emulator/text/text_file.h"
#include "microcode/source/limits.h"

namespace wordtime::assembler {
namespace {

constexpr std::size_t profile_line_width = 110;

std::optional<int> count_in(std::string_view text, int base, int largest) {
    int value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
    const bool whole = error == std::errc() && end == text.data() + text.size();
    return whole && value >= 0 && value <= largest ? std::optional(value) : std::nullopt;
}

/// Returns the item that it does not understand, or else an empty text.
std::string_view read_counts(std::string_view items, CountedWord next, std::vector<CountedWord>& words) {
    while (!(items = trimmed(items)).empty()) {
        const std::string_view item = items.substr(0, items.find_first_of(" \t"));
        items.remove_prefix(item.size());
        if (item.starts_with('=')) {
            next.weight = count_in(item.substr(1), 10, max_weight).value_or(none);
            if (next.weight == none) {
                return item;
            }
            continue;
        }
        const std::size_t slash = item.find('/');
        const std::optional<int> word = count_in(item.substr(0, slash), 8, 01777);
        const std::optional<int> taken =
            slash == std::string_view::npos ? std::optional(none) : count_in(item.substr(slash + 1), 10, next.weight);
        if (!word || !taken || words.size() >= max_profile_words) {
            return item;
        }
        next.word = static_cast<Word>(*word);
        next.taken = *taken;
        words.push_back(next);
    }
    return {};
}

}  // namespace

std::string profile_path_of(const std::string& source_path) {
    std::filesystem::path path(source_path);
    return (path.extension() == ".profile" ? path += ".profile" : path.replace_extension(".profile")).generic_string();
}

ProfileFile parse_profile(std::string_view bytes, const std::string& path) {
    const std::string remedy = "write it anew with 'wordtime record SOURCE', or delete it";
    const FileText decoded = decode_text(bytes);
    if (!decoded.ok()) {
        return {.diagnostics = {
                    {.file = path, .message = "cannot read this profile: " + decoded.problem, .remedy = remedy}}};
    }
    ProfileFile profile;
    int number = 0;
    for (const std::string& whole_line : split_lines(decoded.text)) {
        ++number;
        const std::string_view line = trimmed(std::string_view(whole_line).substr(0, whole_line.find(';')));
        const std::size_t colon = line.find(':');
        std::string_view wrong = line;
        if (line.starts_with("use ")) {
            profile.uses.emplace_back(trimmed(line.substr(4)));
            wrong = {};
        } else if (colon <= max_line_bytes) {
            wrong = read_counts(line.substr(colon + 1), {std::string(line.substr(0, colon))}, profile.words);
        }
        if (!wrong.empty()) {
            const auto before = static_cast<std::size_t>(wrong.data() - whole_line.data());
            return {.diagnostics = {{.file = path,
                                     .line = number,
                                     .column = character_count(whole_line.substr(0, before)) + 1,
                                     .length = character_count(wrong),
                                     .message = "this does not belong in a profile",
                                     .source_line = whole_line,
                                     .remedy = remedy}}};
        }
    }
    return profile;
}

std::string format_profile(const std::vector<CountedWord>& words) {
    std::string text = "; How often each instruction runs, for the linker. 'wordtime record' wrote this.";
    std::size_t line_begin = 0;
    const CountedWord* previous = nullptr;
    for (const CountedWord& counted : words) {
        const bool new_line = previous == nullptr || previous->routine != counted.routine ||
                              text.size() - line_begin > profile_line_width;
        if (new_line) {
            line_begin = text.size();
            text += fmt::format("\n{}:", counted.routine);
        }
        if (new_line || previous->weight != counted.weight) {
            text += fmt::format(" ={}", counted.weight);
        }
        text += fmt::format(" {:o}", counted.word);
        text += counted.taken == none ? "" : fmt::format("/{}", counted.taken);
        previous = &counted;
    }
    return text + '\n';
}

}  // namespace wordtime::assembler
