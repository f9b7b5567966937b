#include "app/ide/testing/tests_dock.h"

#include "app/ide/look/empty_hint.h"
#include "app/ide/look/icons.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>
#include <QToolBar>
#include <QTreeWidget>

namespace mshell {
namespace {

enum TestRole { PathRole = Qt::UserRole, LineRole, OutcomeRole, ReportRole, OutputRole };
/// A file shows the highest of its tests'.
enum Outcome { Passed = 1, NotRun, Running, Failed };

void setOutcome(QTreeWidgetItem& item, Outcome outcome) {
    const std::map<Outcome, std::pair<const char*, QString>> looks{{Passed, {"test-passed", TestsDock::tr("passed")}},
                                                                   {NotRun, {"test-idle", TestsDock::tr("not run")}},
                                                                   {Running, {"waiting", TestsDock::tr("running")}},
                                                                   {Failed, {"error", TestsDock::tr("failed")}}};
    item.setData(0, OutcomeRole, outcome);
    item.setIcon(0, themedIcon(looks.at(outcome).first));
    item.setData(0, Qt::AccessibleDescriptionRole, looks.at(outcome).second);
    if (QTreeWidgetItem* file = item.parent()) {
        int highest = Passed;
        for (int row = 0; row < file->childCount(); ++row) {
            highest = std::max(highest, file->child(row)->data(0, OutcomeRole).toInt());
        }
        setOutcome(*file, static_cast<Outcome>(highest));
    }
}

QList<QTreeWidgetItem*> childrenOf(const QTreeWidgetItem& parent) {
    QList<QTreeWidgetItem*> children;
    for (int row = 0; row < parent.childCount(); ++row) {
        children << parent.child(row);
    }
    return children;
}

QTreeWidgetItem* testNamed(const QTreeWidgetItem& file, const QString& name) {
    const QList<QTreeWidgetItem*> tests = childrenOf(file);
    const auto found = std::ranges::find_if(tests, [&](const QTreeWidgetItem* test) { return test->text(0) == name; });
    return found != tests.end() ? *found : nullptr;
}

} // namespace

TestsDock::TestsDock(QWidget* parent)
    : QDockWidget(tr("Tests"), parent), toolBar_(new QToolBar), summary_(new QLabel), tree_(new QTreeWidget),
      details_(new LogView) {
    setObjectName("tests");
    tree_->setAccessibleName(windowTitle());
    tree_->setFrameShape(QFrame::NoFrame);
    tree_->setHeaderHidden(true);
    tree_->setContextMenuPolicy(Qt::ActionsContextMenu);
    showHintWhileEmpty(*tree_, tr("This folder has no *_test.m file.\nRecord makes one from what you do."));
    details_->setAccessibleName(tr("What the chosen test printed, and why it failed"));
    summary_->setObjectName("testSummary");
    addActions();

    auto* splitter = new QSplitter;
    splitter->addWidget(tree_);
    splitter->addWidget(details_);
    splitter->setSizes({2000, 3000});
    auto* header = new QHBoxLayout;
    header->addWidget(toolBar_, 1);
    header->addWidget(summary_);
    header->addSpacing(8);
    setWidget(new QWidget);
    widget()->setFocusProxy(tree_);
    auto* layout = new QVBoxLayout(widget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(header);
    layout->addWidget(splitter, 1);

    connect(details_, &LogView::linkChosen, this, &TestsDock::linkChosen);
    connect(tree_, &QTreeWidget::currentItemChanged, this, &TestsDock::showDetails);
    connect(tree_, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) { goTo(*item); });
    connect(tree_, &QTreeWidget::itemExpanded, this, [this](QTreeWidgetItem* file) {
        if (!isBusy()) {
            load(*file);
        }
    });
}

TestsDock::~TestsDock() {
    tree_->disconnect(this);
}

void TestsDock::addActions() {
    toolBar_->setIconSize({16, 16});
    toolBar_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QAction* all = toolBar_->addAction(themedIcon("test-all"), tr("Run All"), this, &TestsDock::runAll);
    runChosen_ = toolBar_->addAction(themedIcon("run"), tr("Run Chosen"), this, &TestsDock::runChosen);
    QAction* failed = toolBar_->addAction(themedIcon("test-again"), tr("Run Failed"), this, [this] {
        run(childrenOf(*tree_->invisibleRootItem()), [](const QTreeWidgetItem& file, const QString& name) {
            return testNamed(file, name)->data(0, OutcomeRole) == Failed;
        });
    });
    QAction* halt = toolBar_->addAction(themedIcon("stop"), tr("Stop"), this, &TestsDock::stop);
    tree_->addActions({runChosen_, failed, all});
    const auto enable = [=, this] {
        all->setEnabled(!isBusy());
        runChosen_->setEnabled(!isBusy() && tree_->currentItem() != nullptr);
        failed->setEnabled(!isBusy() && failed_ > 0);
        halt->setEnabled(isBusy());
    };
    connect(this, &TestsDock::busyChanged, this, enable);
    connect(tree_, &QTreeWidget::currentItemChanged, this, enable);
    enable();
}

void TestsDock::addChosenAction(QAction* action) {
    for (QWidget* place : std::initializer_list<QWidget*>{toolBar_, tree_}) {
        place->insertAction(place->actions().value(place->actions().indexOf(runChosen_) + 1), action);
    }
    action->setEnabled(runChosen_->isEnabled());
    connect(runChosen_, &QAction::enabledChanged, action, &QAction::setEnabled);
}

void TestsDock::setFiles(const QString& folder, const QStringList& paths) {
    const bool isOtherFolder = std::exchange(folder_, folder) != folder;
    details_->setFolder(folder);
    if (isOtherFolder) {
        stop();
    }
    for (QTreeWidgetItem* file : childrenOf(*tree_->invisibleRootItem())) {
        if (isOtherFolder || !QFileInfo::exists(file->data(0, PathRole).toString())) {
            delete file;
        }
    }
    for (const QString& path : paths) {
        itemFor(path);
    }
}

QTreeWidgetItem* TestsDock::itemFor(const QString& path) {
    const QString name = isWithin(folder_, path) && !folder_.isEmpty() ? QDir(folder_).relativeFilePath(path) : path;
    int row = 0;
    for (; row < tree_->topLevelItemCount() && tree_->topLevelItem(row)->text(0) <= name; ++row) {
        if (tree_->topLevelItem(row)->text(0) == name) {
            return tree_->topLevelItem(row);
        }
    }
    auto* file = new QTreeWidgetItem({name});
    file->setData(0, PathRole, path);
    // Files are compiled only when they are opened or run.
    file->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
    setOutcome(*file, NotRun);
    tree_->insertTopLevelItem(row, file);
    return file;
}

std::vector<TestCase> TestsDock::load(QTreeWidgetItem& file) {
    std::vector<TestCase> tests = loadTests(file.data(0, PathRole).toString());
    for (QTreeWidgetItem* item : childrenOf(file)) {
        if (std::ranges::find(tests, item->text(0), &TestCase::name) == tests.end()) {
            delete item;
        }
    }
    for (int row = 0; const TestCase& test : tests) {
        QTreeWidgetItem* item = testNamed(file, test.name);
        if (item == nullptr) {
            item = new QTreeWidgetItem({test.name});
            file.insertChild(row, item);
            setOutcome(*item, NotRun);
        }
        item->setData(0, PathRole, test.file);
        item->setData(0, LineRole, test.line);
        ++row;
    }
    return tests;
}

void TestsDock::runAll() {
    run(childrenOf(*tree_->invisibleRootItem()), {});
}

void TestsDock::runFile(const QString& path) {
    QTreeWidgetItem* file = itemFor(path);
    run({file}, {});
    file->setExpanded(true);
}

void TestsDock::runChosen() {
    QTreeWidgetItem* item = tree_->currentItem();
    if (item != nullptr && item->parent() != nullptr) {
        run({item->parent()},
            [chosen = item->text(0)](const auto& /*file*/, const QString& name) { return name == chosen; });
    } else if (item != nullptr) {
        run({item}, {});
    }
}

void TestsDock::run(const QList<QTreeWidgetItem*>& files, const Filter& isWanted) {
    // Saving may ask the user, and meanwhile the list may change.
    QStringList paths;
    for (const QTreeWidgetItem* file : files) {
        paths << file->data(0, PathRole).toString();
    }
    if (prepare_ && !prepare_()) {
        return;
    }
    stop();
    runner_ = std::make_unique<TestRunner>(
        TestRunner::Options{{.model = model_, .clock = Clock::Kind::Virtual, .target = target_}});
    passed_ = failed_ = planned_ = 0;
    for (const QString& path : paths) {
        QTreeWidgetItem* file = itemFor(path);
        std::vector<TestCase> tests = load(*file);
        std::erase_if(tests, [&](const TestCase& test) { return isWanted && !isWanted(*file, test.name); });
        for (const TestCase& test : tests) {
            setOutcome(*testNamed(*file, test.name), Running);
        }
        planned_ += static_cast<int>(tests.size());
        runner_->add(tests);
    }
    connect(runner_.get(), &TestRunner::testStarted, this,
            [this](const TestCase& /*test*/, Phone& phone) { Q_EMIT testStarted(phone); });
    connect(runner_.get(), &TestRunner::testEnded, this, &TestsDock::showResult);
    connect(runner_.get(), &TestRunner::finished, this, [this] {
        showSummary();
        Q_EMIT notice(summary_->text());
        Q_EMIT busyChanged();
    });
    showSummary();
    Q_EMIT busyChanged();
}

void TestsDock::stop() {
    if (!isBusy()) {
        return;
    }
    runner_->cancel();
    for (const QTreeWidgetItem* file : childrenOf(*tree_->invisibleRootItem())) {
        for (QTreeWidgetItem* test : childrenOf(*file)) {
            if (test->data(0, OutcomeRole) == Running) {
                setOutcome(*test, NotRun);
            }
        }
    }
}

void TestsDock::showResult(const TestResult& result) {
    const bool hasPassed = result.verdict == Verdict::Done;
    ++(hasPassed ? passed_ : failed_);
    showSummary();
    QTreeWidgetItem* item = testNamed(*itemFor(result.file), result.name);
    if (item == nullptr) {
        return;
    }
    item->setData(0, ReportRole, result.report);
    item->setData(0, OutputRole, result.output);
    setOutcome(*item, hasPassed ? Passed : Failed);
    if (!hasPassed && failed_ == 1) {
        tree_->setCurrentItem(item);
    }
    if (item == tree_->currentItem()) {
        showDetails();
    }
}

void TestsDock::showSummary() {
    const QString counts = tr("%1 passed, %2 failed").arg(passed_).arg(failed_);
    const int left = planned_ - passed_ - failed_;
    summary_->setText(left == 0 ? counts
                                : (isBusy() ? tr("%1, %2 to go") : tr("%1, %2 not run")).arg(counts).arg(left));
}

void TestsDock::showDetails() {
    details_->erase();
    if (const QTreeWidgetItem* item = tree_->currentItem()) {
        details_->print(item->data(0, OutputRole).toString());
        if (const QString report = item->data(0, ReportRole).toString(); !report.isEmpty()) {
            details_->remark(report, item->data(0, OutcomeRole) == Failed ? Tone::Error : Tone::Muted);
        }
    }
}

void TestsDock::goTo(const QTreeWidgetItem& item) {
    const LogView::Link own{item.data(0, PathRole).toString(), std::max(1, item.data(0, LineRole).toInt())};
    Q_EMIT linkChosen(details_->firstLinkIn(item.data(0, ReportRole).toString()).value_or(own));
}

} // namespace mshell
