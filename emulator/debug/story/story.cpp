#include "emulator/debug/story/story.h"

#include <algorithm>
#include <cmath>

#include "emulator/real/real.h"

namespace wordtime::story {

double to_double(const Value& value) { return value ? Real::parse(*value, 10).to_double() : std::nan(""); }

Value Table::cell(const Row& row, const std::string& column) const {
    const auto index = static_cast<std::size_t>(std::find(columns.begin(), columns.end(), column) - columns.begin());
    return index < row.values.size() ? row.values[index] : std::nullopt;
}

}  // namespace wordtime::story
