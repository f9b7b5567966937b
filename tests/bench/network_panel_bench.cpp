#include "app/ide/panels/network/network_panel.h"
#include "app/ide/panels/network/plan_view.h"
#include "emulator/phone/phone.h"
#include "tests/bench/benchmark.h"

#include <QRandomGenerator>
#include <QScrollBar>
#include <QTemporaryDir>
#include <QTest>

namespace mshell::bench {
namespace {

/// Half of them crowd into a city, and the rest cover a country.
void addManyCells(Phone& phone, int count) {
    QRandomGenerator random(1);
    Transaction transaction(phone.stores().database);
    for (int index = 0; index < count; ++index) {
        const double side = index % 2 == 0 ? 0.2 : 6;
        phone.stores().cells.add({{1, index % 3, index / 500, index},
                                  50 + random.bounded(side) - side / 2,
                                  10 + random.bounded(side) - side / 2,
                                  100 + random.bounded(5000.0),
                                  index % 3 == 0 ? "Fable Mobile" : "Moor Net"});
    }
    transaction.commit();
}

void measureCellTable(Report& report, RecordView& table) {
    auto& model = *static_cast<RecordModel*>(table.model());
    const auto shown = [&](const std::function<void()>& act, int repeats = 1) {
        return millisecondsFor(
            [&] {
                act();
                table.viewport()->repaint();
            },
            repeats);
    };
    QScrollBar& bar = *table.verticalScrollBar();
    report.figure("scroll to another page", shown([&] { bar.setValue(bar.value() + 4001); }, 100), "ms",
                  frameMilliseconds);
    report.figure("search for a number", shown([&] { model.setSearch("47110"); }), "ms", 500);
    if (model.rowCount() != 11) {
        report.fail("the search found other cells");
    }
    report.figure("search for a name", shown([&] { model.setSearch("moor"); }), "ms", 500);
    model.setSearch({});
    report.figure("sort by range", shown([&] { table.sortByColumn(7, Qt::AscendingOrder); }), "ms", 1000);
}

void measurePlan(Report& report, PlanView& plan, const Network& network) {
    const auto dragFrom = [&](const QPoint& start, int steps) {
        int step = 0;
        QTest::mousePress(&plan, Qt::LeftButton, {}, start);
        const double each = millisecondsFor(
            [&] {
                QTest::mouseMove(&plan, start + QPoint(++step % steps, 0));
                plan.repaint();
            },
            steps);
        QTest::mouseRelease(&plan, Qt::LeftButton, {}, start);
        return each;
    };
    double slowestPan = 0;
    double slowestDrag = 0;
    const qint64 changes = network.changeCount();
    for (plan.reveal(network.position()); plan.projection().metresPerPixel() > 0.2; plan.zoom(1.5)) {
        slowestPan = std::max(slowestPan, dragFrom({20, 40}, 10));
        slowestDrag = std::max(slowestDrag, dragFrom(plan.phonePoint().toPoint(), 20));
    }
    report.figure("pan the plan, at the slowest scale", slowestPan, "ms", frameMilliseconds);
    report.figure("drag the phone, at the slowest scale", slowestDrag, "ms", frameMilliseconds);
    if (network.changeCount() == changes) {
        report.fail("the phone was not dragged");
    }
}

void networkPanel(Report& report) {
    const QTemporaryDir folder;
    Phone phone({folder.path()});
    addManyCells(phone, 500'000);
    NetworkPanel panel(phone);
    panel.resize(1050, 250);
    report.figure("open the panel with 500000 cells", millisecondsFor([&] {
                      panel.show();
                      // Until then, painting does nothing.
                      if (!QTest::qWaitForWindowExposed(&panel, 60'000)) {
                          report.fail("the panel is not shown");
                      }
                      panel.repaint();
                      static_cast<RecordModel*>(panel.view().model())->catchUp();
                  }),
                  "ms", 2000);
    measureCellTable(report, panel.view());
    phone.post(event::Move{{50, 10}});
    measurePlan(report, *panel.findChild<PlanView*>(), phone.network());
}

MSHELL_BENCHMARK("network-panel", networkPanel);

} // namespace
} // namespace mshell::bench
