#include "frontend/programs/listing.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>

#include "emulator/program/lookup.h"
#include "emulator/text/nearest.h"
#include "emulator/text/text_file.h"
#include "frontend/programs/step_reader.h"

namespace wordtime::programs {
namespace {

using WordLine = std::vector<ListingWord>;

/// Reading some words as a comment is a last resort.
constexpr int doubt_of_comment = 1;
constexpr int doubt_of_failure = 1000;
/// A step's number, code and legend take no more words.
constexpr std::size_t words_shown = 8;
constexpr std::size_t longest_run_in = 4000;

/// Ends the reading.
struct ListingFault {
    int line = 0;
    std::string message;
    std::string remedy;
};

/// Steps are numbered "01" or "001" as a rule, so that a note may begin with "1".
bool is_padded(const ListingWord& word) { return number_in(word) >= 0 && word.text.size() >= 2; }

class ListingParser {
public:
    ListingParser(const std::vector<std::string>& text, const Description& description, Listing& listing)
        : lines_(words_by_line(text)), description_(description), spellings_(description), listing_(listing) {}

    void run() {
        if (!read_unnumbered()) {
            numbered_ = true;
            find_first_step();
            untangle_columns();
            while (next_ < lines_.size()) {
                read_line();
            }
        }
        if (listing_.steps.empty()) {
            throw ListingFault{0, "there is no program here: no step 01 was found",
                               "a listing has a number and a key on each line, such as '01 STO 1'"};
        }
        // Among legends with no codes, "05 25" is more likely the number 25, which takes two steps, than Σ+.
        if (bare_code_ != 0 && has_bare_legend_ && !has_both_) {
            throw ListingFault{bare_code_, "this step is a number of several digits, or a key code with no legend",
                               "give each digit a step of its own, or name the key"};
        }
    }

private:
    [[nodiscard]] int expected() const { return static_cast<int>(listing_.steps.size()) + 1 + empty_steps_; }

    [[nodiscard]] int step_number(const ListingWord& word) const {
        return padded_ && !is_padded(word) ? -1 : number_in(word);
    }

    /// The step that the words are, with a comment perhaps.
    [[nodiscard]] std::optional<StepReading> single_step(ListingWords words) const {
        std::optional<StepReading> best;
        int least = doubt_of_failure;
        for (const StepReading& reading : readings_of(words, spellings_)) {
            const int doubt = reading.doubt() + (reading.length < words.size() ? doubt_of_comment : 0);
            if (doubt < least && can_follow(reading, words.subspan(reading.length), spellings_)) {
                best = reading;
                least = doubt;
            }
        }
        return best;
    }

    /// A list of keys, one a line.
    bool read_unnumbered() {
        const auto is_step = [&](const WordLine& words) {
            return words.size() <= words_shown && !spellings_.meaning_of(text_of(words)).function.empty() &&
                   (words.size() == 1 || !is_padded(words.front()));
        };
        if (!std::all_of(lines_.begin(), lines_.end(), is_step)) {
            return false;
        }
        for (const WordLine& words : lines_) {
            add({spellings_.meaning_of(text_of(words)).function, text_of(words)}, words.front().line);
        }
        return true;
    }

    /// Leaves out the title, and whatever else stands before step 1.
    void find_first_step() {
        const auto begins_program = [&](ListingWords words) {
            return number_in(words.front()) == 1 && !readings_of(words.subspan(1), spellings_).empty();
        };
        const auto skip_to = [&](const auto& fits) {
            next_ = static_cast<std::size_t>(std::find_if(lines_.begin(), lines_.end(), fits) - lines_.begin());
            return next_ < lines_.size();
        };
        if (skip_to([&](const WordLine& words) { return is_padded(words.front()) && begins_program(words); }) ||
            skip_to([](const WordLine& words) { return words.front().text == "01" || words.front().text == "001"; })) {
            return;
        }
        // Text from a web page may have the title on the same line.
        for (next_ = 0; next_ < lines_.size(); ++next_) {
            WordLine& words = lines_[next_];
            const auto first =
                std::find_if(words.begin(), words.end(), [](const auto& word) { return word.text == "01"; });
            if (first != words.end() && begins_program({first, words.end()}) && find_number({first, words.end()}, 2)) {
                words.erase(words.begin(), first);
                return;
            }
        }
        padded_ = !skip_to([&](const WordLine& words) {
            return number_in(words.front()) == 1 && single_step(ListingWords(words).subspan(1));
        });
        next_ = padded_ ? 0 : next_;
    }

    /// Where a word after the first is this step's number.
    [[nodiscard]] std::optional<std::size_t> find_number(ListingWords words, int number, std::size_t from = 1) const {
        for (std::size_t index = from; index < words.size(); ++index) {
            if (is_padded(words[index]) && number_in(words[index]) == number) {
                return index;
            }
        }
        return std::nullopt;
    }

    /// Where steps 01 to 25 have 26 to 49 beside them, puts the second column below the first.
    void untangle_columns() {
        for (std::size_t top = next_; top < lines_.size();) {
            const int first = step_number(lines_[top].front());
            std::size_t end = top;
            while (end < lines_.size() && step_number(lines_[end].front()) == first + static_cast<int>(end - top)) {
                ++end;
            }
            std::vector<WordLine> column;
            for (std::size_t row = top; row < end && end > top + 1; ++row) {
                WordLine& words = lines_[row];
                const int number = first + static_cast<int>(end - top + row - top);
                std::optional<std::size_t> cut = find_number(words, number, 2);
                while (cut && !(single_step(ListingWords(words).subspan(1, *cut - 1)) && *cut + 1 < words.size() &&
                                (words[*cut].begins_cell || single_step(ListingWords(words).subspan(*cut + 1))) &&
                                !is_one_coded_step(words, *cut))) {
                    cut = find_number(words, number, *cut + 1);
                }
                if (!cut) {
                    break;
                }
                column.emplace_back(words.begin() + static_cast<std::ptrdiff_t>(*cut), words.end());
                words.resize(*cut);
            }
            lines_.insert(lines_.begin() + static_cast<std::ptrdiff_t>(end), column.begin(), column.end());
            top = column.empty() ? lines_.size() : end;
        }
    }

    /// Whether the word at `index` belongs to the key code of the line's step.
    [[nodiscard]] bool is_one_coded_step(ListingWords words, std::size_t index) const {
        const std::vector<StepReading> readings = readings_of(words.subspan(1), spellings_);
        return std::any_of(readings.begin(), readings.end(),
                           [&](const StepReading& reading) { return reading.length >= index && reading.doubt() == 0; });
    }

    /// Whether the next line that begins with a number has this one.
    [[nodiscard]] bool is_followed_by(int number) const {
        for (std::size_t later = next_; later < lines_.size(); ++later) {
            if (step_number(lines_[later].front()) >= 0) {
                return step_number(lines_[later].front()) == number;
            }
        }
        return false;
    }

    void read_line() {
        const WordLine& words = lines_[next_++];
        const int number = step_number(words.front());
        const int line = words.front().line;
        if (number <= 0) {
            return;
        }
        if (number == expected() && !is_followed_by(number + 1) && find_number(words, number + 1, 2)) {
            read_run_in(words);
            return;
        }
        const std::optional<StepReading> step = single_step(ListingWords(words).subspan(1));
        // Below the listing, a note may begin with a number too.
        const bool in_listing =
            words.front().text.starts_with('0') || line <= last_line_ + 1 || is_followed_by(number + 1);
        if (number != expected()) {
            if (step && in_listing) {
                throw ListingFault{line,
                                   fmt::format("this is step {:02}, but step {:02} comes next", number, expected()),
                                   "look for a line that is missing or doubled; a file holds one program"};
            }
            if (step && number > expected() && number <= expected() + 2) {
                notice(line, fmt::format("taken as a note, since step {:02} is missing before it", expected()));
            }
        } else if (words.size() == 1) {
            first_empty_line_ = empty_steps_++ == 0 ? line : first_empty_line_;
            last_line_ = line;
        } else if (step) {
            add(*step, line);
        } else if (in_listing) {
            refuse_step(words);
        } else {
            notice(line, fmt::format("taken as a note, and not as step {:02}", number));
        }
    }

    [[noreturn]] void refuse_step(ListingWords words) const {
        const std::string written = text_of(words.subspan(1, std::min(words.size() - 1, words_shown)));
        std::vector<std::string> names;
        for (const Function& function : description_.functions) {
            names.push_back(function.name);
        }
        const std::vector<std::string> near = nearest_names(lower_case(written.substr(0, 40)), names);
        throw ListingFault{words.front().line,
                           fmt::format("step {:02} is not understood: '{}'", number_in(words.front()), written),
                           near.empty() ? "write one key, by its legend or its name; a comment may follow after ';'"
                                        : fmt::format("did you mean {}?", list_alternatives(near))};
    }

    /// The best way to read the steps of a run-in listing from one of them on.
    struct Continuation {
        int doubt = doubt_of_failure;
        std::optional<StepReading> step;
        std::size_t next = 0;  ///< where the next step's number is; the end if there is none
    };
    using Continuations = std::map<std::size_t, Continuation>;

    /// Only the rising numbers part the steps, and a key code or a digit may look like one.
    const Continuation& continue_at(ListingWords words, std::size_t at, Continuations& known) const {
        if (known.contains(at)) {
            return known[at];
        }
        Continuation best;
        const int next_number = number_in(words[at]) + 1;
        for (const StepReading& reading : readings_of(words.subspan(at + 1), spellings_)) {
            const std::size_t end = at + 1 + reading.length;
            const std::optional<std::size_t> number = find_number(words, next_number, end);
            // What looks like a wrong code with a comment is then the next step, which is not understood.
            const bool takes_number = reading.contradicts_code() && find_number(words.first(end), next_number, at + 2);
            const auto consider = [&](std::size_t next, int later_doubt) {
                const int doubt = reading.doubt() + (next > end ? doubt_of_comment : 0) + later_doubt;
                if ((!best.step || doubt < best.doubt) && (!takes_number || next == end) &&
                    can_follow(reading, words.subspan(end, next - end), spellings_)) {
                    best = {doubt, reading, next};
                }
            };
            if (number) {
                consider(*number, continue_at(words, *number, known).doubt);
            }
            // A comment on the last step may hold the next number, but does not begin with it, nor count on.
            if (!number || (*number > end && !find_number(words, next_number + 1, *number) &&
                            !single_step(words.subspan(*number + 1)))) {
                consider(words.size(), 0);
            }
        }
        return known[at] = best;
    }

    void read_run_in(WordLine words) {
        // Such text may be wrapped anywhere.
        for (; next_ < lines_.size() && lines_[next_].front().line == words.back().line + 1; ++next_) {
            const std::size_t first = words.size();
            words.insert(words.end(), lines_[next_].begin(), lines_[next_].end());
            words[first].begins_cell = number_in(words[first]) < 0 && lines_[next_].front().text.size() > 2;
        }
        if (words.size() > longest_run_in) {
            throw ListingFault{words.front().line, fmt::format("this paragraph has more than {} words", longest_run_in),
                               "put a blank line between the steps and the text after them"};
        }
        Continuations known;
        for (std::size_t at = 0; at < words.size();) {
            const Continuation& way = continue_at(words, at, known);
            const ListingWords rest = ListingWords(words).subspan(at);
            if (!way.step) {
                refuse_step(rest.first(find_number(rest, expected() + 1).value_or(rest.size())));
            }
            add(*way.step, rest.front().line);
            if (way.next == words.size() && find_number(rest, expected() + 1, way.step->length + 1)) {
                throw ListingFault{rest.front().line, fmt::format("step {:02} is missing", expected()),
                                   "number the steps without a gap"};
            }
            at = way.next;
        }
    }

    void notice(int line, const std::string& text) {
        listing_.notices.push_back(printable(fmt::format("{}:{}: warning: {}", listing_.path, line, text)));
    }

    void add(const StepReading& step, int line) {
        if (empty_steps_ > 0) {
            throw ListingFault{first_empty_line_, "this step has no key", "write NOP for a step that does nothing"};
        }
        const int number = expected();
        if (find_function(description_, step.function) == nullptr) {
            throw ListingFault{line,
                               fmt::format("step {:02} is '{}', which this ROM does not have", number, step.function),
                               "'wordtime roms ROM' lists its functions"};
        }
        if (const int room = description_.programming->steps; number > room) {
            throw ListingFault{
                line, fmt::format("the program is too long: this is step {}, and the ROM holds {}", number, room),
                "shorten the program"};
        }
        if (step.contradicts_code()) {
            const std::string other = function_of_code(step.code);
            notice(line, fmt::format("step {:02}: the code {} {}, so the legend '{}' is taken", number, step.code,
                                     other.empty() ? "is no key" : fmt::format("means {}", other), step.legend));
        } else if (step.contradicts_shift()) {
            notice(line, fmt::format("step {:02}: '{}' has the other shift key, and is taken as {}", number,
                                     step.legend, step.function));
        }
        bare_code_ = bare_code_ == 0 && step.legend.empty() ? line : bare_code_;
        has_bare_legend_ = has_bare_legend_ || step.code.empty();
        has_both_ = has_both_ || (!step.code.empty() && !step.legend.empty());
        const bool is_numeral = step.function.size() == 1 || step.function == "point";
        listing_.is_program = listing_.is_program || (numbered_ && padded_ && !is_numeral && !step.legend.empty());
        listing_.steps.push_back(step.function);
        listing_.lines.push_back(line);
        last_line_ = line;
    }

    std::vector<WordLine> lines_;
    const Description& description_;
    Spellings spellings_;
    Listing& listing_;
    std::size_t next_ = 0;
    bool numbered_ = false;
    bool padded_ = true;
    int last_line_ = -1;   ///< of the latest step
    int empty_steps_ = 0;  ///< as at the end of a printed form
    int first_empty_line_ = 0;
    int bare_code_ = 0;  ///< the line of the first step that is only a key code
    bool has_bare_legend_ = false;
    bool has_both_ = false;
};

}  // namespace

Listing read_listing(std::string_view bytes, const std::string& path, const Description& description) {
    Listing listing{.path = path};
    const auto failure = [&](Diagnostic diagnostic) {
        diagnostic.file = path;
        return Listing{.path = path, .diagnostics = {std::move(diagnostic)}, .is_program = listing.is_program};
    };
    if (!description.programming) {
        return failure({.message = "this ROM takes no programs", .remedy = "'wordtime roms' lists the ROMs"});
    }
    const FileText decoded = decode_text(bytes, max_listing_bytes);
    if (!decoded.ok()) {
        return failure({.message = "cannot read this program: " + decoded.problem});
    }
    const std::vector<std::string> text = split_lines(decoded.text);
    try {
        ListingParser(text, description, listing).run();
    } catch (const ListingFault& fault) {
        return failure({.line = fault.line,
                        .message = fault.message,
                        .source_line = fault.line > 0 ? text.at(static_cast<std::size_t>(fault.line) - 1) : "",
                        .remedy = fault.remedy});
    }
    return listing;
}

std::string format_steps(const Steps& steps) {
    std::string text;
    for (std::size_t index = 0; index < steps.size(); ++index) {
        text += fmt::format("{:02} {}\n", index + 1, steps[index]);
    }
    return text;
}

}  // namespace wordtime::programs
