#pragma once

#include "app/ide/panels/edit_history.h"

#include <QWidget>

#include <set>

class QCheckBox;
class QGridLayout;
class QLabel;
class QMenu;
class QScrollArea;
class QTimer;
class QToolButton;

namespace mshell {

class ContactFieldEdit;
class ContactPicture;
class ContactStore;

/// A form for one contact: the usual fields, all others that it has, and a menu for the rest. Every key is saved at
/// once, so there is nothing to apply or to lose, and what scripts change shows at once.
class ContactEditor : public QWidget {
    Q_OBJECT

public:
    ContactEditor(ContactStore& store, EditHistory& history, QWidget* parent);

    /// 0 while it shows none.
    RecordId contactId() const { return id_; }
    /// With 0 it shows `placeholder` instead.
    void setContact(RecordId id, const QString& placeholder = {});
    /// Shows the field if it is hidden, and gives it the keyboard.
    void editField(FieldKey key);
    void loadPicture(const QString& path);
    /// Makes this contact the own card, or with none takes that role away. It can be undone.
    void setOwn(std::optional<RecordId> id);

    QSize sizeHint() const override;

Q_SIGNALS:
    /// The user has changed a field.
    void edited(mshell::RecordId id);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Row {
        QLabel* label = nullptr;
        ContactFieldEdit* edit = nullptr;
    };

    void layOut();
    void fillFieldMenu(QMenu& menu);
    const Row& rowOf(FieldKey key);
    void refresh();
    void chooseFields();
    void arrangeFields();
    void showDiscrepancy();
    void save(FieldKey key, const std::optional<ContactValue>& value, bool startsRun);

    ContactStore& store_;
    EditHistory& history_;
    RecordId id_ = 0;
    Contact contact_;
    /// A field that is emptied stays until another contact is shown.
    std::set<FieldKey> shown_;
    std::vector<FieldKey> arranged_;
    int columns_ = 1;
    /// Counts the stretches of typing, each of which is one step of the history.
    int run_ = 0;
    std::map<FieldKey, Row> rows_;
    QTimer* refreshDelay_;
    QLabel* placeholder_;
    QWidget* form_;
    ContactPicture* picture_;
    QCheckBox* own_;
    QToolButton* addField_;
    QScrollArea* scroll_;
    QGridLayout* grid_;
    QLabel* discrepancy_;
};

} // namespace mshell
