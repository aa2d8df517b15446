// Stops inside the running microcode, to find the worked examples and to read the constants as they are loaded.
#include <gtest/gtest.h>
#include <mpfr.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>
#include <stdexcept>
#include <vector>

#include "tests/rom/rivals/rivals.h"

namespace wordtime::test {
namespace {

constexpr long double pi = std::numbers::pi_v<long double>;

/// The processor each time that it reaches the label while it works on these tokens.
std::vector<CpuState> stops_at(const std::string& rom, std::string_view line, const std::string& label) {
    Machine machine = rival(rom).before(line);
    const std::vector<Label>& labels = machine.program().source.labels;
    const auto found = std::ranges::find(labels, label, &Label::name);
    if (found == labels.end()) {
        throw std::invalid_argument(rom + " has no label " + label);
    }
    std::vector<CpuState> stops;
    while (!machine.idle()) {
        machine.step();
        if (machine.cpu().pc == found->address) {
            stops.push_back(machine.cpu());
        }
    }
    return stops;
}

/// The processor as the first call of a routine returns.
CpuState on_return_from(const std::string& rom, std::string_view line, const std::string& routine) {
    Machine machine = rival(rom).before(line);
    for (; !machine.idle(); machine.step()) {
        for (const CallSite& call : machine.program().source.calls) {
            if (call.first_word == machine.cpu().pc && call.callee == routine) {
                while (machine.cpu().pc != call.resumes_at && !machine.idle()) {
                    machine.step();
                }
                return machine.cpu();
            }
        }
    }
    throw std::invalid_argument(rom + " does not call " + routine);
}

long whole(Register digits) {
    long value = 0;
    for (int place = register_digits - 1; place >= 0; --place) {
        value = value * 10 + static_cast<long>((digits >> (4 * place)) & 0xF);
    }
    return value;
}

double wide(Register digits) { return static_cast<double>(whole(digits)) / 1e13; }
double narrow(Register digits) { return static_cast<double>(whole(digits)) / 1e12; }

/// The size of the first wide number.
double first(const CpuState& cpu) {
    const long exponent = whole(cpu.c) % 1000;
    return wide(cpu.a) * std::pow(10.0, exponent < 500 ? exponent : exponent - 1000);
}

TEST(WorkedExamples, BabylonianRootOf571) {
    const std::vector<CpuState> stops = stops_at("textbook", "5.71 sqrt", "store_guess");
    const std::vector<double> guesses{0.571, 5.2855, 3.182907, 2.488432, 2.391525, 2.389561};
    ASSERT_GT(stops.size(), guesses.size());
    ASSERT_LE(stops.size(), guesses.size() + 4);
    for (std::size_t step = 0; step < stops.size(); ++step) {
        EXPECT_NEAR(first(stops[step]), guesses[std::min(step, guesses.size() - 1)], 5e-7) << "step " << step;
    }
    EXPECT_EQ(rival("textbook").result_of("5.71 sqrt"), "2.389560629");
}

TEST(WorkedExamples, TangentOf32Degrees) {
    const auto before_stage = [](int stage) {
        return stops_at("textbook", "32 tan", "tangent_stage_" + std::to_string(stage)).at(0);
    };
    EXPECT_EQ(whole(before_stage(0).c) / 100'000'000, 5601) << "the turns of stages 0 to 4";

    const std::vector<std::pair<double, double>> vectors{
        {1, 0}, {1, 0}, {0.9005, 0.49001}, {0.869759, 0.543287}, {0.869759, 0.543287}, {0.869704, 0.543374}};
    int stage = 0;
    for (const auto& [x, y] : vectors) {
        const CpuState cpu = before_stage(stage);
        EXPECT_NEAR(wide(cpu.a), x, 5e-7) << "stage " << stage;
        EXPECT_NEAR(wide(cpu.m), y, 5e-7) << "stage " << stage;
        ++stage;
    }
    EXPECT_EQ(rival("textbook").result_of("32 tan"), "0.6248693519");
}

TEST(WorkedExamples, RangeReductionTakesOffWholeTurns) {
    EXPECT_DOUBLE_EQ(first(on_return_from("textbook", "380 tan", "remainder")), 20);
    EXPECT_DOUBLE_EQ(first(on_return_from("textbook", "1.234e10 tan", "remainder")), 280);
    EXPECT_EQ(rival("textbook").result_of("1.234e10 tan"), "-5.67128182");
}

/// A number of 256 bits.
class Exact {
public:
    explicit Exact(long value) {
        mpfr_init2(value_, 256);
        mpfr_set_si(value_, value, MPFR_RNDN);
    }
    Exact(const Exact&) = delete;
    Exact& operator=(const Exact&) = delete;
    ~Exact() { mpfr_clear(value_); }

    mpfr_ptr get() { return value_; }

    /// Multiplies by 10^places and rounds.
    long rounded(int places) {
        Exact scale(places);
        mpfr_exp10(scale.get(), scale.get(), MPFR_RNDN);
        mpfr_mul(value_, value_, scale.get(), MPFR_RNDN);
        return mpfr_get_si(value_, MPFR_RNDN);
    }

private:
    mpfr_t value_;
};

TEST(Constants, TheTextbooksTablesAreMpfrs) {
    for (int stage = 0; stage <= 6; ++stage) {
        Exact value(-stage);
        mpfr_exp10(value.get(), value.get(), MPFR_RNDN);
        mpfr_log1p(value.get(), value.get(), MPFR_RNDN);
        const CpuState cpu = on_return_from("textbook", "2 ln", "log_of_factor_" + std::to_string(stage));
        EXPECT_EQ(whole(cpu.b), value.rounded(13)) << "factor " << stage;
    }
    for (int stage = 0; stage <= 4; ++stage) {
        Exact value(-stage);
        mpfr_exp10(value.get(), value.get(), MPFR_RNDN);
        mpfr_atanu(value.get(), value.get(), 360, MPFR_RNDN);
        const CpuState cpu = on_return_from("textbook", "2 tan", "turn_angle_" + std::to_string(stage));
        EXPECT_EQ(whole(cpu.b), value.rounded(11 + stage)) << "turn " << stage;
    }
    Exact ten(10);
    mpfr_log(ten.get(), ten.get(), MPFR_RNDN);
    EXPECT_EQ(whole(on_return_from("textbook", "2 ln", "load_ln_ten").b), ten.rounded(12));

    Exact turn(-1);
    mpfr_acos(turn.get(), turn.get(), MPFR_RNDN);
    mpfr_mul_ui(turn.get(), turn.get(), 2, MPFR_RNDN);
    EXPECT_EQ(whole(on_return_from("textbook", "rad 2 tan", "fetch_full_turn").b), turn.rounded(13));
}

TEST(Constants, TheScaleFactorLeavesAVectorOfLengthOne) {
    for (const char* line : {"0 sin_cordic", "32 sin_cordic", "89.9 cos_cordic"}) {
        EXPECT_EQ(stops_at("textbook", line, "end_turn").size(), 100U) << line;
        const CpuState cpu = stops_at("textbook", line, "scaled_cordic.turned").at(0);
        EXPECT_NEAR(std::hypot(wide(cpu.a), wide(cpu.c)), 1, 1e-11) << line;
    }
}

/// The sizes of a series' coefficients, the first one first.
std::vector<double> coefficients(const std::string& rom, const std::string& line, const std::string& step) {
    std::vector<double> sizes;
    for (const CpuState& cpu : stops_at(rom, line, step)) {
        sizes.insert(sizes.begin(), narrow(cpu.c));
    }
    return sizes;
}

struct ChebyshevSeries {
    std::string line;
    std::size_t terms;
    double published_c0;
    double published_c1;
    std::function<long double(long double)> function;
};

/// The mean of f(cos t) cos kt, on other nodes than the assembler's.
double chebyshev_coefficient(const ChebyshevSeries& series, std::size_t k) {
    constexpr int nodes = 50;
    long double sum = 0;
    for (int node = 0; node < nodes; ++node) {
        const long double angle = (node + 0.5L) * pi / nodes;
        sum += series.function(std::cos(angle)) * std::cos(static_cast<long double>(k) * angle);
    }
    return static_cast<double>(sum / nodes);
}

TEST(Constants, TheChebyshevSeriesAreTheSpectrums) {
    const auto root = [](long double z) { return std::sqrt((z + 1) / 2); };
    const std::vector<ChebyshevSeries> all{
        {"1 exp", 8, 1.456999875, 0.248762434, [](long double z) { return std::exp2((z + 1) / 2); }},
        {"3 ln", 12, 0.930229221, -0.081841457,
         [](long double z) { return std::log1p((z + 0.5L) / 2.5L) / ((z + 0.5L) / 2.5L); }},
        {"1 sin", 6, 1.276278962, -0.142630785, [&](long double z) { return std::sin(pi / 2 * root(z)) / root(z); }},
        {"2 atan", 12, 0.881373587, -0.052946462, [&](long double z) { return std::atan(root(z)) / root(z); }},
    };
    for (const ChebyshevSeries& series : all) {
        SCOPED_TRACE(series.line);
        std::vector<double> sizes = coefficients("chebyshev", series.line, "clenshaw_step");
        sizes.insert(sizes.begin(), coefficients("chebyshev", series.line, "clenshaw_end").at(0));
        ASSERT_EQ(sizes.size(), series.terms);
        EXPECT_NEAR(sizes[0], series.published_c0, 5e-10);
        EXPECT_NEAR(sizes[1], std::fabs(series.published_c1), 5e-10);
        for (std::size_t k = 0; k < sizes.size(); ++k) {
            EXPECT_NEAR(sizes[k], std::fabs(chebyshev_coefficient(series, k)), 5.1e-13) << "c" << k;
        }
    }
}

struct TaylorSeries {
    std::string line;
    std::size_t terms;
    std::function<double(double)> coefficient;
};

TEST(Constants, TheTaylorSeriesAreTaylors) {
    const std::vector<TaylorSeries> all{
        {"1 exp", 12, [](double k) { return std::pow(std::numbers::ln2, k) / std::tgamma(k + 1); }},
        {"3 ln", 19, [](double k) { return 1 / (k + 1); }},
        {"1 sin", 8, [](double k) { return std::pow(std::numbers::pi / 2, 2 * k + 1) / std::tgamma(2 * k + 2); }},
        {"2 atan", 12, [](double k) { return 1 / (2 * k + 1); }},
    };
    for (const TaylorSeries& series : all) {
        SCOPED_TRACE(series.line);
        const std::vector<double> sizes = coefficients("taylor", series.line, "horner_step");
        ASSERT_EQ(sizes.size(), series.terms - 1) << "the constant term takes no step";
        for (std::size_t k = 1; k < series.terms; ++k) {
            EXPECT_NEAR(sizes[k - 1], series.coefficient(static_cast<double>(k)), 5.1e-13) << "c" << k;
        }
    }
}

}  // namespace
}  // namespace wordtime::test
