#include "emulator/debug/idle_watch.h"

namespace wordtime::debug {

bool IdleWatch::repeats(const Moment& moment) {
    constexpr Cycles first_stretch = 16;
    if (mark_) {
        lit_ += moment.cpu().display_on ? 1U : 0U;
        const Cycles passed = moment.cycle() - mark_->cycle();
        if (moment.cpu().pc == mark_->cpu().pc && moment.cpu() == mark_->cpu()) {
            loop_ = {passed, lit_};
            lit_ = 0;
            return true;
        }
        if (passed < stretch_) {
            return false;
        }
    }
    stretch_ = mark_ ? 2 * stretch_ : first_stretch;
    mark_ = moment;
    lit_ = 0;
    return false;
}

void IdleWatch::reset() {
    mark_.reset();
    loop_.reset();
}

}  // namespace wordtime::debug
