#pragma once

#include "interpreter/vm/module_scope.h"
#include "interpreter/vm/process.h"

#include <map>

namespace mshell {

/// Runs a debugger's text in a frame of a process that is not running and has not ended. Breakpoints do not hold for
/// it, and the process then goes on as if nothing had run. Text that fails leaves all variables as they were, though
/// not the elements of their arrays.
class Evaluator {
public:
    enum class Outcome : std::uint8_t { Done, Refused, Threw, WouldWait, TookTooLong };

    struct Result {
        Outcome outcome = Outcome::Done;
        /// Nothing for a statement. The collector does not know of it.
        std::optional<Value> value;
        /// What the compiler says, or the exception.
        std::string error;
        /// About how much was computed, as `Process::spend` counts it.
        std::size_t work = 0;
    };

    explicit Evaluator(Process& process) : process_(process) {}

    /// Level 0 is the innermost frame. `hasTime` is asked about once in each millisecond.
    Result evaluate(int level, const std::string& text, SnippetKind kind, const std::function<bool()>& hasTime);

private:
    class Interlude;

    Snippet& compiled(const SnippetRequest& request);
    void link(Program& snippet);
    void makeRoomForStatics(std::size_t count);
    Result run(Function& code, int level, const std::function<bool()>& hasTime);

    Process& process_;
    /// A breakpoint's condition is compiled once, for a program with so many functions and statics.
    std::map<decltype(SnippetRequest().key()), Snippet> snippets_;
    std::pair<std::size_t, std::size_t> programSize_;
};

} // namespace mshell
