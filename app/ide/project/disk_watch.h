#pragma once

#include "app/ide/editor/editor.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace mshell {

/// Notices what other programs do to the open files. An editor with no changes of its own follows its file quietly.
class DiskWatch : public QObject {
    Q_OBJECT

public:
    explicit DiskWatch(QObject* parent = nullptr);

    void add(Editor& editor);
    void remove(Editor& editor);

    /// As it was last seen.
    DiskState stateOf(const Editor& editor) const { return states_.value(&editor, DiskState::Same); }
    /// Looks now, since not every file system tells of changes.
    DiskState check(Editor& editor);
    void checkAll();

    /// Takes the file's text, as a step that can be undone. Throws UserError.
    static void reload(Editor& editor, std::optional<Encoding> encoding = {});

Q_SIGNALS:
    void stateChanged();

private:
    void watchFiles();
    void suspect(const QString& path);
    void checkSuspects();

    QList<Editor*> editors_;
    QHash<const Editor*, DiskState> states_;
    QFileSystemWatcher watcher_;
    QSet<QString> suspects_;
    QTimer settleTimer_;
};

} // namespace mshell
