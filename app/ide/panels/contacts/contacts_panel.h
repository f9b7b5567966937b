#pragma once

#include "app/ide/panels/data_panel.h"

namespace mshell {

class ContactDirectory;
class ContactEditor;
class ContactModel;

/// The phone's contacts, beside an editor for the one that is selected.
class ContactsPanel : public DataPanel {
    Q_OBJECT

public:
    ContactsPanel(const PhoneStores& stores, const ContactDirectory& directory, QWidget* parent = nullptr);

    /// A single image file becomes the picture of the contact that is shown.
    void importFiles(const QStringList& paths) override;

Q_SIGNALS:
    /// The user wants to send the phone an SMS from this number.
    void smsWanted(const QString& number);

protected:
    void addRecord() override;
    void removeRecords(const QList<RecordId>& ids) override;

private:
    void showSelected();
    void askForSms();

    ContactStore& store_;
    const ContactDirectory& directory_;
    ContactModel* model_;
    ContactEditor* editor_;
    bool hasShownOne_ = false;
};

} // namespace mshell
