#pragma once

#include "app/ide/panels/text_search.h"
#include "emulator/formats/transfer.h"
#include "emulator/store/contact.h"
#include "emulator/store/database.h"

#include <QMultiHash>

namespace mshell {

/// What lists need to know of every contact, held in memory: names, numbers and searchable text. It is read at first
/// use, and follows the store. A store that cannot be read gives an empty directory.
class ContactDirectory : public QObject {
    Q_OBJECT

public:
    struct Entry {
        /// Failing a person's name, the company or the e-mail address. It may be empty.
        QString name;
        /// Mobile numbers come first.
        QStringList numbers;
        /// All text, folded for a TextSearch.
        QString searchable;
    };

    explicit ContactDirectory(const PhoneStores& stores, QObject* parent = nullptr);

    const std::map<RecordId, Entry>& entries() const;
    /// An empty one if there is no such contact.
    const Entry& entry(RecordId id) const;
    /// The id of the own card, or 0.
    RecordId own() const;
    /// Of the first contact that `contacts.findnr` would find. Empty for a stranger.
    QString nameOf(const QString& number) const;

Q_SIGNALS:
    void changed();

private:
    void follow(const QList<RecordId>& ids);
    void put(RecordId id, const Contact& contact) const;
    void erase(RecordId id);

    PhoneStores stores_;
    const Entry nobody_;
    mutable bool isRead_ = false;
    mutable RecordId own_ = 0;
    mutable std::map<RecordId, Entry> entries_;
    mutable QMultiHash<QString, RecordId> byEnding_;
};

/// Without the spaces, dashes and brackets that people write, as a network gives a number. Other text stays as it is.
QString dialledForm(const QString& number);

} // namespace mshell
