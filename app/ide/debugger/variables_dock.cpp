#include "app/ide/debugger/variables_dock.h"

#include "app/ide/look/theme.h"
#include "emulator/phone/phone_error.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTreeWidget>

namespace mshell {
namespace {

enum VariableColumn { NameColumn, ValueColumn };
constexpr int toneRole = Qt::UserRole;
constexpr int rowsInPage = 100;

} // namespace

/// A variable, a watch, a scope, or a page of a long array.
class VariablesDock::Row : public QTreeWidgetItem {
public:
    using QTreeWidgetItem::QTreeWidgetItem;

    void setTone(int column, Tone tone) { setData(column, toneRole, static_cast<int>(tone)); }
    void embolden(int column) {
        QFont bold = font(column);
        bold.setBold(true);
        setFont(column, bold);
    }

    Variable variable;
    QString path;
    /// Of the first of its children.
    int first = 0;
    /// Where it lies, if it is a variable or an element.
    int owner = 0;
    int position = 0;
    std::optional<qsizetype> watch;
};

class VariablesDock::Delegate : public QStyledItemDelegate {
public:
    explicit Delegate(VariablesDock& dock) : QStyledItemDelegate(&dock), dock_(dock) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        const Row& row = rowAt(index);
        const bool isEditable = index.column() == NameColumn ? row.watch.has_value() : row.owner != 0;
        return isEditable ? QStyledItemDelegate::createEditor(parent, option, index) : nullptr;
    }
    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        // A value that is cut must not be written back so, and the text of an instance is no expression.
        const Variable& variable = rowAt(index).variable;
        const bool isCut = index.column() == ValueColumn && (variable.isCut || variable.isInstance);
        static_cast<QLineEdit*>(editor)->setText(isCut ? QString() : index.data().toString());
    }
    void setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& index) const override {
        if (const auto* line = static_cast<QLineEdit*>(editor); line->isModified()) {
            dock_.commit(index, line->text().trimmed());
        }
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (const QVariant tone = index.data(toneRole); tone.isValid()) {
            option->palette.setColor(QPalette::Text, colorOf(static_cast<Tone>(tone.toInt()), option->palette));
        }
    }

private:
    const Row& rowAt(const QModelIndex& index) const { return *static_cast<Row*>(dock_.tree_->itemFromIndex(index)); }

    VariablesDock& dock_;
};

VariablesDock::VariablesDock(Inspection& inspection, QWidget* parent)
    : QDockWidget(tr("Variables"), parent), inspection_(inspection), tree_(new QTreeWidget(this)),
      trouble_(new QLabel(this)) {
    setObjectName("variables");
    tree_->setAccessibleName(tr("Variables"));
    tree_->setHeaderLabels({tr("Name"), tr("Value")});
    tree_->setFrameShape(QFrame::NoFrame);
    tree_->setUniformRowHeights(true);
    tree_->setIndentation(12);
    tree_->setColumnWidth(NameColumn, 125);
    tree_->setItemDelegate(new Delegate(*this));
    tree_->setEditTriggers(QAbstractItemView::DoubleClicked);
    trouble_->setObjectName("variablesTrouble");
    trouble_->setTextFormat(Qt::PlainText);
    trouble_->setWordWrap(true);
    trouble_->setMargin(4);
    trouble_->hide();
    auto* newWatch = new QLineEdit(this);
    newWatch->setObjectName("newWatch");
    newWatch->setAccessibleName(tr("New watch"));
    newWatch->setPlaceholderText(tr("Watch an expression"));

    setWidget(new QWidget(this));
    widget()->setFocusProxy(tree_);
    auto* layout = new QVBoxLayout(widget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* part : std::initializer_list<QWidget*>{tree_, trouble_, newWatch}) {
        layout->addWidget(part);
    }
    addActions();

    connect(newWatch, &QLineEdit::returnPressed, this, [this, newWatch] {
        addWatch(newWatch->text());
        newWatch->clear();
    });
    connect(tree_, &QTreeWidget::itemExpanded, this, [this](QTreeWidgetItem* item) {
        isOpen_[static_cast<Row*>(item)->path] = true;
        fill(*static_cast<Row*>(item));
    });
    connect(tree_, &QTreeWidget::itemCollapsed, this,
            [this](QTreeWidgetItem* item) { isOpen_[static_cast<Row*>(item)->path] = false; });
    connect(&inspection, &Inspection::valuesChanged, this, &VariablesDock::refill);
}

void VariablesDock::addActions() {
    const auto add = [this](const QString& text, const QKeySequence& key, bool (*applies)(const Row&),
                            const std::function<void(Row&)>& act) {
        QAction* action = tree_->addAction(text, key, this, [this, act] { act(*currentRow()); });
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setEnabled(false);
        connect(tree_, &QTreeWidget::currentItemChanged, action, [action, applies](QTreeWidgetItem* item) {
            action->setEnabled(item != nullptr && applies(*static_cast<Row*>(item)));
        });
    };
    tree_->setContextMenuPolicy(Qt::ActionsContextMenu);
    add(
        tr("&Edit"), Qt::Key_F2, [](const Row& row) { return row.owner != 0 || row.watch; },
        [this](Row& row) { tree_->editItem(&row, row.watch ? NameColumn : ValueColumn); });
    add(
        tr("&Copy Value"), QKeySequence::Copy, [](const Row& row) { return !row.variable.value.isEmpty(); },
        [this](Row& /*row*/) { copyValue(); });
    add(
        tr("&Watch"), {}, [](const Row& row) { return !row.watch && !row.variable.expression.isEmpty(); },
        [this](Row& row) { addWatch(QString(row.variable.expression)); });
    add(
        tr("&Remove Watch"), QKeySequence::Delete, [](const Row& row) { return row.watch.has_value(); },
        [this](Row& row) { commit(tree_->indexFromItem(&row, NameColumn), {}); });
}

VariablesDock::Row* VariablesDock::currentRow() const {
    return static_cast<Row*>(tree_->currentItem());
}

void VariablesDock::setWatches(const QStringList& watches) {
    watches_ = watches;
    refill();
    Q_EMIT watchesChanged();
}

void VariablesDock::addWatch(const QString& expression) {
    if (!expression.trimmed().isEmpty() && !watches_.contains(expression.trimmed())) {
        setWatches(watches_ + QStringList{expression.trimmed()});
    }
}

void VariablesDock::refill() {
    const int scrolled = tree_->verticalScrollBar()->value();
    currentPath_ = currentRow() != nullptr ? currentRow()->path : currentPath_;
    tree_->clear();
    showTrouble({});
    addWatches();
    if (const auto frame = inspection_.frame()) {
        for (const VariableScope& scope : inspection_.debugger().variables().scopes(*frame)) {
            Row* row = addRow(tree_->invisibleRootItem(), scope.node, scope.kind != VariableScope::Kind::OtherGlobals);
            row->setFirstColumnSpanned(true);
            row->embolden(NameColumn);
        }
    }
    restoreRows();
    tree_->doItemsLayout();
    tree_->verticalScrollBar()->setValue(scrolled);
}

void VariablesDock::addWatches() {
    if (watches_.isEmpty()) {
        return;
    }
    Row* heading = addRow(tree_->invisibleRootItem(), {tr("Watches")}, true);
    heading->embolden(NameColumn);
    for (qsizetype index = 0; index < watches_.size(); ++index) {
        Variable variable{watches_[index]};
        bool hasFailed = false;
        try {
            if (const auto frame = inspection_.frame()) {
                variable =
                    inspection_.debugger().variables().evaluate(*frame, variable.name, SnippetKind::Expression).value();
            }
        } catch (const UserError& error) {
            variable.value = error.what();
            hasFailed = true;
        }
        Row* row = addRow(heading, variable);
        row->watch = index;
        if (hasFailed) {
            row->setTone(ValueColumn, Tone::Muted);
        }
    }
}

VariablesDock::Row* VariablesDock::addRow(QTreeWidgetItem* parent, const Variable& variable, bool isOpenAtFirst) {
    auto* row = new Row(parent, {variable.name, variable.shownValue()});
    row->variable = variable;
    row->path = (row->parent() != nullptr ? static_cast<Row*>(parent)->path : QString()) + u'\n' + variable.name;
    row->setFlags(row->flags() | Qt::ItemIsEditable);
    if (!variable.value.isEmpty()) {
        row->setToolTip(NameColumn, Qt::convertFromPlainText((variable.name + u'\n' + variable.type).trimmed()));
        row->setToolTip(ValueColumn, Qt::convertFromPlainText(variable.value, Qt::WhiteSpaceNormal));
    }
    if (variable.hasChanged) {
        row->setTone(ValueColumn, Tone::Accent);
        row->embolden(ValueColumn);
        row->setData(ValueColumn, Qt::AccessibleDescriptionRole, tr("changed"));
    }
    if (variable.reference != 0) {
        row->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
    }
    // A method names its fields like locals, so they are as much in view.
    pending_.emplace_back(row, isOpen_.value(row->path, isOpenAtFirst || variable.expression == "this"));
    return row;
}

void VariablesDock::fill(Row& row) {
    const int reference = row.variable.reference;
    const int count = row.variable.childCount;
    if (row.childCount() > 0 || reference == 0) {
        return;
    }
    qint64 pageSize = 1;
    while (count > pageSize * rowsInPage) {
        pageSize *= rowsInPage;
    }
    try {
        VariableTree& variables = inspection_.debugger().variables();
        if (pageSize == 1 || !variables.isArray(reference)) {
            for (int position = row.first; const Variable& variable : variables.children(reference, row.first, count)) {
                Row* child = addRow(&row, variable);
                child->owner = reference;
                child->position = position++;
            }
        } else {
            for (qint64 offset = 0; offset < count; offset += pageSize) {
                const auto first = static_cast<int>(row.first + offset);
                const auto size = static_cast<int>(std::min(pageSize, count - offset));
                const QString name = QString("[%1…%2]").arg(first).arg(first + size - 1);
                Row* page = addRow(&row, {.name = name, .reference = reference, .childCount = size});
                page->first = first;
                page->setFirstColumnSpanned(true);
            }
        }
    } catch (const UserError&) {
        // The phone has gone on, and the tree is about to be emptied.
    }
    restoreRows();
}

void VariablesDock::restoreRows() {
    for (const auto& [row, isOpen] : std::exchange(pending_, {})) {
        if (row->path == currentPath_ && currentRow() == nullptr) {
            tree_->setCurrentItem(row);
        }
        if (isOpen) {
            fill(*row);
            row->setExpanded(true);
        }
    }
}

void VariablesDock::commit(const QModelIndex& index, const QString& text) {
    const Row& row = *static_cast<Row*>(tree_->itemFromIndex(index));
    // Later, since this rebuilds the tree under the editor that is closing.
    if (index.column() == NameColumn) {
        QStringList watches = watches_;
        watches[row.watch.value()] = text;
        watches.removeAll(QString());
        QTimer::singleShot(0, this, [this, watches] { setWatches(watches); });
        return;
    }
    try {
        inspection_.debugger().variables().assign(row.owner, row.position, text);
        QTimer::singleShot(0, &inspection_, &Inspection::noteEdit);
    } catch (const UserError& error) {
        showTrouble(tr("%1 was not changed: %2").arg(row.variable.name, error.what()));
    }
}

void VariablesDock::copyValue() {
    Variable variable = currentRow()->variable;
    try {
        if (const auto frame = inspection_.frame(); frame && variable.isCut && !variable.expression.isEmpty()) {
            variable = inspection_.debugger()
                           .variables()
                           .evaluate(*frame, variable.expression, SnippetKind::Expression, true)
                           .value();
        }
        QApplication::clipboard()->setText(variable.value);
    } catch (const UserError& error) {
        showTrouble(error.what());
    }
}

void VariablesDock::showTrouble(const QString& text) {
    QPalette colors;
    colors.setColor(QPalette::WindowText, colorOf(Tone::Error, palette()));
    trouble_->setPalette(colors);
    trouble_->setText(text);
    trouble_->setVisible(!text.isEmpty());
}

} // namespace mshell
