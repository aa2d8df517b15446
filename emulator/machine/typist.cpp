#include "emulator/machine/typist.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "emulator/machine/keyboard.h"
#include "emulator/text/letter_case.h"
#include "emulator/text/nearest.h"

namespace wordtime {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 7> symbols = {
    {{"+", "add"}, {"-", "sub"}, {"*", "mul"}, {"/", "div"}, {"\u2212", "sub"}, {"\u00D7", "mul"}, {"\u00F7", "div"}}};

constexpr std::string_view no_names_remedy = "give keys by their codes, as in @33, or name the calculator with --model";

bool is_blank(char character) {
    return character <= ' ' && (character == ' ' || (character >= '\t' && character <= '\r'));
}

/// Removes the next word from `line`; empty at the end.
inline std::string_view take_token(std::string_view& line) {
    const char* begin = line.data();
    const char* const line_end = begin + line.size();
    while (begin != line_end && is_blank(*begin)) {
        ++begin;
    }
    const char* end = begin;
    while (end != line_end && !is_blank(*end)) {
        ++end;
    }
    line = {end, line_end};
    return {begin, end};
}

[[noreturn]] void refuse_missing_key(std::string_view name) {
    throw InputError(fmt::format("this ROM has no key named '{}' to type the number with", name));
}

[[noreturn]] void refuse_code(fmt::format_string<std::string> message, std::string_view token) {
    throw InputError(fmt::format(message, quoted_input(token)));
}

void append(const std::vector<KeyCode>& more, std::string_view name, std::vector<KeyCode>& keys) {
    if (more.empty()) {
        refuse_missing_key(name);
    }
    for (const KeyCode key : more) {
        keys.push_back(key);
    }
}

}  // namespace

/// Follows number entry from token to token, to know where ENTER must go.
class Typist::Sentence {
public:
    Sentence(const Typist& typist, std::vector<KeyCode>& keys) : typist_(typist), keys_(keys) {}

    void add(std::string_view token) {
        if (token.starts_with('@')) {
            keys_.push_back(typist_.key_code(token));
            entry_ = Entry::closed;
            prefix_.clear();
        } else {
            add_word(token);
        }
    }

private:
    enum class Entry : std::uint8_t { closed, open, awaits_exponent };

    /// Out of line, so that the loop over a batch of key codes stays small.
    [[gnu::noinline]] void add_word(std::string_view token) {
        if (looks_like_number(token) && !names_a_function(token)) {
            if (prefix_.empty() || !add_argument(token)) {
                add_number(token);
            }
            prefix_.clear();
        } else {
            add_function(typist_.function_named(token));
        }
    }

    /// A ROM may call a function "10x". The names of the digit keys are read as numbers.
    bool names_a_function(std::string_view token) const {
        return token.size() > 1 && typist_.functions_.contains(token);
    }

    /// The prefix with a key for each digit or point of the text; empty if it holds anything else.
    std::vector<KeyCode> prefix_with(std::string_view text) const {
        std::vector<KeyCode> sequence = prefix_;
        for (const char character : text) {
            if (character != '.' && (character < '0' || character > '9')) {
                return {};
            }
            const std::vector<KeyCode>& keys =
                character == '.' ? typist_.point_ : typist_.digits_.at(static_cast<std::size_t>(character - '0'));
            sequence.insert(sequence.end(), keys.begin(), keys.end());
        }
        return sequence;
    }

    /// False if the token is a number of its own.
    bool add_argument(std::string_view token) {
        if (const std::vector<KeyCode> sequence = prefix_with(token); typist_.sequences_.contains(sequence)) {
            keys_.insert(keys_.end(), sequence.begin() + std::ssize(prefix_), sequence.end());
            entry_ = Entry::closed;
            return true;
        }
        if (typist_.sequences_.contains(prefix_with("01")) && !typist_.sequences_.contains(prefix_with("0"))) {
            throw InputError(fmt::format("{} is no line of the program: give its two digits together, as in 'gto 05'",
                                         quoted_input(token)));
        }
        return false;
    }

    bool begins_a_function(const std::vector<KeyCode>& keys) const {
        const auto longer = typist_.sequences_.upper_bound(keys);
        return longer != typist_.sequences_.end() && longer->size() > keys.size() &&
               std::equal(keys.begin(), keys.end(), longer->begin());
    }

    void follow_prefix(const std::vector<KeyCode>& keys) {
        if (!prefix_.empty()) {
            prefix_.insert(prefix_.end(), keys.begin(), keys.end());
            if (begins_a_function(prefix_)) {
                return;
            }
            prefix_.clear();
        }
        if (begins_a_function(keys)) {
            prefix_ = keys;
        }
    }

    void add_number(std::string_view token) {
        const Number number = parse_number(token);
        if (typist_.functions_.empty()) {
            throw InputError(fmt::format("cannot type {}, because this ROM does not name its keys: {}",
                                         quoted_input(token), no_names_remedy));
        }
        if (entry_ == Entry::awaits_exponent) {
            typist_.type_exponent(as_exponent(number, token), keys_);
            exponent_keys_ = 0;
        } else {
            if (entry_ == Entry::open) {
                append(typist_.enter_, "enter", keys_);
            }
            const bool has_exponent =
                token.find('e') != std::string_view::npos || token.find('E') != std::string_view::npos;
            exponent_keys_ = typist_.spell(number, keys_, has_exponent ? Notation::scientific : Notation::positional);
        }
        entry_ = Entry::open;
    }

    void add_function(const Function& function) {
        // `1e20 chs` is -1e20. Pressed after the exponent that we typed, CHS would make it 1e-20.
        const bool is_chs = function.name == "chs";
        const std::size_t step_back = is_chs && entry_ == Entry::open ? exponent_keys_ : 0;
        keys_.insert(keys_.end() - static_cast<std::ptrdiff_t>(step_back), function.keys.begin(), function.keys.end());
        follow_prefix(function.keys);
        if (!is_chs) {
            entry_ = function.name == "eex" ? Entry::awaits_exponent : Entry::closed;
        }
    }

    static int as_exponent(const Number& number, std::string_view token) {
        const std::uint64_t unit = number.exponent == 0 ? Number::least_mantissa : Number::least_mantissa / 10;
        if (number.exponent < 0 || number.exponent > 1 || number.mantissa % unit != 0) {
            throw InputError(fmt::format("{} cannot follow 'eex': an exponent is a whole number from -99 to 99",
                                         quoted_input(token)));
        }
        const int magnitude = static_cast<int>(number.mantissa / unit);
        return number.negative ? -magnitude : magnitude;
    }

    const Typist& typist_;
    std::vector<KeyCode>& keys_;
    Entry entry_ = Entry::closed;
    std::size_t exponent_keys_ = 0;
    std::vector<KeyCode> prefix_;  ///< the last keys, if a longer function begins with them
};

std::vector<std::string_view> split_tokens(std::string_view line) {
    std::vector<std::string_view> tokens;
    for (std::string_view token = take_token(line); !token.empty(); token = take_token(line)) {
        tokens.push_back(token);
    }
    return tokens;
}

std::size_t find_switch_position(const Description& description, std::string_view name) {
    std::vector<std::string> names;
    for (const SwitchPosition& position : description.switch_positions) {
        if (lower_case(position.name) == lower_case(name)) {
            return names.size();
        }
        names.push_back(position.name);
    }
    throw InputError(names.empty() ? "this calculator has no slide switch"
                                   : fmt::format("the switch has the positions {}, not {}", list_alternatives(names),
                                                 quoted_input(name)));
}

Typist::Typist(const Program& program) {
    for (const Function& function : program.description.functions) {
        functions_.emplace(function.name, function);
        if (function.keys.size() > 1) {
            sequences_.insert(function.keys);
        }
        if (function.name.size() > 1 || !looks_like_number(function.name)) {
            names_.push_back(function.name);
        }
    }
    const auto keys_of = [this](std::string_view name) {
        const Function* const function = find(name);
        return function != nullptr ? function->keys : std::vector<KeyCode>{};
    };
    for (std::size_t digit = 0; digit < digits_.size(); ++digit) {
        digits_[digit] = keys_of(std::to_string(digit));
    }
    point_ = keys_of("point");
    chs_ = keys_of("chs");
    eex_ = keys_of("eex");
    enter_ = keys_of("enter");
    // The linker fills the gaps of a key table with other code. An original ROM may expect such codes: the HP-45's
    // hidden timer is on @74.
    keyboard_codes_only_ = std::any_of(functions_.begin(), functions_.end(),
                                       [](const auto& named) { return named.second.entry.has_value(); });
}

std::vector<KeyCode> Typist::keys_for(const std::vector<std::string>& tokens) const {
    std::vector<KeyCode> keys;
    Sentence sentence(*this, keys);
    for (const std::string& token : tokens) {
        sentence.add(token);
    }
    return keys;
}

std::vector<KeyCode> Typist::keys_for_line(std::string_view line) const {
    std::vector<KeyCode> keys;
    type_line(line, keys);
    return keys;
}

void Typist::type_line(std::string_view line, std::vector<KeyCode>& keys) const {
    Sentence sentence(*this, keys);
    for (std::string_view token = take_token(line); !token.empty(); token = take_token(line)) {
        sentence.add(token);
    }
}

void Typist::type_number(const Number& number, std::vector<KeyCode>& keys, Notation notation) const {
    spell(number, keys, notation);
}

void Typist::type_name(std::string_view name, std::vector<KeyCode>& keys) const {
    const Function& function = function_named(name);
    keys.insert(keys.end(), function.keys.begin(), function.keys.end());
}

const Function* Typist::find(std::string_view name) const {
    const auto found = functions_.find(name);
    return found == functions_.end() ? nullptr : &found->second;
}

const Function& Typist::function_named(std::string_view name) const {
    if (const Function* const function = find(name)) {
        return *function;
    }
    std::string usual = lower_case(name);
    for (const auto& [symbol, meaning] : symbols) {
        if (name == symbol) {
            usual = meaning;
        }
    }
    if (const Function* const function = find(usual)) {
        return *function;
    }
    refuse_name(name);
}

void Typist::refuse_name(std::string_view name) const {
    if (names_.empty()) {
        throw InputError(fmt::format("unknown token {}: this ROM does not name its functions, so {}",
                                     quoted_input(name), no_names_remedy));
    }
    throw InputError(fmt::format("unknown token {}: it is not a number or a function of this ROM; did you mean {}?",
                                 quoted_input(name), list_alternatives(nearest_names(name, names_))));
}

KeyCode Typist::key_code(std::string_view token) const {
    const auto is_octal = [](char character) { return character >= '0' && character <= '7'; };
    if (token.size() < 2 || token.size() > 3 || !is_octal(token[1]) || !is_octal(token.back())) {
        refuse_code("{} is not a key code: write two octal digits, as in @33", token);
    }
    const auto code = static_cast<KeyCode>((token.size() == 3 ? 8 * (token[1] - '0') : 0) + token.back() - '0');
    if (keyboard_codes_only_ && !is_on_keyboard(code)) {
        refuse_code("no key has the code {}", token);
    }
    return code;
}

void Typist::type_digit(int digit, std::vector<KeyCode>& keys) const {
    const auto index = static_cast<std::size_t>(digit);
    append(digits_.at(index), std::string_view("0123456789").substr(index, 1), keys);
}

/// CHS comes before the digits, the only place where the early HP-35 takes it.
void Typist::type_exponent(int exponent, std::vector<KeyCode>& keys) const {
    if (exponent < 0) {
        append(chs_, "chs", keys);
    }
    if (std::abs(exponent) >= 10) {
        type_digit(std::abs(exponent) / 10, keys);
    }
    type_digit(std::abs(exponent) % 10, keys);
}

std::size_t Typist::spell(const Number& number, std::vector<KeyCode>& keys, Notation notation) const {
    if (number.mantissa == 0) {
        type_digit(0, keys);
        return 0;
    }
    std::array<int, Number::digits> digits{};
    int significant = 0;
    std::uint64_t rest = number.mantissa;
    for (int place = Number::digits - 1; place >= 0; --place, rest /= 10) {
        digits[static_cast<std::size_t>(place)] = static_cast<int>(rest % 10);
        significant = significant == 0 && rest % 10 != 0 ? place + 1 : significant;
    }

    // Zeros between the point and the first digit take up room too.
    const bool fits = number.exponent < Number::digits && significant - number.exponent - 1 <= Number::digits;
    if (!fits && eex_.empty()) {
        throw InputError(fmt::format("cannot type {}: it does not fit ten digits, and this ROM has no 'eex' key",
                                     format_plain(number)));
    }
    const bool positional = fits && (notation == Notation::positional || eex_.empty() || number.exponent == 0);
    const int before_point = positional ? number.exponent + 1 : 1;

    for (int place = std::min(before_point, 0); place < std::max(significant, before_point); ++place) {
        if (place == before_point) {
            append(point_, "point", keys);
        }
        type_digit(place < 0 ? 0 : digits[static_cast<std::size_t>(place)], keys);
    }
    if (number.negative) {
        append(chs_, "chs", keys);
    }
    const std::size_t mantissa_end = keys.size();
    if (!positional) {
        append(eex_, "eex", keys);
        type_exponent(number.exponent, keys);
    }
    return keys.size() - mantissa_end;
}

}  // namespace wordtime
