#include "app/ide/project/files_dock.h"

#include "app/ide/editor/language.h"
#include "app/ide/look/icons.h"
#include "app/ide/message_box.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/project/name_dialog.h"
#include "app/ide/project/project.h"
#include "emulator/phone/script_language.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QDesktopServices>
#include <QFileSystemModel>
#include <QGuiApplication>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QStackedWidget>
#include <QTextDocument>
#include <QToolButton>
#include <QTreeView>

#include <filesystem>

namespace mshell {
namespace {

/// With the icons of the IDE.
class FolderModel : public QFileSystemModel {
public:
    using QFileSystemModel::QFileSystemModel;

    QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::DecorationRole) {
            const QString name = fileName(index);
            return isDir(index) ? folderIcon_ : languageFor(name) != nullptr ? scriptIcon_ : fileIcon_;
        }
        return QFileSystemModel::data(index, role);
    }

private:
    QIcon folderIcon_ = themedIcon("folder");
    QIcon scriptIcon_ = themedIcon("script");
    QIcon fileIcon_ = themedIcon("file");
};

bool liesIn(const QString& path, const QString& fileOrFolder) {
    return path == fileOrFolder || path.startsWith(fileOrFolder + u'/');
}

} // namespace

FilesDock::FilesDock(Project& project, EditorTabs& tabs, QWidget* parent)
    : QDockWidget(tr("Files"), parent), project_(project), tabs_(tabs), pages_(new QStackedWidget(this)),
      model_(new FolderModel(this)), tree_(new QTreeView(this)), title_(new QLabel(this)) {
    setObjectName("files");
    addActions();
    pages_->addWidget(makeInvitation());
    pages_->addWidget(makeBrowser());
    setWidget(pages_);
    connect(&project, &Project::folderChanged, this, &FilesDock::showFolder);
    connect(&tabs, &EditorTabs::stateChanged, this, [this] {
        if (std::exchange(followedPath_, tabs_.current().file().path) != tabs_.current().file().path) {
            select(followedPath_);
        }
    });
    showFolder();
}

QWidget* FilesDock::makeInvitation() {
    auto* page = new QWidget(this);
    auto* text = new QLabel(tr("Open a folder to see its files here."), page);
    text->setWordWrap(true);
    text->setAlignment(Qt::AlignCenter);
    auto* button = new QPushButton(tr("Open Folder…"), page);
    connect(button, &QPushButton::clicked, this, &FilesDock::folderWanted);
    auto* column = new QVBoxLayout(page);
    column->addWidget(text);
    column->addWidget(button);
    column->addStretch();
    page->setFocusProxy(button);
    return page;
}

QWidget* FilesDock::makeBrowser() {
    tree_->setAccessibleName(tr("The project's files"));
    tree_->setModel(model_);
    for (int column = 1; column < model_->columnCount(); ++column) {
        tree_->hideColumn(column);
    }
    tree_->setHeaderHidden(true);
    tree_->setFrameShape(QFrame::NoFrame);
    tree_->setUniformRowHeights(true);
    tree_->setIndentation(14);
    tree_->setTextElideMode(Qt::ElideMiddle);
    tree_->setExpandsOnDoubleClick(false);
    tree_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(tree_, &QTreeView::activated, this, &FilesDock::open);
    connect(tree_, &QTreeView::customContextMenuRequested, this, &FilesDock::showMenu);

    auto* page = new QWidget(this);
    title_->setTextFormat(Qt::PlainText);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QFont bold;
    bold.setBold(true);
    title_->setFont(bold);
    auto* head = new QHBoxLayout;
    head->setContentsMargins(6, 0, 0, 0);
    head->addWidget(title_, 1);
    for (QAction* action : makeActions_) {
        auto* button = new QToolButton(page);
        button->setDefaultAction(action);
        button->setObjectName(action->data().toString());
        button->setAutoRaise(true);
        head->addWidget(button);
    }
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(head);
    column->addWidget(tree_);
    page->setFocusProxy(tree_);
    return page;
}

void FilesDock::addActions() {
    makeActions_ = {tree_->addAction(themedIcon("new"), tr("New &File…"), this, &FilesDock::makeFile),
                    tree_->addAction(themedIcon("new_folder"), tr("New F&older…"), this, &FilesDock::makeFolder)};
    makeActions_[0]->setData("newFile");
    makeActions_[1]->setData("newFolder");
    entryActions_ = {
        tree_->addAction(tr("&Rename…"), Qt::Key_F2, this, &FilesDock::rename),
        tree_->addAction(tr("Move to &Trash"), Qt::Key_Delete, this, &FilesDock::moveToTrash),
        tree_->addAction(tr("&Copy the Path"), this, [this] { QGuiApplication::clipboard()->setText(selectedPath()); }),
    };
    for (QAction* action : entryActions_) {
        action->setShortcutContext(Qt::WidgetShortcut);
    }
}

void FilesDock::showFolder() {
    const QString& folder = project_.folder();
    pages_->setCurrentIndex(folder.isEmpty() ? 0 : 1);
    pages_->setFocusProxy(pages_->currentWidget());
    if (!folder.isEmpty()) {
        title_->setText(QDir(folder).dirName());
        title_->setToolTip(Qt::convertFromPlainText(folder));
        tree_->setRootIndex(model_->setRootPath(folder));
        tree_->clearSelection();
        select(followedPath_);
    }
}

void FilesDock::select(const QString& path) {
    const QString inside = project_.shortPath(path);
    // Asking the model for a hidden file would make it show.
    if (inside != path && !inside.startsWith(u'.') && !inside.contains("/.")) {
        tree_->setCurrentIndex(model_->index(path));
        tree_->scrollTo(tree_->currentIndex());
    }
}

void FilesDock::showMenu(const QPoint& place) {
    if (!tree_->indexAt(place).isValid()) {
        tree_->clearSelection();
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions(makeActions_);
    menu->addSeparator();
    if (!selectedPath().isEmpty()) {
        menu->addActions(entryActions_);
    }
    menu->addAction(tr("&Show in the File Manager"), this,
                    [this] { QDesktopServices::openUrl(QUrl::fromLocalFile(selectedFolder())); });
    menu->popup(tree_->viewport()->mapToGlobal(place));
}

QString FilesDock::selectedPath() const {
    const QString path = model_->filePath(tree_->selectionModel()->selectedIndexes().value(0));
    return project_.shortPath(path) != path ? path : QString();
}

QString FilesDock::selectedFolder() const {
    const QString path = selectedPath();
    return path.isEmpty() ? project_.folder() : QFileInfo(path).isDir() ? path : QFileInfo(path).path();
}

void FilesDock::open(const QModelIndex& index) {
    if (model_->isDir(index)) {
        tree_->setExpanded(index, !tree_->isExpanded(index));
    } else if (Editor* editor = tabs_.open(model_->filePath(index))) {
        editor->setFocus();
    }
}

void FilesDock::makeFile() {
    const QDir folder(selectedFolder());
    const QString suffix = languageOrUsual(tabs_.current().sourcePath()).script().suffixes().front();
    QString proposal = "script" + suffix;
    for (int number = 2; folder.exists(proposal); ++number) {
        proposal = "script" + QString::number(number) + suffix;
    }
    if (const auto path = NameDialog::ask(this, tr("New File"), folder, proposal)) {
        QFile file(*path);
        if (!file.open(QFile::WriteOnly | QFile::NewOnly)) {
            showMessage(this, QMessageBox::Warning, tr("cannot make %1: %2").arg(*path, file.errorString()));
            return;
        }
        file.close();
        tabs_.open(*path);
    }
}

void FilesDock::makeFolder() {
    if (const auto path = NameDialog::ask(this, tr("New Folder"), selectedFolder(), {})) {
        std::error_code error;
        std::filesystem::create_directory(QFileInfo(*path).filesystemFilePath(), error);
        if (error) {
            showMessage(this, QMessageBox::Warning, tr("cannot make %1: %2").arg(*path, error.message().c_str()));
            return;
        }
        select(*path);
    }
}

void FilesDock::rename() {
    const QString from = selectedPath();
    const QFileInfo entry(from);
    const auto to = from.isEmpty() ? std::nullopt : NameDialog::ask(this, tr("Rename"), entry.dir(), entry.fileName());
    if (!to) {
        return;
    }
    if (const Editor* holder = tabs_.editorOf(*to)) {
        showMessage(this, QMessageBox::Warning, tr("Close the tab %1 first.").arg(holder->displayName()));
        return;
    }
    QFile file(from);
    if (!file.rename(*to)) {
        showMessage(this, QMessageBox::Warning, tr("cannot rename %1: %2").arg(from, file.errorString()));
        return;
    }
    tabs_.followRename(from, *to);
    select(*to);
}

void FilesDock::moveToTrash() {
    const QString path = selectedPath();
    const QString question =
        QFileInfo(path).isDir() ? tr("Move the folder %1 and all in it to the trash?") : tr("Move %1 to the trash?");
    if (path.isEmpty() || showMessage(this, QMessageBox::Question, question.arg(QFileInfo(path).fileName()),
                                      QMessageBox::Yes | QMessageBox::Cancel) != QMessageBox::Yes) {
        return;
    }
    QFile file(path);
    if (!file.moveToTrash()) {
        showMessage(this, QMessageBox::Warning, tr("cannot move %1 to the trash: %2").arg(path, file.errorString()));
        return;
    }
    // Unsaved changes are not in the trash, so their tabs stay.
    for (Editor* editor : tabs_.editors()) {
        if (liesIn(editor->file().path, path) && !editor->isModified()) {
            tabs_.discard(*editor);
        }
    }
}

} // namespace mshell
