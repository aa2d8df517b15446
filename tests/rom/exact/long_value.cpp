#include "tests/rom/exact/long_value.h"

#include <map>

namespace wordtime::test {
namespace {

/// An angle of 1e99 takes 330 bits before the first that counts.
constexpr mpfr_prec_t long_bits = 512;

using MpfrFunction = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);

MpfrFunction mpfr_function(Operation operation) {
    using enum Operation;
    static const std::map<Operation, MpfrFunction> functions{
        {ln, mpfr_log},      {log, mpfr_log10},   {exp, mpfr_exp},     {pow10, mpfr_exp10}, {expm1, mpfr_expm1},
        {ln1p, mpfr_log1p},  {sin, mpfr_sin},     {cos, mpfr_cos},     {tan, mpfr_tan},     {sec, mpfr_sec},
        {csc, mpfr_csc},     {cot, mpfr_cot},     {asin, mpfr_asin},   {acos, mpfr_acos},   {atan, mpfr_atan},
        {sinh, mpfr_sinh},   {cosh, mpfr_cosh},   {tanh, mpfr_tanh},   {coth, mpfr_coth},   {sech, mpfr_sech},
        {csch, mpfr_csch},   {asinh, mpfr_asinh}, {acosh, mpfr_acosh}, {atanh, mpfr_atanh}, {acoth, mpfr_atanh},
        {asech, mpfr_acosh}, {acsch, mpfr_asinh}};
    return functions.at(operation);
}

}  // namespace

LongValue::LongValue(Operation operation, AngleMode mode, const std::string& first, const std::string& second)
    : value_{} {
    using enum Operation;
    mpfr_init2(value_, long_bits);
    mpfr_set_str(value_, first.c_str(), 10, MPFR_RNDN);
    MPFR_DECL_INIT(other, long_bits);
    if (info(operation).arguments == 2) {
        static const std::map<Operation, int (*)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t)> functions{
            {add, mpfr_add}, {mul, mpfr_mul}, {div, mpfr_div}, {pow, mpfr_pow}};
        mpfr_set_str(other, second.c_str(), 10, MPFR_RNDN);
        functions.at(operation)(value_, value_, other, MPFR_RNDN);
        return;
    }

    const AngleRole angle = mode == AngleMode::rad ? AngleRole::none : info(operation).angle;
    mpfr_const_pi(other, MPFR_RNDN);
    mpfr_div_ui(other, other, mode == AngleMode::deg ? 180 : 200, MPFR_RNDN);
    if (angle == AngleRole::argument) {
        mpfr_mul(value_, value_, other, MPFR_RNDN);
    }
    if (operation == acoth || operation == asech || operation == acsch) {
        mpfr_ui_div(value_, 1, value_, MPFR_RNDN);
    }
    mpfr_function(operation)(value_, value_, MPFR_RNDN);
    if (angle == AngleRole::result) {
        mpfr_div(value_, value_, other, MPFR_RNDN);
    }
}

LongValue::~LongValue() { mpfr_clear(value_); }

double LongValue::relative_error_of(const std::string& decimal) const {
    MPFR_DECL_INIT(error, long_bits);
    mpfr_set_str(error, decimal.c_str(), 10, MPFR_RNDN);
    mpfr_sub(error, error, value_, MPFR_RNDN);
    mpfr_div(error, error, value_, MPFR_RNDN);
    return mpfr_get_d(error, MPFR_RNDN);
}

}  // namespace wordtime::test
