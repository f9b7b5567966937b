#include "app/ide/project/editor_area.h"

#include "app/ide/project/editor_tabs.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QMimeData>

namespace mshell {

EditorArea::EditorArea(EditorTabs& tabs, QWidget* parent) : QWidget(parent) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(&tabs, 1);
    tabs.show();
    setAcceptDrops(true);
    installEventFilter(this);
    // An editor would take a file's address as text.
    const auto guard = [this](Editor& editor) {
        editor.installEventFilter(this);
        editor.viewport()->installEventFilter(this);
    };
    guard(tabs.current());
    connect(&tabs, &EditorTabs::opened, this, guard);
}

void EditorArea::addBar(QWidget* bar) {
    layout()->addWidget(bar);
    bar->hide();
}

bool EditorArea::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::DragMove && event->type() != QEvent::Drop) {
        return false;
    }
    auto* drop = static_cast<QDropEvent*>(event);
    const QList<QUrl> urls = drop->mimeData()->urls();
    if (urls.isEmpty() || !std::ranges::all_of(urls, &QUrl::isLocalFile)) {
        return false;
    }
    // A move would tell a file manager to delete the file.
    drop->setDropAction(Qt::CopyAction);
    drop->accept();
    if (event->type() == QEvent::Drop) {
        // Later, so that the other program does not wait for the answer to a message.
        QTimer::singleShot(0, this, [this, urls] {
            for (const QUrl& url : urls) {
                Q_EMIT dropped(url.toLocalFile());
            }
        });
    }
    return true;
}

} // namespace mshell
