#include "frontend/cli/prompt.h"

#include <fmt/format.h>
#include <histedit.h>

#include <algorithm>
#include <cerrno>
#include <clocale>
#include <cstdio>
#include <cstdlib>

#include "emulator/text/state_folder.h"
#include "emulator/text/tidy.h"

namespace wordtime::cli {
namespace {

constexpr int remembered_lines = 1000;

const char* prompt_text(EditLine* /*editor*/) { return "(wordtime) "; }

void print_choices(const std::vector<std::string>& words) {
    constexpr std::size_t line_width = 80;
    constexpr std::size_t most = 120;
    std::size_t width = 0;
    for (const std::string& word : words) {
        width = std::max(width, word.size() + 2);
    }
    const std::size_t columns = std::max<std::size_t>(1, line_width / width);
    for (std::size_t index = 0; index < std::min(words.size(), most); ++index) {
        fmt::print("{}{:<{}}", index % columns == 0 ? "\n" : "", printable(words[index]), width);
    }
    fmt::print("{}\n", words.size() > most ? fmt::format("\nand {} more", words.size() - most) : "");
}

}  // namespace

Prompt::Prompt(const std::string& history_name, Completer completer)
    : completer_(std::move(completer)), history_(history_init()) {
    // libedit drops what is not a character of the locale.
    std::setlocale(LC_CTYPE, "");
    editor_ = el_init("wordtime", stdin, stdout, stderr);

    HistEvent event;
    ::history(history_, &event, H_SETSIZE, remembered_lines);
    ::history(history_, &event, H_SETUNIQUE, 1);
    if (const std::filesystem::path folder = state_folder(); !folder.empty()) {
        history_file_ = folder / history_name;
        ::history(history_, &event, H_LOAD, history_file_.c_str());
    }

    el_set(editor_, EL_CLIENTDATA, this);
    el_set(editor_, EL_EDITOR, "emacs");
    el_set(editor_, EL_SIGNAL, 1);
    el_set(editor_, EL_PROMPT, prompt_text);
    el_set(editor_, EL_HIST, ::history, history_);
    el_set(editor_, EL_ADDFN, "complete", "Complete a word", on_tab);
    el_set(editor_, EL_BIND, "^I", "complete", nullptr);
    el_set(editor_, EL_BIND, "^R", "em-inc-search-prev", nullptr);
    el_set(editor_, EL_BIND, "^W", "ed-delete-prev-word", nullptr);
    el_set(editor_, EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
    el_source(editor_, nullptr);
}

Prompt::~Prompt() {
    el_end(editor_);
    history_end(history_);
}

std::optional<std::string> Prompt::read_line() {
    int length = 0;
    errno = 0;
    const char* const text = el_gets(editor_, &length);
    if (text == nullptr) {
        const bool interrupted = length < 0 && errno == EINTR;
        fmt::print("\n");
        return interrupted ? std::optional<std::string>(" ") : std::nullopt;
    }
    std::string line = text;
    line.resize(without_trailing_blanks(line).size());
    remember(line);
    return line;
}

void Prompt::remember(const std::string& line) {
    if (line.empty()) {
        return;
    }
    HistEvent event;
    ::history(history_, &event, H_ENTER, line.c_str());
    // A history that cannot be saved is no reason to stop debugging.
    if (std::error_code ignored; !history_file_.empty()) {
        std::filesystem::create_directories(history_file_.parent_path(), ignored);
        ::history(history_, &event, H_SAVE, history_file_.c_str());
    }
}

unsigned char Prompt::on_tab(EditLine* editor, int /*key*/) {
    Prompt* self = nullptr;
    el_get(editor, EL_CLIENTDATA, &self);
    const LineInfo& info = *el_line(editor);
    const std::string_view line(info.buffer, info.cursor);
    const auto [start, words] = self->completer_(line);
    if (words.empty()) {
        return CC_ERROR;
    }
    // The words are sorted, so all share what the first and the last do.
    const std::string& first = words.front();
    std::string shared(first.begin(),
                       std::mismatch(first.begin(), first.end(), words.back().begin(), words.back().end()).first);
    shared += words.size() == 1 && !shared.ends_with(':') ? " " : "";
    if (shared.size() > line.size() - start) {
        el_insertstr(editor, shared.c_str() + (line.size() - start));
        return CC_REFRESH;
    }
    print_choices(words);
    return CC_REDISPLAY;
}

}  // namespace wordtime::cli
