#include <gtest/gtest.h>

#include <cmath>

#include "emulator/study/format.h"
#include "emulator/study/report/chart.h"
#include "emulator/study/report/data.h"
#include "emulator/study/report/figures_page.h"
#include "emulator/study/report/plain_text.h"
#include "emulator/study/report/summaries.h"
#include "emulator/study/report/svg.h"
#include "tests/support/toy.h"

namespace wordtime::test {
namespace {

std::string tick_texts(const Axis& axis, std::size_t most) {
    std::string text;
    for (const Tick& tick : axis.ticks(most)) {
        text += tick.text + " ";
    }
    return text;
}

TEST(Format, NeverRoundsAShareToAllOrNone) {
    EXPECT_EQ(format_share(999'999, 1'000'000), "99.9999%");
    EXPECT_EQ(format_share(1, 10'000), "0.01%");
    EXPECT_EQ(format_share(1, 3), "33.3%");
    EXPECT_EQ(format_share(3, 3), "100%");
    EXPECT_EQ(format_ulps(-6744.6), "-6,745");
    EXPECT_EQ(format_ulps(3.14e9), "3.1e9");
    EXPECT_EQ(format_real_time(7000), "2.00 s");
}

TEST(Axis, HasRoundTicksOnEveryScale) {
    EXPECT_EQ(tick_texts({"", -1, 1}, 5), "-1 -0.5 0 0.5 1 ");
    EXPECT_EQ(tick_texts({"", 0, 360}, 5), "0 90 180 270 360 ");
    EXPECT_EQ(tick_texts({"", 1e-10, 1e10, true}, 5), "1e-10 1e-5 1 1e5 1e10 ");
    EXPECT_EQ(tick_texts({"", 300, 6000, true}, 8), "500 1,000 2,000 5,000 ");
    EXPECT_EQ(tick_texts({"", -100, -1, true}, 3), "-1 -10 -100 ");
    EXPECT_EQ(tick_texts({"", 1, 1.000000001}, 10), "1 1.000000001 ");
    EXPECT_DOUBLE_EQ(Axis({"", 1, 1.000000001}).ticks(10).back().value, 1.000000001);
    const Axis axis{"", -100, -1, true};
    EXPECT_DOUBLE_EQ(axis.share(-10), 0.5);
    EXPECT_DOUBLE_EQ(axis.value_at(0.5), -10);
    EXPECT_EQ(axis_of_decades("", 0.1, 40).share(0), 0);
}

TEST(Chart, ShowsRealSamplesAndLeavesOutWhatIsHidden) {
    const SweepResult result = sweep({find_method(named_rom(toy_path), "sqrt")}, integers(1, 9));
    const std::vector<SweepResult> results{result, result};
    const Chart errors = error_chart(results, {true, false});
    ASSERT_EQ(errors.series.size(), 1U);
    EXPECT_EQ(errors.series[0].result, 1U);
    ASSERT_EQ(errors.series[0].points.size(), 9U);
    for (const ChartPoint& point : errors.series[0].points) {
        EXPECT_NEAR(point.y, (point.x - std::sqrt(point.x)) * 1e9, 1e-3);
        EXPECT_LT(point.y, errors.y.to);
    }
    const Chart cycles = cycles_chart(results);
    ASSERT_EQ(cycles.series.size(), 2U);
    for (const ChartPoint& point : cycles.series[0].points) {
        EXPECT_EQ(point.y, static_cast<double>(result.statistics.measured().fastest.cycles) + 2 * (point.x - 1));
    }
}

TEST(PlainText, EscapesForEachFormat) {
    EXPECT_EQ(plain_text("√x\x1b[2J\n\xff\xc2\x9b\xef\xbf\xbe\xe2\x88"), "√x?[2J?????????");
    for (const std::string formula : {"=1+1", "+1", "-1", "@SUM(A1)", " =1"}) {
        EXPECT_EQ(csv_text(formula), "'" + formula);
    }
    EXPECT_EQ(csv_text("\t=1"), "?=1");
    EXPECT_EQ(csv_text(R"(a "b", c)"), R"("a ""b"", c")");
    EXPECT_EQ(csv_text("a;=1"), R"("a;=1")");
    EXPECT_EQ(xml_text(R"(<a href="x">&)"), "&lt;a href=&quot;x&quot;&gt;&amp;");
    EXPECT_EQ(markdown_text("a|*b*<c>"), R"(a\|\*b\*\<c\>)");
    EXPECT_EQ(shortened("√√√√", 3), "√√…");
}

TEST(PlainText, NamesFromARomStayTextInEveryOutput) {
    Method method = find_method(named_rom(toy_path), "sqrt");
    method.rom.name = "=A1,\"b\"";
    method.description = "</text><b>x & y|\x1b";
    const std::vector<SweepResult> results{sweep({method}, integers(1, 9))};

    const std::string svg = sweeps_svg(results);
    EXPECT_NE(svg.find("=A1,&quot;b&quot;: &lt;/text&gt;&lt;b&gt;x &amp; y|?</text>"), std::string::npos);
    EXPECT_EQ(svg.find("<b>"), std::string::npos);
    const std::string cell = R"("'=A1,""b""",)";
    EXPECT_NE(sweeps_csv(results).find("\n" + cell), std::string::npos);
    EXPECT_TRUE(SampleCsv({method}).rows(results[0].statistics.worst()).starts_with(cell));
    EXPECT_EQ((sweep_text(results[0]) + comparison_table(results).text()).find('\x1b'), std::string::npos);
    EXPECT_NE(comparison_table(results).markdown().find(R"(y\|?)"), std::string::npos);
}

TEST(Figures, TakeTheRatioToTheFastestModelAndItsGeometricMean) {
    const NamedRom toy = named_rom(toy_path);
    const std::vector<Case> cases = parse_cases("function\targuments\nsqrt\t1\nSQRT\t9\nsquare\t1\nsinh\t1\n", "cases");
    const Figures alone = measure_figures(toy, cases);
    const auto record = [&alone](std::size_t function, const std::string& model, double times) {
        return Record{alone.functions[function].function,
                      model,
                      times * alone.functions[function].statistics.measured().mean_cycles(),
                      0,
                      47.4,
                      1.5};
    };
    const Figures figures =
        measure_figures(toy, cases, {record(0, "slow", 20), record(0, "fast", 8), record(1, "slow", 0.5)});
    EXPECT_EQ(figures.ratios(), (std::vector<double>{0.125, 2}));
    const std::string page = figures_markdown(figures);
    for (const char* const part : {"ratios is 0.500, and 1 of the 2 are below 1", "6.0e9 (50.0%) | 1.50 (47.4%)",
                                   "Of all 3 results, 2 (66.66%)", "Not in this ROM: sinh."}) {
        EXPECT_NE(page.find(part), std::string::npos) << part << " in\n" << page;
    }
}

TEST(Figures, RefuseABadTableWithItsLine) {
    for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
             {"", "t: the table has no rows"},
             {"function,arguments\n", "t:1: the header has no column 'function'"},
             {"function\targuments\n\nln\tabc\n", "t:3: "},
             {"function\targuments\nln\t1 2\n", "t:2: 'ln' takes 1 argument, not 2"}}) {
        try {
            parse_cases(text, "t");
            ADD_FAILURE() << text;
        } catch (const StudyError& error) {
            EXPECT_TRUE(std::string(error.what()).starts_with(message)) << error.what();
        }
    }
}

}  // namespace
}  // namespace wordtime::test
