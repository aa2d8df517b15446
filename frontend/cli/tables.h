// The tables of cases that commands read.
#pragma once

#include <string>

namespace wordtime::cli {

/// The path of a table that comes with Wordtime, such as "everyday.tsv": in the checkout that is the current folder or
/// that built this program, or else where it is installed. Throws std::runtime_error.
std::string standard_table(const std::string& name);

/// Decoded. Throws std::runtime_error.
std::string table_text(const std::string& path);

}  // namespace wordtime::cli
