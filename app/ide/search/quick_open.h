#pragma once

#include <QFrame>

class QLabel;
class QLineEdit;
class QTreeWidget;

namespace mshell {

class EditorTabs;
class Project;

/// A pop-up over the editor that opens a file by some letters of its name. `:LINE` or `:LINE:COLUMN` after them goes to
/// that place, and with no name, in the current file.
class QuickOpen : public QFrame {
    Q_OBJECT

public:
    QuickOpen(const Project& project, EditorTabs& tabs);

    void askForFile() { ask(false); }
    /// The same, but a number needs no colon before it.
    void askForLine() { ask(true); }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Wish;

    void ask(bool forLine);
    Wish wish() const;
    QStringList bestFiles(const QString& typed) const;
    void showChoices();
    void accept();

    const Project& project_;
    EditorTabs& tabs_;
    QLineEdit* text_;
    QTreeWidget* files_;
    QLabel* hint_;
    bool isForLine_ = false;
};

} // namespace mshell
