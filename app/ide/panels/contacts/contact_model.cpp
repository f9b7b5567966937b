#include "app/ide/panels/contacts/contact_model.h"

#include "app/ide/look/icons.h"
#include "emulator/store/contact_store.h"

#include <algorithm>

namespace mshell {

ContactModel::ContactModel(const ContactStore& contacts, const ContactDirectory& directory, QObject* parent)
    : RecordModel(contacts, {tr("Name"), tr("Number")}, parent), directory_(directory), person_(themedIcon("person")),
      owner_(themedIcon("person_own")) {
    sort(Name, Qt::AscendingOrder);
    connect(this, &RecordModel::aboutToUpdate, this, [this] { kept_ = search() == searchWhenKept_ ? kept_ : 0; });
}

void ContactModel::keep(RecordId id) {
    kept_ = id;
    searchWhenKept_ = search();
}

bool ContactModel::suits(const Listed& contact, const TextSearch& wanted) const {
    return contact.first == kept_ || wanted.matches(contact.second->searchable);
}

bool ContactModel::isLess(const Listed& left, const Listed& right) const {
    const int byText =
        sortColumn() == Name
            ? compareTexts(collator_, left.second->name, right.second->name)
            : dialledForm(left.second->numbers.value(0)).compare(dialledForm(right.second->numbers.value(0)));
    const auto order = std::pair(byText, left.first) <=> std::pair(0, right.first);
    return sortOrder() == Qt::AscendingOrder ? std::is_lt(order) : std::is_gt(order);
}

QList<RecordId> ContactModel::listIds() const {
    const TextSearch wanted(search());
    std::vector<Listed> listed;
    for (const auto& [id, entry] : directory_.entries()) {
        if (suits({id, &entry}, wanted)) {
            listed.emplace_back(id, &entry);
        }
    }
    std::sort(listed.begin(), listed.end(),
              [this](const Listed& left, const Listed& right) { return isLess(left, right); });
    QList<RecordId> ids;
    for (const Listed& contact : listed) {
        ids << contact.first;
    }
    return ids;
}

bool ContactModel::isListed(RecordId id) const {
    return directory_.entries().contains(id) && suits({id, &directory_.entry(id)}, TextSearch(search()));
}

bool ContactModel::isBefore(RecordId left, RecordId right) const {
    return isLess({left, &directory_.entry(left)}, {right, &directory_.entry(right)});
}

QVariant ContactModel::data(const QModelIndex& index, int role) const {
    const RecordId id = idAt(index.row());
    if (role == Qt::DecorationRole && index.column() == Name) {
        return directory_.own() == id ? owner_ : person_;
    }
    if (role != Qt::DisplayRole) {
        return {};
    }
    const ContactDirectory::Entry& entry = directory_.entry(id);
    if (index.column() == Number) {
        return entry.numbers.value(0).simplified();
    }
    const QString name = entry.name.isEmpty() ? tr("(no name)") : entry.name;
    return directory_.own() == id ? tr("%1 (own card)").arg(name) : name;
}

} // namespace mshell
