// A key's story as a stand-alone SVG picture.
#pragma once

#include <string>

#include "emulator/debug/story/report/key_story.h"

namespace wordtime::story {

/// The timeline, the picture of each table that has one, and the correct digits against cycles.
std::string story_svg(const KeyStory& told);

}  // namespace wordtime::story
