#pragma once

#include "emulator/formats/filed_message.h"
#include "emulator/formats/input_file.h"

// The vMessage files (.vmg) of Nokia's phones and PC Suite. A file may hold several messages, one after another.
namespace mshell {

bool isVmg(InputFile& file);
void readVmg(InputFile& file, const Sink<FiledMessage>& sink);

/// In UTF-16 LE with no mark, as Nokia writes it.
QByteArray vmgOf(const FiledMessage& filed);

} // namespace mshell
