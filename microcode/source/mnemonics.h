// Recognises an instruction by the spellings in the instruction table.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "emulator/cpu/instructions/instruction.h"
#include "microcode/source/workspace.h"

namespace wordtime::assembler {

/// What a statement says beyond the word that it makes.
enum class Form {
    plain,
    conditional,    ///< `then go to`, `if no carry go to`
    always,         ///< `always go to`
    select_and_go,  ///< `select rom go to`
    dispatch,
    call,
    return_from,
};

struct Mnemonic {
    Instruction instruction;  ///< with its field, but no other operand
    Form form = Form::plain;
    std::optional<Span> operand;
};

/// Throws SourceError for text that is no instruction. The macros' names serve for the remedy.
Mnemonic recognise(const Text& text, const std::vector<std::string>& macros);

/// Takes a word in lower case.
bool begins_an_instruction(const std::string& word);

}  // namespace wordtime::assembler
