#include "tests/bench/benchmark.h"
#include "tests/ide/panels/panel_rig.h"

#include <QScrollBar>

namespace mshell::bench {
namespace {

using testing::PanelRig;

constexpr int panelContacts = 10'000;
constexpr int panelMessages = 50'000;
constexpr double panelFrame = 16;
/// For what the user asks for once, and expects to take a moment.
constexpr double panelMoment = 300;

QString panelNumber(int index) {
    return QString("+4470%1").arg(index % panelContacts * 37, 8, 10, QChar('0'));
}

Contact panelContact(int index) {
    return testing::cardWith({{"fname", "Ila"},
                              {"name", QString("Quill%1").arg(index * 7919 % panelContacts)},
                              {"cell", panelNumber(index)},
                              {"email", QString("ila%1@example.org").arg(index)}});
}

Message panelMessage(int index) {
    return {Folder::Inbox, panelNumber(index), QString("The kiln is at %1 degrees").arg(index), index * 1000LL};
}

void fillForPanels(const PhoneStores& stores) {
    Transaction transaction(stores.database);
    for (int index = 0; index < panelMessages; ++index) {
        stores.messages.add(panelMessage(index));
        if (index < panelContacts) {
            stores.contacts.add(panelContact(index));
        }
    }
    transaction.commit();
}

/// Each figure includes the painting.
template <class Panel>
void measurePanel(Report& report, PanelRig<Panel>& rig, const QString& what, int count, const QString& search,
                  const std::function<void(int)>& add) {
    const auto measure = [&](const QString& step, double target, int repeats, const std::function<void()>& work) {
        const auto painted = [&] {
            work();
            rig.model().catchUp();
            rig.view().viewport()->repaint();
        };
        report.figure(what + ": " + step, millisecondsFor(painted, repeats), "ms", target);
    };
    const auto expectRows = [&](int rows) {
        if (rig.model().rowCount() != rows) {
            report.fail(QString("%1: %2 rows, and not %3").arg(what).arg(rig.model().rowCount()).arg(rows));
        }
    };
    constexpr int repeats = 100;
    measure("open", panelMoment, 1, [&] { rig.open(); });
    expectRows(count);
    QScrollBar& bar = *rig.view().verticalScrollBar();
    measure("scroll far", panelFrame, repeats, [&] { bar.setValue(bar.value() + count / repeats); });
    rig.view().setFocus();
    measure("step to the next row", panelFrame, repeats, [&] { rig.press(Qt::Key_Down); });
    measure("search", panelMoment, 1, [&] { rig.model().setSearch(search); });
    expectRows(1);
    measure("end the search", panelMoment, 1, [&] { rig.model().setSearch({}); });
    int added = 0;
    measure("show one that a script adds", panelFrame, repeats, [&] { add(count + added++); });
    expectRows(count + repeats);
    measure("select all", panelMoment, 1, [&] { rig.press(Qt::Key_A, Qt::ControlModifier); });
    rig.view().select({1});
    measure("sort by name", panelMoment, 1, [&] { rig.view().sortByColumn(0, Qt::DescendingOrder); });
}

void peoplePanels(Report& report) {
    {
        PanelRig<MessagesPanel> rig(fillForPanels);
        measurePanel(report, rig, "50000 messages", panelMessages, "ila 43210 kiln",
                     [&](int index) { rig.messages.add(panelMessage(index)); });
    }
    PanelRig<ContactsPanel> rig(fillForPanels);
    measurePanel(report, rig, "10000 contacts", panelContacts, "quill4321",
                 [&](int index) { rig.contacts.add(panelContact(index)); });
    rig.click("contact.fname");
    const auto typeOne = [&] {
        rig.type("a");
        rig.panel->repaint();
    };
    report.figure("10000 contacts: a key in the editor", millisecondsFor(typeOne, 100), "ms", panelFrame);
}

MSHELL_BENCHMARK("people-panels", peoplePanels);

} // namespace
} // namespace mshell::bench
