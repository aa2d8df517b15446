// Small ROMs that tell stories.
#pragma once

#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "emulator/debug/story/report/key_story.h"
#include "emulator/machine/typist.h"
#include "microcode/assembler.h"

namespace wordtime::story {

/// A ROM whose one function, `go`, runs `body` with A, B and C clear. The routines follow it.
inline std::string source_around(const std::string& body, const std::string& routines = "") {
    return R"(.plane main
.key main, @06, go_key, name=go
.otherwise main, wait
wait:   0 -> s0
        if s0 = 0
        then go to .idle
        go to wait
.idle:  if s0 = 0
        then go to .idle
        dispatch main
go_key: clear registers
)" + body + "\n        no operation\n        go to wait\n" +
           routines;
}

inline std::shared_ptr<const Program> assembled(const std::string& source) {
    Assembly assembly = assemble_text(source);
    if (!assembly.ok()) {
        throw std::runtime_error(format_diagnostics(assembly.diagnostics));
    }
    return std::make_shared<const Program>(std::move(assembly.program));
}

inline KeyStory tell(const std::shared_ptr<const Program>& program, const std::string& line) {
    return tell_last_key(Machine(program), Typist(*program).keys_for_line(line), program->description.name);
}

inline KeyStory tell_body(const std::string& body, const std::string& routines = "") {
    return tell(assembled(source_around(body, routines)), "go");
}

/// With "null" for a cell without a value.
inline std::vector<std::string> column_of(const Table& table, const std::string& column) {
    std::vector<std::string> cells;
    for (const Row& row : table.rows) {
        cells.push_back(table.cell(row, column).value_or("null"));
    }
    return cells;
}

}  // namespace wordtime::story
