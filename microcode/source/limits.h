// Where the assembler gives up on a source. All are far above real use; docs/assembler.md lists them.
#pragma once

#include <cstddef>

namespace wordtime::assembler {

inline constexpr std::size_t max_source_lines = 500'000;                ///< in all files together
inline constexpr std::size_t max_source_bytes = std::size_t{32} << 20;  ///< likewise
inline constexpr std::size_t max_line_bytes = 4096;                     ///< after `{}`, without the comment
inline constexpr int max_include_depth = 32;
inline constexpr int max_nesting = 200;  ///< of macro uses, loops and conditions
inline constexpr int max_expanded_lines = 200'000;
inline constexpr std::size_t max_expanded_bytes = std::size_t{8} << 20;
inline constexpr int max_expression_depth = 200;  ///< brackets, and constants defined by constants
inline constexpr int max_expression_steps = 3'000'000;
inline constexpr std::size_t max_written_words = 65'536;  ///< before unreached code is dropped
inline constexpr std::size_t max_described_items = 2000;  ///< of each kind: functions, indicators and so on
inline constexpr int max_weight = 1'000'000;
inline constexpr std::size_t max_profile_words = 32'768;  ///< in all profiles together
inline constexpr std::size_t max_call_visits = 400'000;   ///< instructions, each counted for every chain of calls to it
inline constexpr std::size_t max_diagnostics = 50;

}  // namespace wordtime::assembler
