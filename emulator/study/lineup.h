// Which experiments a comparison or a set of round trips is made of.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "emulator/study/experiment.h"

namespace wordtime {

struct Lineup {
    std::vector<Experiment> experiments;
    /// A sentence for each ROM that is left out.
    std::vector<std::string> notes;
};

/// Adds a ROM unless it is there already. If another has its name, `origin` (its path, say) tells them apart.
void add_rom(std::vector<NamedRom>& roms, NamedRom rom, std::string_view origin);

/// What is worth offering to measure, each once and as method_named() gives it: the standard functions that have
/// arguments, then the ROMs' own. Those are the ones with a formula, and any that only the last ROM has,
/// if `last_is_users`.
std::vector<Method> subjects_of(std::span<const NamedRom> roms, bool last_is_users);

/// Every method of every ROM for one operation. Throws StudyError if there is none.
Lineup rival_methods(std::span<const NamedRom> roms, Operation operation, AngleMode angle);

/// The same for any function: those that compute what this one does, and for a ROM's own also those of its name.
Lineup rival_methods(std::span<const NamedRom> roms, const Method& like, AngleMode angle);
/// Whether every ROM of the lineup has the key `eex`.
bool types_exponents(const Lineup& lineup);

/// The method followed by its inverse. Throws StudyError if the operation or the ROM has none.
Experiment round_trip(const Method& method, AngleMode angle);
/// Every ROM's round trips that start with one operation. Throws StudyError if there is none.
Lineup rival_round_trips(std::span<const NamedRom> roms, Operation operation, AngleMode angle);
/// Every round trip that the ROMs can make, by operation. Throws StudyError if there is none.
Lineup round_trips(std::span<const NamedRom> roms, AngleMode angle);

}  // namespace wordtime
