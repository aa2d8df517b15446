// JSON as we write it.
#pragma once

#include <string>

namespace wordtime {

/// Takes either of nlohmann's JSON types. Stray bytes in a user's text are replaced, where dump() would throw.
/// Without an indent the text is one line. It has no line end.
template <typename Json>
std::string json_text(const Json& json, int indent = -1) {
    return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

}  // namespace wordtime
