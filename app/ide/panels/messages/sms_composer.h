#pragma once

#include "app/ide/panels/messages/message_editors.h"
#include "app/ide/panels/messages/pending_messages.h"

class QLabel;
class QPushButton;
class QSpinBox;
class QTreeWidget;

namespace mshell {

/// Writes an SMS to the phone, for now or later, and lists those that are on their way. Until the user chooses a
/// sender, it proposes the first contact that has a number.
class SmsComposer : public QWidget {
    Q_OBJECT

public:
    SmsComposer(Phone& phone, const ContactDirectory& directory, PendingMessages& pending, QWidget* parent);

    QWidget* textEdit() const { return text_; }
    QString senderAddress() const { return sender_->address(); }
    /// Takes the keyboard too. With no text, the one that is there stays.
    void compose(const QString& sender, const std::optional<QString>& text = {});

    QSize sizeHint() const override;

Q_SIGNALS:
    /// A message has been handed to the network with no delay.
    void sent();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void setUpPendingList();
    void layOut();
    void proposeSender();
    void showCount();
    void showPending();
    void insertDelayed(int row, const PendingMessages::Delayed& message);
    void send();

    Phone& phone_;
    const ContactDirectory& directory_;
    PendingMessages& pending_;
    SenderEdit* sender_;
    SmsTextEdit* text_;
    QLabel* count_;
    QSpinBox* delay_;
    QPushButton* send_;
    QTreeWidget* delayed_;
    QLabel* coverage_;
    /// What `sender_` holds as long as the user has not chosen.
    QString proposal_;
    QTimer proposalDelay_;
};

} // namespace mshell
