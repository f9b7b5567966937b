#include "app/ide/editor/problems_dock.h"

#include "app/ide/editor/hinted_tree.h"
#include "app/ide/look/icons.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QTextDocument>

#include <span>

namespace mshell {
namespace {

QTreeWidgetItem* problemRow(const QString& text, const Location& location) {
    const QString path = QString::fromStdString(location.source->path());
    auto* item =
        new QTreeWidgetItem({text, QFileInfo(path).fileName() + ":" + QString::number(location.position().line)});
    item->setToolTip(0, Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal));
    item->setToolTip(1, Qt::convertFromPlainText(path));
    return item;
}

bool looksTheSame(const Diagnostic& one, const Diagnostic& other) {
    return one.message == other.message && one.note == other.note && one.location.text() == other.location.text() &&
           std::ranges::equal(one.stack, other.stack, [](const StackEntry& call, const StackEntry& otherCall) {
               return call.location.source == otherCall.location.source;
           });
}

} // namespace

ProblemsDock::ProblemsDock(QWidget* parent)
    : QDockWidget(tr("Problems"), parent), tree_(new HintedTree(tr("No problems in the open files."), this)) {
    setObjectName("problems");
    setWidget(tree_);
    tree_->setAccessibleName(windowTitle());
    tree_->setColumnCount(2);
    tree_->header()->setStretchLastSection(false);
    tree_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    tree_->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    connect(tree_, &QTreeWidget::clicked, this, &ProblemsDock::choose);
    connect(tree_, &QTreeWidget::activated, this, &ProblemsDock::choose);
}

QString ProblemsDock::textOf(const Diagnostic& problem) {
    return QString::fromStdString(problem.message + (problem.note.empty() ? "" : " — " + problem.note)).simplified();
}

void ProblemsDock::choose(const QModelIndex& index) {
    const QModelIndex parent = index.parent();
    // A copy, since opening a file may change the list.
    const Location location = parent.isValid() ? problems_.at(parent.row()).stack.at(index.row()).location
                                               : problems_.at(index.row()).location;
    Q_EMIT locationChosen(location);
}

QTreeWidgetItem* ProblemsDock::itemFor(const Diagnostic& problem) const {
    constexpr std::size_t mostCallsShown = 100;
    const bool isError = problem.severity == Severity::Error;
    QTreeWidgetItem* item = problemRow(textOf(problem), problem.location);
    item->setIcon(0, themedIcon(isError ? "error" : "problem_warning"));
    item->setData(0, Qt::AccessibleDescriptionRole, isError ? tr("Error") : tr("Warning"));
    for (const StackEntry& call : std::span(problem.stack).first(std::min(problem.stack.size(), mostCallsShown))) {
        const QString where =
            call.function.empty() ? tr("in the main code") : tr("in %1").arg(QString::fromStdString(call.function));
        item->addChild(
            problemRow(call.repeats > 1 ? tr("%1 (%2 times)").arg(where).arg(call.repeats) : where, call.location));
    }
    return item;
}

void ProblemsDock::setProblems(std::vector<Diagnostic> problems) {
    const bool isUnchanged = std::ranges::equal(problems, problems_, looksTheSame);
    problems_ = std::move(problems);
    if (isUnchanged) {
        return;
    }
    QList<QTreeWidgetItem*> items;
    for (const Diagnostic& problem : problems_) {
        items << itemFor(problem);
    }
    tree_->clear();
    tree_->addTopLevelItems(items);
    tree_->setRootIsDecorated(std::ranges::any_of(items, &QTreeWidgetItem::childCount));
    tree_->expandAll();
    setWindowTitle(items.isEmpty() ? tr("Problems") : tr("Problems (%1)").arg(items.size()));
}

const Diagnostic* ProblemsDock::step(const std::string& path, Position from, bool isForward) {
    const auto count = static_cast<int>(problems_.size());
    if (count == 0) {
        return nullptr;
    }
    // Past the last of this file comes the first of the next.
    int next = 0;
    const auto rowAt = [&](int steps) { return isForward ? steps : count - 1 - steps; };
    for (int steps = 0; steps < count; ++steps) {
        const Location& location = problems_[rowAt(steps)].location;
        if (location.source->path() == path) {
            const auto [line, column] = location.position();
            const auto order = std::pair(line, column) <=> std::pair(from.line, from.column);
            const bool isAhead = isForward ? std::is_gt(order) : std::is_lt(order);
            next = isAhead ? steps : (steps + 1) % count;
            if (isAhead) {
                break;
            }
        }
    }
    tree_->setCurrentItem(tree_->topLevelItem(rowAt(next)));
    return &problems_[rowAt(next)];
}

} // namespace mshell
