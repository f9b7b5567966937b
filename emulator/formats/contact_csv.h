#pragma once

#include "emulator/formats/input_file.h"
#include "emulator/store/contact.h"

// Tables of contacts: our own, whose columns are m's keys, and those of Google Contacts and Outlook.
namespace mshell {

bool isContactCsv(InputFile& file);
void readContactCsv(InputFile& file, const Sink<Contact>& sink);

QByteArray contactCsvHeader();
QByteArray contactCsvRow(const Contact& contact);

} // namespace mshell
