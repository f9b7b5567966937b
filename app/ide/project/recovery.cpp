#include "app/ide/project/recovery.h"

#include "app/ide/project/editor_tabs.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

namespace mshell {
namespace {

constexpr int copyDelayMs = 1000;

/// Null if a running IDE holds the folder.
std::unique_ptr<QLockFile> lockFolder(const QString& folder) {
    auto lock = std::make_unique<QLockFile>(folder + ".lock");
    // However old it is, a lock holds for as long as its process lives.
    lock->setStaleLockTime(0);
    return lock->tryLock(0) ? std::move(lock) : nullptr;
}

/// One with the file's text as it is on the disk, where that can be read and the user has not changed it.
Editor& editorToRecover(EditorTabs& tabs, TextFile& file, const QString& name) {
    const Editor* holder = tabs.editorOf(file.path);
    if (holder != nullptr && holder->isModified()) {
        file.path.clear();
    }
    try {
        if (!file.path.isEmpty()) {
            return tabs.load(file.path);
        }
    } catch (const UserError&) {
        // The disk bar will say that it is gone or has changed.
    }
    Editor& blank = tabs.current();
    if (blank.file().path.isEmpty() && blank.length() == 0) {
        blank.setContents({}, name);
        return blank;
    }
    return tabs.openNew(name);
}

} // namespace

Recovery::Recovery(EditorTabs& tabs, const QString& folder)
    : tabs_(tabs), root_(folder), folder_(root_.filePath(QUuid::createUuid().toString(QUuid::Id128))) {
    timer_.setSingleShot(true);
    timer_.setInterval(copyDelayMs);
    connect(&timer_, &QTimer::timeout, this, &Recovery::writeCopies);
    follow(tabs.current());
    connect(&tabs, &EditorTabs::opened, this, &Recovery::follow);
    connect(&tabs, &EditorTabs::closed, this, [this](Editor& editor) {
        editor.disconnect(this);
        changed_.remove(&editor);
        forget(&editor);
    });
    connect(&tabs, &EditorTabs::stateChanged, this, [this] {
        for (const Editor* editor : tabs_.editors()) {
            if (!tabs_.hasUnsavedText(*editor)) {
                forget(editor);
            } else if (!timer_.isActive()) {
                timer_.start();
            }
        }
    });
}

Recovery::~Recovery() {
    // Only an empty folder goes.
    root_.rmdir(folder_);
}

void Recovery::follow(Editor& editor) {
    const auto note = [this, &editor] {
        changed_ << &editor;
        // Not restarted, so that typing without a pause is kept too.
        if (!timer_.isActive()) {
            timer_.start();
        }
    };
    connect(&editor, &Editor::textChanged, this, note);
    connect(&editor, &Editor::fileChanged, this, note);
}

void Recovery::forget(const Editor* editor) {
    if (copies_.contains(editor)) {
        QFile::remove(copies_.take(editor));
    }
}

void Recovery::clear() {
    timer_.stop();
    for (const Editor* editor : copies_.keys()) {
        forget(editor);
    }
}

bool Recovery::writeCopies() {
    try {
        for (Editor* editor : tabs_.editors()) {
            if (tabs_.hasUnsavedText(*editor) && (changed_.contains(editor) || !copies_.contains(editor))) {
                writeCopy(*editor);
            }
            changed_.remove(editor);
        }
        return true;
    } catch (const UserError& error) {
        Q_EMIT notice(tr("Unsaved work would not survive a crash: %1.").arg(error.what()));
        return false;
    }
}

void Recovery::writeCopy(Editor& editor) {
    // The lock comes first, or another IDE could take the folder for an abandoned one.
    if (!lock_ && root_.mkpath(".")) {
        lock_ = lockFolder(folder_);
    }
    if (!lock_ || !root_.mkpath(folder_)) {
        throw UserError(tr("cannot write in %1").arg(root_.path()));
    }
    const TextFile& file = editor.file();
    const QJsonObject head{{"format", formatVersion},
                           {"path", file.path},
                           {"name", editor.displayName()},
                           {"encoding", nameOf(file.format.encoding)},
                           {"mark", file.format.hasByteOrderMark},
                           {"digest", QString::fromLatin1(file.digest)},
                           {"cursor", static_cast<int>(editor.cursorOffset())}};
    if (!copies_.contains(&editor)) {
        copies_.insert(&editor, folder_ + QString("/%1.unsaved").arg(++lastNumber_, 4, 10, QChar(u'0')));
    }
    saveFile(copies_.value(&editor),
             QJsonDocument(head).toJson(QJsonDocument::Compact).toStdString() + '\n' + editor.contents());
}

void Recovery::restore() {
    QStringList restored;
    QStringList refused;
    for (const QFileInfo& folder : root_.entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Time)) {
        if (const auto lock = lockFolder(folder.filePath())) {
            restoreFolder(folder.filePath(), restored, refused);
        }
    }
    QStringList sentences;
    if (!restored.isEmpty()) {
        sentences << tr("Unsaved work was recovered: %1.").arg(restored.join(", "));
    }
    if (!refused.isEmpty()) {
        sentences << tr("Unsaved work that is damaged or from a later version was left in %1.").arg(refused.join(", "));
    }
    if (!sentences.isEmpty()) {
        Q_EMIT notice(sentences.join(u' '));
    }
}

void Recovery::restoreFolder(const QString& path, QStringList& restored, QStringList& refused) {
    for (const QFileInfo& copy : QDir(path).entryInfoList({"*.unsaved"}, QDir::Files, QDir::Name)) {
        const Editor* editor = restoreCopy(copy.filePath());
        if (editor == nullptr) {
            refused << copy.filePath();
            continue;
        }
        restored << editor->displayName();
        if (writeCopies()) {
            QFile::remove(copy.filePath());
        }
    }
    root_.rmdir(path);
}

Editor* Recovery::restoreCopy(const QString& path) {
    QFile copy(path);
    const QJsonObject head = QJsonDocument::fromJson(copy.open(QFile::ReadOnly) ? copy.readLine() : "").object();
    const std::optional<Encoding> encoding = encodingNamed(head["encoding"].toString());
    if (head["format"].toInt() != formatVersion || !encoding) {
        return nullptr;
    }
    TextFile file{head["path"].toString(), {*encoding, head["mark"].toBool()}, head["digest"].toString().toLatin1()};
    Editor& editor = editorToRecover(tabs_, file, head["name"].toString());
    editor.replaceText(copy.readAll().toStdString());
    editor.SendScintilla(Editor::SCI_GOTOPOS, static_cast<long>(head["cursor"].toInt()));
    file.isTokenised = editor.file().isTokenised;
    // With the digest of that time, a change on the disk since then is a conflict like any other.
    editor.setFile(file);
    tabs_.disk().check(editor);
    return &editor;
}

} // namespace mshell
