#include "microcode/link/linker.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "emulator/cpu/instructions/instruction.h"
#include "microcode/link/flow.h"
#include "microcode/link/search.h"

namespace wordtime::assembler {
namespace {

/// `addresses` has one for each label, or `none` if its code was dropped.
void record_labels(const Workspace& workspace, const Code& code, const std::vector<int>& addresses, Program& program) {
    for (int index = 0; index < count_of(code.labels); ++index) {
        const CodeLabel& label = at(code.labels, index);
        if (at(addresses, index) != none) {
            program.source.labels.push_back({label.name, static_cast<Address>(at(addresses, index)),
                                             at(workspace.statements, label.statement).line});
        }
    }
    for (const auto& [function, label] : code.entries) {
        if (at(addresses, label) != none) {
            program.description.functions[function].entry = static_cast<Address>(at(addresses, label));
        }
    }
}

/// `written` is the number of nodes that the source made.
void write_program(const Workspace& workspace, const Code& code, const Pieces& all, int written, Program& program) {
    const auto address_of = [&](PieceOffset spot) {
        return spot.piece == none
                   ? none
                   : at(all.pieces, spot.piece).page * page_words + at(all.pieces, spot.piece).address + spot.offset;
    };
    for (int index = 0; index < count_of(all.pieces); ++index) {
        Address address = static_cast<Address>(address_of({index, 0}));
        for (const PendingWord& word : at(all.pieces, index).words) {
            const int operand = word.target.piece == none ? 0 : address_of(word.target) % page_words;
            program.image.words.at(address) = static_cast<Word>(word.word | operand << 2);
            program.image.used.set(address);
            program.source.origins[address] = workspace.origin(at(workspace.statements, word.statement));
            program.source.origins[address++].generated = word.generated;
        }
    }
    for (int index = 0; index < count_of(code.nodes); ++index) {
        const Node& node = at(code.nodes, index);
        const int first_word = address_of(at(all.nodes, index));
        int resumes_at = node.resumes == none ? none : address_of(at(all.nodes, node.resumes));
        if (first_word != none && node.kind == Node::Kind::jsb && node.next != none) {
            resumes_at = first_word + (decode(at(program.image.words, first_word)).op == Op::jsb ? 1 : 2);
        }
        if (first_word != none && resumes_at != none) {
            program.source.calls.push_back(
                {static_cast<Address>(first_word), static_cast<Address>(resumes_at), node.callee});
        }
    }
    program.story = code.story;
    for (int index = 0; index < count_of(code.story.waypoints); ++index) {
        story::Waypoint& point = at(program.story.waypoints, index);
        const int address = address_of(at(all.nodes, index));
        if (point.has_own_word() && address != none) {
            point.address = static_cast<Address>(address);
        }
    }
    std::vector<int> addresses;
    addresses.reserve(code.labels.size());
    for (const CodeLabel& label : code.labels) {
        addresses.push_back(label.node < written ? address_of(at(all.nodes, label.node)) : none);
    }
    record_labels(workspace, code, addresses, program);
}

/// The error stands at the word that passes the limit in the order of the source, or else at the last one.
void report_full(Workspace& workspace, const Code& code, const Flow& flow, const std::string& message) {
    std::vector<std::pair<int, std::string>> sizes;
    for (const SourceFile& file : workspace.files) {
        sizes.emplace_back(0, file.path);
    }
    int written = 0;
    int statement = at(code.nodes, 0).statement;
    for (int index = 0; index < count_of(code.nodes); ++index) {
        const Node& node = at(code.nodes, index);
        if (at(flow.reached, index) && node.generated.empty()) {
            const WordOrigin origin = workspace.origin(at(workspace.statements, node.statement));
            ++at(sizes, (origin.expanded_from.empty() ? origin.line : origin.expanded_from.back()).file).first;
            statement = written++ <= rom_words ? node.statement : statement;
        }
    }
    std::sort(sizes.rbegin(), sizes.rend());
    std::vector<std::string> biggest;
    for (const auto& [words, path] : sizes) {
        if (words > 0 && biggest.size() < 5) {
            biggest.push_back(fmt::format("{} ({})", path, words));
        }
    }
    workspace.report(at(workspace.statements, statement),
                     SourceError({}, "the ROM is full: " + message,
                                 fmt::format("shorten or share code; of {} written words, most are in {}", written,
                                             fmt::join(biggest, ", "))));
}

/// Each call of a routine takes one to three words of its home page, so that page can overflow in an empty ROM.
bool report_crowded_home(Workspace& workspace, const Code& code, const Graph& graph, int most_calls) {
    for (const Block& home : graph.blocks) {
        if (count_of(home.followers) > most_calls) {
            const Node& call = at(code.nodes, at(graph.blocks, home.followers.back()).nodes.front());
            workspace.report(at(workspace.statements, call.statement),
                             SourceError({},
                                         fmt::format("'{}' is called from {} places, too many for the one page that it "
                                                     "can return to",
                                                     call.callee, home.followers.size()),
                                         "make a copy of the routine for some of its callers, or use a macro"));
            return true;
        }
    }
    return false;
}

/// A page has room for one key table, and page 0 for none.
bool report_spare_table(Workspace& workspace, const Code& code, const Graph& graph) {
    int tables = 0;
    for (const Block& block : graph.blocks) {
        if (block.table != none && ++tables == rom_pages) {
            const KeyTable& table = at(code.tables, block.table);
            workspace.report(at(workspace.statements, table.keys.begin()->second.statement),
                             SourceError({}, fmt::format("no page is left for the keys of plane '{}'", table.plane),
                                         fmt::format("dispatch at most {} planes", rom_pages - 1)));
            return true;
        }
    }
    return false;
}

}  // namespace

void place_fixed(Workspace& workspace, const Code& code, Program& program) {
    program.story = code.story;
    bool in_fault = false;
    for (const Node& node : code.nodes) {
        const Statement& statement = at(workspace.statements, node.statement);
        const Address address = static_cast<Address>(node.address);
        SourceError error;
        if (node.page != none && node.address / page_words != node.page) {
            error = {{},
                     fmt::format("this word falls off the end of page @{:o}, which holds {}", node.page, page_words),
                     "move code to another page with '.rom', and reach it with a select"};
        } else if (node.address >= rom_words) {
            error = {{}, fmt::format("the ROM is full: it ends at @{:o}", rom_words - 1), "shorten the code"};
        } else if (program.image.used[address]) {
            error = {{},
                     fmt::format("address @{:04o} already holds the word from {}", address,
                                 workspace.place(program.source.origins[address].line)),
                     "change the '.rom' or '.org' above one of them"};
        } else {
            program.image.words[address] = node.word;
            program.image.used.set(address);
            program.source.origins[address] = workspace.origin(statement);
        }
        // The words that follow a misplaced one are misplaced for the same reason.
        if (!error.message.empty() && !in_fault) {
            workspace.report(statement, error);
        }
        in_fault = !error.message.empty();
    }
    std::vector<int> addresses;
    addresses.reserve(code.labels.size());
    for (const CodeLabel& label : code.labels) {
        addresses.push_back(label.address < rom_words ? label.address : none);
    }
    record_labels(workspace, code, addresses, program);
}

void link(Workspace& workspace, Code& code, Program& program) {
    // Where a line was not understood, the flow is not known.
    const bool understood = workspace.faults == 0;
    check_carries(workspace, code);
    if (!understood || code.nodes.empty()) {
        program.story = code.story;  // a side file has nothing else
        return;
    }
    const int written = count_of(code.nodes);
    const Flow flow = follow_flow(workspace, code);
    if (!workspace.diagnostics.empty()) {
        return;
    }
    const Graph graph = build_graph(code, flow);
    if (graph.least_words > rom_words) {
        report_full(
            workspace, code, flow,
            fmt::format("it has {} words, and this needs at least {} more", rom_words, graph.least_words - rom_words));
        return;
    }
    if (report_crowded_home(workspace, code, graph, page_words - 2) || report_spare_table(workspace, code, graph)) {
        return;
    }
    const Solution solution = search(workspace, code, graph);
    // Only in a ROM with room to spare is it one routine's fault that a page overflows.
    const bool has_room = solution.words <= rom_words - page_words;
    if (solution.excess > 0 && has_room && report_crowded_home(workspace, code, graph, page_words / 3)) {
        return;
    }
    if (solution.excess > 0) {
        report_full(workspace, code, flow,
                    fmt::format("with its linkage, this needs about {} more than the {} words",
                                std::max(solution.excess, solution.words - rom_words), rom_words));
        return;
    }
    write_program(workspace, code, solution.pieces, written, program);
}

}  // namespace wordtime::assembler
