#include "emulator/screen/dialogs/list_dialog.h"
#include "emulator/screen/renderer.h"
#include "emulator/screen/screen.h"
#include "emulator/skin/phone_widget.h"
#include "tests/bench/benchmark.h"

#include <QCoreApplication>
#include <QPolygonF>
#include <QScreen>

namespace mshell::bench {
namespace {

class CountingWidget : public PhoneWidget {
public:
    int paints = 0;

protected:
    void paintEvent(QPaintEvent* event) override {
        ++paints;
        PhoneWidget::paintEvent(event);
    }
};

void drawFrame(Canvas& canvas) {
    canvas.clear();
    for (int i = 0; i < 200 / 5; ++i) {
        const QPointF corner(i * 37 % 200, i * 53 % 200);
        canvas.style().brush = i * 0x050a0f;
        canvas.drawRect(corner, {40, 30});
        canvas.drawEllipse(corner, {40, 40});
        canvas.drawArc(corner, {40, 40}, 30, 300);
        canvas.drawLine(corner, {120, 120});
        canvas.drawPolygon(QList{corner, corner + QPointF(40, 10), corner + QPointF(10, 40)});
    }
    canvas.show();
}

void measureRepaints(Report& report, Screen& screen) {
    CountingWidget widget;
    widget.setPhoneScreen(&screen);
    widget.show();
    QCoreApplication::processEvents();
    widget.paints = 0;
    QElapsedTimer timer;
    for (timer.start(); timer.elapsed() < 1000;) {
        screen.front()->canvas().show();
        QCoreApplication::processEvents();
    }
    report.figure("repaints while show is called without pause", widget.paints, "1/s", widget.screen()->refreshRate());
}

void measureScreen(Report& report) {
    const Clock clock(Clock::Kind::Virtual);
    report.figure("load a skin", millisecondsFor([] { Skin::load("s60v3"); }, 100), "ms");
    Screen screen(Skin::load("s60v3"), clock);
    View& view = screen.openView("bench");
    const auto render = [&] { renderScreen(screen); };

    const auto print = [&] { view.console().write(u"A line of output, 12345\n"); };
    report.figure("write a line to a full console", 1e6 * millisecondsFor(print, 1'000'000), "ns");
    render();
    report.figure("render a full console", millisecondsFor(render, 100), "ms");

    view.open<ListDialog>(QStringList(100'000, "An item"), true, std::vector<int>(), "List");
    report.figure("render a list of 100,000 items", millisecondsFor(render, 100), "ms");
    view.withdrawDialog();

    report.figure("draw 200 shapes and show", millisecondsFor([&] { drawFrame(view.canvas()); }, 200), "ms", 4);
    report.figure("render the canvas", millisecondsFor(render, 100), "ms");
    measureRepaints(report, screen);
}

} // namespace

MSHELL_BENCHMARK("screen", measureScreen);

} // namespace mshell::bench
