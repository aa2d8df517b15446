#include "microcode/source/loader.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "microcode/source/limits.h"

namespace wordtime::assembler {
namespace {

std::string beside(const std::string& file, const std::string& name) {
    return (std::filesystem::path(file).parent_path() / name).lexically_normal().generic_string();
}

/// Text copied from a web page has no-break spaces.
std::string with_plain_spaces(std::string_view text) {
    constexpr std::string_view no_break_space = "\xC2\xA0";
    std::string plain;
    for (std::size_t found = text.find(no_break_space); found != std::string_view::npos;
         found = text.find(no_break_space)) {
        plain.append(text.substr(0, found)).push_back(' ');
        text.remove_prefix(found + no_break_space.size());
    }
    return plain.append(text);
}

}  // namespace

Loader::Result Loader::load_main(const std::string& path) { return load(path, false); }

Loader::Result Loader::load_included(const std::string& name, int including_file) {
    if (built_in_paths_.contains(including_file)) {
        return load(beside(built_in_paths_.at(including_file), name), true);
    }
    const std::string path = beside(at(workspace_.files, including_file).path, name);
    Result result = load(path, false);
    if (result.file == none && readers_.built_in) {
        if (Result built_in = load(beside("", name), true); built_in.file != none) {
            return built_in;
        }
    }
    result.problem = result.file == none ? fmt::format("{}: {}", path, result.problem) : "";
    return result;
}

Loader::Result Loader::load(const std::string& path, bool built_in) {
    const std::string shown = built_in ? "built-in/" + path : path;
    const std::string key = (built_in ? "built-in:" : "file:") + beside("", path);
    if (!known_.contains(key)) {
        known_[key] = add(shown, read(path, built_in));
        if (built_in && known_[key].file != none) {
            built_in_paths_[known_[key].file] = path;
        }
    }
    return known_[key];
}

Loader::SideFile Loader::read_side_file(const std::string& path) { return {path, read(path, false)}; }

Loader::SideFile Loader::read_shared(const std::string& name) {
    const SideFile file = read_side_file(beside(workspace_.files.front().path, name));
    return file.bytes.ok() ? file : SideFile{"built-in/" + name, read(name, true)};
}

FileText Loader::read(const std::string& path, bool built_in) {
    if (!built_in) {
        files_read_.push_back(path);
        // Only the main source may be a pipe: nobody is about to write into one that a source names.
        std::error_code ignored;
        if (!workspace_.files.empty() && std::filesystem::is_other(path, ignored)) {
            return {.problem = "it is a pipe or a device, not a file"};
        }
    }
    const FileReader& reader = built_in ? readers_.built_in : readers_.files;
    return reader ? reader(path) : FileText{"", "there is no way to read files"};
}

Loader::Result Loader::add(const std::string& path, const FileText& bytes) {
    const FileText decoded = bytes.ok() ? decode_text(bytes.text) : bytes;
    if (!decoded.ok()) {
        return {none, decoded.problem};
    }
    bytes_ += decoded.text.size();
    lines_ += static_cast<std::size_t>(std::count(decoded.text.begin(), decoded.text.end(), '\n'));
    if (bytes_ > max_source_bytes || lines_ > max_source_lines) {
        return {none, fmt::format("the sources together pass the limit of {} MiB or {} lines", max_source_bytes >> 20,
                                  max_source_lines)};
    }
    std::vector<std::string> lines = split_lines(with_plain_spaces(decoded.text));
    // Listings, the debugger and a ROM's own description all show these lines, so control characters stop here.
    for (std::string& line : lines) {
        std::replace_if(
            line.begin(), line.end(), [](char byte) { return byte == '\f' || byte == '\v'; }, ' ');
        line = printable_with(line, "\t", "", "");
    }
    workspace_.files.push_back({path, std::move(lines)});
    return {count_of(workspace_.files) - 1, ""};
}

}  // namespace wordtime::assembler
