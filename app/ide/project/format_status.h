#pragma once

#include "app/ide/editor/editor.h"

#include <QTimer>

class QToolButton;

namespace mshell {

class EditorTabs;

/// For the status bar: the current file's encoding and line ends, each with a menu that changes it.
class FormatStatus : public QWidget {
    Q_OBJECT

public:
    explicit FormatStatus(EditorTabs& tabs, QWidget* parent = nullptr);

    QMenu* encodingMenu() const { return encodingMenu_; }
    QMenu* lineEndMenu() const { return lineEndMenu_; }

private:
    QToolButton* addButton(const QString& name, const QString& purpose, QMenu* menu);
    void addEncodingActions();
    void addLineEndActions();
    void reopenAs(Encoding encoding);
    void showFormat();

    EditorTabs& tabs_;
    QMenu* encodingMenu_;
    QMenu* lineEndMenu_;
    QToolButton* encoding_ = nullptr;
    QToolButton* lineEnds_ = nullptr;
    QTimer typingTimer_;
};

} // namespace mshell
