#include "emulator/modules/binding.h"
#include "emulator/phone/missed_news.h"
#include "interpreter/library/time_text.h"

namespace mshell {
namespace {

/// The messages that have come since the script first called this module.
struct ReceiveQueue {
    ReceiveQueue(const Messaging& messaging, MissedNews& missed) : ids(std::move(missed.messages)) {
        QObject::connect(&messaging, &Messaging::received, &context, [this](RecordId id) { ids.push_back(id); });
    }

    std::deque<RecordId> ids;
    QObject context;
};

ReceiveQueue& listen(const Call& call) {
    return call.process().moduleState<ReceiveQueue>(phoneOf(call).messaging(),
                                                    call.process().moduleState<MissedNews>());
}

MessageStore& messagesOf(const Call& call) {
    listen(call);
    return phoneOf(call).stores().messages;
}

Message messageArgument(const Call& call) {
    Message message = messagesOf(call).get(call.integer(0));
    if (message.kind() != Folder::Inbox) {
        call.throwBadArgument(0, Error::ErrNotFound);
    }
    return message;
}

Value removeMessage(Call& call) {
    messageArgument(call);
    messagesOf(call).remove(call.integer(0));
    return {};
}

Value getMessage(Call& call) {
    const Message message = messageArgument(call);
    return recordOf(call, {{u"sender", toValue(call, message.address)},
                           {u"text", toValue(call, message.text)},
                           {u"time", std::floor(phoneOf(call).clock().localFromUnix(message.time))},
                           {u"unread", Value::boolean(message.isUnread)}});
}

Value receive(Call& call) {
    std::deque<RecordId>& ids = listen(call).ids;
    Script& script = Script::of(call);
    const auto hasCome = [&ids] { return !ids.empty(); };
    return script.waitFor(call, {Wait::tr("a message"), script.deadlineAfter(call.number(0)), hasCome},
                          [&ids](Call& /*call*/) {
                              if (ids.empty()) {
                                  return Value();
                              }
                              const RecordId id = ids.front();
                              ids.pop_front();
                              return Value(id);
                          });
}

Value sendMessage(Call& call) {
    listen(call);
    const QStringList recipients = textsArgument(call, 0);
    if (constexpr int mostRecipients = 1000; recipients.size() > mostRecipients) {
        throwError(Error::ErrTooBig, QString("a message may have %1 recipients").arg(mostRecipients));
    }
    const QString text = textArgument(call, 1);
    phoneOf(call).messaging().send(recipients, text, intArgument(call, 2));
    return {};
}

Value setMessage(Call& call) {
    Message message = messageArgument(call);
    forEachField(call, 1, [&](const QString& key, Value value) {
        if (key == "sender") {
            message.address = toQString(textOf(value));
        } else if (key == "text") {
            message.text = toQString(textOf(value));
        } else if (key == "time") {
            message.time = phoneOf(call).clock().unixFromLocal(checkedTime(numberOf(value)));
        } else if (key == "unread") {
            message.isUnread = booleanOf(value);
        } else {
            throwError(Error::ErrBadName, "a message has the keys sender, text, time and unread, and no `" + key + "`");
        }
    });
    messagesOf(call).update(call.integer(0), message);
    return {};
}

} // namespace

NativeModule smsModule() {
    constexpr Needs reads{ReadApp | FreeComm};
    constexpr Needs writes{WriteApp | FreeComm};
    return {"sms",
            languageVersion,
            "Short messages. A script listens for new ones from its first call to this module on.",
            {
                {"delete(msgnum)", "Removes a message from the inbox.", removeMessage, writes},
                {"get(msgnum)", "A message, with the keys `sender`, `text`, `time` and `unread`.", getMessage, reads},
                {"inbox()", "The ids of the messages in the inbox, in the order in which they came.",
                 [](Call& call) { return listOf(call, messagesOf(call).ids(Folder::Inbox)); }, reads},
                {"receive(timeout=-1)", "Waits for a new message and returns its id, or null after `timeout` ms.",
                 receive, reads},
                {"send(recipients, message, bits=7)",
                 "Sends a text to a number or an array of them, with 7, 8 or 16 bits for each character.",
                 sendMessage,
                 {CostComm}},
                {"set(msgnum, message)", "Changes those fields of a message that the array has.", setMessage, writes},
            }};
}

} // namespace mshell
