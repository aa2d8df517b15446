#include "microcode/source/computes.h"

#include "emulator/program/formula.h"
#include "emulator/text/letter_case.h"

namespace wordtime::assembler {

std::string read_computes(Cursor& cursor) {
    const std::size_t begin = cursor.position();
    std::string text = cursor.string_or_bare("a standard name or a formula");
    try {
        if (!text.empty() && !find_operation(lower_case(text))) {
            parse_formula(text);
        }
    } catch (const FormulaError& error) {
        throw SourceError(cursor.since(begin), error.what(), error.remedy);
    }
    return text;
}

}  // namespace wordtime::assembler
