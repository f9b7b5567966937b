#pragma once

#include "emulator/store/message_store.h"

#include <map>

namespace mshell {

class Phone;

/// What the phone has sent, as a scenario sees it: the sent folder, and what has gone out since the scenario began,
/// even if a script has tidied that away.
class SentLog {
public:
    explicit SentLog(Phone& phone);

    /// By their ids, and so in the order in which they were sent.
    std::map<RecordId, Message> messages() const;

private:
    const MessageStore& store_;
    std::map<RecordId, Message> seen_;
    QObject context_;
};

} // namespace mshell
