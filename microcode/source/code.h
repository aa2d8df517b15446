// A source as the linker gets it: instructions with their successors, but no addresses yet.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "emulator/cpu/types.h"
#include "emulator/program/story_script.h"
#include "microcode/source/cursor.h"
#include "microcode/source/workspace.h"

namespace wordtime::assembler {

/// One instruction. Indexes are into Code::nodes unless they say otherwise.
struct Node {
    enum class Kind {
        plain,
        branch,  ///< conditional
        jump,
        jsb,
        return_from_jsb,
        dispatch,
        call,
        return_from_call,
        select_and_go,
    };

    Kind kind = Kind::plain;
    Word word = 0;      ///< without the address of a jump
    int next = none;    ///< what it falls into; Code::nodes.size() is off the end
    int target = none;  ///< where it jumps
    int table = none;   ///< of a dispatch: an index into Code::tables
    int link = none;    ///< of a call or its return: an index into Code::links
    int weight = 1;
    int taken = none;  ///< of a branch in a profile: the part of its weight for which it jumps
    int statement = none;
    Span operand;
    bool promised = false;  ///< `always go to`
    bool raw = false;       ///< `.word`
    bool faulty = false;    ///< it stands in for a line that has an error
    int resumes = none;     ///< where the call that begins here ends
    std::string callee;
    std::string generated;  ///< why the linker made it; empty if the author did

    int address = 0;  ///< if the source is fixed
    int page = none;  ///< the `.rom` above it
};

struct CodeLabel {
    std::string name;  ///< "divide" or "divide.try"
    int statement = none;
    int node = none;  ///< the next instruction; Code::nodes.size() if there is none
    int address = 0;  ///< if the source is fixed
    int page = none;
};

struct KeyEntry {
    int target = none;
    int statement = none;
    int label = none;
};

struct KeyTable {
    std::string plane;
    std::map<KeyCode, KeyEntry> keys;
    KeyEntry otherwise;
};

/// A routine that is entered by `call`.
struct Link {
    std::string name;
    int entry = none;
    std::vector<int> bits;
    int statement = none;
};

struct Code {
    std::vector<Node> nodes;
    std::vector<CodeLabel> labels;
    std::vector<KeyTable> tables;  ///< one for each plane
    std::vector<Link> links;
    std::map<std::size_t, int> entries;  ///< from the index of a Function to that of its label
    int start = 0;
    int start_statement = none;
    unsigned switch_bits = 0;  ///< the status bits that a slide switch can hold set
    /// Every word stands where it was written.
    bool fixed = false;
    /// It has a waypoint for each node that the source wrote, or none at all.
    story::Script story;
};

}  // namespace wordtime::assembler
