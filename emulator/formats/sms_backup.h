#pragma once

#include "emulator/formats/input_file.h"
#include "emulator/store/message_store.h"

// The XML files of the Android app SMS Backup & Restore.
namespace mshell {

bool isSmsBackup(InputFile& file);
void readSmsBackup(InputFile& file, const Sink<Message>& sink);

QByteArray smsBackupHeader(qsizetype count);
QByteArray smsBackupElement(const Message& message);
QByteArray smsBackupFooter();

} // namespace mshell
