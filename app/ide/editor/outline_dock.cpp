#include "app/ide/editor/outline_dock.h"

#include "app/ide/editor/hinted_tree.h"
#include "app/ide/editor/symbol_text.h"

namespace mshell {

OutlineDock::OutlineDock(QWidget* parent)
    : QDockWidget(tr("Outline"), parent), tree_(new HintedTree(tr("Functions and globals are listed here."), this)) {
    setObjectName("outline");
    setWidget(tree_);
    tree_->setAccessibleName(windowTitle());
    tree_->setRootIsDecorated(false);
    const auto choose = [this](const QModelIndex& index) {
        Q_EMIT chosen(CodeSymbol(entries_.at(index.row()).symbol));
    };
    connect(tree_, &QTreeWidget::clicked, this, choose);
    connect(tree_, &QTreeWidget::activated, this, choose);
}

void OutlineDock::setEntries(std::vector<OutlineEntry> entries) {
    entries_ = std::move(entries);
    QStringList labels;
    for (const OutlineEntry& entry : entries_) {
        labels << QString::fromStdString(entry.symbol.name) + SymbolText::suffix(entry.symbol);
    }
    // Most edits change no declaration, and then the list must not flicker or scroll.
    if (std::exchange(labels_, labels) == labels) {
        return;
    }
    QList<QTreeWidgetItem*> items;
    for (const OutlineEntry& entry : entries_) {
        auto* item = new QTreeWidgetItem({labels.at(items.size())});
        item->setIcon(0, SymbolText::icon(entry.symbol));
        items << item;
    }
    tree_->clear();
    tree_->addTopLevelItems(items);
}

void OutlineDock::followCursor(std::uint32_t offset) {
    const auto around = std::ranges::find_if(entries_, [offset](const OutlineEntry& entry) {
        return entry.extent.begin <= offset && offset <= entry.extent.end;
    });
    tree_->setCurrentItem(tree_->topLevelItem(static_cast<int>(around - entries_.begin())));
}

} // namespace mshell
