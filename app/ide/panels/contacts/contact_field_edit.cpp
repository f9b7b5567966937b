#include "app/ide/panels/contacts/contact_field_edit.h"

#include "app/ide/look/icons.h"
#include "interpreter/library/calendar.h"

#include <QBoxLayout>
#include <QCalendarWidget>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QRegularExpression>

#include <limits>

namespace mshell {
namespace {

std::optional<double> birthdayIn(const QString& text) {
    const QRegularExpressionMatch date = QRegularExpression(R"(^\s*(\d{4})-(\d\d)-(\d\d)\s*$)").match(text);
    const CivilTime day{date.captured(1).toInt(), date.captured(2).toInt(), date.captured(3).toInt()};
    return date.hasMatch() && isValid(day) ? std::optional(secondsFromCivil(day)) : std::nullopt;
}

} // namespace

ContactFieldEdit::ContactFieldEdit(FieldKey key, QWidget* parent) : QWidget(parent), key_(key) {
    if (key.field == ContactField::Note) {
        lines_ = new QPlainTextEdit(this);
        lines_->setTabChangesFocus(true);
        lines_->setUndoRedoEnabled(false);
        lines_->setFixedHeight(fontMetrics().lineSpacing() * 2 + 14);
        connect(lines_, &QPlainTextEdit::textChanged, this, &ContactFieldEdit::takeTyped);
    } else {
        line_ = new QLineEdit(this);
        line_->setMaxLength(std::numeric_limits<int>::max());
        connect(line_, &QLineEdit::textEdited, this, &ContactFieldEdit::takeTyped);
        connect(line_, &QLineEdit::returnPressed, this, &ContactFieldEdit::endTyping);
    }
    if (key.field == ContactField::Birthday) {
        line_->setPlaceholderText(tr("YYYY-MM-DD"));
        QAction* calendar = line_->addAction(themedIcon("birthday"), QLineEdit::TrailingPosition);
        calendar->setText(tr("Choose the day"));
        connect(calendar, &QAction::triggered, this, &ContactFieldEdit::offerCalendar);
    }
    input()->setObjectName("contact." + key.name());
    input()->setAccessibleName(key.label());
    input()->setToolTip(tr("In scripts: %1").arg(key.name()));
    input()->setAcceptDrops(false);
    input()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    input()->installEventFilter(this);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(input());
}

QWidget* ContactFieldEdit::input() const {
    return line_ != nullptr ? static_cast<QWidget*>(line_) : lines_;
}

QString ContactFieldEdit::text() const {
    return line_ != nullptr ? line_->text() : lines_->toPlainText();
}

void ContactFieldEdit::setValue(const std::optional<ContactValue>& value) {
    const double* birthday = value ? std::get_if<double>(&*value) : nullptr;
    stored_ = birthday != nullptr ? QString::fromStdString(dateText(*birthday)).section(u' ', 0, 0)
              : value             ? std::get<QString>(*value)
                                  : QString();
    if (!isTyping_) {
        showStored();
    }
}

void ContactFieldEdit::showStored() {
    if (text() == stored_) {
        return;
    }
    if (line_ != nullptr) {
        line_->setText(stored_);
        line_->setCursorPosition(line_->hasFocus() ? static_cast<int>(stored_.size()) : 0);
    } else {
        const QSignalBlocker blocker(lines_);
        lines_->setPlainText(stored_);
    }
}

void ContactFieldEdit::endTyping() {
    hasSaved_ = false;
    if (std::exchange(isTyping_, false)) {
        showStored();
        Q_EMIT discrepancyChanged();
    }
}

QString ContactFieldEdit::discrepancy() const {
    const bool isBirthday = key_.field == ContactField::Birthday;
    if (!isTyping_ || (isBirthday ? text().trimmed() : text()) == stored_) {
        return {};
    }
    if (isBirthday && !birthdayIn(text())) {
        return tr("Not saved yet: a birthday is a day of the calendar, such as 1984-03-27.");
    }
    return tr("The phone now has “%1” here. Type on to save your text instead.").arg(stored_.left(40).simplified());
}

void ContactFieldEdit::takeTyped() {
    isTyping_ = true;
    const QString typed = text();
    const std::optional<ContactValue> value =
        key_.field == ContactField::Birthday ? std::optional<ContactValue>(birthdayIn(typed)) : typed;
    if (value || typed.isEmpty()) {
        Q_EMIT edited(typed.isEmpty() ? std::nullopt : value, !std::exchange(hasSaved_, true));
    }
    Q_EMIT discrepancyChanged();
}

void ContactFieldEdit::offerCalendar() {
    auto* calendar = new QCalendarWidget(this);
    calendar->setWindowFlags(Qt::Popup);
    calendar->setAttribute(Qt::WA_DeleteOnClose);
    calendar->setAccessibleName(key_.label());
    calendar->setVerticalHeaderFormat(QCalendarWidget::NoVerticalHeader);
    calendar->setSelectedDate(QDate::fromString(stored_, Qt::ISODate));
    const auto choose = [this, calendar](QDate day) {
        calendar->close();
        line_->setText(day.toString(Qt::ISODate));
        takeTyped();
        endTyping();
    };
    connect(calendar, &QCalendarWidget::clicked, this, choose);
    connect(calendar, &QCalendarWidget::activated, this, choose);
    // Above the field, since the panel is at the bottom of the screen.
    calendar->move(mapToGlobal(QPoint(width(), 0)) -
                   QPoint(calendar->sizeHint().width(), calendar->sizeHint().height()));
    calendar->show();
}

/// Each key is saved as it is typed, so undo belongs to the panel's history and not to the field.
bool ContactFieldEdit::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FocusOut && static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason) {
        endTyping();
    } else if (event->type() == QEvent::KeyPress) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) {
            const bool hasOnlyUnsavedText = isTyping_ && !hasSaved_;
            endTyping();
            event->setAccepted(hasOnlyUnsavedText);
            return true;
        }
    }
    return false;
}

} // namespace mshell
