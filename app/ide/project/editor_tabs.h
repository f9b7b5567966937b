#pragma once

#include "app/ide/editor/editor.h"
#include "app/ide/project/disk_watch.h"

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
    /// The one that has this file open, or null.
    Editor* editorOf(const QString& path) const;
    DiskWatch& disk() { return disk_; }
    /// It has been changed, or its file is gone.
    bool hasUnsavedText(const Editor& editor) const;

    /// Its name differs from those of the other tabs that have no file.
    Editor& openNew(const QString& suggestedName = {});
    /// Shows the tab that has the file already, if there is one. Null if it cannot be read.
    Editor* open(const QString& path);
    /// The same, but asks and tells the user nothing. Throws UserError.
    Editor& load(const QString& path, std::optional<Encoding> encoding = {});
    /// Shows a place in a file, or in the editor with no file that has that name. Null if there is none.
    Editor* goTo(const Location& location);
    void askToOpen();
    /// Where dialogs start while the current tab has no file.
    void setDefaultFolder(const QString& folder) { defaultFolder_ = folder; }
    /// A file or a folder has got another path.
    void followRename(const QString& from, const QString& to);

    /// Asks first if another program has changed the file.
    bool save(Editor& editor);
    bool askToSaveAs(Editor& editor);
    /// Without a file, it only notes the format.
    bool saveInFormat(Editor& editor, TextFormat format);
    /// Saves whatever the disk holds.
    bool overwrite(Editor& editor) { return write(editor, editor.file()); }
    bool reload(Editor& editor, std::optional<Encoding> encoding = {});
    /// Those that have changed and have a file. The others take what is on the disk now.
    bool saveAll();

    bool closeEditor(Editor& editor);
    /// Closes it without asking.
    void discard(Editor& editor);
    /// Stops where the user cancels.
    void closeAllBut(const Editor* kept);
    /// Lets the user save or give up each change.
    bool mayCloseAll();

Q_SIGNALS:
    /// Another editor is current, or one has another name or has been changed, saved or closed.
    void stateChanged();
    /// It has its text and its file.
    void opened(mshell::Editor& editor);
    /// It has left the tabs, and will be deleted.
    void closed(mshell::Editor& editor);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void adopt(Editor* editor);
    void relabel();
    QString unusedName(const QString& wanted) const;
    bool mayOverwrite(Editor& editor);
    bool write(Editor& editor, TextFile file);
    bool mayClose(Editor& editor);
    QString dialogFolder() const;

    DiskWatch disk_;
    QString defaultFolder_;
};

} // namespace mshell
