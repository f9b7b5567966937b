#include "app/ide/panels/messages/message_editors.h"

#include "app/ide/look/icons.h"
#include "app/ide/panels/messages/message_model.h"
#include "interpreter/runtime/unicode.h"

#include <QCompleter>
#include <QDateTimeEdit>
#include <QKeyEvent>
#include <QListView>
#include <QRegularExpression>
#include <QStringListModel>

#include <algorithm>

namespace mshell {
namespace {

constexpr const char* valueAtOpening = "valueAtOpening";

QString namedNumber(const QString& name, const QString& number) {
    return name.isEmpty() ? number : QString("%1 <%2>").arg(name, number);
}

QVariant valueInMessageEditor(const QWidget* editor) {
    if (const auto* sender = qobject_cast<const SenderEdit*>(editor)) {
        return sender->address();
    }
    if (const auto* text = qobject_cast<const SmsTextEdit*>(editor)) {
        return text->text();
    }
    return static_cast<const QDateTimeEdit*>(editor)->dateTime();
}

} // namespace

SenderEdit::SenderEdit(const ContactDirectory& directory, QWidget* parent)
    : QLineEdit(parent), directory_(directory), choices_(new QStringListModel(this)) {
    setAccessibleName(tr("Sender"));
    setPlaceholderText(tr("A contact, or any number"));
    auto* completer = new QCompleter(choices_, this);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    completer->setFilterMode(Qt::MatchContains);
    completer->setMaxVisibleItems(10);
    setCompleter(completer);
    if (auto* list = qobject_cast<QListView*>(completer->popup())) {
        list->setUniformItemSizes(true);
        list->setAccessibleName(tr("Contacts"));
    }
    QAction* offer = addAction(themedIcon("choices"), TrailingPosition);
    offer->setText(tr("Choose a contact (Down)"));
    connect(offer, &QAction::triggered, this, &SenderEdit::offerAll);
    connect(&directory, &ContactDirectory::changed, this, [this] { areChoicesStale_ = true; });
}

QString SenderEdit::address() const {
    const QRegularExpressionMatch named = QRegularExpression(R"(\S\s*<([^<>]*\d[^<>]*)>\s*$)").match(text());
    return named.hasMatch() ? named.captured(1) : text().trimmed();
}

void SenderEdit::setAddress(const QString& address) {
    setText(namedNumber(directory_.nameOf(address), address));
    setCursorPosition(0);
}

void SenderEdit::listContacts() {
    if (!std::exchange(areChoicesStale_, false)) {
        return;
    }
    QStringList choices;
    for (const auto& [id, entry] : directory_.entries()) {
        for (const QString& number : entry.numbers) {
            choices << namedNumber(entry.name, dialledForm(number));
        }
    }
    const Collator collator;
    std::sort(choices.begin(), choices.end(),
              [&](const QString& left, const QString& right) { return compareTexts(collator, left, right) < 0; });
    choices_->setStringList(choices);
}

void SenderEdit::offerAll() {
    setFocus();
    listContacts();
    completer()->setCompletionPrefix({});
    completer()->complete();
}

void SenderEdit::keyPressEvent(QKeyEvent* event) {
    const bool isOffering = completer()->popup()->isVisible();
    if (event->key() == Qt::Key_Down && !isOffering) {
        offerAll();
        return;
    }
    // Enter takes the first match of a name. A number that was typed is meant as it is.
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (isEnter && isOffering && !completer()->popup()->currentIndex().isValid() &&
        !completer()->completionPrefix().isEmpty() && text().front().isLetter()) {
        setText(completer()->currentCompletion());
    }
    if (!isOffering) {
        listContacts();
    }
    QLineEdit::keyPressEvent(event);
}

SmsTextEdit::SmsTextEdit(QWidget* parent) : QPlainTextEdit(parent) {
    setAccessibleName(tr("Text of the message"));
    setTabChangesFocus(true);
    setAcceptDrops(false);
}

QString SmsTextEdit::text() const {
    return document()->toRawText().replace(QChar::ParagraphSeparator, u'\n').replace(QChar::LineSeparator, u'\n');
}

void SmsTextEdit::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) &&
        !event->modifiers().testFlag(Qt::ShiftModifier)) {
        Q_EMIT entered();
    } else {
        QPlainTextEdit::keyPressEvent(event);
    }
}

QWidget* MessageDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                       const QModelIndex& index) const {
    if (index.column() == MessageModel::Party) {
        return new SenderEdit(directory_, parent);
    }
    if (index.column() == MessageModel::Text) {
        auto* text = new SmsTextEdit(parent);
        connect(text, &SmsTextEdit::entered, this, &MessageDelegate::finishText);
        return text;
    }
    auto* time = new QDateTimeEdit(parent);
    time->setAccessibleName(tr("Time"));
    time->setTimeSpec(Qt::UTC);
    time->setDisplayFormat("yyyy-MM-dd HH:mm:ss");
    time->setCalendarPopup(true);
    return time;
}

void MessageDelegate::finishText() {
    auto* editor = qobject_cast<QWidget*>(sender());
    Q_EMIT commitData(editor);
    Q_EMIT closeEditor(editor);
}

void MessageDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    const QVariant value = index.data(Qt::EditRole);
    if (auto* party = qobject_cast<SenderEdit*>(editor)) {
        party->setText(value.toString());
    } else if (auto* text = qobject_cast<SmsTextEdit*>(editor)) {
        text->setPlainText(value.toString());
        text->selectAll();
    } else {
        static_cast<QDateTimeEdit*>(editor)->setDateTime(value.toDateTime());
    }
    editor->setProperty(valueAtOpening, valueInMessageEditor(editor));
}

void MessageDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const {
    if (const QVariant value = valueInMessageEditor(editor); value != editor->property(valueAtOpening)) {
        model->setData(index, value);
    }
}

/// Each editor needs more room than its cell has, and stays within the table.
void MessageDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                           const QModelIndex& index) const {
    const QRect room = editor->parentWidget()->rect();
    const QSize wanted = index.column() == MessageModel::Text    ? QSize(0, option.rect.height() * 3)
                         : index.column() == MessageModel::Party ? QSize(option.fontMetrics.averageCharWidth() * 36, 0)
                                                                 : QSize(editor->sizeHint().width(), 0);
    QRect place(option.rect.topLeft(), option.rect.size().expandedTo(wanted).boundedTo(room.size()));
    place.moveRight(std::min(place.right(), room.right()));
    if (option.rect.top() <= room.bottom()) {
        place.moveBottom(std::min(place.bottom(), room.bottom()));
    }
    editor->setGeometry(place);
}

} // namespace mshell
