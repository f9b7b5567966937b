#include "app/ide/project/editor_tabs.h"

#include "app/ide/editor/language.h"
#include "app/ide/message_box.h"
#include "emulator/phone/script_language.h"

#include <QFileDialog>
#include <QMouseEvent>
#include <QTabBar>
#include <QTextDocument>

namespace mshell {
namespace {

QString fileFilter() {
    QStringList filters;
    QStringList patterns;
    for (const Language* language : languages()) {
        filters << language->fileFilter();
        patterns << filters.back().section(u'(', -1).chopped(1);
    }
    return EditorTabs::tr("Scripts in any language (%1);;%2;;All files (*)")
        .arg(patterns.join(u' '), filters.join(";;"));
}

/// As few of the folders above its file as tell it from the other files of that name.
QString tellingFolders(const Editor& editor, const QList<Editor*>& all) {
    const QString& path = editor.file().path;
    int depth = 0;
    for (const Editor* other : all) {
        const QString& otherPath = other->file().path;
        while (!path.isEmpty() && otherPath != path &&
               otherPath.section(u'/', -1 - depth) == path.section(u'/', -1 - depth)) {
            ++depth;
        }
    }
    return depth == 0 ? QString() : path.section(u'/', -1 - depth, -2);
}

} // namespace

EditorTabs::EditorTabs(QWidget* parent) : QTabWidget(parent) {
    setDocumentMode(true);
    setTabsClosable(true);
    setMovable(true);
    tabBar()->setAccessibleName(tr("Open files"));
    tabBar()->installEventFilter(this);
    openNew();
    connect(this, &QTabWidget::tabCloseRequested, this, [this](int index) { closeEditor(*editors().at(index)); });
    connect(this, &QTabWidget::currentChanged, this, &EditorTabs::stateChanged);
    connect(&disk_, &DiskWatch::stateChanged, this, &EditorTabs::relabel);
}

QList<Editor*> EditorTabs::editors() const {
    QList<Editor*> all;
    for (int index = 0; index < count(); ++index) {
        all << static_cast<Editor*>(widget(index));
    }
    return all;
}

Editor* EditorTabs::editorOf(const QString& path) const {
    for (Editor* editor : editors()) {
        if (editor->file().isAt(path)) {
            return editor;
        }
    }
    return nullptr;
}

bool EditorTabs::hasUnsavedText(const Editor& editor) const {
    return editor.isModified() || disk_.stateOf(editor) == DiskState::Deleted;
}

bool EditorTabs::eventFilter(QObject* watched, QEvent* event) {
    if (watched == tabBar() && event->type() == QEvent::MouseButtonRelease) {
        const auto* click = static_cast<QMouseEvent*>(event);
        const int index = tabBar()->tabAt(click->position().toPoint());
        if (click->button() == Qt::MiddleButton && index >= 0) {
            closeEditor(*editors().at(index));
            return true;
        }
    }
    return QTabWidget::eventFilter(watched, event);
}

void EditorTabs::adopt(Editor* editor) {
    setCurrentIndex(addTab(editor, {}));
    connect(editor, &Editor::modificationChanged, this, &EditorTabs::relabel);
    editor->setFocus();
    Q_EMIT opened(*editor);
    disk_.add(*editor);
    relabel();
}

void EditorTabs::relabel() {
    const QList<Editor*> all = editors();
    for (int index = 0; const Editor* editor : all) {
        QString name = editor->displayName() + (hasUnsavedText(*editor) ? "*" : "");
        const QString folders = tellingFolders(*editor, all);
        setTabText(index, (folders.isEmpty() ? name : tr("%1 — %2").arg(name, folders)).replace("&", "&&"));
        const QString& path = editor->file().path;
        setTabToolTip(index++, path.isEmpty() ? path : Qt::convertFromPlainText(path));
    }
    Q_EMIT stateChanged();
}

QString EditorTabs::unusedName(const QString& wanted) const {
    QStringList taken;
    for (const Editor* editor : editors()) {
        if (editor->file().path.isEmpty()) {
            taken << editor->displayName();
        }
    }
    const QString stem = QFileInfo(wanted).completeBaseName();
    QString name = wanted;
    for (int number = 2; taken.contains(name); ++number) {
        name = stem + QString::number(number) + wanted.mid(stem.size());
    }
    return name;
}

Editor& EditorTabs::openNew(const QString& suggestedName) {
    auto* editor = new Editor(this);
    editor->setContents({}, unusedName(suggestedName.isEmpty() ? editor->displayName() : suggestedName));
    adopt(editor);
    return *editor;
}

Editor& EditorTabs::load(const QString& path, std::optional<Encoding> encoding) {
    TextFile file{QDir::cleanPath(QFileInfo(path).absoluteFilePath())};
    if (Editor* editor = editorOf(file.path)) {
        disk_.check(*editor);
        setCurrentWidget(editor);
        return *editor;
    }
    const std::string text = file.load(encoding);
    auto* editor = new Editor(this);
    editor->setContents(text);
    editor->setFile(file);
    Editor& previous = current();
    adopt(editor);
    if (previous.file().path.isEmpty() && previous.length() == 0 && !previous.isModified()) {
        discard(previous);
    }
    return *editor;
}

Editor* EditorTabs::open(const QString& path) {
    try {
        try {
            return &load(path);
        } catch (const UndecodableFileError& error) {
            const QString question =
                tr("%1.\n\nOpen it as Windows-1252, which shows and keeps every byte?").arg(error.what());
            if (showMessage(this, QMessageBox::Question, question, QMessageBox::Open | QMessageBox::Cancel) ==
                QMessageBox::Open) {
                return &load(path, Encoding::Windows1252);
            }
        }
    } catch (const UserError& error) {
        showMessage(this, QMessageBox::Warning, error.what());
    }
    return nullptr;
}

Editor* EditorTabs::goTo(const Location& location) {
    const QString path = QString::fromStdString(location.source->path());
    Editor* found = QFileInfo(path).isAbsolute() ? open(path) : nullptr;
    for (Editor* editor : editors()) {
        found = editor->file().path.isEmpty() && editor->displayName() == path ? editor : found;
    }
    if (found != nullptr) {
        setCurrentWidget(found);
        found->goTo(location.position());
    }
    return found;
}

QString EditorTabs::dialogFolder() const {
    if (!current().file().path.isEmpty()) {
        return QFileInfo(current().file().path).path();
    }
    return defaultFolder_.isEmpty() ? QDir::currentPath() : defaultFolder_;
}

void EditorTabs::askToOpen() {
    for (const QString& path : QFileDialog::getOpenFileNames(this, tr("Open"), dialogFolder(), fileFilter())) {
        open(path);
    }
}

void EditorTabs::followRename(const QString& from, const QString& to) {
    for (Editor* editor : editors()) {
        TextFile file = editor->file();
        // The tab may have reached the entry's folder by way of a link.
        for (QFileInfo step(file.path); step.isAbsolute() && !step.isRoot(); step.setFile(step.path())) {
            if (step.fileName() == QFileInfo(from).fileName() &&
                QFileInfo(step.path()) == QFileInfo(QFileInfo(from).path())) {
                file.path.replace(0, step.filePath().size(), to);
                editor->setFile(file);
                break;
            }
        }
    }
}

bool EditorTabs::mayOverwrite(Editor& editor) {
    if (disk_.check(editor) != DiskState::Changed) {
        return true;
    }
    setCurrentWidget(&editor);
    const QString question =
        tr("Another program has changed %1. Replace its changes with your version?").arg(editor.displayName());
    return showMessage(this, QMessageBox::Warning, question, QMessageBox::Save | QMessageBox::Cancel,
                       QMessageBox::Cancel) == QMessageBox::Save;
}

bool EditorTabs::save(Editor& editor) {
    const bool needsName = editor.file().path.isEmpty() || editor.file().isTokenised;
    return needsName ? askToSaveAs(editor) : mayOverwrite(editor) && overwrite(editor);
}

bool EditorTabs::askToSaveAs(Editor& editor) {
    setCurrentWidget(&editor);
    const bool isListing = editor.file().isTokenised;
    const QString suffix = languageOrUsual(editor.sourcePath()).script().suffixes().front();
    QFileDialog dialog(this, isListing ? tr("Save the Listing As") : tr("Save As"), dialogFolder(), fileFilter());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(isListing ? QFileInfo(editor.displayName()).completeBaseName() + suffix : editor.displayName());
    if (dialog.exec() != QDialog::Accepted) {
        return false;
    }
    const QString path = dialog.selectedFiles().front();
    Editor* holder = editorOf(path);
    if (holder == &editor) {
        return mayOverwrite(editor) && overwrite(editor);
    }
    if (holder != nullptr && holder->isModified()) {
        showMessage(this, QMessageBox::Warning,
                    tr("%1 has unsaved changes in another tab. Close that first.").arg(holder->displayName()));
        return false;
    }
    if (!write(editor, {path, editor.file().format})) {
        return false;
    }
    if (holder != nullptr) {
        discard(*holder);
    }
    return true;
}

bool EditorTabs::saveInFormat(Editor& editor, TextFormat format) {
    if (!mayOverwrite(editor)) {
        return false;
    }
    TextFile file = editor.file();
    file.format = format;
    if (file.path.isEmpty()) {
        editor.setFile(file);
        return true;
    }
    return write(editor, file);
}

bool EditorTabs::write(Editor& editor, TextFile file) {
    try {
        // The file may have gone with its folder.
        QDir().mkpath(QFileInfo(file.path).path());
        file.save(editor.view());
        editor.setModified(false);
        editor.setFile(file);
        return true;
    } catch (const EncodingError& error) {
        const QString question = tr("%1 cannot be saved in its encoding: on line %2, %3.\n\nSave it as UTF-8 instead?")
                                     .arg(editor.displayName(), QString::number(error.line()), error.what());
        if (showMessage(this, QMessageBox::Question, question, QMessageBox::Save | QMessageBox::Cancel) !=
            QMessageBox::Save) {
            return false;
        }
        file.format = {Encoding::Utf8, true};
        return write(editor, file);
    } catch (const UserError& error) {
        showMessage(this, QMessageBox::Warning, error.what());
        return false;
    }
}

bool EditorTabs::reload(Editor& editor, std::optional<Encoding> encoding) {
    try {
        DiskWatch::reload(editor, encoding);
        return true;
    } catch (const UserError& error) {
        showMessage(this, QMessageBox::Warning, error.what());
        return false;
    }
}

bool EditorTabs::saveAll() {
    disk_.checkAll();
    return std::ranges::all_of(editors(), [this](Editor* editor) {
        const bool differs =
            editor->isModified() || (editor == &current() && disk_.stateOf(*editor) == DiskState::Changed);
        return !differs || editor->file().path.isEmpty() || save(*editor);
    });
}

bool EditorTabs::mayClose(Editor& editor) {
    disk_.check(editor);
    if (!hasUnsavedText(editor)) {
        return true;
    }
    setCurrentWidget(&editor);
    const QString question =
        editor.isModified() ? tr("Save the changes to %1?") : tr("%1 has been deleted. Save it again?");
    const int answer = showMessage(this, QMessageBox::Question, question.arg(editor.displayName()),
                                   QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(editor));
}

bool EditorTabs::closeEditor(Editor& editor) {
    if (!mayClose(editor)) {
        return false;
    }
    discard(editor);
    return true;
}

void EditorTabs::discard(Editor& editor) {
    if (indexOf(&editor) < 0) {
        return;
    }
    const bool isLast = count() == 1;
    if (isLast) {
        openNew();
    }
    disk_.remove(editor);
    removeTab(indexOf(&editor));
    if (isLast) {
        // The plain name is free now.
        current().setContents({});
    }
    Q_EMIT closed(editor);
    editor.deleteLater();
    relabel();
}

void EditorTabs::closeAllBut(const Editor* kept) {
    for (Editor* editor : editors()) {
        if (editor != kept && !closeEditor(*editor)) {
            return;
        }
    }
}

bool EditorTabs::mayCloseAll() {
    return std::ranges::all_of(editors(), [this](Editor* editor) { return mayClose(*editor); });
}

} // namespace mshell
