#include "emulator/study/sweep.h"

#include <gtest/gtest.h>

#include <cmath>

#include "emulator/study/background.h"
#include "emulator/study/lineup.h"
#include "emulator/study/real.h"
#include "emulator/study/replay.h"
#include "emulator/study/report/data.h"
#include "emulator/text/text_file.h"
#include "microcode/assembler.h"
#include "microcode/builtin/builtin.h"
#include "tests/support/toy.h"

namespace wordtime::test {
namespace {

SweepResult toy_sweep(const std::string& function, int from, int to) {
    return sweep({find_method(named_rom(toy_path), function)}, integers(from, to));
}

Experiment scientific(const std::string& function, AngleMode angle = AngleMode::deg) {
    static const NamedRom rom = named_rom("scientific");
    return {find_method(rom, function), angle};
}

Plan everyday(const Experiment& experiment, std::uint64_t points) {
    return {everyday_ranges(experiment.method.operation, experiment.angle), points};
}

std::vector<Sample> samples_of(const Experiment& experiment, const Plan& plan, SweepOptions options = {}) {
    std::vector<Sample> all;
    options.on_batch = [&all](const SweepResult&, std::span<const Sample> batch) {
        all.insert(all.end(), batch.begin(), batch.end());
    };
    sweep(experiment, plan, options);
    return all;
}

TEST(Points, StepEvenlyFromEndToEnd) {
    const auto values = [](const char* from, const char* to, Scale scale, std::uint64_t points) {
        const PointSource source({{{parse_number(from), parse_number(to), scale}}, points, false});
        std::string text;
        for (std::uint64_t i = 0; i < points; ++i) {
            text += format_plain(source.at(i).numbers[0]) + " ";
        }
        return text;
    };
    EXPECT_EQ(values("-0.3", "0.2", Scale::linear, 6), "-0.3 -0.2 -0.1 0 0.1 0.2 ");
    EXPECT_EQ(values("1e-99", "1e99", Scale::logarithmic, 3), "1e-99 1 1e99 ");
    EXPECT_EQ(values("-100", "-1", Scale::logarithmic, 3), "-100 -10 -1 ");
    EXPECT_EQ(values("2", "3", Scale::linear, 1), "2 ");
}

TEST(Points, AtRandomFillTheRangeAndFollowTheSeed) {
    Plan plan{{{parse_number("1"), parse_number("1e4"), Scale::logarithmic, true}}, 4000};
    const PointSource source(plan);
    std::array<int, 8> by_sign_and_decade{};
    for (std::uint64_t i = 0; i < plan.points; ++i) {
        const Number number = source.at(i).numbers[0];
        ++by_sign_and_decade.at(static_cast<std::size_t>(2 * number.exponent) + (number.negative ? 1 : 0));
    }
    for (const int count : by_sign_and_decade) {
        EXPECT_NEAR(count, 500, 80);
    }
    EXPECT_EQ(PointSource(plan).at(7), source.at(7));
    plan.seed = 2;
    EXPECT_NE(PointSource(plan).at(7), source.at(7));
}

TEST(Sweep, GivesTheFiguresWorkedOutByHand) {
    const SweepResult result = toy_sweep("sqrt", 1, 9);
    const Summary& measured = result.statistics.measured();
    EXPECT_EQ(measured.count, 9U);
    EXPECT_EQ(measured.correct, 1U);
    EXPECT_EQ(measured.slowest.cycles, measured.fastest.cycles + 16);
    EXPECT_DOUBLE_EQ(measured.mean_cycles(), static_cast<double>(measured.fastest.cycles + 8));
    EXPECT_DOUBLE_EQ(measured.max_ulps(), 6e9);  // 9 instead of 3
    double total = 0;
    for (int x = 1; x <= 9; ++x) {
        total += (x - std::sqrt(x)) * 1e9;
    }
    EXPECT_NEAR(measured.mean_ulps(), total / 9, 1e-3);

    std::string worst;
    for (const Sample& sample : result.statistics.worst()) {
        worst += format_plain(sample.arguments.numbers[0]);
    }
    EXPECT_EQ(worst, "98765");
    EXPECT_EQ(result.statistics.ulp_histogram().front(), 1U);
    EXPECT_EQ(result.statistics.ulp_histogram().back(), 8U);
    for (const CycleBin& bin : result.statistics.cycle_histogram(100)) {
        EXPECT_EQ(bin.count, (bin.from - measured.fastest.cycles) % 2 == 0 ? 1U : 0U);
    }
    // All but the loop run once: for 1 it makes two passes of two words.
    EXPECT_EQ(result.words, measured.fastest.cycles - 2);
}

TEST(Sweep, CountsApartWhatHasNoErrorInUlp) {
    const Statistics logarithm = toy_sweep("ln", 0, 2).statistics;
    EXPECT_EQ(logarithm.apart(Outcome::outside_domain).wrong, 1U);  // ln 0 raised no error
    EXPECT_EQ(logarithm.measured().missed_zeros, 1U);               // ln 1 gave 1
    EXPECT_NEAR(logarithm.measured().mean_ulps(), (2 - std::log(2)) * 1e10, 1e-3);

    EXPECT_EQ(toy_sweep("exp", 1, 3).statistics.apart(Outcome::refused).count, 3U);

    const SweepResult hung = toy_sweep("inv", 1, 2);
    EXPECT_EQ(hung.statistics.apart(Outcome::failed).count, 2U);
    EXPECT_EQ(hung.statistics.measured().count, 0U);
    EXPECT_NE(hung.problem, "");
}

TEST(Sweep, LeavesArgumentsOutsideTheDomainOutOfTheMeans) {
    const Statistics wide = sweep(scientific("sqrt"), integers(-20, 20)).statistics;
    const Statistics inside = sweep(scientific("sqrt"), integers(0, 20)).statistics;
    EXPECT_EQ(wide.apart(Outcome::outside_domain).count, 20U);
    EXPECT_EQ(wide.apart(Outcome::outside_domain).wrong, 0U);
    EXPECT_EQ(wide.measured().mean_cycles(), inside.measured().mean_cycles());
    EXPECT_EQ(wide.measured().mean_ulps(), inside.measured().mean_ulps());
    EXPECT_EQ(sweep(scientific("exp"), integers(221, 240)).statistics.apart(Outcome::out_of_range).count, 10U);
}

TEST(Sweep, IsTheSameOnAnyNumberOfThreads) {
    const Experiment experiment = scientific("pow");
    const Plan plan = everyday(experiment, 5000);
    const std::string alone = sweep_json(sweep(experiment, plan, {.threads = 1}));
    EXPECT_EQ(sweep_json(sweep(experiment, plan, {.threads = 2})), alone);
    EXPECT_EQ(sweep_json(sweep(experiment, plan, {.threads = 13})), alone);
}

TEST(Sweep, ShortcutsChangeNoSampleOnAnyRom) {
    for (const std::string& name : builtin_rom_names()) {
        for (const char* const function : {"div", "ln", "sin"}) {
            const Experiment experiment{find_method(named_rom(name), function)};
            const Plan plan = everyday(experiment, 1500);
            const std::vector<Sample> quick = samples_of(experiment, plan, {.threads = 1});
            const std::vector<Sample> sure = samples_of(experiment, plan, {.shortcuts = false});
            ASSERT_EQ(quick.size(), plan.points);
            for (std::size_t i = 0; i < quick.size(); ++i) {
                SCOPED_TRACE(name + " " + quick[i].arguments.text() + " " + function);
                ASSERT_EQ(quick[i].result, sure[i].result);
                ASSERT_EQ(quick[i].cycles, sure[i].cycles);
                ASSERT_EQ(quick[i].correct, sure[i].correct);
                ASSERT_NEAR(quick[i].ulps, sure[i].ulps, 1e-5);
            }
        }
    }
}

TEST(Entry, SkipsTypingOnEveryBuiltInRomAndReachesTheSameState) {
    for (const std::string& name : builtin_rom_names()) {
        Machine typed(builtin_rom(name));
        typed.run_until_ready();
        Machine skipped = typed;
        Entry entry(typed, {});
        const PointSource source(
            {{{parse_number("0.01"), parse_number("0.1")}, {parse_number("-9"), parse_number("-1")}}});
        int skips = 0;
        for (std::uint64_t i = 0; i < 200; ++i) {
            if (entry.skip_typing(source.at(i), skipped)) {
                ++skips;
                entry.type(source.at(i), typed);
                skipped.cpu().key = typed.cpu().key;
                ASSERT_TRUE(skipped.cpu() == typed.cpu()) << name << " " << source.at(i).text();
            }
        }
        EXPECT_GT(skips, 100) << name;
    }
}

/// The toy, but its digit 7 also sets a status bit, so its state is more than the digits in their places.
NamedRom toy_that_notices_sevens() {
    std::string source = read_text_file(toy_path).text;
    source.insert(source.find("        0 -> c[w]"), ".if {value} == 7\n1 -> s7\n.endif\n");
    source.insert(source.find("count:  c -> a[w]") + 6, " if s7 = 0\nthen go to .on\nno operation\n.on:");
    const Assembly assembly = assemble_text(source);
    EXPECT_TRUE(assembly.ok());
    return {"sevens", std::make_shared<const Program>(assembly.program)};
}

TEST(Entry, GoesOnTypingWhereItsStatesDifferInMoreThanTheDigits) {
    const auto skips = [](const NamedRom& rom) {
        Machine machine(rom.program);
        machine.run_until_ready();
        Entry entry(machine, {});
        int count = 0;
        for (int i = 0; i < 90; ++i) {
            count += entry.skip_typing({{nearest_number(1 + i % 9)}, 1}, machine) ? 1 : 0;
        }
        return count;
    };
    const NamedRom sevens = toy_that_notices_sevens();
    EXPECT_GT(skips(named_rom(toy_path)), 50);
    EXPECT_EQ(skips(sevens), 0);

    const Experiment experiment{find_method(sevens, "sqrt")};
    const Plan plan{{{.from = nearest_number(1), .to = nearest_number(9), .whole = true}}, 600};
    EXPECT_EQ(sweep_json(sweep(experiment, plan, {.threads = 1})),
              sweep_json(sweep(experiment, plan, {.shortcuts = false})));
}

// No trial number ends in 5555, so learning goes wrong, and only typing a point in full can show that.
TEST(Sweep, StopsWhenATypedPointContradictsWhatWasLearnt) {
    const Assembly assembly = assemble_text(R"(
        .plane main
        .otherwise main, wait
wait:   0 -> s0
        if s0 = 0
        then go to wait
        dispatch main
.macro digit value, code
        .key main, {code}, digit_{value}, name={value}
digit_{value}:
        shift left a[w]
        0 -> c[w]
        0 -> p
        load constant {value}
        a + c -> a[w]
        always go to notice
.endm
        digit 0, @44
        digit 1, @34
        digit 2, @33
        digit 3, @32
        digit 4, @24
        digit 5, @23
        digit 6, @22
        digit 7, @64
        digit 8, @63
        digit 9, @62
        .key main, @43, wait, name=point
notice: 3 -> p
        .digits 5555, 4
        3 -> p
        a - c -> c[wp]
        0 -> s7
        if c[wp] >= 1
        then go to .other
        1 -> s7
.other: 0 -> c[w]
        go to wait
        .key main, @06, root, name=sqrt
root:   if s7 = 0
        then go to wait
        no operation
        go to wait
)");
    ASSERT_TRUE(assembly.ok());
    const Experiment experiment{find_method({"sly", std::make_shared<const Program>(assembly.program)}, "sqrt")};
    const Plan plan = integers(5300, 5555);
    EXPECT_THROW(sweep(experiment, plan, {.threads = 1}), ShortcutError);
    const Summary typed = sweep(experiment, plan, {.shortcuts = false}).statistics.measured();
    EXPECT_EQ(format_plain(typed.slowest.arguments.numbers[0]), "5555");
}

TEST(Sweep, StoppedEarlyCoversTheFirstPoints) {
    const Experiment experiment = scientific("ln");
    std::atomic<bool> stop = false;
    SweepResult part =
        sweep(experiment, everyday(experiment, 100'000'000),
              {.threads = 3, .stop = &stop, .on_batch = [&stop](const SweepResult&, std::span<const Sample>) {
                   stop = true;
               }});
    ASSERT_FALSE(part.complete());
    part.plan.points = part.statistics.points();
    EXPECT_EQ(sweep_json(part), sweep_json(sweep(experiment, part.plan)));
}

TEST(RoundTrip, IsJudgedAgainstTheArgumentAndAgainstPerfectRounding) {
    // The toy always comes back. A perfect calculator does not: 1.414213562² rounds to 1.999999999.
    const Statistics statistics =
        sweep(round_trip(find_method(named_rom(toy_path), "sqrt"), AngleMode::deg), integers(1, 2)).statistics;
    EXPECT_EQ(statistics.measured().correct, 2U);
    EXPECT_EQ(statistics.ideal().correct, 1U);
    EXPECT_EQ(statistics.ideal().matched, 1U);
    EXPECT_DOUBLE_EQ(statistics.ideal().max_ulps, 1);
}

TEST(Replay, RepeatsTheSampleAndKeepsTheUsersNumbers) {
    const Experiment experiment = scientific("sin", AngleMode::rad);
    Machine user(experiment.method.rom.program);
    user.press(Typist(user.program()).keys_for_line("grad fix2 7 sto3 42"));
    for (const Sample& sample : samples_of(experiment, everyday(experiment, 20))) {
        Replay again = replay(experiment, sample, user);
        EXPECT_EQ(again.machine.press(again.function_keys), sample.cycles);
        EXPECT_EQ(again.machine.x(), sample.result);
        EXPECT_EQ(to_number(again.machine.stack()[1]), parse_number("42"));
        EXPECT_EQ(to_number(again.machine.value("r3").value_or(0)), parse_number("7"));
    }
}

TEST(BackgroundSweeps, ReportWhileTheyRunAndStopWhenAsked) {
    const Experiment experiment = scientific("ln");
    std::atomic<int> wakes = 0;
    BackgroundSweeps sweeps(
        {{experiment, everyday(experiment, 100)}, {experiment, everyday(experiment, 1'000'000'000)}}, [&wakes] {
            ++wakes;
            wakes.notify_one();
        });
    BackgroundSweeps::State state;
    while (!state.finished) {
        const int seen = wakes;
        state = sweeps.take_news().value_or(state);
        if (state.results.at(1).statistics.points() > 0) {
            sweeps.stop();
        }
        if (!state.finished) {
            wakes.wait(seen);
        }
    }
    EXPECT_EQ(sweep_json(state.results[0]), sweep_json(sweep(experiment, everyday(experiment, 100))));
    EXPECT_FALSE(state.results[1].complete());
    EXPECT_GT(state.share_done, 0.5);
}

}  // namespace
}  // namespace wordtime::test
