#include "app/ide/frame.h"

#include "app/ide/look/icons.h"
#include "app/ide/look/language_menu.h"
#include "app/ide/look/theme.h"
#include "app/translation/translation.h"

#include <QApplication>
#include <QDockWidget>
#include <QLabel>
#include <QMenuBar>
#include <QScreen>
#include <QStatusBar>
#include <QToolBar>

namespace mshell {

Frame::Frame(const QString& dataFolder, QWidget* parent)
    : QMainWindow(parent), settings_(dataFolder), toolBar_(addToolBar(QString())), status_(new QLabel(this)) {
    applyLanguage(LanguageMenu::chosenIn(settings_));
    const bool desktopIsDark = themeOf(QApplication::palette()) == Brightness::Dark;
    applyTheme(settings_.value("window/dark", desktopIsDark).toBool() ? Brightness::Dark : Brightness::Light);
    setWindowIcon(themedIcon("mshell"));
    for (const auto& [which, title] : {std::pair{Menu::File, tr("&File")},
                                       {Menu::Edit, tr("&Edit")},
                                       {Menu::View, tr("&View")},
                                       {Menu::Run, tr("&Run")},
                                       {Menu::Phone, tr("&Phone")},
                                       {Menu::Help, tr("&Help")}}) {
        menus_[which] = menuBar()->addMenu(title);
    }
    toolBar_->setWindowTitle(tr("Tool Bar"));
    toolBar_->setObjectName("toolBar");
    toolBar_->setMovable(false);
    toolBar_->setIconSize({18, 18});
    toolBar_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    status_->setObjectName("status");
    status_->setTextFormat(Qt::PlainText);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    statusBar()->addWidget(status_, 1);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    setDocumentMode(true);
}

void Frame::addToToolBar(QAction* action) {
    action->setIconText(action->iconText().remove(u'…'));
    if (!action->shortcut().isEmpty()) {
        action->setToolTip(
            tr("%1 (%2)").arg(action->iconText(), action->shortcut().toString(QKeySequence::NativeText)));
    }
    toolBar_->addAction(action);
}

void Frame::addDock(QDockWidget* dock, Place place, const QKeySequence& shortcut) {
    const bool isHidden = dock->testAttribute(Qt::WA_WState_ExplicitShowHide) && dock->isHidden();
    addDockWidget(place == Place::Right    ? Qt::RightDockWidgetArea
                  : place == Place::Bottom ? Qt::BottomDockWidgetArea
                                           : Qt::LeftDockWidgetArea,
                  dock);
    QList<QDockWidget*>& neighbours = docks_[place];
    if (!neighbours.isEmpty()) {
        tabifyDockWidget(neighbours.last(), dock);
    }
    neighbours << dock;
    dock->setHidden(isHidden);
    for (const auto signal : {&QDockWidget::visibilityChanged, &QDockWidget::topLevelChanged}) {
        connect(dock, signal, this, &Frame::fitTitleBars, Qt::QueuedConnection);
    }
    menu(Menu::View).addAction(dock->windowTitle(), shortcut, dock, [dock] {
        reveal(*dock);
        dock->activateWindow();
        dock->widget()->setFocus();
    });
}

void Frame::reveal(QDockWidget& dock) {
    dock.show();
    dock.raise();
}

// A dock that has a tab needs no title as well, except to be dragged or closed.
void Frame::fitTitleBars() {
    const bool showsAll = settings_.value("window/titleBars").toBool();
    for (QDockWidget* dock : findChildren<QDockWidget*>()) {
        const bool hasTab =
            !dock->isFloating() &&
            std::ranges::any_of(tabifiedDockWidgets(dock), [](const QDockWidget* other) { return !other->isHidden(); });
        if (QWidget* blank = dock->titleBarWidget(); (blank != nullptr) != (hasTab && !showsAll)) {
            dock->setTitleBarWidget(blank == nullptr ? new QWidget(dock) : nullptr);
            delete blank;
        }
    }
}

void Frame::notify(const QString& text) {
    status_->setText(text);
}

void Frame::addLookActions() {
    QMenu& view = menu(Menu::View);
    view.addSeparator();
    QAction* dark = view.addAction(tr("Dar&k Theme"), this, [this](bool isDark) {
        applyTheme(isDark ? Brightness::Dark : Brightness::Light);
        settings_.setValue("window/dark", isDark);
    });
    dark->setCheckable(true);
    dark->setChecked(themeOf(QApplication::palette()) == Brightness::Dark);
    QAction* titles = view.addAction(tr("&Title Bars, to Move and Close Docks"), this, [this](bool shows) {
        settings_.setValue("window/titleBars", shows);
        fitTitleBars();
    });
    titles->setCheckable(true);
    titles->setChecked(settings_.value("window/titleBars").toBool());
    view.addAction(tr("&Reset the Layout"), this, [this] { restoreState(defaultLayout_); });
    auto* languages = new LanguageMenu(settings_, this);
    connect(languages, &LanguageMenu::notice, this, &Frame::notify);
    view.addMenu(languages);
}

void Frame::restoreLayout() {
    addLookActions();
    const QSize roomy(1600, 960);
    resize(screen()->availableSize().boundedTo(roomy).expandedTo({1366, 740}));
    // A laptop has no room to spare.
    if (const int room = screen()->availableSize().width(); room >= 1024 && room <= roomy.width()) {
        setWindowState(Qt::WindowMaximized);
    }
    for (const auto& [place, docks] : docks_) {
        docks.first()->raise();
    }
    QDockWidget* sidebar = docks_.at(Place::Sidebar).first();
    // The default phone fits this at its own size.
    resizeDocks({sidebar, docks_.at(Place::Right).first()}, {220, 304}, Qt::Horizontal);
    resizeDocks({docks_.at(Place::Bottom).first()}, {height() * 3 / 8}, Qt::Vertical);
    resizeDocks({sidebar, docks_.at(Place::LowerSidebar).first()}, {height() * 5 / 16, height() * 3 / 16},
                Qt::Vertical);
    defaultLayout_ = saveState();
    restoreGeometry(settings_.value("window/geometry").toByteArray());
    restoreState(settings_.value("window/layout").toByteArray());
    fitTitleBars();
}

void Frame::saveLayout() {
    settings_.setValue("window/geometry", saveGeometry());
    settings_.setValue("window/layout", saveState());
}

} // namespace mshell
