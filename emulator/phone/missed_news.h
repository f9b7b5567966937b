#pragma once

#include "emulator/phone/clock.h"
#include "emulator/store/database.h"

#include <deque>

namespace mshell {

/// What happened to the phone while a debugger kept a script from getting to the call that would have listened for it.
/// It is module state of the script's process.
struct MissedNews {
    /// For `sms.receive`, if the script has not begun to listen.
    std::deque<RecordId> messages;
    /// Set to the script's `runningSince` if the cell changed, so that it lapses with the next wait.
    std::optional<Uptime> cellChange;
};

} // namespace mshell
