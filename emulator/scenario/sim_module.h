#pragma once

#include "emulator/scenario/run.h"

namespace mshell {

/// The module through which a scenario plays the world around the phone.
NativeModule simModule();

/// Its functions for the keys, the pen, dialogs and the screen.
std::vector<NativeFunction> simScreenFunctions();
/// Those for the GPS receiver, the battery, servers and the folders of messages.
std::vector<NativeFunction> simDeviceFunctions();

/// Lets the scripts react to what the scenario has done, and then finishes the call with `result`.
Value settle(Call& call, Value result = {});
/// Posts the events and settles. If a person could not do that, the run fails.
Value perform(Call& call, std::initializer_list<Event> events);
/// Fails the run at this call, past any `try`.
Value failRun(Call& call, const QString& message);

} // namespace mshell
