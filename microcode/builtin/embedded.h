// The raw data that the build puts into the library. Use builtin.h.
#pragma once

#include <string_view>
#include <vector>

namespace wordtime::embedded {

struct Item {
    std::string_view kind;  ///< "rom", "model" or "sources"
    std::string_view name;
    std::string_view bytes;  ///< see packing.h
};

std::vector<Item> items();

}  // namespace wordtime::embedded
