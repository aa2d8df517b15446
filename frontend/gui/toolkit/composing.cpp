#include "frontend/gui/toolkit/composing.h"

#ifdef WORDTIME_X11

#include <fmt/format.h>
#include <xkbcommon/xkbcommon-compose.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <memory>

#include "emulator/text/utf8.h"

namespace wordtime {
namespace {

/// Less this, the symbols of the dead keys and of the Compose key lie in Unicode's private use area.
constexpr xkb_keysym_t mark_offset = 0x1000;

const std::map<xkb_keysym_t, const char*>& dead_key_accents() {
    static const std::map<xkb_keysym_t, const char*> accents{
        {XKB_KEY_dead_circumflex, "^"}, {XKB_KEY_dead_acute, "´"},    {XKB_KEY_dead_grave, "`"},
        {XKB_KEY_dead_diaeresis, "¨"},  {XKB_KEY_dead_tilde, "~"},    {XKB_KEY_dead_caron, "ˇ"},
        {XKB_KEY_dead_cedilla, "¸"},    {XKB_KEY_dead_abovering, "°"}};
    return accents;
}

/// Names the file from which Xlib and xkbcommon read their sequences, or none. Returns the one named before.
std::string exchange_compose_file(const std::string& path) {
    constexpr const char* variable = "XCOMPOSEFILE";
    const char* set = std::getenv(variable);
    std::string before = set != nullptr ? set : "";
    path.empty() ? unsetenv(variable) : setenv(variable, path.c_str(), 1);
    return before;
}

/// What the variable held before it was replaced.
std::string& users_compose_file() {
    static std::string path;
    return path;
}

using ComposeState = std::unique_ptr<xkb_compose_state, decltype(&xkb_compose_state_unref)>;

/// With the user's own sequences, or the standard ones. Null if there are none.
ComposeState load_compose_sequences() {
    const std::string in_use = exchange_compose_file(users_compose_file());
    xkb_context* context = xkb_context_new(XKB_CONTEXT_NO_DEFAULT_INCLUDES);
    xkb_compose_table* table =
        context != nullptr ? xkb_compose_table_new_from_locale(context, "C", XKB_COMPOSE_COMPILE_NO_FLAGS) : nullptr;
    ComposeState state(table != nullptr ? xkb_compose_state_new(table, XKB_COMPOSE_STATE_NO_FLAGS) : nullptr,
                       xkb_compose_state_unref);
    xkb_compose_table_unref(table);
    xkb_context_unref(context);
    exchange_compose_file(in_use);
    return state;
}

/// The sequences are read only when the Compose key is first pressed.
std::optional<std::string> follow_sequence(xkb_keysym_t symbol) {
    static ComposeState state(nullptr, xkb_compose_state_unref);
    if (symbol == XKB_KEY_Multi_key && !state) {
        state = load_compose_sequences();
    }
    if (!state || (symbol != XKB_KEY_Multi_key && xkb_compose_state_get_status(state.get()) != XKB_COMPOSE_COMPOSING)) {
        return std::nullopt;
    }
    xkb_compose_state_feed(state.get(), symbol);
    constexpr std::size_t longest_text = 32;  // as in SDL's event
    std::array<char, longest_text> text{};
    xkb_compose_state_get_utf8(state.get(), text.data(), text.size());
    return text.data();
}

}  // namespace

Composing compose_key(std::uint32_t symbol) {
    const std::optional<std::string> composed = follow_sequence(symbol);
    return {!composed && dead_key_accents().contains(symbol) ? dead_key_accents().at(symbol) : "", composed};
}

void compose_nothing() { users_compose_file() = exchange_compose_file("/dev/null"); }

void compose_as_usual() { exchange_compose_file(users_compose_file()); }

void mark_composing_keys() {
    // It stays open, because SDL reads it again with each new keyboard map.
    static std::FILE* const file = std::tmpfile();
    if (file == nullptr) {
        return;
    }
    const auto mark = [](xkb_keysym_t symbol) { fmt::print(file, "<{:#x}> : U{:X}\n", symbol, symbol - mark_offset); };
    mark(XKB_KEY_Multi_key);
    for (const auto& [symbol, accent] : dead_key_accents()) {
        mark(symbol);
    }
    if (std::fflush(file) == 0) {
        users_compose_file() = exchange_compose_file(fmt::format("/dev/fd/{}", fileno(file)));
    }
}

Composing compose_text(std::string_view text) {
    const char32_t character = text.empty() ? 0 : take_character(text).value_or(0);
    const xkb_keysym_t marked = character + mark_offset;
    const bool is_mark = marked == XKB_KEY_Multi_key || dead_key_accents().contains(marked);
    return compose_key(is_mark ? marked : xkb_utf32_to_keysym(character));
}

}  // namespace wordtime

#else

wordtime::Composing wordtime::compose_key(std::uint32_t /*symbol*/) { return {}; }

void wordtime::compose_nothing() {}

void wordtime::compose_as_usual() {}

void wordtime::mark_composing_keys() {}

wordtime::Composing wordtime::compose_text(std::string_view /*text*/) { return {}; }

#endif
