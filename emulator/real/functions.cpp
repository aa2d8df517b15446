#include "emulator/real/functions.h"

namespace wordtime {
namespace {

int factorial(mpfr_ptr result, mpfr_srcptr n, mpfr_rnd_t rounding) {
    constexpr unsigned long beyond_range = 500;
    if (mpfr_integer_p(n) == 0 || mpfr_cmp_ui(n, 0) < 0 || mpfr_cmp_ui(n, beyond_range) > 0) {
        mpfr_set_nan(result);
        return 0;
    }
    return mpfr_fac_ui(result, mpfr_get_ui(n, rounding), rounding);
}

}  // namespace

const std::map<std::string, Real::Unary>& unary_functions() {
    static const std::map<std::string, Real::Unary> functions = {
        {"ln", mpfr_log},           {"log", mpfr_log10},      {"exp", mpfr_exp},          {"sqrt", mpfr_sqrt},
        {"sin", mpfr_sin},          {"cos", mpfr_cos},        {"tan", mpfr_tan},          {"asin", mpfr_asin},
        {"acos", mpfr_acos},        {"atan", mpfr_atan},      {"sinh", mpfr_sinh},        {"cosh", mpfr_cosh},
        {"tanh", mpfr_tanh},        {"asinh", mpfr_asinh},    {"acosh", mpfr_acosh},      {"atanh", mpfr_atanh},
        {"floor", mpfr_rint_floor}, {"ceil", mpfr_rint_ceil}, {"round", mpfr_rint_round}, {"abs", mpfr_abs},
        {"fact", factorial},
    };
    return functions;
}

const std::map<std::string, Real::Binary>& binary_functions() {
    static const std::map<std::string, Real::Binary> functions = {
        {"min", mpfr_min}, {"max", mpfr_max}, {"atan2", mpfr_atan2}};
    return functions;
}

}  // namespace wordtime
