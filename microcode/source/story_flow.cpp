#include "microcode/source/story_flow.h"

#include <algorithm>
#include <map>
#include <set>

#include "emulator/machine/keyboard.h"

namespace wordtime::assembler {
namespace {

using story::Way;
using story::Waypoint;

class MarkPlacer {
public:
    MarkPlacer(Workspace& workspace, const Labels& labels, const Code& code, const std::vector<StoryLine>& places,
               story::Script& script)
        : workspace_(workspace), labels_(labels), code_(code), places_(places), script_(script) {
        for (const CodeLabel& label : code.labels) {
            label_statements_[label.node].insert(label.statement);
        }
    }

    void run() {
        const bool linked = !code_.fixed && !code_.nodes.empty();
        for (int mark = 0; mark < count_of(places_); ++mark) {
            const StoryLine& place = at(places_, mark);
            workspace_.attempt(at(workspace_.statements, place.statement),
                               [&] { linked ? check_reached(place) : pin(mark, place); });
        }
        if (linked && !places_.empty()) {
            add_waypoints();
            add_keys();
        }
    }

private:
    bool is_below_label(const StoryLine& place) {
        const std::set<int>& labels = label_statements_[place.node];
        return !labels.empty() && *labels.begin() < place.statement;
    }

    void pin(int mark, const StoryLine& place) {
        if (!place.address && place.node == count_of(code_.nodes)) {
            throw SourceError({}, "this mark has no address", "write '.at ADDRESS' above it");
        }
        const bool above_label = !place.address && !label_statements_[place.node].empty() && !is_below_label(place);
        const int address = place.address ? *place.address : at(code_.nodes, place.node).address;
        script_.pins[static_cast<Address>(address % rom_words)].push_back({mark, above_label});
    }

    void check_reached(const StoryLine& place) {
        const bool run_into = place.node == 0 ? code_.start == 0 : at(code_.nodes, place.node - 1).next != none;
        if (!run_into && !is_below_label(place)) {
            throw SourceError({}, "control never passes this mark: the code above it does not run on",
                              "put it below the label that follows, or above the jump or return");
        }
    }

    /// The first mark that stands above this node and below that statement, or else after them.
    [[nodiscard]] int first_mark(int node, int statement) const {
        const auto found = std::partition_point(places_.begin(), places_.end(), [&](const StoryLine& place) {
            return place.node < node || (place.node == node && place.statement < statement);
        });
        return static_cast<int>(found - places_.begin());
    }

    [[nodiscard]] Way way_to(int node, int statement) const {
        return node == none || node >= count_of(code_.nodes) ? Way{} : Way{node, first_mark(node, statement)};
    }

    [[nodiscard]] Way way_to_label(int label) const {
        return way_to(at(code_.labels, label).node, at(code_.labels, label).statement);
    }

    [[nodiscard]] Waypoint waypoint(const Node& node) const {
        Waypoint point{.next = way_to(node.next, none), .link = node.link == none ? 0 : node.link + 1};
        if (node.target != none) {
            const Statement& statement = at(workspace_.statements, node.statement);
            Cursor cursor(statement.text, node.operand);
            point.target = way_to_label(labels_.read(cursor, statement));
        }
        switch (node.kind) {
            case Node::Kind::branch:
                point.kind = Waypoint::Kind::branch;
                break;
            case Node::Kind::jump:
                point.kind = Waypoint::Kind::jump;
                break;
            case Node::Kind::jsb:
            case Node::Kind::call:
                point.kind = Waypoint::Kind::call;
                break;
            case Node::Kind::return_from_jsb:
            case Node::Kind::return_from_call:
                point.kind = Waypoint::Kind::back;
                break;
            case Node::Kind::dispatch:
                point.kind = Waypoint::Kind::dispatch;
                point.link = node.table;
                break;
            default:
                break;
        }
        return point;
    }

    void add_waypoints() {
        for (int index = 0; index < count_of(code_.nodes); ++index) {
            script_.waypoints.push_back(waypoint(at(code_.nodes, index)));
            script_.waypoints.back().end_mark = first_mark(index + 1, none);
        }
    }

    void add_keys() {
        for (const KeyTable& table : code_.tables) {
            std::map<KeyCode, Way>& ways = script_.keys.emplace_back();
            for (const KeyCode key : keyboard_codes) {
                const KeyEntry& entry = table.keys.contains(key) ? table.keys.at(key) : table.otherwise;
                if (entry.label != none) {
                    ways[key] = way_to_label(entry.label);
                }
            }
        }
    }

    Workspace& workspace_;
    const Labels& labels_;
    const Code& code_;
    const std::vector<StoryLine>& places_;
    story::Script& script_;
    std::map<int, std::set<int>> label_statements_;  ///< by the node that they stand above
};

}  // namespace

void place_marks(Workspace& workspace, const Labels& labels, const Code& code, const std::vector<StoryLine>& places,
                 story::Script& script) {
    MarkPlacer(workspace, labels, code, places, script).run();
}

}  // namespace wordtime::assembler
