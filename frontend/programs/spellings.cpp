#include "frontend/programs/spellings.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "emulator/machine/shift_keys.h"
#include "emulator/machine/typist.h"
#include "emulator/program/lookup.h"
#include "emulator/text/letter_case.h"
#include "emulator/text/utf8.h"

namespace wordtime::programs {
namespace {

struct PublishedStep {
    std::string_view function;
    std::string_view code;
    std::string_view spellings;  ///< as plain_spelling() leaves them, besides the function's name
};

// clang-format off
constexpr std::array<PublishedStep, 71> published_steps = {{
    {"point", "73", ". , dot decimal"},
    {"eex", "33", "ee"},
    {"chs", "32", "+/-"},
    {"enter", "31", "enter^ ent ent^ ^"},
    {"clx", "34", "clrx clearx"},
    {"clear", "14 34", "stk clstk clrstk clearstk clst"},
    {"swap", "21", "x<>y x><y x<->y x<=>y x-y xexchy xexchangey xswapy exch"},
    {"roll", "22", "rv rdn rd rdown rolldown rolldn r|"},
    {"lastx", "14 73", "lstx last"},
    {"pi", "15 73", ""},
    {"sub", "41", "- minus"},
    {"add", "51", "+ plus"},
    {"mul", "61", "* x times"},
    {"div", "71", "/ divide"},
    {"pow", "14 03", "y^x yx y**x"},
    {"sqrt", "14 02", "sqrtx sqrt(x) vx"},
    {"square", "15 02", "x^2 x2 x**2 xsq sq"},
    {"inv", "15 22", "1/x recip"},
    {"percent", "15 21", "%"},
    {"ln", "14 07", "lnx"},
    {"log", "14 08", "logx log10"},
    {"exp", "15 07", "e^x ex e**x"},
    {"pow10", "15 08", "10^x 10x 10**x alog"},
    {"sin", "14 04", ""},
    {"cos", "14 05", ""},
    {"tan", "14 06", ""},
    {"asin", "15 04", "sin-1 sin^-1 arcsin gsin"},
    {"acos", "15 05", "cos-1 cos^-1 arccos gcos"},
    {"atan", "15 06", "tan-1 tan^-1 arctan gtan"},
    {"int", "14 01", "ip"},
    {"frac", "15 01", "frc fp"},
    {"abs", "15 03", "|x|"},
    {"to_hms", "14 00", "->h.ms ->hms >h.ms >hms h.ms hms tohms"},
    {"from_hms", "15 00", "->h >h ->hr >hr h hr hms-> h.ms-> toh"},
    {"to_polar", "15 09", "->p >p ->pol >pol r->p r>p r-p p top"},
    {"to_rect", "14 09", "->r >r ->rec >rec ->rect p->r p>r p-r tor"},
    {"clear_registers", "14 33", "reg clreg clrreg clearreg clrg"},
    {"sigma_add", "25", "sigma+ sum+ s+ e+"},
    {"sigma_sub", "14 25", "sigma- sum- s- e-"},
    {"nop_sigma", "15 25", "gsigma+"},
    {"mean", "14 21", "xbar x-bar xmean avg"},
    {"sdev", "14 22", "s sd stddev stdev"},
    {"deg", "15 32", ""},
    {"rad", "15 33", ""},
    {"grad", "15 34", "grd"},
    {"if_less", "14 41", "x<y"},
    {"if_at_least", "14 51", "x>=y x=>y"},
    {"if_unequal", "14 61", "x!=y x#y x=/=y x/=y"},
    {"if_equal", "14 71", "x=y x==y"},
    {"if_negative", "15 41", "x<0"},
    {"if_not_negative", "15 51", "x>=0 x=>0"},
    {"if_not_zero", "15 61", "x!=0 x#0 x<>0 x=/=0 x/=0"},
    {"if_zero", "15 71", "x=0 x==0"},
    {"run_stop", "74", "r/s rs stop run/stop"},
    {"pause", "14 74", "pse"},
    {"nop", "15 74", ""},
    {"fact", "", "n! x! !"},
    {"roll_up", "", "r^ rup rollup"},
    // A number follows these.
    {"", "", ""},
    {"gto", "13", "goto gt0"},
    {"sto", "23", "st0"},
    {"rcl", "24", ""},
    {"sto_sub", "23 41", "sto- st0- st-"},
    {"sto_add", "23 51", "sto+ st0+ st+"},
    {"sto_mul", "23 61", "sto* stox st0* st0x st*"},
    {"sto_div", "23 71", "sto/ st0/ st/"},
    {"fix", "14 11", ""},
    {"sci", "14 12", ""},
    {"eng", "14 13", ""},
    {"rcl_sub", "", "rcl-"},
    {"rcl_add", "", "rcl+"},
}};

constexpr std::array<std::pair<std::string_view, std::string_view>, 30> plain_characters = {{
    {"x̄", "xbar"}, {"x¯", "xbar"}, {"⁻¹", "^-1"}, {"ˣ", "^x"}, {"²", "^2"}, {"√", "sqrt"}, {"π", "pi"},
    {"Σ", "sigma"}, {"∑", "sigma"}, {"Ʃ", "sigma"}, {"×", "*"}, {"∗", "*"}, {"÷", "/"}, {"−", "-"}, {"–", "-"},
    {"—", "-"}, {"·", "."}, {"≥", ">="}, {"≧", ">="}, {"⩾", ">="}, {"≠", "!="}, {"⇄", "<>"}, {"⇆", "<>"}, {"↔", "<>"},
    {"⇔", "<>"}, {"⇌", "<>"}, {"≷", "<>"}, {"→", "->"}, {"↑", "^"}, {"↓", "v"},
}};
// clang-format on

constexpr std::string_view decimal_digits = "0123456789";

/// In ASCII and lower case, without blanks.
std::string plain_spelling(std::string_view legend) {
    std::string plain = lower_case(legend);
    std::erase_if(plain, [](char byte) { return byte == ' ' || byte == '?' || byte == '{' || byte == '}'; });
    if (std::ranges::none_of(plain, is_utf8_continuation)) {
        return plain;
    }
    for (const auto& [fancy, simple] : plain_characters) {
        for (std::size_t at = plain.find(fancy); at != std::string::npos; at = plain.find(fancy, at + simple.size())) {
            plain.replace(at, fancy.size(), simple);
        }
    }
    return plain;
}

/// The rows from the one with no name on.
bool takes_number(const PublishedStep& step) {
    static const PublishedStep* const first = &*std::ranges::find(published_steps, "", &PublishedStep::function);
    return &step >= first;
}

std::string with_number(std::string_view stem, int number) {
    return stem == "gto" ? goto_name(number) : fmt::format("{}{}", stem, number);
}

/// The number of one or two digits that the whole text is; otherwise -1.
int small_number(std::string_view text) {
    const bool fits = !text.empty() && text.size() <= 2 && text.find_first_not_of(decimal_digits) == text.npos;
    return fits ? std::stoi(std::string(text)) : -1;
}

}  // namespace

std::string goto_name(int step) { return fmt::format("gto{:02}", step); }

int goto_target(std::string_view function) {
    const bool fits = function.starts_with("gto") && function.size() > 4 && function.size() < 8 &&
                      function.find_first_not_of(decimal_digits, 3) == std::string_view::npos;
    return fits ? std::stoi(std::string(function.substr(3))) : -1;
}

std::string published_code(std::string_view function) {
    for (const PublishedStep& step : published_steps) {
        if (!takes_number(step) && step.function == function) {
            return std::string(step.code);
        }
        const int number =
            function.starts_with(step.function) ? small_number(function.substr(step.function.size())) : -1;
        if (takes_number(step) && number >= 0 && (!step.code.empty() || step.function.empty())) {
            return fmt::format("{}{}{:02}", step.code, step.code.empty() ? "" : " ", number);
        }
    }
    return {};
}

std::string function_of_code(std::string_view code) {
    static const std::map<std::string, std::string, std::less<>> functions = [] {
        std::map<std::string, std::string, std::less<>> all;
        for (const PublishedStep& step : published_steps) {
            const int count = !takes_number(step) ? 1 : step.function == "gto" ? 100 : 10;
            for (int number = 0; number < count; ++number) {
                const std::string function =
                    takes_number(step) ? with_number(step.function, number) : std::string(step.function);
                all.emplace(published_code(function), function);
            }
        }
        all.erase("");
        return all;
    }();
    const auto found = functions.find(code);
    return found == functions.end() ? "" : found->second;
}

Spellings::Spellings(const Description& description) {
    for (const PublishedStep& step : published_steps) {
        // A stem is kept with a '#' in place of its number.
        const std::string mark = takes_number(step) ? "#" : "";
        functions_.emplace(std::string(step.function) + mark, step.function);
        for (const std::string_view spelling : split_tokens(step.spellings)) {
            functions_.emplace(std::string(spelling) + mark, step.function);
        }
    }
    functions_.insert({{"rcl*#", "rcl_mul"}, {"rclx#", "rcl_mul"}, {"rcl/#", "rcl_div"}});
    for (const Function& function : description.functions) {
        functions_.emplace(lower_case(function.name), function.name);
    }
    for (std::size_t plane = 0; plane < description.planes.size(); ++plane) {
        for (const Legend& legend : description.legends) {
            const Function* const function =
                legend.plane == description.planes[plane].name
                    ? find_function(description, keys_in_plane(description, plane, legend.key))
                    : nullptr;
            if (function != nullptr && !plain_spelling(legend.text).empty()) {
                functions_.emplace(plain_spelling(legend.text), function->name);
            }
        }
    }
    // The name of a shift key, or of a key that waits for a number, is no step by itself.
    std::erase_if(functions_, [&](const auto& entry) {
        return entry.first == "f" || entry.first == "g" ||
               (!entry.first.empty() && functions_.contains(entry.first + "#"));
    });
}

std::string Spellings::function_of(const std::string& plain) const {
    if (const auto found = functions_.find(plain); found != functions_.end() && !plain.ends_with('#')) {
        return found->second;
    }
    // "st03" is ST0 3, so the shorter number is tried too. A lone digit has the empty stem.
    for (const std::size_t digits : {std::size_t{2}, std::size_t{1}}) {
        const int number = plain.size() < digits ? -1 : small_number(plain.substr(plain.size() - digits));
        const auto stem = number < 0 ? functions_.end() : functions_.find(plain.substr(0, plain.size() - digits) + '#');
        if (stem != functions_.end() && (!stem->second.empty() || digits == 1)) {
            return with_number(stem->second, number);
        }
    }
    return {};
}

Spellings::Meaning Spellings::meaning_of(std::string_view legend) const {
    const std::string plain = plain_spelling(legend);
    if (std::string function = function_of(plain); !function.empty()) {
        return {std::move(function)};
    }
    if (plain.size() < 2 || (plain.front() != 'f' && plain.front() != 'g')) {
        return {};
    }
    // After a shift key, a digit or an operator names the key and not its function.
    const std::string function = function_of(plain.substr(1));
    const std::string key = published_code(function);
    if (key.size() == 2) {
        return {function_of_code((plain.front() == 'f' ? "14 " : "15 ") + key)};
    }
    return {function, plain.front()};
}

}  // namespace wordtime::programs
