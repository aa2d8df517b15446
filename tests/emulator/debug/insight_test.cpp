// What the debugger tells: values, explanations, traces, profiles and searches.
#include <gmock/gmock.h>

#include <map>
#include <numeric>
#include <random>

#include "emulator/cpu/step.h"
#include "emulator/debug/explanation.h"
#include "emulator/debug/profile.h"
#include "emulator/debug/register_text.h"
#include "emulator/debug/search.h"
#include "emulator/debug/word_trace.h"
#include "emulator/machine/input_error.h"
#include "tests/emulator/debug/samples.h"
#include "tests/support/random_rom.h"

namespace wordtime::test {
namespace {

using testing::HasSubstr;

TEST(Parts, AreSetAsDigitsOrAsNumbersAndReadInExpressions) {
    Debugger debugger = sample("");
    debugger.set("a[x]", "998");
    debugger.set("a[12:11]", "7");
    debugger.set("c", "-1.5e3");
    debugger.set("p", "11");
    debugger.set("seen", "1");
    debugger.set("return", "17");
    debugger.set("pc", "add_one");
    EXPECT_EQ(debug::spaced_text(debugger.cpu().a), "0 0700000000 998");
    EXPECT_EQ(debug::spaced_text(debugger.cpu().c), "9 1500000000 003");
    EXPECT_EQ(debug::number_text(debugger.cpu().c), "-1500");
    EXPECT_EQ(debug::mantissa_text(debugger.cpu().a), "0.700000000998");

    const std::map<std::string, double> values = {{"a[p] + 2 * 3", 13},  {"number(c) / -3", 500},
                                                  {"x == -1500", 1},     {"s4 && !s5", 1},
                                                  {"return == @17", 1},  {"A[XS] % 5", 4},
                                                  {"p < 5 || carry", 0}, {"(1 + 2) * 3", 9},
                                                  {"p # 11", 0},         {"pc == add_one + cycle", 1}};
    for (const auto& [text, value] : values) {
        EXPECT_EQ(debug::Expression(text, debugger.program()).value(debugger.cpu(), 0), value) << text;
    }
}

TEST(Expressions, ReadNumbersUpToWhereTheyEnd) {
    const Debugger debugger = sample("");
    const auto value_of = [&](const char* text) {
        return debug::Expression(text, debugger.program()).value(debugger.cpu(), 0);
    };
    EXPECT_EQ(value_of("2.5e+1-1"), 24);
    EXPECT_EQ(value_of(".5+5.-25E-2"), 5.25);
    EXPECT_EQ(value_of("0e5"), 0);
    for (const char* text : {".", "1e", "1e+", "1.2.3", "1e999", "1e-999"}) {
        EXPECT_THROW(value_of(text), InputError) << text;
    }
}

TEST(Parts, ABadValueChangesNothing) {
    Debugger debugger = sample("");
    const std::map<std::string, std::string> bad = {{"a[x]", "1000"}, {"p", "16"},       {"s1", "2"}, {"c", "abc"},
                                                    {"pc", "10000"},  {"data[30]", "1"}, {"q", "1"},  {"b[3:4]", "1"}};
    for (const auto& [part, value] : bad) {
        EXPECT_THROW(debugger.set(part, value), InputError) << part;
    }
    EXPECT_EQ(debugger.cpu(), sample("").cpu());
}

TEST(Explanation, GivesTheActualValues) {
    Debugger debugger = sample("count");
    debugger.run_to_last_key();
    const auto sentence = [&debugger] { return debug::explain(debugger.cpu(), debugger.code()).sentence; };
    EXPECT_THAT(sentence(), HasSubstr("P goes from 0 to 3"));
    debugger.step();
    EXPECT_THAT(sentence(), HasSubstr("add_one"));
    debugger.step();
    debugger.set("c[x]", "999");
    EXPECT_THAT(sentence(), HasSubstr("999 + 1 = 000, with a carry"));
    debugger.step(4);
    EXPECT_EQ(sentence(), "Jump to count.again, because carry is clear.");
    debugger.set("carry", "1");
    EXPECT_EQ(sentence(), "Do not jump to count.again, because carry is set.");
    debugger.step();
    EXPECT_THAT(sentence(), HasSubstr("(seen): it was 0"));
}

TEST(Explanation, EveryWordHasOneAndLightsAllThatItChanges) {
    Program program;
    std::iota(program.image.words.begin(), program.image.words.begin() + 1024, 0);
    const debug::CodeMap code(std::make_shared<const Program>(program));
    std::mt19937_64 random(1);
    for (Address address = 0; address < 1024; ++address) {
        CpuState before{.pc = address, .status = static_cast<std::uint16_t>(random() % 4096)};
        for (Register* contents : {&before.a, &before.b, &before.c, &before.d, &before.e, &before.f, &before.m}) {
            *contents = random_register(random);
        }
        before.p = static_cast<std::uint8_t>(random() % 16);
        const debug::Explanation explanation = debug::explain(before, code);
        EXPECT_THAT(explanation.sentence, testing::MatchesRegex("[A-Z][^{}]+\\."));
        if (decode(address).op == Op::illegal) {
            continue;
        }
        CpuState after = before;
        execute(after, address);
        for (debug::Part part : debug::all_parts()) {
            for (int digit = 0; digit < register_digits; ++digit) {
                part.digits = {digit, digit};
                EXPECT_TRUE(part.bits(before, 0) == part.bits(after, 0) || touches(explanation.writes, part, before))
                    << code.disassembly(address) << " changes " << part.name();
            }
        }
    }
}

TEST(Trace, ShowsOnlyWhatChangedAndAgreesWithTheCounts) {
    Debugger debugger = sample("count count");
    debugger.run_until_ready();
    const debug::CycleSpan span = debug::key_so_far(debugger.history());
    EXPECT_EQ(span.end - span.first, debugger.machine().last_key()->cycles);
    std::string changes;
    debug::trace(debugger.history(), span.first, span.end, [&](const debug::TraceEntry& entry) {
        for (const debug::Change& change : entry.changes) {
            changes += change.part == "return" ? "" : change.part + "=" + change.to.back() + " ";
        }
    });
    EXPECT_EQ(changes, "p=3 c=4 p=2 c=5 p=1 c=6 p=0 carry=1 data[0]=6 s0=0 ");

    const Address add_one = debugger.code().find("add_one").front();
    debug::KeyCounts counts;
    EXPECT_EQ(counts.of(debugger.history())[add_one], 3U);
    EXPECT_EQ(debugger.history().counts()[add_one], 6U);
    debugger.back_to_function_start();
    debugger.step(3);
    EXPECT_EQ(counts.of(debugger.history())[add_one], 1U);
}

TEST(Profile, CountsCallsAndInclusiveAndExclusiveCycles) {
    Debugger debugger = sample("count");
    EXPECT_FALSE(debug::profile_key(debugger.history()));
    debugger.run_to_last_key();
    const debug::KeyProfile key = debug::profile_key(debugger.history()).value();
    EXPECT_EQ(key.name, "count");
    std::map<std::string, debug::RoutineCost> costs;
    for (const debug::RoutineCost& cost : key.profile.routines) {
        costs[cost.name] = cost;
    }
    EXPECT_EQ(costs["add_one"].calls, 3U);
    EXPECT_EQ(costs["add_one"].exclusive, 9U);
    EXPECT_EQ(costs["add_one"].inclusive, 9U);
    EXPECT_EQ(costs["count"].calls, 1U);
    EXPECT_GE(costs["count"].exclusive, 12U);
    EXPECT_EQ(costs["count"].inclusive, costs["count"].exclusive + 9);
}

TEST(Profile, AddsUpToTheCycleCountOfEveryFunctionWithOrWithoutSource) {
    const Debugger start = scientific("3 enter .5");
    const auto bare = std::make_shared<const Program>(Program{.image = start.program().image});
    for (const Debugger& rom : {start, with_keys(bare, "")}) {
        for (const Function& function : start.program().description.functions) {
            SCOPED_TRACE(function.name);
            Debugger debugger = rom;
            debugger.drop_waiting_keys();
            debugger.press(start.waiting_keys());
            debugger.press(function.keys);
            debugger.run_until_ready();
            const debug::KeyProfile key = debug::profile_key(debugger.history()).value();
            Cycles exclusive = 0;
            for (const debug::RoutineCost& cost : key.profile.routines) {
                exclusive += cost.exclusive;
                EXPECT_TRUE(cost.calls > 0 && cost.exclusive <= cost.inclusive && cost.inclusive <= key.profile.cycles);
            }
            Cycles by_line = 0;
            for (const debug::LineCost& cost : debug::line_costs(key.profile, debugger.code())) {
                by_line += cost.cycles;
            }
            EXPECT_EQ(exclusive, debugger.machine().last_key()->cycles);
            EXPECT_EQ(by_line, exclusive);
            EXPECT_EQ(key.stretches.back().end - key.stretches.front().first, exclusive);
        }
    }
}

TEST(Search, FindsTextLabelsLinesAndAddresses) {
    const Debugger debugger = sample("");
    const debug::CodeMap& code = debugger.code();
    ASSERT_EQ(debug::search_text("ONLY call", code).size(), 1U);
    EXPECT_EQ(debug::search_text("ONLY call", code).front().place, "sample.asm:16");
    EXPECT_EQ(debug::search_places("one", code).front().text, "add_one");
    EXPECT_EQ(debug::search_places("sample.asm:24", code).front().text, "p - 1 -> p");
    EXPECT_EQ(debug::search_places("@7777", code).front().address, 07777);
    EXPECT_TRUE(debug::search_places("nowhere", code).empty());
    EXPECT_EQ(code.final_target(code.find("count.again").front()), code.find("add_one").front());

    const debug::CodeMap bare(std::make_shared<const Program>(Program{.image = debugger.program().image}));
    EXPECT_EQ(debug::search_text("c + 1", bare).at(0).address, code.find("add_one").front());
}

}  // namespace
}  // namespace wordtime::test
