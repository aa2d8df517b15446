#include "microcode/assembler.h"

#include <algorithm>
#include <filesystem>
#include <map>

#include "microcode/link/linker.h"
#include "microcode/link/weights.h"
#include "microcode/source/expander.h"
#include "microcode/source/stages.h"
#include "microcode/source/translator.h"

namespace wordtime {
namespace {

using namespace assembler;

void run_stages(Workspace& workspace, Loader& loader, Program& program, const LastStage& last_stage) {
    Symbols symbols(workspace);
    const std::vector<std::string> macros = expand(workspace, loader, symbols);
    symbols.finish();
    Code code = translate(workspace, symbols, macros, program.description);
    program.source.status_names = symbols.numbers(Space::status);
    program.source.data_names = symbols.numbers(Space::data);
    last_stage(workspace, loader, code, program);
}

void place_words(Workspace& workspace, Loader& loader, Code& code, Program& program) {
    if (code.fixed) {
        place_fixed(workspace, code, program);
    } else {
        weigh(workspace, loader, code);
        link(workspace, code, program);
    }
}

/// The stages find errors in their own order; the reader wants that of the source.
void sort_diagnostics(Workspace& workspace) {
    std::map<std::string, int> ranks;
    for (const SourceFile& file : workspace.files) {
        ranks.emplace(file.path, count_of(ranks));
    }
    std::stable_sort(workspace.diagnostics.begin(), workspace.diagnostics.end(),
                     [&](const Diagnostic& left, const Diagnostic& right) {
                         return std::pair(ranks[left.file], left.line) < std::pair(ranks[right.file], right.line);
                     });
}

}  // namespace

Assembly assemble(const std::string& path, const SourceReaders& readers) {
    return assemble_with(path, readers, place_words);
}

Assembly assembler::assemble_with(const std::string& path, const SourceReaders& readers, const LastStage& last_stage) {
    Assembly assembly;
    Workspace workspace;
    Loader loader(workspace, readers, assembly.files_read);
    if (const Loader::Result main = loader.load_main(path); main.file == none) {
        assembly.diagnostics.push_back({.file = path,
                                        .message = "cannot read this source: " + main.problem,
                                        .remedy = "give the path of a text file of microcode"});
        return assembly;
    }
    assembly.program.description.name = std::filesystem::path(path).stem().string();
    try {
        run_stages(workspace, loader, assembly.program, last_stage);
    } catch (const Abandoned&) {
        // The reason is among the diagnostics.
    }
    workspace.record_expansions(assembly.program.source);
    Real::release_caches();
    sort_diagnostics(workspace);
    assembly.diagnostics = std::move(workspace.diagnostics);
    assembly.program.source.files.assign(std::make_move_iterator(workspace.files.begin()),
                                         std::make_move_iterator(workspace.files.end()));
    return assembly;
}

Assembly assemble_text(const std::string& text, const std::string& path) {
    const FileReader reader = [&](const std::string& wanted) {
        return wanted == path ? FileText{text, ""} : FileText{"", "a source in memory can include nothing"};
    };
    return assemble(path, {.files = reader});
}

}  // namespace wordtime
