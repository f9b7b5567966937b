#include "app/ide/project/editor_tabs.h"

#include "app/ide/message_box.h"
#include "emulator/phone/phone_error.h"

#include <QFileDialog>
#include <QTextDocument>

namespace mshell {
namespace {

QString fileFilter() {
    return EditorTabs::tr("m scripts and modules (*.m *.mm);;All files (*)");
}

} // namespace

EditorTabs::EditorTabs(QWidget* parent) : QTabWidget(parent) {
    setDocumentMode(true);
    setTabsClosable(true);
    setMovable(true);
    openNew();
    connect(this, &QTabWidget::tabCloseRequested, this, [this](int index) { closeEditor(*editors().at(index)); });
    connect(this, &QTabWidget::currentChanged, this, &EditorTabs::stateChanged);
}

QList<Editor*> EditorTabs::editors() const {
    QList<Editor*> all;
    for (int index = 0; index < count(); ++index) {
        all << static_cast<Editor*>(widget(index));
    }
    return all;
}

void EditorTabs::adopt(Editor* editor) {
    setCurrentIndex(addTab(editor, {}));
    connect(editor, &Editor::modificationChanged, this, &EditorTabs::relabel);
    connect(editor, &Editor::fileChanged, this, &EditorTabs::relabel);
    editor->setFocus();
    Q_EMIT opened(*editor);
    relabel();
}

void EditorTabs::relabel() {
    for (int index = 0; const Editor* editor : editors()) {
        setTabText(index, editor->displayName().replace("&", "&&") + (editor->isModified() ? "*" : ""));
        setTabToolTip(index++, Qt::convertFromPlainText(editor->file().path));
    }
    Q_EMIT stateChanged();
}

Editor& EditorTabs::openNew() {
    adopt(new Editor(this));
    return current();
}

Editor* EditorTabs::open(const QString& path) {
    const QFileInfo file(path);
    for (Editor* editor : editors()) {
        if (!editor->file().path.isEmpty() && QFileInfo(editor->file().path) == file) {
            setCurrentWidget(editor);
            return editor;
        }
    }
    auto editor = std::make_unique<Editor>();
    try {
        editor->load(file.absoluteFilePath());
    } catch (const UserError& error) {
        showMessage(this, QMessageBox::Warning, error.what());
        return nullptr;
    }
    Editor& previous = current();
    adopt(editor.release());
    if (previous.file().path.isEmpty() && !previous.isModified()) {
        closeEditor(previous);
    }
    return &current();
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
    return current().file().path.isEmpty() ? QDir::currentPath() : QFileInfo(current().file().path).path();
}

void EditorTabs::askToOpen() {
    for (const QString& path : QFileDialog::getOpenFileNames(this, tr("Open"), dialogFolder(), fileFilter())) {
        open(path);
    }
}

bool EditorTabs::save(Editor& editor) {
    return editor.file().path.isEmpty() ? askToSaveAs(editor) : write(editor, editor.file());
}

bool EditorTabs::askToSaveAs(Editor& editor) {
    QFileDialog dialog(this, tr("Save As"), dialogFolder(), fileFilter());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("m");
    dialog.selectFile(editor.displayName());
    return dialog.exec() == QDialog::Accepted && write(editor, {dialog.selectedFiles().front(), editor.file().format});
}

bool EditorTabs::write(Editor& editor, TextFile file) {
    try {
        editor.saveAs(file);
        return true;
    } catch (const EncodingError& error) {
        const QString question = tr("%1 cannot be saved in its encoding: on line %2, %3.\n\nSave it as UTF-8 instead?")
                                     .arg(editor.displayName(), QString::number(error.line()), error.what());
        file.format = {Encoding::Utf8, true};
        return showMessage(this, QMessageBox::Question, question, QMessageBox::Save | QMessageBox::Cancel) ==
                   QMessageBox::Save &&
               write(editor, file);
    } catch (const UserError& error) {
        showMessage(this, QMessageBox::Warning, error.what());
        return false;
    }
}

bool EditorTabs::saveAll() {
    return std::ranges::all_of(editors(), [this](Editor* editor) {
        return !editor->isModified() || editor->file().path.isEmpty() || save(*editor);
    });
}

bool EditorTabs::mayClose(Editor& editor) {
    if (!editor.isModified()) {
        return true;
    }
    setCurrentWidget(&editor);
    const int answer = showMessage(this, QMessageBox::Question, tr("Save the changes to %1?").arg(editor.displayName()),
                                   QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(editor));
}

bool EditorTabs::closeEditor(Editor& editor) {
    if (!mayClose(editor)) {
        return false;
    }
    if (count() == 1) {
        openNew();
    }
    removeTab(indexOf(&editor));
    editor.deleteLater();
    return true;
}

bool EditorTabs::mayCloseAll() {
    return std::ranges::all_of(editors(), [this](Editor* editor) { return mayClose(*editor); });
}

} // namespace mshell
