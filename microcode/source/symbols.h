// Constants, status names and data names, and the expressions that use them.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/real/real.h"
#include "microcode/source/cursor.h"
#include "microcode/source/workspace.h"

namespace wordtime::assembler {

enum class Space { constant, status, data };

/// A definition is worked out when it is first used, so it may stand after its uses.
class Symbols {
public:
    explicit Symbols(Workspace& workspace) : workspace_(workspace) {}

    /// `value` is where the expression begins in the statement.
    void define(Space space, const Name& name, const Statement& statement, std::size_t value);
    /// Works out every definition, and checks that repeated ones agree.
    void finish();

    [[nodiscard]] bool is_defined(Space space, const std::string& name) const;
    [[nodiscard]] std::map<std::string, int> numbers(Space space) const;

    /// These read from the cursor.
    Real expression(Cursor& cursor);
    /// `what` is for the error: "a digit".
    long integer(Cursor& cursor, std::string_view what, long least, long most);
    /// A status name, or s0 to s11.
    int status_bit(Cursor& cursor);
    /// A data name, or an expression.
    int data_register(Cursor& cursor);

private:
    friend class Evaluator;

    struct Definition {
        Statement statement;
        Name name;
        std::size_t expression = 0;
        enum class State { waiting, working, done, failed } state = State::waiting;
        Real value;
    };
    using Table = std::map<std::string, std::vector<Definition>>;

    std::optional<Real> find(Space space, const Name& name);
    const Real& work_out(Space space, Definition& definition);
    [[noreturn]] void fail_unknown(const Name& name) const;
    [[nodiscard]] const Table& table(Space space) const { return tables_[static_cast<std::size_t>(space)]; }
    Table& table(Space space) { return tables_[static_cast<std::size_t>(space)]; }

    Workspace& workspace_;
    std::array<Table, 3> tables_;
    bool complete_ = false;
    int depth_ = 0;
    int steps_ = 0;
};

/// The value of the `.for` counter that the name means where it was written.
std::optional<long> loop_counter(const Workspace& workspace, const Name& name);

/// The N of a name such as "s11".
std::optional<int> numbered_status_bit(std::string_view name);

}  // namespace wordtime::assembler
