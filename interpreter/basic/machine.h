#pragma once

#include "interpreter/basic/program_scope.h"
#include "interpreter/vm/compilation.h"
#include "interpreter/vm/process.h"

#include <utility>

namespace mshell::basic {

/// What a statement asks of the workspace before it ends the process: RUN, NEW, LOAD, ENTER, EDIT or BYE.
struct Request {
    Word word = Word::Run;
    Span statement;
    /// What LOAD or ENTER has read.
    std::shared_ptr<const Listing> listing;
    /// Of EDIT.
    int line = 0;
};

/// What a process of BASIC has besides its variables: the stack of loops and subroutines, the place in its DATA, and
/// its TRAP. The VM has one frame for each subroutine on that stack. Failures are FaultErrors.
class Machine {
public:
    static constexpr std::size_t stackCapacity = 100'000;

    explicit Machine(Process& process) : process_(process) {}
    static Machine& of(Process& process) { return process.moduleState<Machine>(process); }

    /// The process has been started with new code.
    void begin(bool isFresh);
    const ProgramScope& scope();

    void enterSubroutine();
    void leaveSubroutine();
    /// Returns whether it has dropped a subroutine, and not just a loop.
    bool pop();
    /// `variable` is its slot, and `body` the offset of its first statement.
    void enterLoop(int variable, double limit, double step, int body);
    /// Drops the loops inside the one over that variable. False if the running subroutine has none.
    bool returnToLoop(int variable);
    void leaveLoop();

    std::string_view readData();
    void restoreData(int line);

    void setTrap(int line);
    /// Returns the offset at which the program goes on.
    int springTrap();
    int lastError() const { return lastError_; }
    /// For `Program::translateError`.
    static TranslatedError translate(Process& process, const ScriptError& error);

    bool usesDegrees() const { return usesDegrees_; }
    void setUsesDegrees(bool usesDegrees) { usesDegrees_ = usesDegrees; }

    /// From the statement that runs.
    void request(Word word, std::shared_ptr<const Listing> listing = {}, int line = 0);
    /// For LOAD and ENTER. It fails with the file's first error.
    void requestWith(Word word, const SourceFile& file);
    std::optional<Request> takeRequest() { return std::exchange(request_, std::nullopt); }

private:
    struct Entry {
        static constexpr int subroutine = -1;

        int body = subroutine;
        int variable = 0;
        double limit = 0;
        double step = 0;
    };
    /// The line that READ looks at next, or the first after it, and how far its text has been read.
    struct DataPlace {
        int line = 0;
        std::size_t offset = 0;
    };

    void push(const Entry& entry);
    /// Drops the latest subroutine with its loops. False if there is none.
    bool dropSubroutine();
    void keep(std::size_t entries);

    Process& process_;
    std::shared_ptr<const ProgramScope> scope_;
    std::vector<Entry> stack_;
    std::size_t subroutines_ = 0;
    DataPlace data_;
    std::optional<int> trapOffset_;
    Fault raised_ = Fault::Internal;
    int lastError_ = 0;
    bool usesDegrees_ = false;
    std::optional<Request> request_;
};

} // namespace mshell::basic
