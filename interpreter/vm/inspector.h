#pragma once

#include "interpreter/vm/process.h"

namespace mshell {

/// Reads and changes the frames of a process that is not running and has not ended. Level 0 is the innermost frame.
/// References into the process hold only until code runs in it.
class Inspector {
public:
    explicit Inspector(Process& process) : process_(process) {}

    int depth() const { return static_cast<int>(process_.frame_ - process_.frames_.data()); }
    const Function& function(int level) const { return *process_.frame_[-level].function; }
    /// What the frame runs next, or the call that it is in. `hasReturned` says that the innermost frame has just got
    /// the result of a call.
    Location location(int level, bool hasReturned = false) const;

    /// The index is one of `Function::variables`.
    Value& variable(int level, int index) const;
    Value& global(int slot) const { return process_.stackBottom_[slot]; }
    /// The exception that is on its way, or null.
    Value thrown() const { return process_.thrown_; }

    /// Keeps a value from the collector until `letGo`.
    void hold(Value value) const { process_.held_.push_back(value); }
    void letGo() const {
        // An evaluation keeps its own values there, and may itself be what ends a pause.
        if (!process_.isEvaluating_) {
            process_.held_.clear();
        }
    }

private:
    Process& process_;
};

} // namespace mshell
