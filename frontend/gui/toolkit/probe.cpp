#include "frontend/gui/toolkit/probe.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <string>

namespace wordtime::probe {
namespace {

const char* file_name() {
    static const char* const name = std::getenv("WORDTIME_PROBE");
    return name;
}

std::string facts;

}  // namespace

bool enabled() { return file_name() != nullptr; }

void fact(std::string_view name, std::string_view value) {
    if (enabled()) {
        std::string line = fmt::format("{}\t{}", name, value);
        std::replace(line.begin(), line.end(), '\n', ' ');
        facts += line + '\n';
    }
}

void area(std::string_view name, ImVec2 min, ImVec2 max) {
    if (enabled()) {
        facts += fmt::format("@{}\t{:.0f} {:.0f} {:.0f} {:.0f}\n", name, min.x, min.y, max.x - min.x, max.y - min.y);
    }
}

void item(std::string_view name) { area(name, ImGui::GetItemRectMin(), ImGui::GetItemRectMax()); }

void forget() { facts.clear(); }

void publish() {
    if (enabled()) {
        const std::string draft = std::string(file_name()) + ".new";
        std::ofstream(draft) << facts;
        std::rename(draft.c_str(), file_name());
    }
}

}  // namespace wordtime::probe
