#include "microcode/link/packing.h"

#include <algorithm>

namespace wordtime::assembler {

bool Packer::find_gaps(std::span<const Item> items, int limit) {
    settled_.clear();
    for (const Item& item : items) {
        if (item.address != none && item.size > 0) {
            settled_.push_back(item);
        }
    }
    settled_.push_back({0, limit});
    std::sort(settled_.begin(), settled_.end(), [](Item left, Item right) { return left.address < right.address; });
    gaps_.clear();
    int end = 0;
    for (const Item& item : settled_) {
        if (item.address < end || item.address + item.size > limit) {
            return false;
        }
        if (item.address > end) {
            gaps_.push_back({end, item.address - end});
        }
        end = item.address + item.size;
    }
    return true;
}

// Small gaps have the least choice, so they choose first.
bool Packer::fits(std::span<const Item> items, int limit) {
    if (!find_gaps(items, limit)) {
        return false;
    }
    int slack = 0;
    for (const Gap& gap : gaps_) {
        slack += gap.size;
    }
    loose_.clear();
    for (int index = 0; index < count_of(items); ++index) {
        if (at(items, index).address == none) {
            loose_.push_back(index);
            slack -= at(items, index).size;
        }
    }
    std::sort(gaps_.begin(), gaps_.end(), [](Gap left, Gap right) {
        return std::pair(left.size, left.begin) < std::pair(right.size, right.begin);
    });
    homes_.resize(items.size());
    for (int gap = 0; gap < count_of(gaps_) && slack >= 0; ++gap) {
        slack -= fill(items, gap);
    }
    return slack >= 0 && loose_.empty();
}

/// Takes the fullest subset, and of those the one with the largest items: small ones are kept for later gaps.
int Packer::fill(std::span<const Item> items, int gap) {
    const std::size_t room = static_cast<std::size_t>(at(gaps_, gap).size);
    const auto size_of = [&](std::size_t place) { return static_cast<std::size_t>(at(items, loose_[place]).size); };

    sums_.assign(1, Sums(1));
    for (std::size_t place = 0; place < loose_.size() && !sums_.back()[room]; ++place) {
        sums_.push_back(size_of(place) > room ? sums_.back() : sums_.back() | sums_.back() << size_of(place));
    }
    std::size_t filled = room;
    while (!sums_.back()[filled]) {
        --filled;
    }
    for (std::size_t rest = filled, place = sums_.size() - 1; rest > 0;) {
        if (!sums_[--place][rest]) {
            rest -= size_of(place);
            at(homes_, loose_[place]) = gap;
            loose_.erase(loose_.begin() + static_cast<std::ptrdiff_t>(place));
        }
    }
    return static_cast<int>(room - filled);
}

}  // namespace wordtime::assembler
