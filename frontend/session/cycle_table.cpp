#include "frontend/session/cycle_table.h"

#include <fmt/format.h>

#include <algorithm>

#include "emulator/machine/shift_keys.h"
#include "frontend/session/shortcuts.h"

namespace wordtime {
namespace {

bool is_number_entry(const std::string& name) {
    return name == "point" || (name.size() == 1 && name[0] >= '0' && name[0] <= '9');
}

}  // namespace

void CycleTable::add_key(const Description& description, const debug::FinishedKey& key) {
    const bool swallowed = key.cycles == 0;
    if (swallowed || key.prefix || plane_shifted_by(description, key.code) != 0) {
        return;
    }
    if (key.function.empty()) {
        record(spell_keys(description, std::span(&key.code, 1)), key.cycles);
    } else {
        record(is_number_entry(key.function) ? "digit" : key.function, key.cycles);
    }
}

void CycleTable::record(const std::string& name, Cycles cycles) {
    auto row = std::find_if(rows_.begin(), rows_.end(), [&](const CycleRow& other) { return other.name == name; });
    if (row == rows_.end()) {
        row = rows_.insert(row, {name, cycles, cycles, cycles});
    }
    row->last = cycles;
    row->least = std::min(row->least, cycles);
    row->most = std::max(row->most, cycles);
    row->total += cycles;
    ++row->calls;
    std::rotate(rows_.begin(), row, row + 1);
}

}  // namespace wordtime
