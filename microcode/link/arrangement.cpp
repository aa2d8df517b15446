#include "microcode/link/arrangement.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "emulator/cpu/instructions/instruction.h"
#include "microcode/link/packing.h"
#include "microcode/link/random.h"
#include "microcode/link/route.h"

namespace wordtime::assembler {
namespace {

/// After so many rounds from nothing, each round changes a part of the best layout.
constexpr int fresh_rounds = 4;
/// Of the matches away from the page that a round works on, one in so many is undone as well.
constexpr int kept_per_loosened = 16;
/// A layout that is over by no more words than this gets so many times the rounds.
constexpr int near_miss = 24;
constexpr int persistence = 3;

/// The pieces with this tail, the hottest first.
std::vector<int> ending_in(const Pieces& all, Piece::Tail tail) {
    std::vector<int> found;
    for (int index = 0; index < count_of(all.pieces); ++index) {
        if (at(all.pieces, index).tail == tail) {
            found.push_back(index);
        }
    }
    std::stable_sort(found.begin(), found.end(),
                     [&](int left, int right) { return at(all.pieces, left).weight > at(all.pieces, right).weight; });
    return found;
}

/// Joins pieces that one page has brought together. The first takes the place of the second in the list of tails.
std::int64_t drop_near_jumps(Pieces& all) {
    std::int64_t saved = 0;
    std::vector<int> jumpers = ending_in(all, Piece::Tail::near_jump);
    for (std::size_t next = 0; next < jumpers.size(); ++next) {
        const int index = jumpers[next];
        Piece& first = at(all.pieces, index);
        const PieceOffset target = first.words.back().target;
        Piece& second = at(all.pieces, target.piece);
        if (target.offset != 0 || target.piece == index || second.address != none) {
            continue;
        }
        saved += first.weight;
        first.words.pop_back();
        const int shift = first.size();
        first.words.insert(first.words.end(), second.words.begin(), second.words.end());
        first.tail = second.tail;
        first.weight = second.weight;
        second = {.page = second.page, .address = 0};
        const auto move = [&](PieceOffset& spot) {
            spot = spot.piece == target.piece ? PieceOffset{index, spot.offset + shift} : spot;
        };
        std::for_each(all.nodes.begin(), all.nodes.end(), move);
        for (Piece& piece : all.pieces) {
            for (PendingWord& word : piece.words) {
                move(word.target);
            }
        }
        std::replace(jumpers.begin(), jumpers.end(), target.piece, index);
    }
    return saved;
}

struct Page {
    std::vector<Item> items;
    int limit = page_words;  ///< beyond the page's end while it is too full
};

/// A piece that ends in `select rom`, and the word address at which that lands.
struct Match {
    int piece = none;
    int address = none;
};

struct Layout {
    std::array<Page, rom_pages> pages;
    std::vector<Match> matched;
    std::int64_t cycles_saved = 0;

    [[nodiscard]] int excess() const {
        return std::accumulate(pages.begin(), pages.end(), 0,
                               [](int sum, const Page& page) { return sum + page.limit - page_words; });
    }
};

/// Settles pairs of pieces one by one, as long as the other pieces of both pages still fit around them.
class Matcher {
public:
    Matcher(Pieces& all, std::uint64_t seed)
        : all_(all), far_(ending_in(all, Piece::Tail::far_jump)), items_(all.pieces.size()), random_(seed) {
        std::vector<int> by_size(all.pieces.size());
        std::iota(by_size.begin(), by_size.end(), 0);
        std::stable_sort(by_size.begin(), by_size.end(),
                         [&](int left, int right) { return piece(left).size() > piece(right).size(); });
        for (const int index : by_size) {
            std::vector<Item>& items = at(blank_.pages, piece(index).page).items;
            at(items_, index) = count_of(items);
            items.push_back({piece(index).size(), piece(index).address});
        }
        for (Page& page : blank_.pages) {
            while (page.limit <= longest_page && !packer_.fits(page.items, page.limit)) {
                ++page.limit;
            }
            hopeless_ = hopeless_ || page.limit > longest_page;
        }
    }

    Layout search(int rounds, const std::vector<Shortcut>& earlier) {
        Layout best = blank_;
        std::array<int, rom_pages> urgency{};
        for (int round = 0;
             round < (is_nearly_fitting(best) ? persistence * rounds : rounds) && !hopeless_ && !far_.empty();
             ++round) {
            layout_ = blank_;
            std::vector<char> kept(all_.pieces.size());
            if (round == 0) {
                repeat(earlier, kept);
            } else if (round >= fresh_rounds || !earlier.empty()) {
                keep_most_of(best, kept);
            }
            match_all(urgency, kept);
            for (int page = 0; page < rom_pages; ++page) {
                at(urgency, page) += at(layout_.pages, page).limit - page_words;
            }
            if (std::pair(layout_.excess(), -layout_.cycles_saved) <= std::pair(best.excess(), -best.cycles_saved)) {
                best = layout_;
            }
            if (best.matched.size() == far_.size()) {
                break;
            }
        }
        return best;
    }

    Shortcut shortcut_of(const Match& match) {
        const PendingWord& jump = piece(match.piece).words.back();
        return {piece(match.piece).page, jump.statement, piece(jump.target.piece).words.back().statement,
                match.address};
    }

    /// How many more words would fit, in one stretch.
    int room_on(Page page) {
        page.items.push_back({1, none});
        while (packer_.fits(page.items, page_words)) {
            ++page.items.back().size;
        }
        return page.items.back().size - 1;
    }

    /// Gives every piece its address. Within a gap they keep the order of the source.
    void apply(const Layout& layout) {
        for (const Match& match : layout.matched) {
            std::vector<PendingWord>& words = piece(match.piece).words;
            const int rom = piece(words.back().target.piece).page % group_bit;
            words.erase(words.end() - 2);
            words.back().word = encode({Op::select_rom, static_cast<std::uint8_t>(rom)});
            words.back().target = {};
        }
        for (int page = 0; page < rom_pages; ++page) {
            const std::vector<Item>& items = at(layout.pages, page).items;
            packer_.fits(items, page_words);
            std::array<int, page_words> filled{};
            for (int index = 0; index < count_of(all_.pieces); ++index) {
                if (piece(index).page != page) {
                    continue;
                }
                piece(index).address = at(items, at(items_, index)).address;
                if (piece(index).address == none) {
                    const int begin = packer_.gap_of(at(items_, index)).begin;
                    piece(index).address = begin + at(filled, begin);
                    at(filled, begin) += piece(index).size();
                }
            }
        }
    }

private:
    Piece& piece(int index) { return at(all_.pieces, index); }
    Page& page_of(int index) { return at(layout_.pages, piece(index).page); }
    Item& item_of(int index) { return at(page_of(index).items, at(items_, index)); }

    static bool is_nearly_fitting(const Layout& layout) { return layout.excess() > 0 && layout.excess() <= near_miss; }

    void repeat(const std::vector<Shortcut>& earlier, std::vector<char>& kept) {
        for (const Shortcut& old : earlier) {
            const auto same = std::find_if(far_.begin(), far_.end(), [&](int index) {
                const Shortcut now = shortcut_of({index});
                return !at(kept, index) && now.page == old.page && now.statement == old.statement &&
                       now.target_statement == old.target_statement;
            });
            if (same != far_.end()) {
                choices_.assign(1, old.address);
                at(kept, *same) = settle(*same) ? 1 : 0;
            }
        }
    }

    /// Repeats the matches of a layout, except most of those that touch one page: a page that is too full, as a rule.
    void keep_most_of(const Layout& layout, std::vector<char>& kept) {
        int page = random_.below(rom_pages);
        for (int tries = random_.below(4) == 0 ? 0 : 2 * rom_pages;
             tries > 0 && at(layout.pages, page).limit == page_words; --tries) {
            page = random_.below(rom_pages);
        }
        const int in_four = 1 + random_.below(4);
        for (const Match& old : layout.matched) {
            const int landing_page = piece(piece(old.piece).words.back().target.piece).page;
            const bool touches = piece(old.piece).page == page || landing_page == page;
            if (touches ? random_.below(4) >= in_four : random_.below(kept_per_loosened) != 0) {
                choices_.assign(1, old.address);
                at(kept, old.piece) = settle(old.piece) ? 1 : 0;
            }
        }
    }

    /// Pages that are too full come first, above all those that stayed so in earlier rounds; then the hot jumps.
    void match_all(const std::array<int, rom_pages>& urgency, const std::vector<char>& kept) {
        std::vector<std::pair<std::int64_t, int>> order;
        for (const int index : far_) {
            if (!at(kept, index)) {
                order.emplace_back(-std::int64_t{piece(index).weight + 1} * (32 + random_.below(64)), index);
            }
        }
        std::sort(order.begin(), order.end());
        std::vector<char> tried(order.size());
        for (bool more = true; more;) {
            std::size_t chosen = order.size();
            int greatest_need = 0;
            for (std::size_t place = 0; place < order.size(); ++place) {
                const int page = piece(order[place].second).page;
                const int excess = at(layout_.pages, page).limit - page_words;
                const int need = excess == 0 ? 1 : 4 * excess + at(urgency, page);
                if (!tried[place] && need > greatest_need) {
                    chosen = place;
                    greatest_need = need;
                }
            }
            more = chosen < order.size();
            if (more) {
                tried[chosen] = 1;
                match(order[chosen].second);
            }
        }
    }

    /// The addresses at which an item would touch a settled one or an end of its page, and so open no new gap.
    void add_snug_addresses(const Page& page, int size, int shift) {
        packer_.find_gaps(page.items, page.limit);
        for (const Gap& gap : packer_.gaps()) {
            if (gap.size >= size) {
                choices_.push_back(gap.begin + shift);
                choices_.push_back(gap.begin + gap.size - size + shift);
            }
        }
    }

    void match(int index) {
        const PieceOffset target = piece(index).words.back().target;
        const Item& jumper = item_of(index);
        const Item& landing = item_of(target.piece);
        const int size = jumper.size - 1;

        // The choices are for the word address of the landing.
        choices_.clear();
        if (jumper.address != none) {
            choices_.push_back(jumper.address + size);
        } else if (landing.address != none) {
            choices_.push_back(landing.address + target.offset);
        } else {
            add_snug_addresses(page_of(index), size, size);
            add_snug_addresses(page_of(target.piece), landing.size, target.offset);
            for (std::size_t place = choices_.size(); place > 1; --place) {
                std::swap(choices_[place - 1], at(choices_, random_.below(static_cast<int>(place))));
            }
            for (int tries = 0; tries < 16; ++tries) {
                choices_.push_back(random_.below(page_words));
            }
        }
        settle(index);
    }

    /// Takes the first of the choices at which all still fits. False if there is none.
    bool settle(int index) {
        const PieceOffset target = piece(index).words.back().target;
        Page& here = page_of(index);
        Page& there = page_of(target.piece);
        Item& jumper = item_of(index);
        Item& landing = item_of(target.piece);
        const Item old_jumper = jumper;
        const Item old_landing = landing;
        const int size = jumper.size - 1;
        const int limit = std::max(page_words, here.limit - 1);
        for (const int address : choices_) {
            jumper = {size, address - size};
            landing.address = address - target.offset;
            const bool possible = jumper.address >= 0 && landing.address >= 0 && address < page_words &&
                                  landing.address + landing.size <= page_words &&
                                  (old_jumper.address == none || old_jumper.address == jumper.address) &&
                                  (old_landing.address == none || old_landing.address == landing.address);
            if (possible && packer_.fits(there.items, there.limit) && packer_.fits(here.items, limit)) {
                here.limit = limit;
                layout_.matched.push_back({index, address});
                layout_.cycles_saved += piece(index).weight;
                return true;
            }
        }
        jumper = old_jumper;
        landing = old_landing;
        return false;
    }

    Pieces& all_;
    std::vector<int> far_;
    std::vector<int> items_;  ///< each piece's place among the items of its page
    Layout blank_;
    Layout layout_;
    bool hopeless_ = false;
    Packer packer_;
    Random random_;
    std::vector<int> choices_;
};

}  // namespace

Arrangement arrange(Pieces& pieces, int rounds, const std::vector<Shortcut>& earlier, std::uint64_t seed) {
    const std::int64_t dropped = drop_near_jumps(pieces);
    Matcher matcher(pieces, seed);
    const Layout layout = matcher.search(rounds, earlier);
    Arrangement result{.excess = layout.excess(), .cycles_saved = dropped + layout.cycles_saved};
    for (int index = 0; index < rom_pages; ++index) {
        const Page& page = at(layout.pages, index);
        const int words = std::accumulate(page.items.begin(), page.items.end(), 0,
                                          [](int sum, const Item& item) { return sum + item.size; });
        result.words += words;
        at(result.spare, index) = page.limit > page_words ? page_words - page.limit : matcher.room_on(page);
    }
    for (const Match& match : layout.matched) {
        result.shortcuts.push_back(matcher.shortcut_of(match));
    }
    if (result.excess == 0) {
        matcher.apply(layout);
    }
    return result;
}

}  // namespace wordtime::assembler
