#pragma once

#include "app/ide/panels/contacts/contact_directory.h"

#include <QLineEdit>
#include <QPlainTextEdit>
#include <QStyledItemDelegate>

class QStringListModel;

namespace mshell {

/// Takes a sender: any text, or a number of a contact, which it completes from a part of the name or the number.
class SenderEdit : public QLineEdit {
    Q_OBJECT

public:
    SenderEdit(const ContactDirectory& directory, QWidget* parent);

    /// Of `Name <number>` only the number.
    QString address() const;
    /// Shows the name too, if the number is known.
    void setAddress(const QString& address);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void listContacts();
    void offerAll();

    const ContactDirectory& directory_;
    QStringListModel* choices_;
    bool areChoicesStale_ = true;
};

/// Takes the text of a message. Enter ends it, and Shift+Enter starts a new line.
class SmsTextEdit : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit SmsTextEdit(QWidget* parent);

    /// Unlike `toPlainText`, it keeps no-break spaces, which change how a message is coded.
    QString text() const;

Q_SIGNALS:
    void entered();

protected:
    void keyPressEvent(QKeyEvent* event) override;
};

/// Gives the cells of a MessageModel their editors. One that is closed untouched changes nothing.
class MessageDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    MessageDelegate(const ContactDirectory& directory, QObject* parent)
        : QStyledItemDelegate(parent), directory_(directory) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

private:
    void finishText();

    const ContactDirectory& directory_;
};

} // namespace mshell
