#include "app/ide/activity/activity_dock.h"

#include "app/ide/activity/activity_watcher.h"
#include "app/ide/look/empty_hint.h"
#include "app/ide/look/icons.h"
#include "app/ide/message_box.h"
#include "emulator/phone/phone_error.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollBar>
#include <QSortFilterProxyModel>
#include <QToolBar>
#include <QTreeView>

namespace mshell {
namespace {

QComboBox* kindChooser(QSortFilterProxyModel* filter) {
    auto* kinds = new QComboBox;
    kinds->setAccessibleName(ActivityDock::tr("Kind of activity"));
    kinds->addItem(ActivityDock::tr("Everything"));
    for (int kind = 0; kind <= static_cast<int>(ActivityModel::Kind::Script); ++kind) {
        kinds->addItem(ActivityModel::nameOf(static_cast<ActivityModel::Kind>(kind)), kind);
    }
    filter->setFilterRole(ActivityModel::kindRole);
    QObject::connect(kinds, &QComboBox::currentIndexChanged, filter,
                     [=] { filter->setFilterFixedString(kinds->currentData().toString()); });
    return kinds;
}

QLineEdit* activitySearch(QSortFilterProxyModel* filter) {
    auto* search = new QLineEdit;
    search->setAccessibleName(ActivityDock::tr("Search the activity"));
    search->setPlaceholderText(ActivityDock::tr("Search"));
    search->setClearButtonEnabled(true);
    search->setMaximumWidth(220);
    search->addAction(themedIcon("filter"), QLineEdit::LeadingPosition);
    filter->setFilterKeyColumn(-1);
    filter->setFilterCaseSensitivity(Qt::CaseInsensitive);
    QObject::connect(search, &QLineEdit::textChanged, filter, &QSortFilterProxyModel::setFilterFixedString);
    return search;
}

/// Keeps the newest row in view, unless the user has scrolled away from it.
void followNewest(QScrollBar* bar) {
    QObject::connect(bar, &QScrollBar::rangeChanged, bar, [bar, end = 0](int /*least*/, int most) mutable {
        if (bar->value() >= std::exchange(end, most)) {
            bar->setValue(most);
        }
    });
}

} // namespace

ActivityDock::ActivityDock(Phone& phone, QWidget* parent)
    : QDockWidget(tr("Activity"), parent), model_(new ActivityModel(phone.clock(), this)), view_(new QTreeView) {
    setObjectName("activity");
    new ActivityWatcher(phone, *model_);
    auto* byKind = new QSortFilterProxyModel(this);
    auto* byText = new QSortFilterProxyModel(this);
    byKind->setSourceModel(model_);
    byText->setSourceModel(byKind);
    view_->setModel(byText);
    view_->setAccessibleName(windowTitle());
    view_->setFrameShape(QFrame::NoFrame);
    view_->setRootIsDecorated(false);
    view_->setUniformRowHeights(true);
    view_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    view_->setContextMenuPolicy(Qt::ActionsContextMenu);
    view_->setColumnWidth(ActivityModel::What, 36 * fontMetrics().averageCharWidth() + 40);
    followNewest(view_->verticalScrollBar());
    showHintWhileEmpty(*view_, tr("Messages, cell changes, dialogs, sounds and refused permissions show here."));
    view_
        ->addAction(tr("&Copy"), QKeySequence::Copy, this,
                    [this] { QGuiApplication::clipboard()->setText(textOfRows(true)); })
        ->setShortcutContext(Qt::WidgetShortcut);

    auto* tools = new QToolBar;
    tools->setIconSize({16, 16});
    QLineEdit* search = activitySearch(byText);
    tools->addWidget(search);
    tools->addWidget(kindChooser(byKind));
    view_->addActions({tools->addAction(themedIcon("record_export"), tr("Export…"), this, &ActivityDock::save),
                       tools->addAction(themedIcon("record_delete"), tr("Clear"), model_, &ActivityModel::clear)});
    setWidget(new QWidget);
    widget()->setFocusProxy(view_);
    widget()
        ->addAction(tr("Search"), QKeySequence::Find, search, qOverload<>(&QWidget::setFocus))
        ->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    auto* layout = new QVBoxLayout(widget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(tools);
    layout->addWidget(view_);
}

QString ActivityDock::textOfRows(bool onlyChosen) const {
    const QAbstractItemModel& rows = *view_->model();
    QString text;
    for (int row = 0; row < rows.rowCount(); ++row) {
        if (!onlyChosen || view_->selectionModel()->isRowSelected(row)) {
            const auto cell = [&](int column) { return rows.index(row, column).data(Qt::EditRole).toString(); };
            // With no tab between them, a spreadsheet finds no cell that starts with a message's text.
            text += QString("%1  %2  %3")
                        .arg(cell(ActivityModel::Time), cell(ActivityModel::What), cell(ActivityModel::Detail))
                        .trimmed() +
                    u'\n';
        }
    }
    return text;
}

void ActivityDock::save() {
    const QString path =
        QFileDialog::getSaveFileName(this, tr("Export the Activity"), "activity.txt", tr("Text (*.txt)"));
    try {
        if (!path.isEmpty()) {
            saveFile(path, textOfRows(false).toUtf8());
        }
    } catch (const UserError& error) {
        showMessage(this, QMessageBox::Warning, error.what());
    }
}

} // namespace mshell
