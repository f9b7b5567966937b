#pragma once

#include "app/ide/panels/edit_history.h"

#include <QWidget>

class QComboBox;
class QMenu;

namespace mshell {

/// Chooses the folder whose messages are listed, and makes, renames and deletes the user's own as undoable edits.
class MessageFolders : public QWidget {
    Q_OBJECT

public:
    MessageFolders(MessageStore& store, EditHistory& history, QWidget* parent);

    /// None stands for all.
    std::optional<Folder> chosen() const;
    void choose(std::optional<Folder> folder);
    /// Fills a menu with the folders that these messages can be moved to.
    void offerMoves(QMenu& menu, const QList<RecordId>& ids);

Q_SIGNALS:
    void choiceChanged();

private:
    /// The standard ones, My folders, and those in it by name.
    QList<std::pair<Folder, QString>> listFolders();
    void showFolders();
    void addActions();
    std::optional<QString> askForName(const QString& title, const QString& proposal);
    std::optional<Folder> makeFolder();
    void renameChosen();
    void deleteChosen();
    void moveMessages(const QList<RecordId>& ids, Folder destination);

    MessageStore& store_;
    EditHistory& history_;
    QComboBox* choice_;
};

} // namespace mshell
