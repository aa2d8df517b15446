#include "microcode/builtin/builtin.h"

#include <algorithm>

#include "microcode/builtin/bare_rom.h"
#include "microcode/builtin/embedded.h"
#include "microcode/builtin/packing.h"

namespace wordtime {
namespace {

std::vector<std::string> names_of(std::string_view kind) {
    std::vector<std::string> names;
    for (const embedded::Item& item : embedded::items()) {
        if (item.kind == kind) {
            names.emplace_back(item.name);
        }
    }
    return names;
}

template <typename Value>
std::optional<Value> unpack_item(std::string_view kind, std::string_view name) {
    for (const embedded::Item& item : embedded::items()) {
        if (item.kind == kind && item.name == name) {
            return embedded::unpack<Value>(item.bytes);
        }
    }
    return std::nullopt;
}

}  // namespace

std::vector<std::string> builtin_rom_names() {
    std::vector<std::string> names = names_of("rom");
    std::stable_partition(names.begin(), names.end(), [](const std::string& name) { return name == default_rom_name; });
    return names;
}

std::shared_ptr<const Program> builtin_rom(std::string_view name) {
    std::optional<Program> program = unpack_item<Program>("rom", name);
    return program ? std::make_shared<const Program>(std::move(*program)) : nullptr;
}

std::shared_ptr<const Program> bare_builtin_rom(std::string_view name) {
    std::optional<embedded::BareProgram> program = unpack_item<embedded::BareProgram>("rom", name);
    return program ? std::make_shared<const embedded::BareProgram>(std::move(*program)) : nullptr;
}

std::vector<std::string> model_names() { return names_of("model"); }

std::optional<Description> model_description(std::string_view name) { return unpack_item<Description>("model", name); }

FileText read_builtin_source(const std::string& path) {
    static const embedded::Sources sources =
        unpack_item<embedded::Sources>("sources", "all").value_or(embedded::Sources{});
    const auto found = sources.find(path);
    return found == sources.end() ? FileText{.problem = "no built-in source has this name"} : FileText{found->second};
}

}  // namespace wordtime
