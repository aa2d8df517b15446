// How `calc` writes what a calculation left.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "emulator/machine/machine.h"

namespace wordtime::cli {

/// Each appends one line to `out`.
void write_plain_result(const Machine& machine, std::string& out);
void write_json_result(const Machine& machine, const std::vector<KeyResult>& keys, std::string& out);
void write_json_problem(std::string_view problem, std::string& out);

}  // namespace wordtime::cli
