// Reads lines from a terminal, with editing, history and completion.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "frontend/console/console.h"

struct editline;
struct history;

namespace wordtime::cli {

class Prompt {
public:
    using Completer = std::function<console::Console::Completion(std::string_view line)>;

    /// The history is kept in the user's state folder, under this name.
    Prompt(const std::string& history_name, Completer completer);
    ~Prompt();
    Prompt(const Prompt&) = delete;
    Prompt& operator=(const Prompt&) = delete;

    /// Nothing after Ctrl-D. Ctrl-C gives one blank, unlike an empty line, provided that SIGINT has a handler.
    std::optional<std::string> read_line();

private:
    static unsigned char on_tab(editline* editor, int key);
    void remember(const std::string& line);

    Completer completer_;
    std::filesystem::path history_file_;
    editline* editor_;
    history* history_;
};

}  // namespace wordtime::cli
