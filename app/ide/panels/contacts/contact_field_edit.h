#pragma once

#include "emulator/store/contact.h"

#include <QWidget>

class QLineEdit;
class QPlainTextEdit;

namespace mshell {

/// Edits one field of a contact other than the picture. From the user's first key until Enter or until the keyboard
/// leaves, it shows what they typed, whatever the store holds.
class ContactFieldEdit : public QWidget {
    Q_OBJECT

public:
    ContactFieldEdit(FieldKey key, QWidget* parent);

    /// The widget that takes the keyboard.
    QWidget* input() const;
    /// Takes what the store holds.
    void setValue(const std::optional<ContactValue>& value);
    /// Shows what the store holds.
    void endTyping();
    /// Why the text is not what the store holds. Empty if it is.
    QString discrepancy() const;

Q_SIGNALS:
    /// With no value, the field was emptied. `isFirst` marks the start of a stretch of typing.
    void edited(const std::optional<mshell::ContactValue>& value, bool isFirst);
    void discrepancyChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QString text() const;
    void showStored();
    void takeTyped();
    void offerCalendar();

    FieldKey key_;
    /// One of the two exists.
    QLineEdit* line_ = nullptr;
    QPlainTextEdit* lines_ = nullptr;
    QString stored_;
    bool isTyping_ = false;
    bool hasSaved_ = false;
};

} // namespace mshell
