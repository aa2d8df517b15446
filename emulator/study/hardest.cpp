#include "emulator/study/hardest.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <future>
#include <mutex>
#include <thread>
#include <utility>

#include "emulator/study/big_real.h"
#include "emulator/study/hardest_filter.h"
#include "emulator/study/method.h"
#include "emulator/study/quick_value.h"
#include "emulator/study/real.h"

namespace wordtime {
namespace {

constexpr std::size_t most_hard_cases = 1'000'000;
constexpr std::int64_t numbers_in_decade = 9 * Number::least_mantissa;
/// What a thread takes at a time.
constexpr std::int64_t longest_stretch = 100'000'000;

/// Counts the ten-digit numbers in their order: 0 for zero, 1 for 1e-99, −1 for −1e-99.
std::int64_t rank_of(const Number& number) {
    if (number.mantissa == 0) {
        return 0;
    }
    const std::int64_t size = (number.exponent + Number::max_exponent) * numbers_in_decade +
                              static_cast<std::int64_t>(number.mantissa - Number::least_mantissa) + 1;
    return number.negative ? -size : size;
}

/// Neighbours of one sign and exponent, whose sizes rise from the first.
struct Stretch {
    Number first;
    std::uint64_t count = 0;

    [[nodiscard]] Number at(std::uint64_t step) const {
        return {first.negative, first.mantissa + step, first.exponent};
    }
    void drop(std::uint64_t steps) {
        first.mantissa += steps;
        count -= steps;
    }
};

std::vector<Stretch> stretches_of(const HardSearch& search) {
    std::vector<Stretch> stretches;
    for (const bool negative : {true, false}) {
        const std::int64_t end = negative ? -rank_of(search.from) : rank_of(search.to);
        std::int64_t done = std::max<std::int64_t>((negative ? -rank_of(search.to) : rank_of(search.from)) - 1, 0);
        while (done < end) {
            const std::int64_t count = std::min(longest_stretch - done % longest_stretch, end - done);
            const Number first{negative, Number::least_mantissa + static_cast<std::uint64_t>(done % numbers_in_decade),
                               static_cast<int>(done / numbers_in_decade) - Number::max_exponent};
            stretches.push_back({first, static_cast<std::uint64_t>(count)});
            done += count;
        }
    }
    return stretches;
}

/// From a size in ulps.
std::string thirty_digits(mpfr_ptr ulps, bool negative, int exponent) {
    constexpr std::size_t length = 30;
    std::array<char, length + 2> digits{};
    mpfr_exp_t before_point = 0;
    mpfr_get_str(digits.data(), &before_point, 10, length, ulps, to_nearest);
    return fmt::format("{}{}.{}e{:+}", negative ? "-" : "", digits[0], &digits[1],
                       exponent + before_point - Number::digits);
}

/// One thread's search.
class StretchSearch {
public:
    explicit StretchSearch(const HardSearch& search) : search_(search) {}

    /// Searches the start of the stretch, drops that from it, and returns the cases.
    std::vector<HardCase> advance(Stretch& stretch) {
        if (rounds_alike(stretch)) {
            stretch.drop(stretch.count);
        } else if (const std::optional<SmoothBlock> block = fit(stretch)) {
            for (const std::uint64_t step : block->suspects(search_.within)) {
                examine(stretch.at(step));
            }
            stretch.drop(block->length());
        } else {
            const std::uint64_t count = std::min(stretch.count, 4 * SmoothBlock::shortest);
            for (std::uint64_t step = 0; step < count; ++step) {
                examine(stretch.at(step));
            }
            stretch.drop(count);
        }
        return std::exchange(found_, {});
    }

private:
    [[nodiscard]] TrueValue value_at(const Number& x) const {
        return quick_value(search_.operation, search_.angle, {&x, 1});
    }

    [[nodiscard]] std::optional<SmoothBlock> fit(const Stretch& stretch) const {
        const TrueValue value = value_at(stretch.first);
        if (value.is_zero() || value.kind == TrueValue::Kind::undefined || value.kind == TrueValue::Kind::pole) {
            return std::nullopt;
        }
        return SmoothBlock::fit(search_.operation, search_.angle, stretch.first, stretch.count);
    }

    /// Within a decade a function is monotonic, unless it is circular and passes a quarter turn. So if both ends give
    /// one result and are not hard, no argument between them is: tanh of large numbers, say, or an overflow.
    [[nodiscard]] bool rounds_alike(const Stretch& stretch) const {
        const Number last = stretch.at(stretch.count - 1);
        if (info(search_.operation).angle == AngleRole::argument && last.exponent >= 0) {
            return false;
        }
        const TrueValue one = value_at(stretch.first);
        const TrueValue other = value_at(last);
        return one.kind == other.kind && one.rounded() == other.rounded() &&
               !hard_case(search_.operation, search_.angle, stretch.first, search_.within) &&
               !hard_case(search_.operation, search_.angle, last, search_.within);
    }

    void examine(const Number& x) {
        const std::optional<TrueValue> estimate = estimated_value(search_.operation, search_.angle, {&x, 1});
        if (estimate && 0.5 - std::abs(estimate->excess) > search_.within + estimate_tolerance) {
            return;
        }
        if (std::optional<HardCase> found = hard_case(search_.operation, search_.angle, x, search_.within)) {
            found_.push_back(std::move(*found));
        }
    }

    const HardSearch& search_;
    std::vector<HardCase> found_;
};

}  // namespace

std::optional<int> HardCase::digits_needed() const {
    if (distance == 0) {
        return std::nullopt;
    }
    return Number::digits + static_cast<int>(std::ceil(-std::log10(std::abs(distance))));
}

std::uint64_t HardSearch::arguments() const {
    const std::int64_t first = rank_of(from);
    const std::int64_t last = rank_of(to);
    if (first > last) {
        throw StudyError(fmt::format("the range from {0} to {1} is reversed: did you mean from {1} to {0}?",
                                     format_plain(from), format_plain(to)));
    }
    return static_cast<std::uint64_t>(last - first + (first <= 0 && last >= 0 ? 0 : 1));
}

HardSearch decade_search(Operation operation, AngleMode angle, std::optional<Number> from, std::optional<Number> to) {
    if (!from && !to) {
        const Number two = nearest_number(2);
        from = nearest_number(singular_value(operation, angle, {&two, 1}) ? 0.1 : 1);
    }
    const Number given = from ? *from : to.value_or(Number{});
    if ((!from || !to) && given.mantissa == 0) {
        throw StudyError("no decade begins or ends at 0: give both ends of the range");
    }
    const Number other = nearest_number(to_double(given) * (from.has_value() != given.negative ? 10 : 0.1));
    return {operation, angle, from.value_or(other), to.value_or(other)};
}

double distance_to_find(std::uint64_t wanted, std::uint64_t arguments) {
    const double exact = static_cast<double>(wanted) / 2 / static_cast<double>(std::max<std::uint64_t>(arguments, 1));
    const double unit = std::pow(10.0, std::floor(std::log10(exact)));
    return std::min(to_double(nearest_number(std::ceil(exact / unit) * unit)), 0.5);
}

std::optional<HardCase> hard_case(Operation operation, AngleMode angle, const Number& argument, double within) {
    constexpr mpfr_prec_t usual_bits = 191;
    constexpr double usual_resolution = 0x1p-70;
    if (singular_value(operation, angle, {&argument, 1})) {
        return std::nullopt;
    }
    for (const mpfr_prec_t bits : {usual_bits, deciding_bits}) {
        BigReal value(bits);
        BigReal rest(bits);
        evaluate_operation(value, operation, angle, {&argument, 1});
        // Below half of 1e-99 or above twice 1e100, no boundary is near.
        if (const double size = std::abs(mpfr_get_d(value, to_nearest)); !(size > 5e-100 && size < 2e100)) {
            return std::nullopt;
        }
        const bool negative = mpfr_sgn(value) < 0;
        const int exponent = scale_to_ulps(value);
        const double whole = std::floor(mpfr_get_d(value, MPFR_RNDZ));
        mpfr_sub_d(rest, value, whole + 0.5, to_nearest);
        const double distance = mpfr_get_d(rest, to_nearest);
        const bool edge_of_underflow = exponent == -Number::max_exponent - 1 && whole == 9'999'999'999;
        if (std::abs(distance) > within || (std::abs(exponent) > Number::max_exponent && !edge_of_underflow)) {
            return std::nullopt;
        }
        if (std::abs(distance) > usual_resolution || bits == deciding_bits) {
            return HardCase{argument, std::abs(distance) < std::ldexp(1.0, -deciding_trusted_bits) ? 0 : distance,
                            true_value(operation, angle, {&argument, 1}).rounded(),
                            thirty_digits(value, negative, exponent)};
        }
    }
    return std::nullopt;
}

void check_search(const HardSearch& search) {
    if (!calm_radius(search.operation, search.angle, search.from)) {
        throw StudyError(
            fmt::format("the search takes a smooth standard function of one argument, such as ln; {} is not one",
                        search.operation >= Operation::own_of_x ? "a ROM's own function"
                                                                : quoted_input(info(search.operation).name)));
    }
    if (search.arguments() == 0) {
        throw StudyError("the range holds no argument but 0");
    }
    if (!(search.within > 0 && search.within <= 0.5)) {
        throw StudyError("the distance from a boundary must be above 0, and at most 0.5 ulp");
    }
}

HardCases find_hard_cases(const HardSearch& search, const HardSearchOptions& options) {
    check_search(search);
    const std::vector<Stretch> stretches = stretches_of(search);
    HardCases result{search};
    std::mutex mutex;
    std::atomic<std::size_t> taken = 0;
    std::atomic<bool> too_many = false;
    const auto stopped = [&] { return too_many || (options.stop != nullptr && *options.stop); };
    const auto work = [&] {
        StretchSearch own(search);
        for (std::size_t index = taken++; index < stretches.size() && !stopped(); index = taken++) {
            for (Stretch rest = stretches[index]; rest.count > 0 && !stopped();) {
                const std::uint64_t before = rest.count;
                const std::vector<HardCase> found = own.advance(rest);
                const std::lock_guard lock(mutex);
                result.cases.insert(result.cases.end(), found.begin(), found.end());
                result.searched += before - rest.count;
                too_many = result.cases.size() > most_hard_cases;
                if (options.on_progress) {
                    options.on_progress(before - rest.count);
                }
            }
        }
    };
    const std::size_t threads = options.threads != 0 ? options.threads : std::thread::hardware_concurrency();
    std::vector<std::future<void>> others;
    while (others.size() + 1 < std::min(threads, stretches.size())) {
        others.push_back(std::async(std::launch::async | std::launch::deferred, work));
    }
    work();
    for (std::future<void>& other : others) {
        other.get();
    }
    if (too_many) {
        throw StudyError(fmt::format(
            "more than a million arguments are within {:g} ulp of a boundary: take a smaller distance or range",
            search.within));
    }
    std::sort(result.cases.begin(), result.cases.end(), [](const HardCase& one, const HardCase& other) {
        return std::pair(std::abs(one.distance), rank_of(one.argument)) <
               std::pair(std::abs(other.distance), rank_of(other.argument));
    });
    return result;
}

}  // namespace wordtime
