#pragma once

#include "app/ide/main_window.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/run/run_controller.h"

#include <QMessageBox>
#include <QTemporaryDir>

class QAbstractItemView;

namespace mshell::testing {

/// The main window, shown and active. Without a data folder it has a new one, with an empty phone.
struct Ide {
    explicit Ide(const QString& dataFolder = {});

    /// The child of the window with this object name, or the only one of its type.
    template <class Type = QWidget>
    Type& find(const QString& name = {}) const {
        auto* found = window.findChild<Type*>(name);
        if (found == nullptr) {
            qFatal("the window has no %s `%s`", Type::staticMetaObject.className(), qPrintable(name));
        }
        return *found;
    }

    EditorTabs& tabs() const { return find<EditorTabs>(); }
    Editor& editor() const { return tabs().current(); }
    RunController& controller() const { return window.controller(); }
    Phone& phone() const { return controller().phone(); }
    void open(const QString& path) const;

    /// These go to the current editor.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const;
    void type(const QString& text) const;
    /// Replaces the current editor's text, and presses F5.
    void run(const std::string& script) const;
    /// Opens a menu of the menu bar and clicks an entry. Both are named without `&`.
    void choose(const QString& menu, const QString& entry) const;
    /// Brings the dock with this object name to the front.
    QDockWidget& reveal(const QString& name) const;

    /// Of the script in front.
    QString console() const;
    QString status() const;
    /// Column and line, from 0.
    QPoint cursor() const;

    QTemporaryDir scratch;
    MainWindow window;
};

/// Clicks a button of the next message box, and notes what it said.
void answerWith(QMessageBox::StandardButton button, QString& question);
void clickItem(QAbstractItemView& view, const QModelIndex& index);
void doubleClickItem(QAbstractItemView& view, const QModelIndex& index);

} // namespace mshell::testing
