#pragma once

#include "emulator/recorder/transcript.h"

namespace mshell {

/// Notes the contacts, the inbox and the names of message folders as set-up, and a person's changes to them as steps. A
/// few are spelled out, and many go into a file. Ids differ on the test's phone, so records are named by their place
/// among those that it has.
class DataNotes : public QObject {
public:
    DataNotes(Phone& phone, Notes& notes);

private:
    using Statements = std::vector<Transcript::Statement>;

    /// The records as they were last seen, and their order on the test's phone.
    template <class Record>
    struct Mirror {
        std::map<RecordId, Record> records;
        QList<RecordId> order;
    };

    Statements addContacts(const QList<RecordId>& ids);
    Statements addMessages(const QList<RecordId>& ids, bool mayArrive);
    Transcript::Statement importOf(DataKind kind, const QList<RecordId>& ids);
    void onContacts(const QList<RecordId>& ids);
    void onMessages(const QList<RecordId>& ids);
    void onFolders(const QList<RecordId>& ids);
    void noteUnexplained();
    QString contactExpression(RecordId id);
    void addSteps(Statements statements);
    bool isByPerson() const { return phone_.scheduler().running() == nullptr; }

    Phone& phone_;
    Notes& notes_;
    Mirror<Contact> contacts_;
    Mirror<Message> messages_;
    std::map<RecordId, QString> folders_;
    QList<RecordId> unexplained_;
    std::optional<RecordId> own_;
};

} // namespace mshell
