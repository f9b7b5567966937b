#include "app/ide/editor/problems_dock.h"

#include "app/ide/look/icons.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QTextDocument>
#include <QTreeWidget>

#include <span>

namespace mshell {

ProblemsDock::ProblemsDock(QWidget* parent) : QDockWidget(tr("Problems"), parent), tree_(new QTreeWidget(this)) {
    setObjectName("problems");
    setWidget(tree_);
    tree_->setAccessibleName(windowTitle());
    tree_->setFrameShape(QFrame::NoFrame);
    tree_->setColumnCount(2);
    tree_->setHeaderHidden(true);
    tree_->header()->setStretchLastSection(false);
    tree_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    tree_->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    const auto choose = [this](const QTreeWidgetItem* item) {
        Q_EMIT locationChosen(locations_.at(item->data(0, Qt::UserRole).toUInt()));
    };
    connect(tree_, &QTreeWidget::itemClicked, this, choose);
    connect(tree_, &QTreeWidget::itemActivated, this, choose);
}

QTreeWidgetItem* ProblemsDock::row(const QString& text, const Location& location) {
    const QString file = QFileInfo(QString::fromStdString(location.source->path())).fileName();
    auto* item = new QTreeWidgetItem({text.simplified(), file + ":" + QString::number(location.position().line)});
    item->setData(0, Qt::UserRole, static_cast<uint>(locations_.size()));
    item->setToolTip(0, Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal));
    locations_.push_back(location);
    return item;
}

void ProblemsDock::setProblems(const std::vector<Diagnostic>& problems) {
    constexpr std::size_t mostCallsShown = 100;
    tree_->clear();
    locations_.clear();
    for (const Diagnostic& problem : problems) {
        const std::string text = problem.message + (problem.note.empty() ? "" : " — " + problem.note);
        QTreeWidgetItem* item = row(QString::fromStdString(text), problem.location);
        item->setIcon(0, themedIcon("error"));
        for (const StackEntry& call : std::span(problem.stack).first(std::min(problem.stack.size(), mostCallsShown))) {
            const QString where =
                call.function.empty() ? tr("in the main code") : tr("in %1").arg(QString::fromStdString(call.function));
            item->addChild(
                row(call.repeats > 1 ? tr("%1 (%2 times)").arg(where).arg(call.repeats) : where, call.location));
        }
        tree_->addTopLevelItem(item);
    }
    tree_->expandAll();
}

} // namespace mshell
