#include "emulator/recorder/data_notes.h"

#include "emulator/phone/phone_error.h"
#include "emulator/recorder/m_literal.h"

namespace mshell {
namespace {

constexpr int mostSpelledOut = 30;

/// The fields that differ, with null for those that are gone. A picture's bytes have no literal.
QString contactChanges(const Contact& before, const Contact& after) {
    QList<std::pair<QString, QString>> fields;
    for (const auto& [key, value] : after) {
        const auto* text = std::get_if<QString>(&value);
        const auto* time = std::get_if<double>(&value);
        if ((text != nullptr || time != nullptr) && (!before.contains(key) || before.at(key) != value)) {
            fields.append({key.name(), text != nullptr ? stringLiteral(*text) : timeLiteral(*time)});
        }
    }
    for (const auto& [key, value] : before) {
        if (!after.contains(key)) {
            fields.append({key.name(), "null"});
        }
    }
    return keyedLiteral(fields);
}

QString messageChanges(const Message& before, const Message& after, const Clock& clock) {
    QList<std::pair<QString, QString>> fields;
    const auto compare = [&](const char* key, auto member, const QString& literal) {
        if (before.*member != after.*member) {
            fields.append({key, literal});
        }
    };
    compare("sender", &Message::address, stringLiteral(after.address));
    compare("text", &Message::text, stringLiteral(after.text));
    compare("time", &Message::time, timeLiteral(clock.localFromUnix(after.time)));
    compare("unread", &Message::isUnread, after.isUnread ? "true" : "false");
    return keyedLiteral(fields);
}

QString folderExpression(const FolderStore& folders, Folder folder) {
    constexpr std::array fixed{"msg.inbox", "msg.sent", "msg.draft", "msg.outbox",
                               "msg.scan(msg.local, msg.folder)[4]"};
    return folder < Folder::FirstOwn ? fixed.at(idOf(folder) - 1)
                                     : "sim.folder(" + stringLiteral(folders.nameOf(folder)) + u')';
}

} // namespace

DataNotes::DataNotes(Phone& phone, Notes& notes) : phone_(phone), notes_(notes), own_(phone.stores().contacts.own()) {
    const PhoneStores stores = phone.stores();
    for (Transcript::Statement& statement : addContacts(stores.contacts.ids())) {
        statement.group = Transcript::Group::Contacts;
        notes_.addSetUp(std::move(statement));
    }
    for (Transcript::Statement& statement : addMessages(stores.messages.ids(Folder::Inbox), true)) {
        statement.group = Transcript::Group::Messages;
        notes_.addSetUp(std::move(statement));
    }
    for (const RecordId id : stores.messages.folders().ids()) {
        folders_[id] = folderExpression(stores.messages.folders(), static_cast<Folder>(id));
        notes_.addSetUp({folders_[id], Transcript::Group::Messages});
    }
    connect(&stores.messages.folders(), &Store::changed, this, &DataNotes::onFolders);
    connect(&stores.contacts, &Store::changed, this, &DataNotes::onContacts);
    connect(&stores.messages, &Store::changed, this, &DataNotes::onMessages);
    connect(&phone.messaging(), &Messaging::received, this, [this](RecordId id) {
        unexplained_.removeOne(id);
        messages_.records[id] = phone_.stores().messages.get(id);
        messages_.order << id;
    });
}

Transcript::Statement DataNotes::importOf(DataKind kind, const QList<RecordId>& ids) {
    Phone carrier;
    Transaction transaction(carrier.stores().database);
    for (const RecordId id : ids) {
        if (kind == DataKind::Contacts) {
            carrier.stores().contacts.add(contacts_.records.at(id));
        } else {
            carrier.stores().messages.add(messages_.records.at(id));
        }
    }
    transaction.commit();
    const QString name =
        kind == DataKind::Contacts ? notes_.newFileName("contacts", ".vcf") : notes_.newFileName("inbox", ".xml");
    const QTemporaryDir scratch;
    exportFile(carrier.stores(), kind, scratch.filePath(name));
    QFile file(scratch.filePath(name));
    if (!file.open(QFile::ReadOnly)) {
        throw UserError(file.errorString());
    }
    return {.code = "sim.import(" + Notes::pathLiteral(name) + u')', .files = {{name, file.readAll()}}};
}

DataNotes::Statements DataNotes::addContacts(const QList<RecordId>& ids) {
    Statements statements;
    for (const RecordId id : ids) {
        const Contact& contact = contacts_.records[id] = phone_.stores().contacts.get(id);
        contacts_.order << id;
        if (ids.size() <= mostSpelledOut) {
            const QString call = "contacts.add(" + contactChanges({}, contact) + u')';
            statements.push_back({id == own_ ? "contacts.own(" + call + u')' : call});
        }
    }
    if (ids.size() > mostSpelledOut) {
        statements.push_back(importOf(DataKind::Contacts, ids));
        if (own_ && ids.contains(*own_)) {
            statements.back().code +=
                QString(";\ncontacts.own(contacts.find()[%1])").arg(contacts_.order.indexOf(*own_));
        }
    }
    return statements;
}

// Once a script runs, a message that is only put into the inbox must not arrive as `sim.sms` would make it.
DataNotes::Statements DataNotes::addMessages(const QList<RecordId>& ids, bool mayArrive) {
    const bool isSpelledOut = mayArrive && ids.size() <= mostSpelledOut;
    Statements statements;
    for (const RecordId id : ids) {
        const Message& message = messages_.records[id] = phone_.stores().messages.get(id);
        messages_.order << id;
        if (isSpelledOut) {
            const Message arrived{Folder::Inbox, message.address, message.text, 0, true};
            statements.push_back({QString("sim.sms(%1, %2);\nsms.set(sms.inbox()[len(sms.inbox())-1], %3)")
                                      .arg(stringLiteral(message.address), stringLiteral(message.text),
                                           messageChanges(arrived, message, phone_.clock()))});
        }
    }
    if (!isSpelledOut && !ids.isEmpty()) {
        statements.push_back(importOf(DataKind::Messages, ids));
    }
    return statements;
}

void DataNotes::addSteps(Statements statements) {
    for (Transcript::Statement& statement : statements) {
        notes_.addStep(std::move(statement));
    }
}

QString DataNotes::contactExpression(RecordId id) {
    notes_.require(Transcript::Group::Contacts);
    return QString("contacts.find()[%1]").arg(contacts_.order.indexOf(id));
}

void DataNotes::onContacts(const QList<RecordId>& ids) {
    const ContactStore& store = phone_.stores().contacts;
    const std::optional<RecordId> earlierOwn = std::exchange(own_, store.own());
    QList<RecordId> added;
    for (const RecordId id : ids) {
        const auto known = contacts_.records.find(id);
        if (known == contacts_.records.end()) {
            added << (store.contains(id) ? QList{id} : QList<RecordId>());
        } else if (!store.contains(id)) {
            if (isByPerson()) {
                notes_.addStep("contacts.delete(" + contactExpression(id) + u')');
            }
            contacts_.records.erase(known);
            contacts_.order.removeOne(id);
        } else {
            const Contact before = std::exchange(known->second, store.get(id));
            if (isByPerson() && before != known->second) {
                notes_.addStep(
                    QString("contacts.set(%1, %2)").arg(contactExpression(id), contactChanges(before, known->second)));
            }
        }
    }
    if (Statements statements = addContacts(added); isByPerson()) {
        addSteps(std::move(statements));
        if (own_ != earlierOwn && !added.contains(own_.value_or(0))) {
            notes_.addStep("contacts.own(" + (own_ ? contactExpression(*own_) : "-1") + u')');
        }
    }
}

void DataNotes::onMessages(const QList<RecordId>& ids) {
    const MessageStore& store = phone_.stores().messages;
    QList<RecordId> added;
    for (const RecordId id : ids) {
        const bool isInInbox = store.contains(id) && store.get(id).folder == Folder::Inbox;
        const auto known = messages_.records.find(id);
        if (known == messages_.records.end()) {
            added << (isInInbox ? QList{id} : QList<RecordId>());
            continue;
        }
        const QString message = QString("sms.inbox()[%1]").arg(messages_.order.indexOf(id));
        if (isByPerson()) {
            notes_.require(Transcript::Group::Messages);
            if (isInInbox) {
                notes_.addStep(QString("sms.set(%1, %2)")
                                   .arg(message, messageChanges(known->second, store.get(id), phone_.clock())));
            } else if (store.contains(id)) {
                notes_.addStep(
                    QString("msg.move(%1, %2)").arg(message, folderExpression(store.folders(), store.get(id).folder)));
            } else {
                notes_.addStep("sms.delete(" + message + u')');
            }
        }
        if (isInInbox) {
            known->second = store.get(id);
        } else {
            messages_.records.erase(known);
            messages_.order.removeOne(id);
        }
    }
    // Whether a new one has arrived, or was put there, shows only when the phone announces it right after this.
    unexplained_ << added;
    QTimer::singleShot(0, this, &DataNotes::noteUnexplained);
}

// A scenario cannot rename a folder, so it makes another.
void DataNotes::onFolders(const QList<RecordId>& ids) {
    const FolderStore& store = phone_.stores().messages.folders();
    for (const RecordId id : ids) {
        if (const auto known = folders_.extract(id); known && isByPerson()) {
            notes_.addStep("msg.delete(" + known.mapped() + u')');
        }
        if (store.contains(id)) {
            folders_[id] = folderExpression(store, static_cast<Folder>(id));
            notes_.addStep(folders_[id]);
        }
    }
}

void DataNotes::noteUnexplained() {
    unexplained_.removeIf([this](RecordId id) { return !phone_.stores().messages.contains(id); });
    addSteps(addMessages(std::exchange(unexplained_, {}), false));
}

} // namespace mshell
