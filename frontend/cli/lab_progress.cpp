#include "frontend/cli/lab_progress.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <utility>

#include "emulator/study/format.h"

namespace wordtime::cli {
namespace {

std::atomic<bool> lab_interrupted = false;

}  // namespace

LabProgress::LabProgress(std::uint64_t total, std::string things, bool quiet)
    : total_(total),
      things_(std::move(things)),
      quiet_(quiet),
      terminal_(isatty(STDERR_FILENO) != 0),
      due_(terminal_ ? 0.3 : 1) {
    std::signal(SIGINT, [](int) { lab_interrupted = true; });
}

const std::atomic<bool>& LabProgress::interrupted() { return lab_interrupted; }

void LabProgress::advance(std::uint64_t count) {
    done_ += count;
    const double now = seconds();
    if (quiet_ || now < due_ || done_ == 0) {
        return;
    }
    due_ = now + (terminal_ ? 0.2 : std::min(now, 60.0));
    const double share = static_cast<double>(done_) / static_cast<double>(total_);
    erase();
    fmt::print(stderr, "{:.0f}%: {} of {} {}, {:.0f} s left{}", std::floor(100 * share), format_count(done_),
               format_count(total_), things_, std::ceil(now / share - now),
               terminal_ ? "; Ctrl-C prints what there is" : "\n");
    shown_ = true;
}

void LabProgress::erase() const {
    if (terminal_ && shown_) {
        std::fputs("\r\033[K", stderr);
    }
}

std::string LabProgress::rate() const {
    const double time = seconds();
    return fmt::format("{} {} in {}: {} a second", format_count(done_), things_, format_seconds(time),
                       format_cycles(static_cast<double>(done_) / time));
}

double LabProgress::seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

}  // namespace wordtime::cli
