#include "app/ide/panels/data_panel.h"

#include "app/ide/look/icons.h"
#include "app/ide/look/tool_button.h"
#include "app/ide/panels/dropped_files.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSplitter>

namespace mshell {
namespace {

void describeTool(QAction& action, const QString& text) {
    action.setText(text);
    const QString key = action.shortcut().toString(QKeySequence::NativeText);
    action.setToolTip(key.isEmpty() ? text : DataPanel::tr("%1 (%2)").arg(text, key));
}

} // namespace

DataPanel::DataPanel(const PhoneStores& stores, DataKind kind, QWidget* parent)
    : QWidget(parent), kind_(kind), history_(new EditHistory(stores.database, this)), splitter_(new QSplitter(this)),
      search_(new QLineEdit), view_(new RecordView), notice_(new NoticeBar), count_(new QLabel),
      tools_(new QHBoxLayout), transfer_(stores, kind, *history_, *notice_, this) {
    auto* main = new QWidget(splitter_);
    auto* column = new QVBoxLayout(main);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(tools_);
    tools_->setContentsMargins(4, 3, 4, 3);
    tools_->setSpacing(2);
    addSearch();
    addButtons();
    column->addWidget(view_, 1);
    column->addWidget(notice_);
    splitter_->setChildrenCollapsible(false);
    splitter_->setStretchFactor(0, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(splitter_);
    view_->setContextMenuPolicy(Qt::ActionsContextMenu);
    view_->setMinimumHeight(40);
    setFirstFocus(view_);
    setAcceptDrops(true);
    connect(history_, &QUndoStack::indexChanged, this, &DataPanel::showState);
    connect(history_, &EditHistory::troubled, this,
            [this](const QString& text) { notice_->tell(NoticeBar::Kind::Trouble, text); });
}

/// The children announce their own end, when the rest of the panel is gone already.
DataPanel::~DataPanel() {
    history_->disconnect();
    view_->disconnect(this);
}

void DataPanel::addSearch() {
    search_->setObjectName("search");
    search_->setAccessibleName(tr("Search"));
    search_->setPlaceholderText(tr("Search"));
    search_->setClearButtonEnabled(true);
    search_->setAcceptDrops(false);
    search_->setMinimumWidth(70);
    search_->setMaximumWidth(220);
    search_->addAction(themedIcon("filter"), QLineEdit::LeadingPosition);
    count_->setObjectName("count");
    count_->setForegroundRole(QPalette::PlaceholderText);
    count_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    count_->setIndent(6);
    tools_->addWidget(search_, 1);
    tools_->addWidget(count_, 1);

    searchDelay_.setSingleShot(true);
    searchDelay_.setInterval(120);
    connect(search_, &QLineEdit::textChanged, &searchDelay_, qOverload<>(&QTimer::start));
    connect(&searchDelay_, &QTimer::timeout, this, [this] { records_->setSearch(search_->text()); });
    connect(view_, &RecordView::typed, this, [this](const QString& text) {
        search_->setFocus();
        search_->setText(text.trimmed());
    });
    const auto addKeys = [this](QWidget* scope, const QList<QKeySequence>& keys, const std::function<void()>& act) {
        auto* action = new QAction(scope);
        action->setShortcuts(keys);
        connect(action, &QAction::triggered, this, act);
        panelActions_ << action;
    };
    addKeys(this, QKeySequence::keyBindings(QKeySequence::Find),
            [this] { search_->setFocus(Qt::ShortcutFocusReason); });
    addKeys(search_, {Qt::Key_Escape}, [this] {
        search_->clear();
        view_->setFocus();
    });
    addKeys(search_, {Qt::Key_Down, Qt::Key_Return, Qt::Key_Enter}, [this] {
        records_->setSearch(search_->text());
        view_->select({records_->idAt(0)});
        view_->setFocus();
    });
}

void DataPanel::addButtons() {
    QAction* add = addButton("add", tr("Add"), {Qt::Key_Insert}, [this] { addRecord(); });
    QAction* remove = addButton("delete", tr("Delete"), {Qt::Key_Delete}, [this] { removeSelected(); });
    for (QAction* action : {add, remove}) {
        action->setParent(view_);
        view_->addAction(action);
    }
    rowActions_ << remove;
    tools_->addSpacing(6);
    undo_ = addButton("undo", tr("Undo"), QKeySequence::keyBindings(QKeySequence::Undo),
                      [this] { step(&QUndoStack::undo); });
    redo_ = addButton("redo", tr("Redo"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y},
                      [this] { step(&QUndoStack::redo); });
    tools_->addSpacing(6);
    addButton("import", tr("Import…"), {}, [this] { importFiles(transfer_.chooseFiles()); });
    addButton("export", tr("Export…"), {}, [this] { transfer_.exportAll(); });
}

QAction* DataPanel::addButton(const QString& name, const QString& text, const QList<QKeySequence>& keys,
                              const std::function<void()>& act) {
    auto* action = new QAction(themedIcon("record_" + name), text, this);
    action->setShortcuts(keys);
    action->setShortcutContext(Qt::WidgetShortcut);
    describeTool(*action, text);
    connect(action, &QAction::triggered, this, act);
    panelActions_ << action;
    tools_->addWidget(makeToolButton(action, name));
    return action;
}

QAction* DataPanel::addRowAction(const QString& text, const QKeySequence& key, const std::function<void()>& act) {
    auto* action = new QAction(text, view_);
    action->setShortcut(key);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setEnabled(false);
    connect(action, &QAction::triggered, this, act);
    view_->addAction(action);
    panelActions_ << action;
    rowActions_ << action;
    return action;
}

void DataPanel::addTool(QWidget* widget) {
    tools_->insertWidget(tools_->indexOf(count_), widget);
    setTabOrder(search_, widget);
}

void DataPanel::addSideWidget(QWidget* widget, int stretch) {
    splitter_->addWidget(widget);
    splitter_->setStretchFactor(splitter_->indexOf(widget), stretch);
}

void DataPanel::setRecords(RecordModel& records) {
    records_ = &records;
    view_->setRecords(records);
    connect(view_, &RecordView::choiceChanged, this, &DataPanel::showState);
    connect(&records, &RecordModel::troubled, history_, &EditHistory::troubled);
    showState();
}

void DataPanel::showState() {
    for (QAction* action : std::as_const(rowActions_)) {
        action->setEnabled(view_->hasSelection());
    }
    undo_->setEnabled(history_->canUndo());
    redo_->setEnabled(history_->canRedo());
    describeTool(*undo_, tr("Undo %1").arg(history_->undoText()).trimmed());
    describeTool(*redo_, tr("Redo %1").arg(history_->redoText()).trimmed());
    count_->setText(records_->isLoaded() ? FileTransfer::countText(kind_, records_->rowCount()) : QString());
}

void DataPanel::reveal(const QList<RecordId>& ids) {
    records_->catchUp();
    if (ids.value(0) != 0 && records_->rowOf(ids.front()) < 0) {
        search_->clear();
        records_->setSearch({});
    }
    view_->select(ids);
}

void DataPanel::removeSelected() {
    const QList<RecordId> ids = view_->selectedIds();
    const int row = records_->rowOf(ids.value(0));
    removeRecords(ids);
    records_->catchUp();
    view_->select({records_->idAt(std::min(row, records_->rowCount() - 1))});
}

void DataPanel::step(void (QUndoStack::*undoOrRedo)()) {
    notice_->hide();
    (history_->*undoOrRedo)();
    view_->select(history_->touchedIn(records_->store()));
}

void DataPanel::importFiles(const QStringList& paths) {
    // An open editor saves as it loses the keyboard, which must not happen inside the import's transaction.
    view_->setFocus();
    transfer_.importFiles(paths);
    records_->catchUp();
}

/// An action's keys work while the keyboard is on its parent, or anywhere if that is the panel.
QAction* DataPanel::actionFor(const QKeyEvent& key) const {
    const QKeySequence pressed(QKeyCombination(key.modifiers() & ~Qt::KeypadModifier, Qt::Key(key.key())));
    for (QAction* action : panelActions_) {
        if ((action->parent() == this || action->parent() == focusWidget()) && action->shortcuts().contains(pressed)) {
            return action;
        }
    }
    return nullptr;
}

/// As plain shortcuts the panel's keys would be ambiguous with those of the Edit menu, and neither would work.
bool DataPanel::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress) {
        if (QAction* action = actionFor(*static_cast<QKeyEvent*>(event))) {
            if (event->type() == QEvent::KeyPress && action->isEnabled()) {
                action->trigger();
            }
            event->accept();
            return true;
        }
    }
    return QWidget::event(event);
}

/// With a focus proxy, Tab would skip all that comes before it.
void DataPanel::focusInEvent(QFocusEvent* event) {
    firstFocus_->setFocus(event->reason());
}

void DataPanel::dragEnterEvent(QDragEnterEvent* event) {
    acceptFileDrag(*event);
}

void DataPanel::dropEvent(QDropEvent* event) {
    takeFileDrop(*event, this, [this](const QStringList& paths) { importFiles(paths); });
}

} // namespace mshell
