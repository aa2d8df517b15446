#include "frontend/session/units.h"

#include <algorithm>
#include <optional>

#include "emulator/machine/typist.h"
#include "emulator/text/utf8.h"

namespace wordtime {
namespace {

constexpr std::string_view currencies =
    "$ ¢ £ ¥ ฿ 元 円 US$ A$ AU$ C$ CA$ HK$ NZ$ R$ S$ Fr Fr. Rs Rs. kr kr. zł Kč Ft lei руб руб. грн "
    "AED ARS AUD BRL CAD CHF CLP CNY CZK DKK EUR GBP HKD HUF IDR ILS INR JPY KRW MXN NOK NZD PLN RMB RON RUB SAR SEK "
    "SGD THB TRY TWD UAH USD ZAR dollar dollars euro euros Euro";
constexpr std::string_view metric_prefixes = "p n µ μ u m c d h k K M G T Ki Mi Gi Ti";
constexpr std::string_view metric_units =
    "m g s t l L A V W J N F H Ω Ω Hz Pa Wh Ah VA eV Bq Gy Sv lm lx mol ohm bar cal rad bit bps";
/// Alone, each of these may as well be a thousand, a billion or a trillion.
constexpr std::string_view units_that_need_a_prefix = "K B b T";
constexpr std::string_view other_units =
    "% ‰ ° °C °F ℃ ℉ Å deg grad sec min h hr hrs d yr hour hours day days week weeks month months year years "
    "in inch inches ft feet yd mi mile miles mph kn lb lbs lbf oz gal qt psi atm mmHg hp Btu Nm dB dBm rpm ppm ha au "
    "ly px pt dpi fps pcs byte bytes percent";

bool is_listed(std::string_view list, std::string_view word) {
    return std::ranges::count(split_tokens(list), word) > 0;
}

bool is_simple_unit(std::string_view word) {
    return is_listed(metric_units, word) || is_listed(other_units, word) ||
           std::ranges::any_of(split_tokens(metric_prefixes), [word](std::string_view prefix) {
               const std::string_view base = word.substr(std::min(prefix.size(), word.size()));
               return word.starts_with(prefix) &&
                      (is_listed(metric_units, base) || is_listed(units_that_need_a_prefix, base));
           });
}

}  // namespace

std::size_t currency_length(std::string_view text) {
    std::size_t longest = 0;
    for (const std::string_view currency : split_tokens(currencies)) {
        longest = text.starts_with(currency) ? std::max(longest, currency.size()) : longest;
    }
    std::string_view rest = text;
    const std::optional<char32_t> first = rest.empty() ? std::nullopt : take_character(rest);
    const bool in_currency_block = first >= U'\u20A0' && first <= U'\u20CF';
    return in_currency_block ? text.size() - rest.size() : longest;
}

bool has_decimal_point(std::string_view currency) {
    return is_listed("$ £ ¥ ₹ ₩ US$ A$ AU$ C$ CA$ HK$ NZ$ S$ Rs Rs. AUD CAD GBP INR JPY USD", currency);
}

bool is_unit(std::string_view text) {
    const bool is_compound = text.find_first_of("/*^") != std::string_view::npos;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find_first_of("/* ", start), text.size());
        const std::string_view factor = text.substr(start, end - start);
        const std::size_t caret = std::min(factor.find('^'), factor.size());
        const std::string_view name = factor.substr(0, caret);
        if (!(is_simple_unit(name) || (is_compound && name == "K")) ||
            factor.find_first_not_of("^-0123456789", caret) != std::string_view::npos) {
            return false;
        }
        start = end + 1;
    }
    return true;
}

}  // namespace wordtime
