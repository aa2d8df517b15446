// A program as bytes that load in a millisecond. Only the build that packed them reads them, so the format has no
// version and may change freely.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

#include "emulator/program/program.h"

namespace wordtime::embedded {

/// File contents by path below rom/.
using Sources = std::map<std::string, std::string>;

/// The start of a packed Program.
struct BareProgram : Program {};

// Each of these lists a type's members once, for packing and for unpacking. The embedder checks that a program
// survives the round trip, so a member that is missing here fails the build.
// clang-format off
void members(auto& io, Location& v) { io(v.kind, v.index, v.high_digit, v.low_digit); }
void members(auto& io, Condition& v) { io(v.location, v.value); }
void members(auto& io, Indicator& v) { io(v.name, v.group, v.legend, v.conditions); }
void members(auto& io, Plane& v) { io(v.name, v.shift_key, v.colour); }
void members(auto& io, Legend& v) { io(v.plane, v.key, v.text, v.help); }
void members(auto& io, Function& v) { io(v.name, v.keys, v.help, v.computes, v.method, v.entry); }
void members(auto& io, SwitchPosition& v) { io(v.name, v.status_bit); }
void members(auto& io, Programming& v) { io(v.record_position, v.steps, v.pointer, v.each_step, v.step_places); }
void members(auto& io, Description& v) {
    io(v.name, v.about, v.planes, v.legends, v.functions, v.indicators, v.values, v.switch_positions,
       v.fitted_registers, v.programming, v.image_words);
}
void members(auto& io, SourceFile& v) { io(v.path, v.lines); }
void members(auto& io, SourceLine& v) { io(v.file, v.line); }
void members(auto& io, Expansion& v) { io(v.parent, v.is_macro, v.arguments); }
void members(auto& io, WordOrigin& v) {
    io(v.line, v.expanded_from, v.routine, v.generated, v.expansion, v.macros_around_routine);
}
void members(auto& io, Label& v) { io(v.name, v.address, v.line); }
void members(auto& io, CallSite& v) { io(v.first_word, v.resumes_at, v.callee); }
void members(auto& io, SourceMap& v) {
    io(v.files, v.origins, v.labels, v.calls, v.status_names, v.data_names, v.expansions);
}
void members(auto& io, story::Term& v) { io(v.kind, v.text, v.index, v.operands); }
void members(auto& io, story::Form& v) { io(v.name, v.parameters, v.value, v.is_variable, v.help, v.file); }
void members(auto& io, story::Wording& v) { io(v.texts, v.values); }
void members(auto& io, story::Setting& v) { io(v.name, v.value); }
void members(auto& io, story::Roles& v) { io(v.estimate, v.value, v.x, v.y); }
void members(auto& io, story::Mark& v) {
    io(v.kind, v.condition, v.title, v.sentence, v.brief, v.table, v.settings, v.picture, v.roles, v.target, v.aim);
}
void members(auto& io, story::Way& v) { io(v.waypoint, v.first_mark); }
void members(auto& io, story::Waypoint& v) { io(v.kind, v.address, v.next, v.target, v.link, v.end_mark); }
void members(auto& io, story::Pin& v) { io(v.mark, v.only_from_above); }
void members(auto& io, story::Script& v) { io(v.terms, v.forms, v.marks, v.waypoints, v.keys, v.pins); }
void members(auto& io, Program& v) { io(v.image, v.description, v.source, v.story); }
void members(auto& io, BareProgram& v) { io(v.image, v.description); }
// clang-format on

/// Moves values to bytes or back. Integers take seven bits a byte, and a size goes before what it counts.
template <bool unpacking>
class Transfer {
public:
    using Bytes = std::conditional_t<unpacking, std::string_view, std::string>;

    explicit Transfer(Bytes& bytes) : bytes_(bytes) {}

    void operator()(auto&... values) { (move(values), ...); }

private:
    /// Writes `value` and returns it, or returns the next integer read.
    std::uint64_t integer(std::uint64_t value) {
        if constexpr (unpacking) {
            value = 0;
            for (int shift = 0;; shift += 7) {
                const auto byte = static_cast<std::uint8_t>(bytes_.at(0));
                bytes_.remove_prefix(1);
                value |= std::uint64_t{byte & 0x7FU} << shift;
                if (byte < 0x80) {
                    break;
                }
            }
        } else {
            std::uint64_t rest = value;
            for (; rest >= 0x80; rest >>= 7) {
                bytes_ += static_cast<char>(rest | 0x80);
            }
            bytes_ += static_cast<char>(rest);
        }
        return value;
    }

    template <typename Value>
    void move(Value& value) {
        if constexpr (std::is_integral_v<Value> || std::is_enum_v<Value>) {
            value = static_cast<Value>(integer(static_cast<std::uint64_t>(value)));
        } else {
            members(*this, value);
        }
    }

    void move(std::string& text) {
        const std::size_t size = integer(text.size());
        if constexpr (unpacking) {
            text = bytes_.substr(0, size);
            bytes_.remove_prefix(size);
        } else {
            bytes_ += text;
        }
    }

    void move(Image& image) {
        for (std::size_t address = 0; address < image.words.size(); ++address) {
            move(image.words[address]);
            image.used[address] = integer(image.used[address] ? 1 : 0) != 0;
        }
    }

    template <typename Value>
    void move(std::optional<Value>& optional) {
        if (integer(optional ? 1 : 0) != 0) {
            move(optional ? *optional : optional.emplace());
        }
    }

    template <typename Value>
    void move(std::vector<Value>& values) {
        values.resize(integer(values.size()));
        for (Value& value : values) {
            move(value);
        }
    }

    template <typename Key, typename Value>
    void move(std::map<Key, Value>& map) {
        const std::size_t size = integer(map.size());
        if constexpr (unpacking) {
            while (map.size() < size) {
                Key key{};
                move(key);
                move(map.emplace_hint(map.end(), std::move(key), Value{})->second);
            }
        } else {
            for (auto& entry : map) {
                Key key = entry.first;
                (*this)(key, entry.second);
            }
        }
    }

    Bytes& bytes_;
};

template <typename Value>
std::string pack(Value value) {
    std::string bytes;
    Transfer<false>{bytes}(value);
    return bytes;
}

template <typename Value>
Value unpack(std::string_view bytes) {
    Value value;
    Transfer<true>{bytes}(value);
    return value;
}

}  // namespace wordtime::embedded
