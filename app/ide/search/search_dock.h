#pragma once

#include "app/ide/search/folder_replace.h"

#include <QDockWidget>

class QCheckBox;
class QLineEdit;
class QPushButton;

namespace mshell {

class OutcomeLabel;
class Project;
class QueryEdit;
class ResultTree;

/// Finds and replaces in the project's folder or, with none, in the open tabs.
class SearchDock : public QDockWidget {
    Q_OBJECT

public:
    SearchDock(const Project& project, EditorTabs& tabs, QWidget* parent = nullptr);

    /// Takes the keyboard, and looks for what is selected in the current editor.
    void begin(bool withReplacement);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void layOut();
    void search();
    void showOutcome();
    void replace();
    void undo();
    void finishReplacing();
    void goTo(const SearchedText& where, const Match& match, bool wantsKeyboard);

    const Project& project_;
    EditorTabs& tabs_;
    FolderSearch search_;
    FolderReplace replace_;
    QTimer typingTimer_;
    /// Why the pattern or the replacement is bad.
    QString objection_;
    bool isUndoing_ = false;

    QueryEdit* query_;
    QCheckBox* replaces_;
    QLineEdit* replacement_;
    QPushButton* replaceButton_;
    QPushButton* undoButton_;
    OutcomeLabel* outcome_;
    ResultTree* results_;
};

} // namespace mshell
