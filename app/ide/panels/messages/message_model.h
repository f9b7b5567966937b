#pragma once

#include "app/ide/panels/contacts/contact_directory.h"
#include "app/ide/panels/edit_history.h"
#include "app/ide/panels/record_model.h"
#include "interpreter/runtime/unicode.h"

#include <QIcon>

namespace mshell {

class Clock;

/// The messages of one folder or all, with the names of known numbers. Those of the inbox can be edited. Times are
/// the phone's local ones, held in a QDateTime as if they were UTC.
class MessageModel : public RecordModelOf<MessageStore> {
    Q_OBJECT

public:
    enum Column { Party, Text, Time, Unread };

    MessageModel(const PhoneStores& stores, const Clock& clock, const ContactDirectory& directory, EditHistory& history,
                 QObject* parent);

    std::optional<Folder> folder() const { return folder_; }
    void setFolder(std::optional<Folder> folder);

    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

protected:
    QList<RecordId> listIds() const override;
    bool isListed(RecordId id) const override;
    bool isBefore(RecordId left, RecordId right) const override;

private:
    struct SortKey {
        QString text;
        qint64 time = 0;
        RecordId id = 0;
    };

    bool suits(const Message& message, const TextSearch& search) const;
    SortKey sortKeyOf(RecordId id, const Message& message) const;
    bool isLess(const SortKey& left, const SortKey& right) const;
    QString partyOf(const Message& message) const;
    QDateTime timeOf(const Message& message) const;
    QString shownText(const Message& message, int column) const;
    QString tipOf(const Message& message) const;

    Database& database_;
    const Clock& clock_;
    const ContactDirectory& directory_;
    EditHistory& history_;
    std::optional<Folder> folder_;
    Collator collator_;
    QIcon incoming_;
    QIcon outgoing_;
};

} // namespace mshell
