#pragma once

#include "interpreter/vm/diagnostic.h"
#include "interpreter/vm/program.h"

#include <functional>

namespace mshell {

/// What could stand in place of the end of a line.
struct LineCompletions {
    /// Where the part that they replace starts, in bytes.
    std::size_t start = 0;
    std::vector<std::string> candidates;
};

/// All that a shell needs of a language. It takes lines of UTF-8, and makes one program grow by what they say.
class InteractiveCompiler {
public:
    /// Has code to run or errors. With neither, there is nothing to do yet.
    struct Step {
        std::optional<ProgramUpdate> update;
        std::vector<Diagnostic> errors;
        bool endsShell = false;
    };
    /// The paths of the files and directories that start so.
    using FileLister = std::function<std::vector<std::string>(const std::string& start)>;

    virtual ~InteractiveCompiler() = default;

    /// What the updates build on. Its main code does nothing, and stays so. It is the same for all compilers of a kind.
    virtual const Program& emptyProgram() const = 0;
    /// What runs before the first prompt.
    virtual Step startUp() = 0;
    virtual std::string prompt() const = 0;
    /// What the next line starts out as, for the user to change.
    virtual std::string draft() const { return {}; }

    /// A line with errors leaves no trace.
    virtual Step enter(std::string_view line) = 0;
    /// What follows when the code of a step has finished, which may have asked for other code.
    virtual Step carryOn(Process& /*process*/) { return {}; }
    /// Whether the lines so far wait for more.
    virtual bool isMidInput() const = 0;
    /// Takes them as they are.
    virtual Step endInput() = 0;
    virtual void dropInput() = 0;

    /// `line` ends at the cursor. The candidates are sorted.
    virtual LineCompletions complete(std::string_view line, const FileLister& listFiles) const = 0;
};

} // namespace mshell
