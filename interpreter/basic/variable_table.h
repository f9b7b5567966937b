#pragma once

#include "interpreter/basic/listing.h"
#include "interpreter/vm/program.h"

namespace mshell {
class ProgramBuilder;
}

namespace mshell::basic {

/// The statics that hold the innermost loop, so that NEXT needs no call.
struct LoopRegisters {
    /// The offset of its first statement. It is negative if the top of the stack is no loop.
    int body = 0;
    int limit = 0;
    /// Right above the limit.
    int step = 0;
};

/// Where each variable lives. All are statics, which BASIC's code reaches as registers. `A` is `A(0)`, so a variable
/// that is ever used as an array is always held as one.
class VariableTable {
public:
    struct Variable {
        int slot = 0;
        bool isArray = false;
    };

    explicit VariableTable(ProgramBuilder& builder);

    /// Adds those of the listing. An array's slot may still hold a plain value, which the code must wrap first.
    void declare(const Listing& listing, ProgramBuilder& builder);
    /// Null if there is none.
    const Variable* find(std::string_view name) const;
    const std::map<std::string, Variable, std::less<>>& all() const { return variables_; }
    const LoopRegisters& loop() const { return loop_; }

    static StaticValue emptyValueOf(std::string_view name);

private:
    std::map<std::string, Variable, std::less<>> variables_;
    LoopRegisters loop_;
};

} // namespace mshell::basic
