#include "emulator/phone/messaging.h"

#include "emulator/store/sms_coding.h"

namespace mshell {

Messaging::Messaging(const Clock& clock, const Network& network, Database& database, MessageStore& store)
    : clock_(clock), network_(network), database_(database), store_(store) {
    connect(&network, &Network::changed, this, &Messaging::deliver);
}

void Messaging::apply(const event::Sms& sms) {
    underWay_.push_back({Folder::Inbox, sms.sender, sms.text, clock_.unixMilliseconds(), true});
    deliver();
}

void Messaging::deliver() {
    while (!underWay_.empty() && network_.reception().hasCoverage) {
        const Message message = std::move(underWay_.front());
        underWay_.pop_front();
        if (!intercepts_ || !intercepts_(message)) {
            Q_EMIT received(store_.add(message));
        }
    }
}

void Messaging::send(const QStringList& recipients, const QString& text, int bits) {
    const CodedSms coded = codeSms(text, bits);
    // The header that joins the parts counts them in one byte.
    if (constexpr int mostParts = 255; coded.parts > mostParts) {
        throw ScriptError(Error::ErrTooBig, "a message may have " + std::to_string(mostParts) + " parts");
    }
    network_.requireCoverage();
    Transaction transaction(database_);
    QList<RecordId> ids;
    for (const QString& recipient : recipients) {
        ids << store_.add({Folder::Sent, recipient, coded.text, clock_.unixMilliseconds(), false, bits, coded.parts});
    }
    transaction.commit();
    for (qsizetype index = 0; index < ids.size(); ++index) {
        Q_EMIT sent(recipients[index], coded.text, ids[index]);
    }
}

} // namespace mshell
