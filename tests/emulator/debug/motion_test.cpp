// Stepping, running, stopping and going back.
#include <gmock/gmock.h>

#include <map>
#include <random>

#include "emulator/debug/macros.h"
#include "emulator/debug/profile.h"
#include "emulator/machine/input_error.h"
#include "tests/emulator/debug/samples.h"

namespace wordtime::test {
namespace {

using Reason = debug::Stop::Reason;
using testing::HasSubstr;

TEST(Stepping, AKeyPressedWhilePausedRunsNothingAndIsTakenBySteps) {
    Debugger debugger = scientific("2 sqrt");
    EXPECT_EQ(debugger.cycle(), 0U);
    Machine plain(debugger.machine().shared_program());
    plain.queue_keys(debugger.waiting_keys());
    plain.run_until_ready();
    while (!debugger.ready()) {
        debugger.step();
    }
    EXPECT_EQ(debugger.machine().display(), " 1.414213562   ");
    EXPECT_TRUE(debugger.machine() == plain);
}

TEST(Stepping, GoesIntoOverAndOutOfACall) {
    Debugger debugger = sample("count");
    EXPECT_EQ(debugger.run_to_last_key().reason, Reason::key);
    EXPECT_EQ(place(debugger), "count");
    debugger.step_over();
    const Cycles at_call = debugger.cycle();
    debugger.step_over();
    EXPECT_EQ(place(debugger), "count.again+1");
    EXPECT_EQ(debugger.cycle(), at_call + 4);
    debugger.back_over();
    EXPECT_EQ(debugger.cycle(), at_call);
    debugger.step();
    EXPECT_EQ(place(debugger), "add_one");
    debugger.step_out();
    EXPECT_EQ(debugger.cycle(), at_call + 4);
    EXPECT_EQ(debugger.step_out().reason, Reason::function_end);
    EXPECT_EQ(debugger.cpu().c, 3U);
}

TEST(Stepping, OverAndOutComeBackFromEveryCallOfTheRealRomFarOnesToo) {
    int far_calls = 0;
    for (const char* tokens :
         {"2 ln", "rad 100 sin", "2.5 3.5 pow", ".5 atanh", ".3 acos", "2 sinh", "3 asinh", "7 atan"}) {
        Debugger debugger = scientific(tokens);
        debugger.run_to_last_key();
        for (; debugger.machine().phase() == KeyPhase::working; debugger.step()) {
            const CallSite* const call = debugger.code().call_starting_at(debugger.cpu().pc);
            if (call == nullptr) {
                continue;
            }
            SCOPED_TRACE(std::string(tokens) + " at " + place(debugger));
            const Address entry = debugger.code().find(call->callee).front();
            const bool in_macro = debug::source_levels(debugger.cpu().pc, debugger.code()).size() > 1;
            Debugger over = debugger;
            while (over.levels().back().opens != no_expansion) {
                over.step_into();
            }
            Debugger out = debugger;
            out.resume_to({entry});
            ASSERT_EQ(out.run_until_ready().reason, Reason::arrived);
            // A routine with a link may leave for the display by a jump.
            if (over.step_over().reason == Reason::function_end) {
                continue;
            }
            EXPECT_TRUE(out.history().now().stack.contains(debugger.cycle()));
            out.step_out();
            EXPECT_EQ(out.cycle(), over.cycle());

            Debugger resumed = debugger;
            resumed.resume_to({call->resumes_at});
            if (resumed.run_until_ready().reason == Reason::arrived) {
                const bool is_far = debugger.code().is_generated(call->resumes_at);
                far_calls += is_far ? 1 : 0;
                while (debugger.code().is_generated(resumed.cpu().pc) &&
                       !debugger.code().call_starting_at(resumed.cpu().pc)) {
                    resumed.step();
                }
                EXPECT_EQ(over.cycle(), resumed.cycle());
            }
            over.back_over();
            EXPECT_TRUE(in_macro ? over.cycle() <= debugger.cycle() : over.cycle() == debugger.cycle());
        }
    }
    EXPECT_GT(far_calls, 10);
}

TEST(Stepping, OverStopsWhereASubroutineLeavesByAJump) {
    std::string source = sample_source;
    source.replace(source.find("        return"), 0, "        if c[x] >= 1\n        then go to hang\n");
    Debugger debugger = with_keys(assembled(source), "count");
    debugger.run_to_last_key();
    debugger.step();
    EXPECT_EQ(debugger.step_over().reason, Reason::step);
    EXPECT_EQ(place(debugger), "hang");
    EXPECT_TRUE(debugger.history().now().stack.calls().empty());
}

TEST(Stepping, StopAtTheNextKeyPassesAPrefixAndLandsOnEveryFunctionsFirstLine) {
    Debugger start = scientific(".5 enter");
    start.run_until_ready();
    for (const Function& function : start.program().description.functions) {
        if (function.entry) {
            Debugger debugger = start;
            debugger.resume_to_next_key();
            debugger.advance(500);
            debugger.press(function.keys);
            debugger.advance(100'000);
            EXPECT_EQ(debugger.stop().reason, Reason::key) << function.name;
            EXPECT_EQ(debugger.cpu().pc, *function.entry) << function.name;
        }
    }
}

TEST(Stepping, StopAtTheNextKeyLetsKeysThatWereTypedAheadRun) {
    Debugger debugger = scientific("30");
    debugger.resume();
    debugger.resume_to_next_key();
    debugger.press(Typist(debugger.program()).keys_for_line("sin"));
    debugger.advance(100'000);
    EXPECT_EQ(debugger.stop().message, "Start of sin");
}

TEST(Stepping, AnInterruptPausesALongRun) {
    Debugger debugger = sample("hang");
    const std::atomic<bool> interrupt = true;
    debugger.pause_on(&interrupt);
    EXPECT_EQ(debugger.step(1'000'000'000).reason, Reason::paused);
    EXPECT_EQ(debugger.cycle(), 1U);
}

TEST(Faults, AnIllegalWordStopsAndCanBeSteppedAwayFrom) {
    Debugger debugger = sample("crash");
    EXPECT_EQ(debugger.run_until_ready().reason, Reason::fault);
    EXPECT_EQ(place(debugger), "crash");
    EXPECT_THAT(debugger.stop().message, HasSubstr(debug::octal_address(debugger.cpu().pc)));
    EXPECT_EQ(debugger.step().reason, Reason::fault);
    debugger.set("pc", "idle");
    EXPECT_EQ(debugger.run_until_ready().reason, Reason::ready);
}

TEST(History, AKeyThatHangsIsReportedAndMillionsOfCyclesStayInBoundedMemory) {
    Debugger debugger = sample("hang");
    EXPECT_EQ(debugger.run_until_ready().reason, Reason::fault);
    EXPECT_EQ(place(debugger), "hang");
    const debug::KeyProfile key = debug::profile_key(debugger.history()).value();
    EXPECT_THAT(key.problem, HasSubstr("does not answer"));
    EXPECT_EQ(key.first + key.profile.cycles, debugger.cycle());
    debugger.step(500'000);
    const std::size_t snapshots = debugger.history().snapshots();
    debugger.step(500'000);
    EXPECT_LE(debugger.history().snapshots(), snapshots + 1);

    const debug::Moment end = debugger.history().now();
    EXPECT_EQ(debugger.back(1'500'000).reason, Reason::step);
    debugger.step(1'500'000);
    EXPECT_TRUE(debugger.history().now() == end);
    EXPECT_EQ(debugger.back(end.cycle()).reason, Reason::history_start);
    EXPECT_GE(end.cycle() - debugger.cycle(), debug::History::kept_cycles);
}

TEST(History, AnyCycleIsTheSameOnEveryVisitAcrossKeysAndEdits) {
    Debugger debugger = scientific("2 ln 3 mul sto1 sin fix4 rcl1");
    std::vector<debug::Moment> moments = {debugger.history().now()};
    std::map<Cycles, debug::WordCounts> counts;
    while (!debugger.ready()) {
        debugger.step();
        if (debugger.cycle() % 1024 == 0 || debugger.cycle() == 1500) {
            debugger.set("data[29]", std::to_string(debugger.cycle()));
        }
        moments.push_back(debugger.history().now());
        if (debugger.cycle() % 500 == 0) {
            counts[debugger.cycle()] = debugger.history().counts();
        }
    }
    std::mt19937_64 random(4);
    for (int visit = 0; visit < 300; ++visit) {
        const Cycles cycle = random() % moments.size();
        debugger.seek(cycle);
        ASSERT_TRUE(debugger.history().now() == moments[cycle]) << cycle;
    }
    for (const auto& [cycle, expected] : counts) {
        debugger.seek(cycle);
        EXPECT_EQ(debugger.history().counts(), expected) << cycle;
    }
}

TEST(History, AnEditInThePastChangesWhatTheKeysAfterItGive) {
    Debugger debugger = scientific("2 enter sqrt");
    debugger.run_until_ready();
    EXPECT_EQ(debugger.back_to_function_start().message, "Start of sqrt");
    EXPECT_EQ(debugger.back_to_function_start().message, "Start of enter");
    debugger.run_to_function_end();
    debugger.set("x", "9");
    debugger.run_until_ready();
    EXPECT_EQ(debugger.machine().display(), " 3.            ");
}

TEST(History, IdlingUsesNoneOfIt) {
    Debugger debugger = scientific("2 sqrt");
    debugger.resume();
    EXPECT_EQ(debugger.advance(50'000'000).cycles, 50'000'000U);
    EXPECT_LT(debugger.history().latest(), 5000U);
    EXPECT_GT(debugger.steady_brightness().value_or(0), 0.5);
}

TEST(History, UndoTakesBackAKeyWithItsPrefixAndEachKeyIsReportedOnce) {
    Debugger debugger = scientific("2");
    debugger.run_until_ready();
    const CpuState before = debugger.cpu();
    const std::vector<KeyCode> keys = Typist(debugger.program()).keys_for_line("sto3");
    for (const KeyCode key : keys) {
        debugger.press(key);
        debugger.run_until_ready();
    }
    EXPECT_EQ(debugger.take_finished_keys().back().function, "sto3");
    debugger.seek(0);
    debugger.run_until_ready();
    EXPECT_TRUE(debugger.take_finished_keys().empty());
    EXPECT_EQ(debugger.undo_key(), keys);
    EXPECT_EQ(debugger.cpu(), before);
}

TEST(Breakpoints, StopAtLabelsLinesAddressesAndInsideMacros) {
    const Address address = sample("").code().find("add_one").front();
    for (const std::string& where : {std::string("add_one"), std::string("sample.asm:22"), std::string(":23"),
                                     std::string("sample.asm:9"), '@' + debug::octal_address(address)}) {
        Debugger debugger = sample("count");
        add_break(debugger, where);
        for (int pass = 3; pass > 0; --pass) {
            EXPECT_EQ(debugger.run_until_ready().reason, Reason::breakpoint) << where;
            EXPECT_EQ(debugger.cpu().pc, address);
            EXPECT_EQ(debugger.cpu().p, pass);
        }
        EXPECT_EQ(debugger.run_until_ready().reason, Reason::ready);
        EXPECT_EQ(debugger.breakpoints().all().front().hits, 3U);
    }
}

TEST(Breakpoints, ConditionsHoldForwardsAndInReverseAcrossKeys) {
    Debugger debugger = sample("count count");
    add_break(debugger, "add_one if p == 2 && a[x] == 0");
    debugger.run_until_ready();
    const Cycles first = debugger.cycle();
    EXPECT_EQ(debugger.cpu().c, 1U);
    debugger.run_until_ready();
    EXPECT_EQ(debugger.cpu().c, 4U);
    EXPECT_EQ(debugger.reverse_continue().reason, Reason::breakpoint);
    EXPECT_EQ(debugger.cycle(), first);
    EXPECT_EQ(debugger.reverse_continue().reason, Reason::history_start);
    debugger.breakpoints().enable(1, false);
    EXPECT_EQ(debugger.run_until_ready().reason, Reason::ready);
}

TEST(Breakpoints, WatchpointsStopAfterTheChangeInEitherDirection) {
    const std::map<std::string, std::string> messages = {
        {"c", "c went from 00000000000000 to 00000000000001 at add_one"},
        {"c[x] if c[x] > 1", "c[x] went from 001 to 002"},
        {"s4", "s4 went from 0 to 1"},
        {"seen", "seen went from 0 to 1"},
        {"data[0]", "to 00000000000003"},
        {"total[0]", "total[0] went from 0 to 3"}};
    for (const auto& [part, message] : messages) {
        Debugger debugger = sample("count");
        add_watch(debugger, "c[m]");
        add_watch(debugger, part);
        EXPECT_THAT(debugger.run_until_ready().message, HasSubstr(message));
        const Cycles cycle = debugger.cycle();
        debugger.step();
        EXPECT_THAT(debugger.reverse_continue().message, HasSubstr(message));
        EXPECT_EQ(debugger.cycle(), cycle);
    }
}

TEST(Breakpoints, CyclesSinceTheLastStopAreTheSameSteppedOrRun) {
    Debugger run = sample("count");
    add_break(run, "count");
    add_break(run, "sample.asm:19");
    run.run_until_ready();
    Debugger stepped = run;
    Debugger mixed = run;
    run.run_until_ready();
    while (stepped.step().reason == Reason::step) {
    }
    mixed.step(5);
    mixed.back(2);
    mixed.step_over();
    mixed.resume();
    mixed.advance(1000);
    for (const Debugger* debugger : {&run, &stepped, &mixed}) {
        EXPECT_EQ(debugger->cycles_since_stop(), 1 + 3 * 6);
    }
}

TEST(Breakpoints, FollowTheirLineIntoAnEditedSourceOrSayWhyNot) {
    Debugger debugger = sample("");
    add_break(debugger, "sample.asm:24");
    add_break(debugger, "hang");
    std::string edited = "; two\n; more lines\n" + sample_source;
    for (std::size_t found = edited.find("hang"); found != std::string::npos; found = edited.find("hang")) {
        edited.replace(found, 4, "spin");
    }
    debugger.load(assembled(edited));
    EXPECT_EQ(debugger.breakpoints().all()[0].where, "sample.asm:26");
    EXPECT_THAT(debugger.breakpoints().all()[1].problem, HasSubstr("no label 'hang'"));
    debugger.load(assembled(sample_source));
    EXPECT_EQ(debugger.breakpoints().all()[1].problem, "");
}

TEST(Breakpoints, BadOnesAreRefusedWithTheCause) {
    const std::map<std::string, std::string> refusals = {{"add_on", "the nearest is 'add_one'"},
                                                         {"sample.asm:99", "has lines 1 to 28"},
                                                         {"other.asm:1", "no file"},
                                                         {"@0800", "octal"},
                                                         {"count if", "give a condition"},
                                                         {"count if a[q] == 1", "no field 'q'"},
                                                         {"count if s12", "s0 to s11"},
                                                         {"count if (p == 1", ")"}};
    Debugger debugger = sample("");
    for (const auto& refusal : refusals) {
        EXPECT_THAT([&] { add_break(debugger, refusal.first); },
                    testing::ThrowsMessage<InputError>(HasSubstr(refusal.second)));
    }
    EXPECT_TRUE(debugger.breakpoints().all().empty());
}

}  // namespace
}  // namespace wordtime::test
