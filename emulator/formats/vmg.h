#pragma once

#include "emulator/formats/input_file.h"
#include "emulator/store/message_store.h"

// The vMessage files (.vmg) of Nokia's phones and PC Suite. A file may hold several messages, one after another.
namespace mshell {

bool isVmg(InputFile& file);
void readVmg(InputFile& file, const Sink<Message>& sink);

/// In UTF-16 LE with no mark, as Nokia writes it.
QByteArray vmgOf(const Message& message);

} // namespace mshell
