#include "app/ide/main_window.h"
#include "app/ide/project/editor_tabs.h"
#include "app/ide/project/project_part.h"
#include "app/ide/search/result_tree.h"
#include "tests/bench/benchmark.h"

#include <QApplication>
#include <QTest>

namespace mshell::bench {
namespace {

constexpr int filesInProject = 10'000;
constexpr int linesInFile = 10'000;
constexpr double noticeablePauseMs = 100;

void fillProject(const QDir& folder) {
    for (int number = 0; number < filesInProject; ++number) {
        const QString name = QString("part%1").arg(number % 100);
        folder.mkpath(name);
        QFile file(folder.filePath(name + QString("/script_%1.m").arg(number)));
        file.open(QFile::WriteOnly);
        file.write(QByteArray("total=total+1;\n").repeated(200) + (number % 10 == 0 ? "needle" : ""));
    }
}

void measureFolderSearch(Report& report, MainWindow& window) {
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_F, Qt::ControlModifier | Qt::ShiftModifier);
    QTest::keyClicks(QApplication::focusWidget(), "needle");
    const ResultTree& results = *window.findChild<ResultTree*>();
    double longest = 0;
    const double total = millisecondsFor([&] {
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        for (const QDeadlineTimer patience(60'000);
             results.topLevelItemCount() < filesInProject / 10 && !patience.hasExpired();) {
            longest = std::max(longest, millisecondsFor([] { QCoreApplication::processEvents(); }));
        }
    });
    if (results.topLevelItemCount() != filesInProject / 10) {
        report.fail("the search did not find all files");
    }
    report.figure("search 10,000 files", total, "ms");
    report.figure("longest pause of the window meanwhile", longest, "ms", noticeablePauseMs);
}

void measureTyping(Report& report, const QString& what, Qt::Key opener, const QString& text) {
    QTest::keyClick(QApplication::focusWidget(), opener, Qt::ControlModifier);
    const double total = millisecondsFor([&] { QTest::keyClicks(QApplication::focusWidget(), text); });
    report.figure(what, total / static_cast<double>(text.size()), "ms", noticeablePauseMs);
}

void measureSearching(Report& report) {
    const QTemporaryDir scratch;
    fillProject(scratch.filePath("project"));
    MainWindow window(scratch.filePath("data"));
    window.show();
    if (!QTest::qWaitForWindowActive(&window)) {
        report.fail("the window does not become active");
        return;
    }
    window.files().open(scratch.filePath("project"));
    measureFolderSearch(report, window);
    measureTyping(report, "a key in Go to File, with 10,000 files", Qt::Key_P, "scr42");
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Escape);

    Editor& editor = window.findChild<EditorTabs*>()->current();
    editor.setContents(QByteArray("total=total+1;\n").repeated(linesInFile).toStdString());
    measureTyping(report, "a key in the find bar, with 20,000 matches", Qt::Key_H, "total");
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
    QTest::keyClicks(QApplication::focusWidget(), "sum");
    auto* replaceAll = window.findChild<QWidget*>("replaceAll");
    report.figure("replace them all", millisecondsFor([&] { QTest::mouseClick(replaceAll, Qt::LeftButton); }), "ms");
    if (editor.text() != QString("sum=sum+1;\n").repeated(linesInFile)) {
        report.fail("not all matches were replaced");
    }
}

} // namespace

MSHELL_BENCHMARK("search", measureSearching);

} // namespace mshell::bench
