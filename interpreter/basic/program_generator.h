#pragma once

#include "interpreter/basic/variable_table.h"

namespace mshell::basic {

/// What a listing's code does when it is started.
struct Start {
    /// Whether the lines with no number run first.
    bool runsUnnumbered = true;
    /// It goes on with the first line that has at least this number. With none, it ends.
    std::optional<int> fromLine = 0;
    /// Whether it first empties the variables and closes the channels.
    bool isFresh = false;
    bool resetsScreen = false;
};

/// Adds the function that `generateProgram` fills.
FunctionId addProgramFunction(ProgramBuilder& builder);

/// Compiles a listing that has no errors into one function. GOSUB is a call of that same function, so a debugger steps
/// over it and shows its stack as for any other. Returns warnings of what fails whenever it is reached.
std::vector<Diagnostic> generateProgram(ProgramBuilder& builder, const Library& library, FunctionId function,
                                        VariableTable& variables, const std::shared_ptr<const Listing>& listing,
                                        const Start& start);

} // namespace mshell::basic
