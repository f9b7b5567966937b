#pragma once

#include "emulator/screen/input_event.h"

class QKeyEvent;

namespace mshell {

/// What a key of the PC means to the phone. Empty for shortcuts and other keys that are the window's business.
std::optional<KeyId> keyFromPc(const QKeyEvent& event);

} // namespace mshell
