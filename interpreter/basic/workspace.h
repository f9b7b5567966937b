#pragma once

#include "interpreter/basic/machine.h"
#include "interpreter/basic/program_generator.h"
#include "interpreter/vm/interactive_compiler.h"
#include "interpreter/vm/program_builder.h"

namespace mshell::basic {

/// The program in the memory of one process, with its variables. Typed lines change it, and so do the statements that
/// leave a Request. Whenever something is to run, all of it is compiled again.
class Workspace {
public:
    using Step = InteractiveCompiler::Step;

    /// Messages give `name` as the path of a program that no file has.
    Workspace(std::shared_ptr<const Library> library, std::string name);

    /// What a process starts with. It must be taken once, before any step. Its main code runs the listing, which has no
    /// errors, or with none does nothing.
    Program firstProgram(const std::shared_ptr<const Listing>& listing = {});
    /// Of the code that was compiled last.
    const std::vector<Diagnostic>& warnings() const { return warnings_; }

    /// A line with a number is stored, and any other runs.
    Step enter(std::string_view line);
    /// Serves the request that the process has ended with, if it has one.
    Step carryOn(Process& process);
    /// The line that EDIT has asked for, until the next is entered.
    const std::string& draft() const { return draft_; }
    const VariableTable& variables() const { return variables_; }

private:
    std::string programText() const;
    /// The unnumbered lines that are still to run after that statement.
    std::string restAfter(const Line& line, Span statement) const;
    Step compileText(std::string text, const Start& start);
    Step compile(std::shared_ptr<const Listing> listing, const Start& start);

    std::shared_ptr<const Library> library_;
    std::string name_;
    ProgramBuilder builder_;
    VariableTable variables_;
    FunctionId idle_;
    FunctionId main_;
    /// As LIST shows them, by their numbers.
    std::map<int, std::string> lines_;
    NameSet arrays_;
    /// What was compiled last.
    std::shared_ptr<const Listing> listing_;
    Start start_;
    std::vector<Diagnostic> warnings_;
    std::string draft_;
};

} // namespace mshell::basic
