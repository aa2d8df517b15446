// The files that this process has read. They are kept in one place so that no command has to know all its inputs,
// down to the includes of a model's description, in order not to write over one.
#pragma once

#include <optional>
#include <string>

namespace wordtime {

/// read_file() calls this, and so must any other reader of a user's file. Safe on any thread.
void note_input_file(const std::string& path);

/// The name under which the file at this path was read, be it through a link or as standard input.
std::optional<std::string> name_as_input(const std::string& path);

/// Whether the path leads to the file that is open as this descriptor.
bool is_open_as(const std::string& path, int descriptor);

}  // namespace wordtime
