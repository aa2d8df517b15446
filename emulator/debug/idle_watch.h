// Notices when a ROM that waits for a key has come round to a state that it was in before.
#pragma once

#include <optional>

#include "emulator/debug/history.h"

namespace wordtime::debug {

/// A loop that will repeat exactly until a key is pressed.
struct IdleLoop {
    Cycles period = 0;
    Cycles lit = 0;  ///< cycles of the period with the display on
};

/// Brent's method: compares each state with a marked one, and moves the mark on after ever longer stretches.
class IdleWatch {
public:
    /// Give it every cycle in turn. True when the state is that at mark() again.
    bool repeats(const Moment& moment);

    [[nodiscard]] const Moment& mark() const { return *mark_; }
    [[nodiscard]] const std::optional<IdleLoop>& loop() const { return loop_; }
    void reset();

private:
    std::optional<Moment> mark_;
    std::optional<IdleLoop> loop_;
    Cycles stretch_ = 0;
    Cycles lit_ = 0;
};

}  // namespace wordtime::debug
