// Reads the members of the saved state so that a bad one costs only itself.
#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "emulator/machine/number.h"

namespace wordtime {

/// An object in the document. A member that cannot be read is noted as a fault and removed from the document, and then
/// counts as missing.
class StateObject {
public:
    using Json = nlohmann::json;

    /// `json` is null for an object that is not there.
    StateObject(Json* json, std::string path, std::vector<std::string>& faults)
        : json_(json), path_(std::move(path)), faults_(faults) {}

    /// Throws StateError if the text is no JSON object.
    static Json parse(std::string text, std::vector<std::string>& faults);

    [[nodiscard]] bool exists() const { return json_ != nullptr; }
    [[nodiscard]] std::vector<std::string> names() const;
    void drop(const std::string& name, const std::string& why) const;

    /// Null if it is missing, or fails the test.
    [[nodiscard]] Json* member(const std::string& name, bool (Json::*test)() const noexcept) const;
    [[nodiscard]] StateObject object(const std::string& name) const;
    [[nodiscard]] std::string text(const std::string& name) const;
    [[nodiscard]] std::vector<std::string> texts(const std::string& name) const;
    /// A bad one of them is 0, so that the others keep their places.
    [[nodiscard]] std::vector<Number> numbers(const std::string& name) const;
    [[nodiscard]] std::optional<Number> number(const std::string& name) const;

    // These leave the value alone if the member is missing.
    void read(const std::string& name, bool& value) const;
    void read(const std::string& name, int& value, int least, int most) const;
    void read(const std::string& name, double& value, double least, double most) const;

private:
    [[nodiscard]] std::string path_to(const std::string& name) const;
    void note(const std::string& name, const std::string& why) const;

    Json* json_;
    std::string path_;
    std::vector<std::string>& faults_;
};

}  // namespace wordtime
