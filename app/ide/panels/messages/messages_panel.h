#pragma once

#include "app/ide/panels/data_panel.h"

namespace mshell {

class ContactDirectory;
class MessageFolders;
class MessageModel;
class Phone;
class SmsComposer;

/// The phone's messages of both directions, beside a composer for incoming ones.
class MessagesPanel : public DataPanel {
    Q_OBJECT

public:
    MessagesPanel(Phone& phone, const ContactDirectory& directory, QWidget* parent = nullptr);

    /// Makes this the sender of the next message, and waits for its text.
    void composeFrom(const QString& sender);

protected:
    void addRecord() override;
    void removeRecords(const QList<RecordId>& ids) override;

private:
    void setUpTable(const ContactDirectory& directory);
    void addFolderChoice();
    void addMessageActions();
    void markSelected(bool isUnread);
    void revealIncoming(RecordId id);

    Phone& phone_;
    MessageModel* model_;
    MessageFolders* folders_;
    SmsComposer* composer_ = nullptr;
    /// 0 if the last event brought no message into the inbox, as without coverage.
    RecordId lastReceived_ = 0;
};

} // namespace mshell
