#pragma once

#include "app/ide/settings.h"

#include <QMainWindow>

#include <map>

class QLabel;

namespace mshell {

/// The window with nothing in it: menus, a tool bar, places for docks, a status line and the settings. Each part of the
/// IDE adds its own actions and docks.
class Frame : public QMainWindow {
    Q_OBJECT

public:
    enum class Menu { File, Edit, View, Run, Phone, Help };
    /// Docks in one place are tabs, in the order in which they were added.
    enum class Place { Sidebar, LowerSidebar, Bottom, Right };

    explicit Frame(const QString& dataFolder, QWidget* parent = nullptr);

    Settings& settings() { return settings_; }
    QMenu& menu(Menu which) const { return *menus_.at(which); }
    /// Adds it with its shortcut in its tool tip.
    void addToToolBar(QAction* action);
    QToolBar& toolBar() const { return *toolBar_; }

    /// The dock needs an object name, by which the layout remembers it. It gets an entry in the View menu. One that is
    /// hidden when it is added is not part of the default layout.
    void addDock(QDockWidget* dock, Place place, const QKeySequence& shortcut = {});
    /// Brings it to the front, and leaves the keyboard where it is.
    static void reveal(QDockWidget& dock);

    /// Shows plain text in the status line until the next notice.
    void notify(const QString& text);

protected:
    /// Once all docks are there: takes them as the default layout, and restores the user's.
    void restoreLayout();
    void saveLayout();

private:
    void addLookActions();
    void fitTitleBars();

    Settings settings_;
    std::map<Menu, QMenu*> menus_;
    std::map<Place, QList<QDockWidget*>> docks_;
    QToolBar* toolBar_;
    QLabel* status_;
    QByteArray defaultLayout_;
};

} // namespace mshell
