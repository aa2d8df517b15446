#include "microcode/link/weights.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <tuple>

#include "microcode/source/limits.h"

namespace wordtime::assembler {
namespace {

/// A pair of equal words scores 1, or this if their routines have the same name.
constexpr int score_in_same_routine = 4;
/// A run that scores less may be chance.
constexpr int least_run_score = 8;
constexpr std::size_t most_runs = 200'000;
constexpr std::size_t most_used_profiles = 16;

struct EqualRun {
    int score = 0;
    int current = 0;
    int recorded = 0;
    int length = 0;
};

std::vector<EqualRun> equal_runs(const std::vector<CountedWord>& current, const std::vector<CountedWord>& recorded) {
    std::map<Word, std::vector<int>> places;
    for (int index = 0; index < count_of(recorded); ++index) {
        places[at(recorded, index).word].push_back(index);
    }
    const auto equal = [&](int here, int there) {
        return std::min(here, there) >= 0 && here < count_of(current) && there < count_of(recorded) &&
               at(current, here).word == at(recorded, there).word;
    };
    std::vector<EqualRun> runs;
    for (int here = 0; here < count_of(current) && runs.size() < most_runs; ++here) {
        for (const int there : places[at(current, here).word]) {
            if (equal(here - 1, there - 1)) {
                continue;
            }
            EqualRun run{.current = here, .recorded = there};
            for (; equal(here + run.length, there + run.length); ++run.length) {
                const bool same = at(current, here + run.length).routine == at(recorded, there + run.length).routine;
                run.score += same ? score_in_same_routine : 1;
            }
            if (run.score >= least_run_score) {
                runs.push_back(run);
            }
        }
    }
    return runs;
}

std::vector<CountedWord> recorded_words(Workspace& workspace, Loader& loader) {
    Loader::SideFile file = loader.read_side_file(profile_path_of(workspace.files.front().path));
    if (!file.bytes.ok()) {
        file = loader.read_shared("default.profile");
    }
    std::vector<Loader::SideFile> files = {file};
    std::vector<CountedWord> words;
    for (std::size_t next = 0; next < files.size(); ++next) {
        // A profile only saves cycles, so one that is not there is no fault.
        ProfileFile profile = files[next].bytes.ok() ? parse_profile(files[next].bytes.text, files[next].path)  //
                                                     : ProfileFile{};
        for (Diagnostic& diagnostic : profile.diagnostics) {
            workspace.report(std::move(diagnostic));
        }
        words.insert(words.end(), profile.words.begin(), profile.words.end());
        for (const std::string& name : profile.uses) {
            if (files.size() < most_used_profiles) {
                files.push_back(loader.read_shared(name));
            }
        }
    }
    words.resize(std::min(words.size(), max_profile_words));
    return words;
}

}  // namespace

std::vector<int> match_words(const std::vector<CountedWord>& current, const std::vector<CountedWord>& recorded) {
    std::vector<EqualRun> runs = equal_runs(current, recorded);
    std::stable_sort(runs.begin(), runs.end(),
                     [](const EqualRun& left, const EqualRun& right) { return left.score > right.score; });
    std::vector<int> matches(current.size(), none);
    for (const EqualRun& run : runs) {
        for (int step = 0; step < run.length; ++step) {
            int& match = at(matches, run.current + step);
            match = match == none ? run.recorded + step : match;
        }
    }
    return matches;
}

std::vector<CountedWord> counted_words(const Workspace& workspace, const Code& code) {
    std::vector<CountedWord> words;
    words.reserve(code.nodes.size());
    for (const Node& node : code.nodes) {
        words.push_back({at(workspace.statements, node.statement).routine, node.word, node.weight, node.taken});
    }
    return words;
}

void weigh(Workspace& workspace, Loader& loader, Code& code) {
    // On one page there is nothing to choose, and far too much code is refused anyway.
    if (count_of(code.nodes) <= page_words || count_of(code.nodes) > 2 * rom_words) {
        return;
    }
    const std::vector<CountedWord> recorded = recorded_words(workspace, loader);
    const std::vector<CountedWord> current = counted_words(workspace, code);
    const std::vector<int> matches = match_words(current, recorded);

    // A new instruction takes the weight of the nearest known one of its routine, from above if there is one.
    std::vector<int> sources = matches;
    const auto inherit = [&](int index, int neighbour) {
        if (at(sources, index) == none && at(current, index).routine == at(current, neighbour).routine) {
            at(sources, index) = at(sources, neighbour);
        }
    };
    for (int index = 1; index < count_of(current); ++index) {
        inherit(index, index - 1);
    }
    for (int index = count_of(current) - 2; index >= 0; --index) {
        inherit(index, index + 1);
    }
    for (int index = 0; index < count_of(code.nodes); ++index) {
        Node& node = at(code.nodes, index);
        if (at(sources, index) != none && at(workspace.statements, node.statement).weight_statement == none) {
            const CountedWord& counted = at(recorded, at(sources, index));
            node.weight = counted.weight;
            node.taken = at(matches, index) != none && node.kind == Node::Kind::branch ? counted.taken : none;
        }
    }
}

}  // namespace wordtime::assembler
