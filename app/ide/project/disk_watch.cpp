#include "app/ide/project/disk_watch.h"

#include <QFileInfo>
#include <QGuiApplication>

namespace mshell {
namespace {

/// Many programs save in several steps, between which the file is empty or missing.
constexpr int settleMs = 150;

/// Where a missing file would show up first.
QString nearestFolderOf(const QString& path) {
    QString folder = QFileInfo(path).path();
    while (!QFileInfo::exists(folder) && folder != QFileInfo(folder).path()) {
        folder = QFileInfo(folder).path();
    }
    return folder;
}

} // namespace

DiskWatch::DiskWatch(QObject* parent) : QObject(parent) {
    settleTimer_.setSingleShot(true);
    settleTimer_.setInterval(settleMs);
    connect(&settleTimer_, &QTimer::timeout, this, &DiskWatch::checkSuspects);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, &DiskWatch::suspect);
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        for (const Editor* editor : editors_) {
            const QString& path = editor->file().path;
            if (!path.isEmpty() && (stateOf(*editor) == DiskState::Deleted || !QFileInfo::exists(path))) {
                suspect(path);
            }
        }
    });
    connect(qGuiApp, &QGuiApplication::applicationStateChanged, this, [this](Qt::ApplicationState state) {
        if (state == Qt::ApplicationActive) {
            checkAll();
        }
    });
}

void DiskWatch::add(Editor& editor) {
    editors_ << &editor;
    const auto follow = [this, &editor] {
        states_.remove(&editor);
        watchFiles();
        // It may have changed before the watch began.
        suspect(editor.file().path);
        Q_EMIT stateChanged();
    };
    connect(&editor, &Editor::fileChanged, this, follow);
    follow();
}

void DiskWatch::remove(Editor& editor) {
    editor.disconnect(this);
    editors_.removeOne(&editor);
    states_.remove(&editor);
    watchFiles();
}

void DiskWatch::watchFiles() {
    QSet<QString> wanted;
    for (const Editor* editor : editors_) {
        if (const QString& path = editor->file().path; !path.isEmpty()) {
            wanted << path << nearestFolderOf(path);
        }
    }
    for (const QString& path : watcher_.files() + watcher_.directories()) {
        if (!wanted.remove(path)) {
            watcher_.removePath(path);
        }
    }
    for (const QString& path : wanted) {
        if (QFileInfo::exists(path)) {
            watcher_.addPath(path);
        }
    }
}

void DiskWatch::suspect(const QString& path) {
    suspects_ << path;
    if (!settleTimer_.isActive()) {
        settleTimer_.start();
    }
}

void DiskWatch::checkSuspects() {
    const QSet<QString> paths = std::exchange(suspects_, {});
    // A watch sticks to the file, not to its name, and saving by renaming puts another file under that name.
    for (const QString& path : watcher_.files()) {
        if (paths.contains(path)) {
            watcher_.removePath(path);
        }
    }
    watchFiles();
    for (Editor* editor : editors_) {
        if (paths.contains(editor->file().path)) {
            check(*editor);
        }
    }
}

DiskState DiskWatch::check(Editor& editor) {
    DiskState state = editor.file().diskState();
    if (state == DiskState::Changed && !editor.isModified()) {
        try {
            reload(editor);
            state = DiskState::Same;
        } catch (const UserError&) {
            // It stays changed, and the user learns why on asking to reload it.
        }
    }
    if (state != stateOf(editor)) {
        states_.insert(&editor, state);
        Q_EMIT stateChanged();
    }
    return state;
}

void DiskWatch::checkAll() {
    for (Editor* editor : editors_) {
        check(*editor);
    }
}

void DiskWatch::reload(Editor& editor, std::optional<Encoding> encoding) {
    TextFile file = editor.file();
    editor.replaceText(file.load(encoding));
    editor.setModified(false);
    editor.setFile(file);
}

} // namespace mshell
