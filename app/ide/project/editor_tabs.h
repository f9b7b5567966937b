#pragma once

#include "app/ide/editor/editor.h"

#include <QTabWidget>

namespace mshell {

/// The open files, of which there is always at least one. It asks before anything is lost, and tells the user why a
/// file cannot be opened or saved. Functions that return a bool return whether they got through.
class EditorTabs : public QTabWidget {
    Q_OBJECT

public:
    explicit EditorTabs(QWidget* parent = nullptr);

    Editor& current() const { return *static_cast<Editor*>(currentWidget()); }
    QList<Editor*> editors() const;

    Editor& openNew();
    /// Shows the tab that has the file already, if there is one. Null if it cannot be read.
    Editor* open(const QString& path);
    /// Shows a place in a file, or in the editor with no file that has that name. Null if there is none.
    Editor* goTo(const Location& location);
    void askToOpen();

    bool save(Editor& editor);
    bool askToSaveAs(Editor& editor);
    /// Those that have changed and have a file.
    bool saveAll();
    bool closeEditor(Editor& editor);
    /// Lets the user save or give up each change.
    bool mayCloseAll();

Q_SIGNALS:
    /// Another editor is current, or one has another name or has been changed or saved.
    void stateChanged();
    /// It has its text and its file.
    void opened(mshell::Editor& editor);

private:
    void adopt(Editor* editor);
    void relabel();
    bool write(Editor& editor, TextFile file);
    bool mayClose(Editor& editor);
    QString dialogFolder() const;
};

} // namespace mshell
