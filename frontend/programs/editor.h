// Changes the program of the machine that a debugger runs. The keys are pressed on a copy, which then takes its place.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "emulator/debug/debugger.h"
#include "frontend/programs/programmer.h"

namespace wordtime::programs {

/// Whatever fails throws std::runtime_error, and changes nothing. Steps are numbered from 1.
class ProgramEditor {
public:
    explicit ProgramEditor(Debugger& debugger) : debugger_(debugger) {}

    /// Nothing if the ROM cannot tell.
    [[nodiscard]] std::optional<Steps> steps() const;

    /// Leaves the pointer on 00.
    void load(const Listing& listing);
    /// These take a step as a listing would write it. The pointer stays with its step.
    void insert(int number, const std::string& legend);
    void change(int number, const std::string& legend);
    void remove(int number);

    [[nodiscard]] bool can_undo() const { return !earlier_.empty(); }
    /// Brings back the program as it was before the last of the above.
    void undo();

    void move_pointer(int number);

private:
    [[nodiscard]] Machine present() const;
    [[nodiscard]] int pointer() const;
    [[nodiscard]] std::string function_of(const std::string& legend) const;
    void replace(const Listing& listing, int pointer);
    void adopt(const Machine& machine);

    Debugger& debugger_;
    std::vector<Steps> earlier_;
};

}  // namespace wordtime::programs
