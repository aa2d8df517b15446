// The calls in progress. The processor keeps only eight bits of one, so they are followed as they happen.
#pragma once

#include <algorithm>
#include <vector>

#include "emulator/debug/code_map.h"

namespace wordtime::debug {

struct Call {
    Cycles began = 0;  ///< the cycle of its first word, which also tells it from other calls
    Address site = 0;
    Address entry = 0;                 ///< where its `jsb` led
    const CallSite* source = nullptr;  ///< null for a `jsb` that the source map does not know
    bool by_jsb = false;               ///< it needs the return address

    bool operator==(const Call&) const = default;
};

class CallStack {
public:
    /// Takes in the word at `from`, which ran in this cycle and led to `to`. Gives when the call began that
    /// returned with it, if one did.
    std::optional<Cycles> follow(const CodeMap& code, Cycles cycle, Address from, Address to);

    /// The outermost first.
    [[nodiscard]] const std::vector<Call>& calls() const { return calls_; }
    [[nodiscard]] bool contains(Cycles began) const {
        return std::any_of(calls_.begin(), calls_.end(), [began](const Call& call) { return call.began == began; });
    }

    /// The instruction of the source that ran last. After a return, that is the call.
    [[nodiscard]] std::optional<Address> previous() const { return previous_; }

    bool operator==(const CallStack&) const = default;

private:
    void follow_jsb(const CodeMap& code, Cycles cycle, Address from, Address to);

    std::vector<Call> calls_;
    std::optional<Address> previous_;
};

/// The subroutine's label, or "sub_" and its address.
std::string callee_name(const Call& call, const CodeMap& code);

}  // namespace wordtime::debug
