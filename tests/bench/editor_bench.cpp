#include "app/ide/editor/editor.h"
#include "app/ide/main_window.h"
#include "app/ide/project/editor_tabs.h"
#include "tests/bench/benchmark.h"

#include <QTest>

namespace mshell::bench {
namespace {

std::string tenThousandLines() {
    QString text = "use math\ntotal=0;\n";
    for (int number = 0; number < 1000; ++number) {
        text += QString("// Adds up the roots of a list.\nfunction sum%1(list, scale=2)\n  result=0;\n"
                        "  for value in list do\n    if value>%1 then\n      result+=math.sqrt(value)*scale\n"
                        "    end\n  end;\n  return result+..total\nend\n")
                    .arg(number);
    }
    return text.toStdString();
}

/// Runs the event loop for a while, and returns its longest turn.
double longestTurnDuring(int milliseconds) {
    double longest = 0;
    QElapsedTimer timer;
    for (timer.start(); timer.elapsed() < milliseconds; QTest::qSleep(1)) {
        longest = std::max(longest, millisecondsFor([] { QCoreApplication::processEvents(); }));
    }
    return longest;
}

void measureTyping(Report& report, Editor& editor) {
    constexpr int betweenKeys = 100;
    const QString typed = "\nif result>1 then\nresult=math.floor(sum1([result], 3)) /* a note */\nend;";
    double slowest = 0;
    double total = 0;
    double longestTurn = 0;
    for (const QChar character : typed) {
        const double time = millisecondsFor([&] {
            QTest::keyClick(&editor, character == u'\n' ? '\r' : character.toLatin1());
            editor.viewport()->repaint();
        });
        slowest = std::max(slowest, time);
        total += time;
        longestTurn = std::max(longestTurn, longestTurnDuring(betweenKeys));
    }
    report.figure("a keystroke in 10,000 lines, painted: mean", total / typed.size(), "ms", frameMilliseconds);
    report.figure("a keystroke in 10,000 lines, painted: slowest", slowest, "ms", frameMilliseconds);
    report.figure("longest work between keys, 10 a second", longestTurn, "ms");
    report.figure("longest work in the pause afterwards", longestTurnDuring(4000), "ms");
}

void measureEditor(Report& report) {
    const QTemporaryDir data;
    MainWindow window(data.path());
    window.show();
    if (!QTest::qWaitForWindowActive(&window)) {
        report.fail("the window does not become active");
        return;
    }
    Editor& editor = window.findChild<EditorTabs*>()->current();
    const std::string text = tenThousandLines();
    const auto open = [&] {
        editor.setContents(text);
        editor.goTo({9005, 99});
        editor.viewport()->repaint();
    };
    report.figure("show line 9,000 of a new text", millisecondsFor(open), "ms");
    longestTurnDuring(4000);
    measureTyping(report, editor);

    editor.setContents(QString::fromStdString(text).remove("  ").toStdString());
    const auto format = [&] { QTest::keyClick(&editor, Qt::Key_I, Qt::ControlModifier); };
    report.figure("format 10,000 lines that lack their indents", millisecondsFor(format), "ms");
    if (editor.view() != text) {
        report.fail("the text was not formatted");
    }
    report.figure("undo that", millisecondsFor([&] { editor.undo(); }), "ms");
}

} // namespace

MSHELL_BENCHMARK("editor", measureEditor);

} // namespace mshell::bench
