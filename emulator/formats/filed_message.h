#pragma once

#include "emulator/store/message_store.h"

#include <optional>

namespace mshell {

/// A message as a file holds it. The formats know only the standard folders, so it lies in one of those, and our files
/// name the user's own in a field of their own.
struct FiledMessage {
    Message message;
    /// Empty for My folders itself.
    std::optional<QString> ownFolder;
};

} // namespace mshell
