#include "tests/ide/ide.h"

#include "app/ide/project/project_part.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QDockWidget>
#include <QLabel>
#include <QMenuBar>
#include <QTest>

namespace mshell::testing {
namespace {

QAction* entryOf(const QWidget& menu, const QString& text) {
    for (QAction* action : menu.actions()) {
        if (action->text().remove(u'&') == text) {
            return action;
        }
    }
    qFatal("there is no menu entry `%s`", qPrintable(text));
}

QString withEmptyPhone(const QTemporaryDir& dataFolder) {
    QDir(dataFolder.path()).mkdir("phone");
    return dataFolder.path();
}

} // namespace

Ide::Ide(const QString& dataFolder) : window(dataFolder.isEmpty() ? withEmptyPhone(scratch) : dataFolder) {
    window.show();
    if (!QTest::qWaitForWindowActive(&window)) {
        qFatal("the window does not become active");
    }
}

void Ide::open(const QString& path) const {
    window.files().open(path);
}

void Ide::press(Qt::Key key, Qt::KeyboardModifiers modifiers) const {
    QTest::keyClick(&editor(), key, modifiers);
}

void Ide::type(const QString& text) const {
    QTest::keyClicks(&editor(), text);
}

void Ide::run(const std::string& script) const {
    editor().setText(QString::fromStdString(script));
    press(Qt::Key_F5);
}

void Ide::choose(const QString& menu, const QString& entry) const {
    QMenuBar* bar = window.menuBar();
    QAction* title = entryOf(*bar, menu);
    QTest::mouseClick(bar, Qt::LeftButton, {}, bar->actionGeometry(title).center());
    QMenu* popup = title->menu();
    QTest::mouseClick(popup, Qt::LeftButton, {}, popup->actionGeometry(entryOf(*popup, entry)).center());
}

QDockWidget& Ide::reveal(const QString& name) const {
    auto& dock = find<QDockWidget>(name);
    Frame::reveal(dock);
    QApplication::processEvents();
    return dock;
}

QString Ide::console() const {
    const View* view = phone().screen().front();
    return view != nullptr ? view->console().text() : QString();
}

QString Ide::status() const {
    return find<QLabel>("status").text();
}

QPoint Ide::cursor() const {
    QPoint position;
    editor().getCursorPosition(&position.ry(), &position.rx());
    return position;
}

void answerWith(QMessageBox::StandardButton button, QString& question) {
    QTimer::singleShot(0, [button, &question] {
        auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
        if (box == nullptr) {
            answerWith(button, question);
            return;
        }
        question = box->text();
        QTest::mouseClick(box->button(button), Qt::LeftButton);
    });
}

void clickItem(QAbstractItemView& view, const QModelIndex& index) {
    view.scrollTo(index);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(index).center());
}

void doubleClickItem(QAbstractItemView& view, const QModelIndex& index) {
    clickItem(view, index);
    QTest::mouseDClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(index).center());
}

} // namespace mshell::testing
