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
    tree_->setItemsExpandable(false);
    tree_->setIndentation(12);
    const auto choose = [this](QTreeWidgetItem* item) {
        Q_EMIT chosen(OutlineEntry(entries_.at(items_.indexOf(item))));
    };
    connect(tree_, &QTreeWidget::itemClicked, this, choose);
    connect(tree_, &QTreeWidget::itemActivated, this, choose);
}

void OutlineDock::setEntries(std::vector<OutlineEntry> entries) {
    entries_ = std::move(entries);
    QStringList labels;
    for (const OutlineEntry& entry : entries_) {
        const CodeSymbol& symbol = entry.symbol;
        const QString name = QString::fromStdString(symbol.name);
        labels << (symbol.kind == CodeSymbol::Kind::Class
                       ? SymbolText::lineage(symbol)
                       : (entry.isMember ? name : SymbolText::fullName(symbol)) + SymbolText::suffix(symbol));
    }
    const auto staysAtItsLevel = [](const OutlineEntry& entry, const QTreeWidgetItem* item) {
        return entry.isMember == (item->parent() != nullptr);
    };
    // Most edits change no declaration, and then the list must not flicker or scroll.
    if (std::exchange(labels_, labels) == labels && std::ranges::equal(entries_, items_, staysAtItsLevel)) {
        return;
    }
    items_.clear();
    QList<QTreeWidgetItem*> topLevel;
    for (const OutlineEntry& entry : entries_) {
        auto* item = new QTreeWidgetItem({labels.at(items_.size())});
        item->setIcon(0, SymbolText::icon(entry.symbol));
        items_ << item;
        if (entry.isMember) {
            topLevel.back()->addChild(item);
        } else {
            topLevel << item;
        }
    }
    tree_->clear();
    tree_->addTopLevelItems(topLevel);
    tree_->expandAll();
}

void OutlineDock::followCursor(std::uint32_t offset) {
    // A member comes after its class, so the last is the innermost.
    QTreeWidgetItem* around = nullptr;
    for (qsizetype index = 0; const OutlineEntry& entry : entries_) {
        around = entry.extent.begin <= offset && offset <= entry.extent.end ? items_[index] : around;
        ++index;
    }
    tree_->setCurrentItem(around);
}

} // namespace mshell
