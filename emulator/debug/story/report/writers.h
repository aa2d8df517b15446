// A key's story for a terminal, a Markdown page, a spreadsheet or a program.
#pragma once

#include <span>
#include <string>

#include "emulator/debug/story/report/key_story.h"
#include "emulator/study/report/table.h"

namespace wordtime::story {

/// For where there is no room for every digit.
Table rounded_table(Table table, int significant);

/// With the cycle, any label and the correct digits. Blanks before the numbers of a column line their points up.
TextTable text_table(const Table& table);

std::string story_text(const KeyStory& told);
std::string story_markdown(const KeyStory& told);
/// One line for each row of every table, with a column for each name that any of them uses.
std::string story_csv(const KeyStory& told);
std::string story_json(const KeyStory& told);

/// For a key whose ROM names no phase; otherwise empty.
std::string missing_story_note(const KeyStory& told);

}  // namespace wordtime::story
