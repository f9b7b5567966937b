#include "app/ide/main_window.h"
#include "app/ide/run/run_controller.h"
#include "tests/bench/benchmark.h"

#include <QEventLoop>

#include <malloc.h>

namespace mshell::bench {
namespace {

double heapMegabytes() {
    const struct mallinfo2 heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd) / 1e6;
}

void printInTheWindow(Report& report) {
    const QTemporaryDir data;
    MainWindow window(data.path());
    window.show();
    QCoreApplication::processEvents();

    const double before = heapMegabytes();
    double peak = before;
    qint64 longestPause = 0;
    QElapsedTimer sinceTick;
    sinceTick.start();
    QEventLoop loop;
    QTimer tick;
    tick.callOnTimeout([&] {
        longestPause = std::max(longestPause, sinceTick.restart());
        peak = std::max(peak, heapMegabytes());
        if (!window.controller().isRunning()) {
            loop.quit();
        }
    });
    tick.start(1);
    window.controller().run({"flood.m", "for i=1 to 1000000 do print 'This is line number', i end"}, {});
    report.figure("a million lines printed in the IDE", millisecondsFor([&] { loop.exec(); }), "ms");
    report.figure("the window's longest pause meanwhile", static_cast<double>(longestPause), "ms", 100);
    report.figure("the heap's growth meanwhile", peak - before, "MB", 20);
}

MSHELL_BENCHMARK("output", printInTheWindow);

} // namespace
} // namespace mshell::bench
