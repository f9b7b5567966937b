#include "app/ide/panels/contacts/contact_editor.h"

#include "app/ide/panels/contacts/contact_field_edit.h"
#include "app/ide/panels/contacts/contact_picture.h"
#include "emulator/store/contact_store.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QScrollArea>
#include <QTimer>

#include <algorithm>
#include <array>

namespace mshell {
namespace {

/// As people expect a card: the first name before the last, each kind of number together, each address whole.
auto rankOnForm(FieldKey key) {
    constexpr std::array leading{ContactField::FirstName, ContactField::ExtraName, ContactField::Name,
                                 ContactField::Cell};
    const auto lead = std::find(leading.begin(), leading.end(), key.field) - leading.begin();
    const bool isAddress = key.field >= ContactField::Street && key.field <= ContactField::Country;
    const int place = key.place == Place::Unspecified ? -1 : static_cast<int>(key.place);
    return std::tuple(lead, key.field == ContactField::Note, isAddress, isAddress ? place : 0, key.field, place);
}

bool isEarlierOnForm(FieldKey left, FieldKey right) {
    return rankOnForm(left) < rankOnForm(right);
}

/// Gives the role of own card to another contact, unless a script has given it away since.
class OwnCardCommand : public QUndoCommand {
public:
    OwnCardCommand(ContactStore& store, EditHistory& history, std::optional<RecordId> to)
        : QUndoCommand(ContactEditor::tr("Change Own Card")), store_(store), history_(history), to_(to) {}

    void undo() override { turn(); }
    void redo() override { turn(); }

private:
    void turn() {
        try {
            if (std::exchange(isNew_, false)) {
                from_ = store_.own();
            }
            if (store_.own() == from_) {
                store_.setOwn(to_ && store_.contains(*to_) ? to_ : std::nullopt);
            } else {
                Q_EMIT history_.troubled(ContactEditor::tr("The own card has changed since, and was left as it is."));
            }
            std::swap(from_, to_);
        } catch (const ScriptError& error) {
            Q_EMIT history_.troubled(QString::fromStdString(error.detail()));
            setObsolete(true);
        }
    }

    ContactStore& store_;
    EditHistory& history_;
    std::optional<RecordId> from_;
    std::optional<RecordId> to_;
    bool isNew_ = true;
};

} // namespace

ContactEditor::ContactEditor(ContactStore& store, EditHistory& history, QWidget* parent)
    : QWidget(parent), store_(store), history_(history), refreshDelay_(new QTimer(this)),
      placeholder_(new QLabel(this)), form_(new QWidget(this)), picture_(new ContactPicture(form_)),
      own_(new QCheckBox(tr("Own card"), form_)), addField_(new QToolButton(form_)), scroll_(new QScrollArea(form_)),
      grid_(new QGridLayout), discrepancy_(new QLabel(form_)) {
    placeholder_->setAlignment(Qt::AlignCenter);
    placeholder_->setForegroundRole(QPalette::PlaceholderText);
    own_->setObjectName("ownCard");
    own_->setToolTip(tr("This contact is the phone's owner"));
    addField_->setObjectName("addField");
    addField_->setText(tr("Add Field"));
    addField_->setPopupMode(QToolButton::InstantPopup);
    addField_->setMenu(new QMenu(addField_));
    fillFieldMenu(*addField_->menu());
    discrepancy_->setObjectName("discrepancy");
    discrepancy_->setTextFormat(Qt::PlainText);
    discrepancy_->setForegroundRole(QPalette::Link);
    discrepancy_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    layOut();
    refresh();

    // Not at once, since a script may write many times between two paintings.
    refreshDelay_->setSingleShot(true);
    refreshDelay_->setInterval(15);
    connect(refreshDelay_, &QTimer::timeout, this, &ContactEditor::refresh);
    connect(&store, &Store::changed, this, [this](const QList<RecordId>& ids) {
        if (!refreshDelay_->isActive() && std::binary_search(ids.begin(), ids.end(), id_)) {
            refreshDelay_->start();
        }
    });
    connect(own_, &QCheckBox::clicked, this, [this](bool isOwn) { setOwn(isOwn ? std::optional(id_) : std::nullopt); });
    connect(picture_, &ContactPicture::troubled, &history, &EditHistory::troubled);
    connect(picture_, &ContactPicture::chosen, this, [this](const QByteArray& bytes) {
        save({ContactField::Picture}, bytes.isEmpty() ? std::nullopt : std::optional<ContactValue>(bytes), true);
    });
}

void ContactEditor::layOut() {
    auto* fields = new QWidget;
    auto* padded = new QVBoxLayout(fields);
    padded->setContentsMargins(0, 0, 6, 0);
    padded->addLayout(grid_);
    padded->addStretch();
    grid_->setVerticalSpacing(4);
    scroll_->setWidget(fields);
    scroll_->setWidgetResizable(true);
    scroll_->setFrameShape(QFrame::NoFrame);
    scroll_->setFocusPolicy(Qt::NoFocus);
    scroll_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroll_->setMinimumWidth(200);

    auto* side = new QVBoxLayout;
    side->setSpacing(4);
    for (QWidget* widget : std::initializer_list<QWidget*>{picture_, own_, addField_}) {
        widget->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        side->addWidget(widget);
    }
    side->addStretch();
    auto* card = new QGridLayout(form_);
    card->setContentsMargins(6, 4, 0, 4);
    card->setHorizontalSpacing(10);
    card->addLayout(side, 0, 0, 2, 1);
    card->addWidget(scroll_, 0, 1);
    card->addWidget(discrepancy_, 1, 1);
    card->setColumnStretch(1, 1);
    card->setRowStretch(0, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(placeholder_);
    layout->addWidget(form_);
}

void ContactEditor::fillFieldMenu(QMenu& menu) {
    std::map<Place, QMenu*> menus;
    menus[Place::Home] = menu.addMenu(tr("Home"));
    menus[Place::Work] = menu.addMenu(tr("Business"));
    menus[Place::Unspecified] = menu.addMenu(tr("Neither Home nor Business"));
    menu.addSeparator();
    std::vector<FieldKey> keys = FieldKey::all();
    std::erase(keys, FieldKey{ContactField::Picture});
    std::sort(keys.begin(), keys.end(), isEarlierOnForm);
    for (const FieldKey key : keys) {
        QMenu* group = key.canHavePlace() ? menus.at(key.place) : &menu;
        QAction* action = group->addAction(FieldKey{key.field}.label(), this, [this, key] { editField(key); });
        action->setObjectName("add." + key.name());
        connect(&menu, &QMenu::aboutToShow, action, [this, action, key] { action->setVisible(!shown_.contains(key)); });
    }
}

const ContactEditor::Row& ContactEditor::rowOf(FieldKey key) {
    Row& row = rows_[key];
    if (row.edit == nullptr) {
        row = {new QLabel(key.label(), scroll_->widget()), new ContactFieldEdit(key, scroll_->widget())};
        row.label->setBuddy(row.edit->input());
        connect(row.edit, &ContactFieldEdit::edited, this,
                [this, key](const std::optional<ContactValue>& value, bool isFirst) { save(key, value, isFirst); });
        connect(row.edit, &ContactFieldEdit::discrepancyChanged, this, &ContactEditor::showDiscrepancy);
    }
    return row;
}

void ContactEditor::setContact(RecordId id, const QString& placeholder) {
    placeholder_->setText(placeholder);
    if (id != id_) {
        for (const auto& [key, row] : rows_) {
            row.edit->endTyping();
        }
        id_ = id;
        shown_.clear();
        refresh();
        scroll_->ensureVisible(0, 0);
    }
}

void ContactEditor::refresh() {
    refreshDelay_->stop();
    try {
        id_ = id_ != 0 && store_.contains(id_) ? id_ : 0;
        contact_ = id_ != 0 ? store_.get(id_) : Contact();
        own_->setChecked(id_ != 0 && store_.own() == id_);
    } catch (const ScriptError& error) {
        id_ = 0;
        Q_EMIT history_.troubled(QString::fromStdString(error.detail()));
    }
    form_->setVisible(id_ != 0);
    placeholder_->setVisible(id_ == 0);
    if (id_ == 0) {
        return;
    }
    const auto valueOf = [this](FieldKey key) {
        return contact_.contains(key) ? std::optional(contact_.at(key)) : std::nullopt;
    };
    chooseFields();
    for (const FieldKey key : shown_) {
        rowOf(key).edit->setValue(valueOf(key));
    }
    picture_->setPicture(std::get<QByteArray>(valueOf({ContactField::Picture}).value_or(QByteArray())));
    arrangeFields();
    showDiscrepancy();
}

void ContactEditor::chooseFields() {
    for (const auto& field : contact_) {
        shown_.insert(field.first);
    }
    shown_.erase({ContactField::Picture});
    for (const ContactField usual : {ContactField::FirstName, ContactField::Name, ContactField::Cell,
                                     ContactField::Email, ContactField::Company, ContactField::Birthday}) {
        if (std::none_of(shown_.begin(), shown_.end(), [usual](FieldKey key) { return key.field == usual; })) {
            shown_.insert({usual});
        }
    }
}

void ContactEditor::arrangeFields() {
    std::vector<FieldKey> keys(shown_.begin(), shown_.end());
    std::sort(keys.begin(), keys.end(), isEarlierOnForm);
    const int columns = width() >= fontMetrics().height() * 42 ? 2 : 1;
    if (keys == arranged_ && columns == columns_) {
        return;
    }
    arranged_ = keys;
    columns_ = columns;
    for (const auto& [key, row] : rows_) {
        for (QWidget* widget : std::initializer_list<QWidget*>{row.label, row.edit}) {
            grid_->removeWidget(widget);
            widget->setVisible(shown_.contains(key));
        }
    }
    int cell = 0;
    QWidget* previous = addField_;
    for (const FieldKey key : keys) {
        const Row& row = rowOf(key);
        // The note comes last, and has a whole line.
        const bool isWide = key.field == ContactField::Note;
        cell += isWide ? cell % columns : 0;
        grid_->addWidget(row.label, cell / columns, cell % columns * 2);
        grid_->addWidget(row.edit, cell / columns, cell % columns * 2 + 1, 1, isWide ? columns * 2 - 1 : 1);
        setTabOrder(std::exchange(previous, row.edit->input()), row.edit->input());
        ++cell;
    }
    grid_->setColumnStretch(1, 1);
    grid_->setColumnStretch(3, columns - 1);
}

QSize ContactEditor::sizeHint() const {
    return {fontMetrics().height() * 48, QWidget::sizeHint().height()};
}

void ContactEditor::resizeEvent(QResizeEvent* /*event*/) {
    arrangeFields();
}

void ContactEditor::showDiscrepancy() {
    QString text;
    for (const auto& [key, row] : rows_) {
        text += row.edit->discrepancy();
    }
    discrepancy_->setText(text);
    discrepancy_->setHidden(text.isEmpty());
}

void ContactEditor::editField(FieldKey key) {
    shown_.insert(key);
    refresh();
    ContactFieldEdit* edit = rowOf(key).edit;
    edit->input()->setFocus();
    // The form has its new height only once the layouts have run.
    QTimer::singleShot(1, edit, [this, edit] { scroll_->ensureWidgetVisible(edit, 0, 4); });
}

void ContactEditor::save(FieldKey key, const std::optional<ContactValue>& value, bool startsRun) {
    if (refreshDelay_->isActive()) {
        refresh();
    }
    Contact changed = contact_;
    if (value) {
        changed[key] = *value;
    } else {
        changed.erase(key);
    }
    run_ += startsRun ? 1 : 0;
    if (history_.change(store_, id_, changed, tr("Edit %1").arg(key.label()), run_)) {
        refresh();
        Q_EMIT edited(id_);
    }
}

void ContactEditor::loadPicture(const QString& path) {
    picture_->load(path);
}

void ContactEditor::setOwn(std::optional<RecordId> id) {
    history_.push(new OwnCardCommand(store_, history_, id));
    refresh();
}

} // namespace mshell
