// The bit-serial core, seen a word at a time, so that it can stand in for the word core.
#pragma once

#include <functional>
#include <optional>
#include <utility>

#include "emulator/cpu/serial/analyser.h"
#include "emulator/cpu/serial/board.h"

namespace wordtime::serial {

class Core {
public:
    using Observer = std::function<void(const WordRecord&)>;

    /// Runs 56 ticks and reads the chips back into `state`. At an illegal word it returns false and does nothing.
    ///
    /// The chips run on from the last call, with the instruction that they fetched then. They are loaded afresh only
    /// for another `rom`, or if `state` has been changed in more than its keys and switches. The words of a `rom`
    /// must not change between calls.
    [[nodiscard]] bool step(CpuState& state, const RomWords& rom);

    /// The observer is told of each word time.
    void set_observer(Observer observer) { observer_ = std::move(observer); }

private:
    std::optional<Board> board_;
    const RomWords* rom_ = nullptr;
    CpuState read_back_;
    Observer observer_;
};

}  // namespace wordtime::serial
