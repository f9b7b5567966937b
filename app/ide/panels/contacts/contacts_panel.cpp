#include "app/ide/panels/contacts/contacts_panel.h"

#include "app/ide/panels/contacts/contact_editor.h"
#include "app/ide/panels/contacts/contact_model.h"
#include "app/ide/panels/contacts/contact_picture.h"
#include "emulator/store/contact_store.h"

#include <QHeaderView>

namespace mshell {

ContactsPanel::ContactsPanel(const PhoneStores& stores, const ContactDirectory& directory, QWidget* parent)
    : DataPanel(stores, DataKind::Contacts, parent), store_(stores.contacts), directory_(directory),
      model_(new ContactModel(store_, directory, this)), editor_(new ContactEditor(store_, history(), this)) {
    setRecords(*model_);
    view().setObjectName("contactTable");
    view().setAccessibleName(tr("Contacts"));
    view().setEmptyText(tr("No contacts. Add one, or drop a vCard or CSV file here."));
    QHeaderView& header = *view().horizontalHeader();
    header.setSortIndicator(ContactModel::Name, Qt::AscendingOrder);
    view().setSortingEnabled(true);
    header.setSectionResizeMode(ContactModel::Name, QHeaderView::Stretch);
    header.resizeSection(ContactModel::Number, fontMetrics().horizontalAdvance("+00 000 000 00 00") + 16);
    addSideWidget(editor_, 1);

    QAction* edit = addRowAction(tr("Edit"), Qt::Key_F2, [this] {
        if (editor_->contactId() != 0) {
            editor_->editField({ContactField::FirstName});
        }
    });
    addRowAction(tr("Write an SMS from This Contact"), {}, [this] { askForSms(); });
    connect(&view(), &RecordView::activated, edit, &QAction::trigger);
    connect(&view(), &RecordView::choiceChanged, this, &ContactsPanel::showSelected);
    connect(editor_, &ContactEditor::edited, this, [this](RecordId id) {
        model_->keep(id);
        view().select({id});
    });
}

void ContactsPanel::showSelected() {
    const QList<RecordId> ids = view().selectedIds();
    if (model_->rowCount() > 0 && !std::exchange(hasShownOne_, true) && ids.isEmpty()) {
        view().select({model_->idAt(0)});
        return;
    }
    const QString hint = ids.size() > 1 ? tr("%Ln contact(s) selected.", nullptr, static_cast<int>(ids.size()))
                         : model_->rowCount() > 0 ? tr("Select a contact to edit it.")
                                                  : QString();
    editor_->setContact(ids.size() == 1 ? ids.front() : 0, hint);
}

void ContactsPanel::askForSms() {
    const QStringList numbers = directory_.entry(view().selectedIds().value(0)).numbers;
    if (numbers.isEmpty()) {
        notice().tell(NoticeBar::Kind::Trouble, tr("This contact has no number."));
    } else {
        Q_EMIT smsWanted(dialledForm(numbers.front()));
    }
}

void ContactsPanel::importFiles(const QStringList& paths) {
    if (paths.size() != 1 || !ContactPicture::isPictureFile(paths.front())) {
        DataPanel::importFiles(paths);
    } else if (editor_->contactId() == 0) {
        notice().tell(NoticeBar::Kind::Trouble, tr("First select the contact whose picture this is."));
    } else {
        editor_->loadPicture(paths.front());
    }
}

void ContactsPanel::addRecord() {
    if (const RecordId id = history().add(store_, {}, tr("Add Contact"))) {
        reveal({id});
        editor_->editField({ContactField::FirstName});
    }
}

void ContactsPanel::removeRecords(const QList<RecordId>& ids) {
    const QString text = ids.size() == 1 ? tr("Delete Contact") : tr("Delete Contacts");
    if (!ids.contains(directory_.own())) {
        history().remove(store_, ids, text);
        return;
    }
    // The store would forget whose card it was, and undo is to bring that back too.
    history().beginMacro(text);
    editor_->setOwn(std::nullopt);
    history().remove(store_, ids, text);
    history().endMacro();
}

} // namespace mshell
