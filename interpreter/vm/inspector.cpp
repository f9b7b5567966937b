#include "interpreter/vm/inspector.h"

#include <algorithm>

namespace mshell {

Location Inspector::location(int level, bool hasReturned) const {
    const Function& running = function(level);
    const auto offset = static_cast<int>(process_.frame_[-level].pc - running.code.data());
    const bool hasThrown = process_.state() == Process::State::Paused && process_.pause_ != Process::Pause::Trap;
    if (level > 0 || hasThrown || process_.continuation_) {
        return {running.source, running.spans[offset]};
    }
    const auto mark = std::ranges::lower_bound(running.marks, offset, {}, &StatementMark::offset);
    if (mark != running.marks.end() && mark->offset == offset) {
        return {running.source, mark->span};
    }
    return {running.source, running.spans[hasReturned ? offset - 1 : offset]};
}

Value& Inspector::variable(int level, int index) const {
    const Process::Frame& frame = process_.frame_[-level];
    const std::vector<int>& entries = frame.function->entryOffsets;
    // On the way in, the registers that have not been filled yet hold what an earlier call left there.
    if (const std::ptrdiff_t offset = frame.pc - frame.function->code.data(); level == 0 && offset <= entries.back()) {
        const auto entriesPassed = std::ranges::upper_bound(entries, offset) - entries.begin();
        const bool isFilled = index < frame.function->arity.least() + entriesPassed - 1;
        frame.base[index] = isFilled ? frame.base[index] : Value();
    }
    return frame.base[index];
}

} // namespace mshell
