// Puts a keystroke program into a ROM by pressing its keys, and reads one back from where the ROM keeps it.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>

#include "emulator/machine/machine.h"
#include "frontend/programs/listing.h"

namespace wordtime::programs {

/// what() is the whole report, with the file and line where there is one.
class ProgramError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The machine with the program in place of its old one, ready, with the pointer on 00 and the switch where it was.
/// A run is stopped and a waiting prefix dropped; the stack, registers and modes stay. Throws ProgramError or RomError.
Machine with_program(Machine machine, const Listing& listing);
/// The same for steps that come from no file.
Machine with_program(const Machine& machine, const Steps& steps);

/// The machine, ready, with the pointer on this step. A run is stopped.
Machine with_pointer_at(Machine machine, int number);

/// Reads the file and keys it in. Its notices go to standard error. Throws ProgramError or RomError.
Machine with_program_file(const Machine& machine, const std::string& path);

/// Reads a listing from a file; one that cannot be read gives a diagnostic.
Listing read_listing_file(const std::string& path, const Description& description);

/// The step that is done next, or 0 at the top. Nothing if the ROM does not say.
std::optional<int> program_pointer(const Description& description, const CpuState& cpu);

/// Knows what each function looks like in a ROM's program memory, from having recorded each once.
class ProgramReader {
public:
    /// Null for a ROM whose programs cannot be read back. Made once for each ROM.
    static std::shared_ptr<const ProgramReader> of(const std::shared_ptr<const Program>& rom);

    explicit ProgramReader(std::shared_ptr<const Program> rom);

    /// Without the empty steps at the end. What is no function reads as "?".
    [[nodiscard]] Steps read(const CpuState& cpu) const;
    /// The functions that can be steps, in the ROM's order.
    [[nodiscard]] const Steps& recordable() const { return recordable_; }

private:
    std::shared_ptr<const Program> rom_;
    std::map<Register, std::string> functions_;  ///< by what a step's place holds
    Steps recordable_;
};

/// These keep each `gto` on the step that it meant; one to a deleted step goes to the step after it.
/// `number` counts from 1. Inserting throws ProgramError if there is no room.
Steps with_step_inserted(Steps steps, int number, const std::string& function, int room);
Steps with_step_deleted(Steps steps, int number);

}  // namespace wordtime::programs
