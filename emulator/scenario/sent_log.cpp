#include "emulator/scenario/sent_log.h"

#include "emulator/phone/phone.h"

namespace mshell {

SentLog::SentLog(Phone& phone) : store_(phone.stores().messages) {
    QObject::connect(&phone.messaging(), &Messaging::sent, &context_,
                     [this](const QString& /*recipient*/, const QString& /*text*/, RecordId id) {
                         seen_.emplace(id, store_.get(id));
                     });
    QObject::connect(&phone, &Phone::wasReset, &context_, [this] { seen_.clear(); });
}

std::map<RecordId, Message> SentLog::messages() const {
    std::map<RecordId, Message> all = seen_;
    for (const RecordId id : store_.ids(Folder::Sent)) {
        // One with no parts was only moved there.
        if (const Message message = all.contains(id) ? Message() : store_.get(id); message.parts > 0) {
            all.emplace(id, message);
        }
    }
    return all;
}

} // namespace mshell
