#pragma once

#include "app/ide/run/log_view.h"
#include "emulator/scenario/test_runner.h"

#include <QDockWidget>

class QLabel;
class QToolBar;
class QTreeWidget;
class QTreeWidgetItem;

namespace mshell {

/// Lists the tests of some `*_test.m` files, runs them as `mshell test` does, and leads to what failed.
class TestsDock : public QDockWidget {
    Q_OBJECT

public:
    explicit TestsDock(QWidget* parent = nullptr);
    ~TestsDock() override;

    /// Names show as seen from `folder`. Results of files that stay are kept.
    void setFiles(const QString& folder, const QStringList& paths);
    void setModel(const QString& model) { model_ = model; }
    void setTarget(m::Target target) { target_ = target; }
    /// Is asked before each run, and may say no.
    void setPreparation(std::function<bool()> prepare) { prepare_ = std::move(prepare); }
    /// Offers it beside Run Chosen, and enables it alike.
    void addChosenAction(QAction* action);

    void runAll();
    /// Lists the file too, if it is new.
    void runFile(const QString& path);
    /// The chosen test, or those of the chosen file.
    void runChosen();
    void stop();
    bool isBusy() const { return runner_ && runner_->isBusy(); }

Q_SIGNALS:
    /// Nothing has run on the test's phone yet.
    void testStarted(mshell::Phone& phone);
    void busyChanged();
    void linkChosen(const mshell::LogView::Link& link);
    void notice(const QString& text);

private:
    using Filter = std::function<bool(const QTreeWidgetItem& file, const QString& name)>;

    void addActions();
    QTreeWidgetItem* itemFor(const QString& path);
    std::vector<TestCase> load(QTreeWidgetItem& file);
    void run(const QList<QTreeWidgetItem*>& files, const Filter& isWanted);
    void showResult(const TestResult& result);
    void showSummary();
    void showDetails();
    void goTo(const QTreeWidgetItem& item);

    QToolBar* toolBar_;
    QAction* runChosen_ = nullptr;
    QLabel* summary_;
    QTreeWidget* tree_;
    LogView* details_;
    QString folder_;
    QString model_ = PhoneOptions().model;
    m::Target target_;
    std::function<bool()> prepare_;
    std::unique_ptr<TestRunner> runner_;
    int passed_ = 0;
    int failed_ = 0;
    int planned_ = 0;
};

} // namespace mshell
