#include "microcode/link/call_checks.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <bit>
#include <map>
#include <set>

#include "microcode/link/call_paths.h"

namespace wordtime::assembler {
namespace {

bool is_any_return(const Node& node) {
    return node.kind == Node::Kind::return_from_jsb || node.kind == Node::Kind::return_from_call;
}

/// The reached calls and returns of one link.
struct LinkUses {
    std::vector<int> calls;
    std::vector<int> returns;
};

std::vector<LinkUses> uses_of_links(const Code& code, const NodeSet& reached) {
    std::vector<LinkUses> uses(code.links.size());
    for (int index = 0; index < count_of(code.nodes); ++index) {
        if (const Node& node = at(code.nodes, index); at(reached, index) && node.link != none) {
            (node.kind == Node::Kind::call ? at(uses, node.link).calls : at(uses, node.link).returns).push_back(index);
        }
    }
    return uses;
}

/// The bits that the calls of each link can need. A link with one call needs none.
std::vector<StatusMask> bits_in_use(const Code& code, const std::vector<LinkUses>& uses) {
    std::vector<StatusMask> masks(code.links.size());
    for (int link = 0; link < count_of(code.links); ++link) {
        const std::vector<int>& bits = at(code.links, link).bits;
        for (int index = 0; index < std::min(count_of(bits), count_of(at(uses, link).calls) - 1); ++index) {
            at(masks, link) |= 1U << at(bits, index);
        }
    }
    return masks;
}

class CallChecker {
public:
    CallChecker(Workspace& workspace, const Code& code, const NodeSet& reached)
        : workspace_(workspace),
          code_(code),
          reached_(reached),
          uses_(uses_of_links(code, reached)),
          bits_(bits_in_use(code, uses_)),
          paths_(code, bits_) {}

    /// Each kind of fault would also show up as the later kinds.
    void run() {
        const int earlier_faults = workspace_.faults;
        for (const auto check : {&CallChecker::check_jsb_targets, &CallChecker::check_counts,
                                 &CallChecker::check_returns, &CallChecker::check_live_bits}) {
            if (workspace_.faults == earlier_faults) {
                (this->*check)();
            }
        }
    }

private:
    [[nodiscard]] const Node& node(int index) const { return at(code_.nodes, index); }
    [[nodiscard]] const Visit& visit(int index) const { return at(paths_.visits(), index); }
    [[nodiscard]] const std::string& name_of(int link) const { return at(code_.links, link).name; }
    [[nodiscard]] std::string place_of(int index) const {
        return workspace_.place(at(workspace_.statements, node(index).statement).line);
    }
    [[nodiscard]] std::string return_of(int link) const {
        return link == none ? "return" : "return from " + name_of(link);
    }

    void complain(int statement, const std::string& message, const std::string& remedy) {
        if (blamed_.insert(statement).second) {
            workspace_.report(at(workspace_.statements, statement), SourceError({}, message, remedy));
        }
    }

    /// A `jsb` to code that can end only in a `return from` never comes back.
    void check_jsb_targets() {
        std::map<int, int> ends;
        for (int index = 0; index < count_of(code_.nodes); ++index) {
            const Node& jsb = node(index);
            if (!at(reached_, index) || jsb.kind != Node::Kind::jsb || at(paths_.returning(none), jsb.target)) {
                continue;
            }
            if (!ends.contains(jsb.target)) {
                ends[jsb.target] = first_return_from(jsb.target);
            }
            if (const int end = ends[jsb.target]; end != none) {
                const std::string& routine = name_of(node(end).link);
                complain(jsb.statement,
                         fmt::format("this 'jsb' never comes back: '{}' ends with 'return from {}', at {}", jsb.callee,
                                     routine, place_of(end)),
                         fmt::format("use 'call {}'{}", routine,
                                     jsb.callee == routine ? "" : ", or 'go to' if this is a part of that routine"));
            }
        }
    }

    [[nodiscard]] int first_return_from(int entry) const {
        const NodeSet ahead = reachable_from(code_, {entry}, {.past_calls = true});
        for (int index = 0; index < count_of(ahead); ++index) {
            if (at(ahead, index) && node(index).kind == Node::Kind::return_from_call) {
                return index;
            }
        }
        return none;
    }

    void check_counts() {
        for (int index = 0; index < count_of(code_.links); ++index) {
            const Link& link = at(code_.links, index);
            const LinkUses& uses = at(uses_, index);
            const std::size_t most = std::size_t{1} << link.bits.size();
            if (uses.calls.empty() && !uses.returns.empty()) {
                complain(node(uses.returns.front()).statement,
                         fmt::format("this is reached, but never through 'call {}'", link.name),
                         "enter the routine with 'call', or end it with 'go to'");
            } else if (!uses.calls.empty() && uses.returns.empty()) {
                complain(node(uses.calls.front()).statement, fmt::format("'{}' never returns", link.name),
                         fmt::format("end it with 'return from {}', or enter it with {}", link.name,
                                     at(paths_.returning(none), link.entry) ? "'jsb'" : "'go to'"));
            } else if (uses.calls.size() > most) {
                complain(link.statement,
                         fmt::format("'{}' is called from {} places, but its bits tell only {} apart", link.name,
                                     uses.calls.size(), most),
                         "give this '.link' another status bit: " + free_bits(index));
            } else if (const StatusMask wired = at(bits_, index) & code_.switch_bits; wired != 0) {
                complain(link.statement, fmt::format("the slide switch sets S{}", std::countr_zero(wired)),
                         "choose another status bit: " + free_bits(index));
            }
        }
    }

    /// Names the bits that a link could take besides its own.
    [[nodiscard]] std::string free_bits(int link) const {
        StatusMask taken = code_.switch_bits;
        for (const int bit : at(code_.links, link).bits) {
            taken |= 1U << bit;
        }
        for (const Visit& one : paths_.visits()) {
            const Node& here = node(one.node);
            if (paths_.open_call(one, link) != none) {
                taken |= paths_.changed_by(here);
            } else if (here.kind == Node::Kind::call && here.link == link) {
                for (const int outer : paths_.open_calls(one)) {
                    taken |= paths_.changed_by(node(outer));
                }
            }
        }
        std::vector<std::string> free;
        for (int bit = 1; bit < status_bits; ++bit) {
            if ((taken >> bit & 1U) == 0 && paths_.test_after_call(link, bit).test == none) {
                free.push_back(fmt::format("S{}", bit));
            }
        }
        return free.empty() ? "none is free across its calls, so free one, or let callers share a 'call'"
                            : fmt::format("{} {} free", fmt::join(free, ", "), free.size() == 1 ? "is" : "are");
    }

    void check_returns() {
        if (!paths_.is_complete()) {
            complain(node(code_.start).statement, "the calls of this source nest in too many ways to be checked",
                     "nest fewer levels of 'call'");
            return;
        }
        for (int index = 0; index < count_of(paths_.visits()); ++index) {
            const Node& end = node(visit(index).node);
            if (!is_any_return(end)) {
                continue;
            }
            if (paths_.open_call(visit(index), end.link) == none) {
                blame_stray_return(index);
            } else if (const int inner = node(paths_.open_calls(visit(index)).back()).link;
                       end.link == none && inner != none) {
                complain(
                    end.statement,
                    fmt::format("this 'return' is reached inside '{}', which is entered by 'call'", name_of(inner)),
                    fmt::format("write 'return from {}'", name_of(inner)));
            }
        }
    }

    /// The nodes that follow the entry of a routine of this kind.
    const NodeSet& body_of(int link) {
        if (!bodies_.contains(link)) {
            std::vector<int> entries;
            for (int index = 0; index < count_of(code_.nodes); ++index) {
                const Node& call = node(index);
                if (at(reached_, index) && call.link == link &&
                    (call.kind == Node::Kind::jsb || call.kind == Node::Kind::call)) {
                    entries.push_back(call.target);
                }
            }
            bodies_[link] = reachable_from(code_, entries, {.past_calls = true});
        }
        return bodies_[link];
    }

    /// Goes back along a path to the return, to where its call was spoilt or where the routine was entered without one.
    void blame_stray_return(int last) {
        const int end = visit(last).node;
        const int link = node(end).link;
        const NodeSet& body = body_of(link);
        int entered = end;
        int inner_call = none;  // while the path is inside a call that has ended since
        for (int index = visit(last).parent; index != none; index = visit(index).parent) {
            const Visit& earlier = visit(index);
            const Node& here = node(earlier.node);
            if (paths_.open_call(earlier, link) != none && paths_.spoils(here, link)) {
                blame_spoiler(here, end);
                return;
            }
            if (inner_call == none && is_any_return(here)) {
                inner_call = paths_.open_call(earlier, here.link);
            } else if (inner_call == none || inner_call == earlier.node) {
                inner_call = none;
                if (at(body, end) && !at(body, earlier.node)) {
                    blame_entry(earlier.node, entered, end);
                    return;
                }
                entered = earlier.node;
            }
        }
        complain(node(end).statement,
                 link == none ? fmt::format("this 'return' is reached{} a 'jsb'",
                                            at(body, end) ? " without" : ", but never through")
                              : fmt::format("this is reached without 'call {}'", name_of(link)),
                 fmt::format("enter the routine with '{}', or end it with 'go to'", link == none ? "jsb" : "call"));
    }

    void blame_spoiler(const Node& spoiler, int end) {
        const int link = node(end).link;
        if (link == none) {
            complain(
                spoiler.statement,
                fmt::format("this 'jsb' overwrites the return address that the 'return' at {} needs", place_of(end)),
                "there is one level: end with 'go to' in place of 'jsb' and 'return', or give the outer "
                "routine a '.link' and enter it with 'call'");
        } else if (spoiler.kind == Node::Kind::call && spoiler.link == link) {
            complain(spoiler.statement, fmt::format("'{}' is called again before it has returned", name_of(link)),
                     "a routine has one way back, so it cannot call itself: write a loop");
        } else {
            complain(
                spoiler.statement,
                fmt::format("this changes S{}, which holds the way back from '{}'",
                            std::countr_zero(paths_.changed_by(spoiler) & at(bits_, link)), name_of(link)),
                fmt::format("give '.link {}' a bit that nothing inside it uses: {}", name_of(link), free_bits(link)));
        }
    }

    /// `from` leads to `entered`, which belongs to the routine that `end` ends.
    void blame_entry(int from, int entered, int end) {
        const int link = node(end).link;
        int statement = node(from).statement;
        if (node(from).kind == Node::Kind::dispatch) {
            for (const auto& [key, entry] : at(code_.tables, node(from).table).keys) {
                statement = entry.target == entered ? entry.statement : statement;
            }
        } else if (node(from).kind == Node::Kind::plain && node(from).next != entered) {
            statement = node(node(from).next).statement;  // the branch after a test
        }
        const std::string call = link == none ? "jsb" : "call " + name_of(link);
        complain(statement,
                 fmt::format("this leads to the '{}' at {} without a '{}'", return_of(link), place_of(end), call),
                 fmt::format("use '{}'; where two routines share code, let a status bit choose the return", call));
    }

    void check_live_bits() {
        for (int link = 0; link < count_of(code_.links); ++link) {
            for (const int bit : at(code_.links, link).bits) {
                const CallPaths::StaleTest stale =
                    (at(bits_, link) >> bit & 1U) != 0 ? paths_.test_after_call(link, bit) : CallPaths::StaleTest{};
                if (stale.test != none) {
                    complain(at(code_.links, link).statement,
                             fmt::format("S{} is in use across a call of '{}': the call at {} changes it, and {} then "
                                         "tests it",
                                         bit, name_of(link), place_of(stale.call), place_of(stale.test)),
                             "choose another status bit: " + free_bits(link));
                    break;
                }
            }
        }
    }

    Workspace& workspace_;
    const Code& code_;
    const NodeSet& reached_;
    std::vector<LinkUses> uses_;
    std::vector<StatusMask> bits_;
    CallPaths paths_;
    std::map<int, NodeSet> bodies_;
    std::set<int> blamed_;
};

}  // namespace

void check_calls(Workspace& workspace, const Code& code, const NodeSet& reached) {
    CallChecker(workspace, code, reached).run();
}

}  // namespace wordtime::assembler
