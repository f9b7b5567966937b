#pragma once

#include "emulator/formats/filed_message.h"
#include "emulator/formats/input_file.h"

// The XML files of the Android app SMS Backup & Restore.
namespace mshell {

bool isSmsBackup(InputFile& file);
void readSmsBackup(InputFile& file, const Sink<FiledMessage>& sink);

QByteArray smsBackupHeader(qsizetype count);
QByteArray smsBackupElement(const FiledMessage& filed);
QByteArray smsBackupFooter();

} // namespace mshell
