#include "app/ide/panels/contacts/contact_directory.h"

#include "emulator/store/contact_store.h"
#include "emulator/store/listing.h"

#include <algorithm>

namespace mshell {
namespace {

QString comparedDigitsOf(const QString& number) {
    QString digits;
    for (const QChar unit : number) {
        if (unit.isDigit()) {
            digits += QChar(u'0' + unit.digitValue());
        }
    }
    return digits.right(ContactStore::defaultDigits);
}

QString listedNameOf(const Contact& contact) {
    const auto text = [&](ContactField field) { return textOf(contact, {field}); };
    const QString person = text(ContactField::FirstName) + u' ' + text(ContactField::Name);
    for (const QString& name : {person, text(ContactField::Company), text(ContactField::Email)}) {
        if (QString simple = name.simplified(); !simple.isEmpty()) {
            return simple;
        }
    }
    return {};
}

} // namespace

QString dialledForm(const QString& number) {
    QString dialled = number;
    dialled.removeIf([](QChar unit) { return unit.isSpace() || QStringView(u"-./()").contains(unit); });
    const bool isNumber =
        std::all_of(dialled.begin(), dialled.end(), [](QChar unit) { return unit.isDigit() || unit == u'+'; });
    return isNumber ? dialled : number;
}

ContactDirectory::ContactDirectory(const PhoneStores& stores, QObject* parent) : QObject(parent), stores_(stores) {
    connect(&stores.contacts, &Store::changed, this, &ContactDirectory::follow);
    // It may have been read for painting during an import that was then cancelled.
    connect(&stores.database, &Database::rolledBack, this, [this] { isRead_ = false; });
}

const std::map<RecordId, ContactDirectory::Entry>& ContactDirectory::entries() const {
    if (!std::exchange(isRead_, true)) {
        entries_.clear();
        byEnding_.clear();
        try {
            own_ = stores_.contacts.own().value_or(0);
            forEachContact(stores_.database, [this](RecordId id, const Contact& contact) { put(id, contact); });
        } catch (const ScriptError&) {
            // This runs while rows are painted. The next edit or script meets the same error, and reports it.
        }
    }
    return entries_;
}

const ContactDirectory::Entry& ContactDirectory::entry(RecordId id) const {
    const auto found = entries().find(id);
    return found == entries_.end() ? nobody_ : found->second;
}

RecordId ContactDirectory::own() const {
    return entries().contains(own_) ? own_ : 0;
}

QString ContactDirectory::nameOf(const QString& number) const {
    if (entries().empty()) {
        return {};
    }
    const auto [first, last] = std::as_const(byEnding_).equal_range(comparedDigitsOf(number));
    return first == last ? QString() : entry(*std::min_element(first, last)).name;
}

void ContactDirectory::put(RecordId id, const Contact& contact) const {
    Entry& entry = entries_[id];
    entry.name = listedNameOf(contact);
    qsizetype mobiles = 0;
    for (const auto& field : contact) {
        const FieldKey key = field.first;
        const QString text = textOf(contact, key);
        entry.searchable += text + u'\n';
        if (const QString ending = key.isPhoneNumber() ? comparedDigitsOf(text) : QString(); !ending.isEmpty()) {
            entry.numbers.insert(key.field == ContactField::Cell ? mobiles++ : entry.numbers.size(), text);
            entry.searchable += dialledForm(text) + u'\n';
            byEnding_.insert(ending, id);
        }
    }
    entry.searchable = TextSearch::folded(entry.searchable);
}

void ContactDirectory::erase(RecordId id) {
    for (const QString& number : entry(id).numbers) {
        byEnding_.remove(comparedDigitsOf(number), id);
    }
    entries_.erase(id);
}

void ContactDirectory::follow(const QList<RecordId>& ids) {
    constexpr int mostReadSingly = 200;
    isRead_ = isRead_ && ids.size() <= mostReadSingly;
    try {
        own_ = stores_.contacts.own().value_or(0);
        for (const RecordId id : isRead_ ? ids : QList<RecordId>()) {
            erase(id);
            if (stores_.contacts.contains(id)) {
                put(id, stores_.contacts.get(id));
            }
        }
    } catch (const ScriptError&) {
        isRead_ = false;
    }
    Q_EMIT changed();
}

} // namespace mshell
