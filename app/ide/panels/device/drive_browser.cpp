#include "app/ide/panels/device/drive_browser.h"

#include "app/ide/look/icons.h"
#include "app/ide/look/tool_button.h"
#include "app/ide/message_box.h"
#include "app/ide/panels/device/drive_model.h"
#include "app/ide/panels/dropped_files.h"
#include "emulator/phone/phone.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QFileDialog>
#include <QHeaderView>
#include <QInputDialog>
#include <QLineEdit>
#include <QTreeView>

namespace mshell {

DriveBrowser::DriveBrowser(Phone& phone, QWidget* parent)
    : QWidget(parent), phone_(phone), transfer_(phone.files()), model_(new DriveModel(phone, this)),
      path_(new QLineEdit(this)), list_(new QTreeView(this)), tools_(new QHBoxLayout) {
    path_->setObjectName("drivePath");
    path_->setAccessibleName(tr("Directory on the phone"));
    path_->setPlaceholderText(tr("Drives"));
    path_->setAcceptDrops(false);
    path_->setMinimumWidth(60);
    tools_->setContentsMargins(4, 3, 4, 3);
    tools_->setSpacing(2);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(tools_);
    column->addWidget(list_);
    setUpList();
    addActions();
    setAcceptDrops(true);
    poll_.setSingleShot(true);
    poll_.callOnTimeout(this, &DriveBrowser::refresh);
    connect(path_, &QLineEdit::returnPressed, this, &DriveBrowser::enterTypedPath);
}

void DriveBrowser::setUpList() {
    list_->setObjectName("driveFiles");
    list_->setAccessibleName(tr("Files on the phone"));
    list_->setModel(model_);
    list_->setFrameShape(QFrame::NoFrame);
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setAllColumnsShowFocus(true);
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    list_->setMinimumHeight(40);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    list_->setColumnWidth(1, fontMetrics().horizontalAdvance("000 MiB") + 8);
    list_->setColumnWidth(2, fontMetrics().horizontalAdvance("0000-00-00 00:00") + 10);
    connect(list_, &QTreeView::activated, this, &DriveBrowser::open);
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &DriveBrowser::showState);
}

void DriveBrowser::addActions() {
    directoryActions_ << addTool("drive_up", tr("Up"), Qt::Key_Backspace, &DriveBrowser::goUp);
    tools_->addWidget(path_, 1);
    directoryActions_ << addTool("drive_new_folder", tr("New Folder…"), {}, &DriveBrowser::askForFolderName)
                      << addTool("record_import", tr("Add Files…"), Qt::Key_Insert, &DriveBrowser::askForFiles);
    selectionActions_ << addTool("record_export", tr("Save to the Computer…"), {}, &DriveBrowser::saveSelected)
                      << addTool("record_delete", tr("Delete…"), Qt::Key_Delete, &DriveBrowser::deleteSelected);
    QWidget* last = nullptr;
    for (int index = 0; index <= tools_->count(); ++index) {
        QWidget* next = index < tools_->count() ? tools_->itemAt(index)->widget() : list_;
        if (last != nullptr) {
            setTabOrder(last, next);
        }
        last = next;
    }
}

QAction* DriveBrowser::addTool(const QString& icon, const QString& text, const QKeySequence& key,
                               void (DriveBrowser::*act)()) {
    QAction* action = list_->addAction(themedIcon(icon), text, key, this, act);
    action->setShortcutContext(Qt::WidgetShortcut);
    if (!key.isEmpty()) {
        action->setToolTip(tr("%1 (%2)").arg(text, key.toString(QKeySequence::NativeText)));
    }
    tools_->addWidget(makeToolButton(action, icon));
    return action;
}

void DriveBrowser::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void DriveBrowser::refresh() {
    QElapsedTimer effort;
    effort.start();
    try {
        model_->refresh();
    } catch (const ScriptError& error) {
        Q_EMIT troubled(QString::fromStdString(error.detail()));
    }
    showState();
    // Watching the host's folder would miss files that grow, attributes, and a change of the mounted folder.
    if (isVisible()) {
        poll_.start(static_cast<int>(std::max<qint64>(500, 50 * effort.elapsed())));
    }
}

void DriveBrowser::showState() {
    const std::optional<PhonePath>& directory = model_->directory();
    const QString text = directory ? directory->directoryText() : QString();
    if (path_->text() != text && !(path_->hasFocus() && path_->isModified())) {
        path_->setText(text);
    }
    for (QAction* action : std::as_const(directoryActions_)) {
        action->setEnabled(directory.has_value());
    }
    for (QAction* action : std::as_const(selectionActions_)) {
        action->setEnabled(directory && list_->selectionModel()->hasSelection());
    }
}

void DriveBrowser::attempt(const std::function<void()>& act) {
    try {
        Q_EMIT troubled({});
        act();
    } catch (const ScriptError& error) {
        Q_EMIT troubled(tr("That cannot be done: %1.").arg(QString::fromStdString(error.detail())));
    }
    refresh();
}

std::vector<PhonePath> DriveBrowser::selectedPaths() const {
    std::vector<PhonePath> paths;
    for (const QModelIndex& index : list_->selectionModel()->selectedRows()) {
        paths.push_back(model_->at(index.row()).path);
    }
    return paths;
}

void DriveBrowser::select(const PhonePath& path) {
    model_->refresh();
    list_->selectionModel()->setCurrentIndex(model_->index(model_->rowOf(path), 0),
                                             QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void DriveBrowser::goUp() {
    if (const std::optional<PhonePath> left = model_->directory()) {
        attempt([&] {
            model_->enter(left->isRoot() ? std::nullopt : std::optional(left->parent()));
            select(*left);
        });
    }
}

void DriveBrowser::enterTypedPath() {
    attempt([this] {
        const QString text = path_->text().trimmed();
        const PhonePath from = model_->directory().value_or(PhonePath());
        model_->enter(text.isEmpty() ? std::nullopt : std::optional(from.resolve(text)));
        list_->setFocus();
    });
}

void DriveBrowser::open(const QModelIndex& index) {
    attempt([this, row = model_->at(index.row())] {
        if (row.isDirectory) {
            model_->enter(row.path);
            list_->selectionModel()->setCurrentIndex(model_->index(0, 0), QItemSelectionModel::Clear);
        } else {
            Q_EMIT editWanted(phone_.files().existing(row.path).target, row.isReadOnly);
        }
    });
}

bool DriveBrowser::mayReplace(const DriveTransfer::Plan& plan) {
    const auto count = std::ranges::count(plan, true, &DriveTransfer::Item::replacesFile);
    if (count == 0) {
        return true;
    }
    const QString name = std::ranges::find(plan, true, &DriveTransfer::Item::replacesFile)->path.name();
    const QString question =
        count == 1 ? tr("%1 is there already. Replace it?").arg(name)
                   : tr("%Ln file(s) are there already, such as %1. Replace them?", nullptr, static_cast<int>(count))
                         .arg(name);
    return showMessage(this, QMessageBox::Question, question, QMessageBox::Yes | QMessageBox::Cancel) ==
           QMessageBox::Yes;
}

void DriveBrowser::addFiles(const QStringList& hostPaths) {
    const std::optional<PhonePath> directory = model_->directory();
    if (!directory) {
        Q_EMIT troubled(tr("Open a drive first, to say where the files go."));
        return;
    }
    attempt([&] {
        if (const auto plan = transfer_.planCopyIn(hostPaths, *directory); !plan.empty() && mayReplace(plan)) {
            // A script may have opened one of them while the question was shown.
            transfer_.copyIn(transfer_.planCopyIn(hostPaths, *directory));
            select(plan.front().path);
        }
    });
}

void DriveBrowser::askForFiles() {
    const QStringList paths = QFileDialog::getOpenFileNames(this, tr("Add Files to the Phone"), hostFolder_);
    if (!paths.isEmpty()) {
        hostFolder_ = QFileInfo(paths.front()).path();
        addFiles(paths);
    }
}

void DriveBrowser::askForFolderName() {
    const std::optional<PhonePath> directory = model_->directory();
    const QString name = QInputDialog::getText(this, tr("New Folder"), tr("Name:")).trimmed();
    if (directory && !name.isEmpty()) {
        attempt([&] {
            transfer_.makeDirectory(*directory, name);
            select(directory->child(name));
        });
    }
}

void DriveBrowser::saveSelected() {
    attempt([this, paths = selectedPaths()] {
        const bool isOneFile = paths.size() == 1 && !phone_.files().existing(paths.front()).isDirectory();
        const QString title = tr("Save to the Computer");
        const QString chosen =
            isOneFile ? QFileDialog::getSaveFileName(this, title, QDir(hostFolder_).filePath(paths.front().name()))
                      : QFileDialog::getExistingDirectory(this, title, hostFolder_);
        if (chosen.isEmpty()) {
            return;
        }
        hostFolder_ = isOneFile ? QFileInfo(chosen).path() : chosen;
        std::vector<std::pair<PhonePath, QString>> entries;
        entries.reserve(paths.size());
        for (const PhonePath& path : paths) {
            entries.emplace_back(path, isOneFile ? chosen : chosen + u'/' + path.name());
        }
        // For one file, the dialog has asked.
        if (const auto plan = transfer_.planCopyOut(entries); isOneFile || mayReplace(plan)) {
            transfer_.copyOut(plan);
        }
    });
}

void DriveBrowser::deleteSelected() {
    const std::vector<PhonePath> paths = selectedPaths();
    const QString mounted = phone_.drives().mountedDocuments();
    QString question = paths.size() == 1 ? tr("Delete %1 for good?").arg(paths.front().text())
                                         : tr("Delete %Ln item(s) for good?", nullptr, static_cast<int>(paths.size()));
    if (phone_.drives().isMounted(paths.front().parent())) {
        question += "\n\n" + tr("This is your project's folder on the computer, %1.").arg(mounted);
    }
    if (showMessage(this, QMessageBox::Warning, question, QMessageBox::Yes | QMessageBox::Cancel) == QMessageBox::Yes &&
        phone_.drives().mountedDocuments() == mounted) {
        attempt([&] { transfer_.remove(paths); });
    }
}

void DriveBrowser::dragEnterEvent(QDragEnterEvent* event) {
    acceptFileDrag(*event);
}

void DriveBrowser::dropEvent(QDropEvent* event) {
    takeFileDrop(*event, this, [this](const QStringList& paths) { addFiles(paths); });
}

} // namespace mshell
