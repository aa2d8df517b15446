// What each function has cost so far.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "emulator/debug/debugger.h"

namespace wordtime {

struct CycleRow {
    std::string name;
    Cycles last = 0;
    Cycles least = 0;
    Cycles most = 0;
    Cycles total = 0;
    std::uint64_t calls = 0;

    [[nodiscard]] double mean() const { return static_cast<double>(total) / static_cast<double>(calls); }
};

class CycleTable {
public:
    /// Takes the keys one by one. A function's count is that of its last key, so a prefix key makes no row.
    void add_key(const Description& description, const debug::FinishedKey& key);
    void clear() { rows_.clear(); }

    /// The one used last comes first.
    [[nodiscard]] const std::vector<CycleRow>& rows() const { return rows_; }

private:
    void record(const std::string& name, Cycles cycles);

    std::vector<CycleRow> rows_;
};

}  // namespace wordtime
