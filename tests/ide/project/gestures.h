#pragma once

#include "app/ide/project/project_part.h"
#include "tests/app/workspace.h"
#include "tests/ide/ide.h"
#include "tests/support/registry.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QMenuBar>
#include <QTest>

// What the tests of files and of searching do with the mouse and the keyboard.
namespace mshell::testing {

constexpr Qt::KeyboardModifiers controlShift = Qt::ControlModifier | Qt::ShiftModifier;

/// These go to the widget that has the keyboard.
inline void typeKeys(const QString& text) {
    QTest::keyClicks(QApplication::focusWidget(), text);
}

inline void pressKey(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
    QTest::keyClick(QApplication::focusWidget(), key, modifiers);
}

inline void clickButton(const QWidget& parent, const QString& name) {
    auto* button = parent.findChild<QAbstractButton*>(name);
    QVERIFY2(button != nullptr && button->isVisible() && button->isEnabled(), qPrintable(name));
    QTest::mouseClick(button, Qt::LeftButton);
}

/// The entry of the menu in front that has this text, without `&` and up to a tab.
inline void clickEntry(const QString& text) {
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    QVERIFY(menu != nullptr);
    for (QAction* action : menu->actions()) {
        if (action->text().remove(u'&').section(u'\t', 0, 0) == text) {
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
            return;
        }
    }
    menu->close();
    QFAIL(qPrintable("there is no menu entry " + text));
}

inline void openContextMenu(QWidget& widget, QPoint place) {
    QContextMenuEvent event(QContextMenuEvent::Mouse, place, widget.mapToGlobal(place));
    QApplication::sendEvent(&widget, &event);
}

/// Acts in the next modal dialog.
inline void inNextDialog(const std::function<void(QWidget&)>& act) {
    QTimer::singleShot(0, [act] {
        QWidget* dialog = QApplication::activeModalWidget();
        if (dialog != nullptr && dialog->isActiveWindow()) {
            act(*dialog);
        } else {
            inNextDialog(act);
        }
    });
}

inline void enterInNextDialog(const QString& text) {
    inNextDialog([text](QWidget& /*dialog*/) {
        typeKeys(text);
        pressKey(Qt::Key_Return);
    });
}

/// With no window manager, nothing gives the keyboard back after a dialog.
inline void returnTo(Ide& ide) {
    ide.window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&ide.window));
}

inline QStringList tabTitles(const Ide& ide) {
    QStringList titles;
    for (int index = 0; index < ide.tabs().count(); ++index) {
        titles << ide.tabs().tabText(index);
    }
    return titles;
}

inline QString outcomeIn(const QWidget& panel) {
    return panel.findChild<QLabel*>("outcome")->text();
}

} // namespace mshell::testing
