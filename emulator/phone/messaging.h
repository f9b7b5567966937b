#pragma once

#include "emulator/phone/network.h"
#include "emulator/store/message_store.h"

#include <deque>
#include <functional>

namespace mshell {

/// Sends and receives short messages. Those that come while there is no coverage wait in the network.
class Messaging : public QObject {
    Q_OBJECT

public:
    Messaging(const Clock& clock, const Network& network, Database& database, MessageStore& store);

    void apply(const event::Sms& sms);
    /// Drops the messages that have not arrived yet.
    void reset() { underWay_.clear(); }
    /// Puts one message for each recipient in the sent folder. Throws ErrArgument or ErrNotReady.
    void send(const QStringList& recipients, const QString& text, int bits);

    /// It sees each incoming message first, and one for which it returns true never reaches the inbox.
    void setInterceptor(std::function<bool(const Message&)> takes) { intercepts_ = std::move(takes); }

Q_SIGNALS:
    /// It is in the inbox now.
    void received(mshell::RecordId id);
    /// Once for each recipient. The id is that of the copy in the sent folder.
    void sent(const QString& recipient, const QString& text, mshell::RecordId id);

private:
    void deliver();

    const Clock& clock_;
    const Network& network_;
    Database& database_;
    MessageStore& store_;
    std::deque<Message> underWay_;
    std::function<bool(const Message&)> intercepts_;
};

} // namespace mshell
