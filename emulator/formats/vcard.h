#pragma once

#include "emulator/formats/input_file.h"
#include "emulator/store/contact.h"

// vCard: versions 2.1, 3.0 and 4.0 are read, and 3.0 is written.
namespace mshell {

bool isVCard(InputFile& file);
void readVCards(InputFile& file, const Sink<Contact>& sink);

QByteArray vCardOf(const Contact& contact);

} // namespace mshell
