// What it takes to treat all keyboard layouts alike: those with dead keys, and those without Latin letters.
#pragma once

#include <SDL.h>

#include <string>

namespace wordtime {

/// The letter with the accent of a dead key: "^" and "a" give "â". After a space or itself the accent stands alone, and
/// before anything else it stands in front.
std::string with_accent(const std::string& accent, const std::string& character);

/// The reverse, for what an input method has put together: "â" gives "a", "¹" gives "1", and the accent alone " ".
/// Any other character comes back as it is.
std::string without_accent(const std::string& accent, const std::string& character);

/// For a letter of another script, what its key types on the US layout. Any other text comes back as it is.
std::string in_latin(const std::string& text, const SDL_Keysym& key);

}  // namespace wordtime
