// The other methods that can be asked the same question as a key was.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "emulator/debug/story/report/key_story.h"
#include "emulator/study/method.h"

namespace wordtime::story {

struct Rival {
    NamedRom rom;
    std::string function;
    std::string label;  ///< "textbook: digit by digit"
};

/// Those of these ROMs that compute what the key did, in its angle mode, but for the key itself.
std::vector<Rival> rivals_of(const KeyStory& told, const Program& own, std::span<const NamedRom> roms);

/// That very one, or else the first of its ROM; null if there is none.
const Rival* nearest_rival(const std::vector<Rival>& rivals, const Rival& wanted);

/// A line for a Typist: the key's angle mode and arguments, and this function.
std::string tokens_to_repeat(const KeyStory& told, const Program& program, const std::string& function);

/// From power-on. Throws InputError and RomError.
KeyStory tell_rival(const KeyStory& told, const Rival& rival);

}  // namespace wordtime::story
