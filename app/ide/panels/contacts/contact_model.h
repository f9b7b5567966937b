#pragma once

#include "app/ide/panels/contacts/contact_directory.h"
#include "app/ide/panels/record_model.h"
#include "interpreter/runtime/unicode.h"

#include <QIcon>

namespace mshell {

/// The contacts by name and first number. The search looks into all their text.
class ContactModel : public RecordModel {
    Q_OBJECT

public:
    enum Column { Name, Number };

    ContactModel(const ContactStore& contacts, const ContactDirectory& directory, QObject* parent);

    /// Keeps a contact listed until the search changes, even if it no longer matches: it is being edited.
    void keep(RecordId id);

    QVariant data(const QModelIndex& index, int role) const override;

protected:
    QList<RecordId> listIds() const override;
    bool isListed(RecordId id) const override;
    bool isBefore(RecordId left, RecordId right) const override;

private:
    using Listed = std::pair<RecordId, const ContactDirectory::Entry*>;

    bool suits(const Listed& contact, const TextSearch& wanted) const;
    bool isLess(const Listed& left, const Listed& right) const;

    const ContactDirectory& directory_;
    RecordId kept_ = 0;
    QString searchWhenKept_;
    Collator collator_;
    QIcon person_;
    QIcon owner_;
};

} // namespace mshell
