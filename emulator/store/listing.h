#pragma once

#include "emulator/store/contact.h"
#include "emulator/store/message_store.h"

#include <functional>

// Reads a whole store in one pass, for views that sort and search it. That is many times quicker than a `get` for each.
namespace mshell {

/// In the order of their ids, and without pictures and birthdays.
void forEachContact(Database& database, const std::function<void(RecordId, const Contact&)>& visit);
/// In the order of their ids, with only the folder, the address, the text, the time and whether it is unread.
void forEachMessage(Database& database, const std::function<void(RecordId, const Message&)>& visit);
/// Of one folder or all. The oldest comes first, and of equally old ones the one that was added first.
QList<RecordId> messagesByTime(Database& database, std::optional<Folder> folder);

} // namespace mshell
