#include "emulator/screen/skin.h"
#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace mshell;
using namespace mshell::testing;

/// Every later version must open what is in `tests/fixtures`. A new format adds a fixture, and none ever changes.
class StoredFormatsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPhoneFolderOpensWhole_data() {
        QTest::addColumn<QString>("number");
        // The first version kept no identity.
        QTest::newRow("phone-1") << "+41791234567";
        QTest::newRow("phone-2") << "+447700900100";
        QTest::newRow("phone-3") << "+447700900100";
    }

    void aPhoneFolderOpensWhole() {
        QFETCH(QString, number);
        const Workspace workspace;
        workspace.copyFixture(QTest::currentDataTag(), "../phone");
        const QByteArray script = R"(use contacts, files, gsm, io, sms, time
            ada=contacts.get(1);
            print contacts.find(), contacts.own(), contacts.find('appl'), contacts.findnr('07700900101');
            print keys(ada), ada['fname'], code(ada['note']), time.str(ada['birth']);
            print sms.inbox(), sms.get(1);
            old='e:/notes/old.txt';
            print files.attr(old), time.str(files.time(old)), io.readln(io.open(old));
            print gsm.number;
            try sms.send('1', 'x') catch e by print split(e, ':')[0] end)";
        const QString wanted = "[1,2] 2 [1] [1]\n"
                               "[name,fname,cell.work,birth,note] Ada [97,0,1046] 1984-03-14 00:00:00\n"
                               "[1] [+447700900101,Unread, with Ж,63278964000,true]\n"
                               "3 1800-01-02 00:00:00 kept\n" +
                               number + "\nExcNotPermitted\n";
        QCOMPARE(workspace.run(script, {}, "--phone ../phone").out, wanted);
        // Once more, now that it has been upgraded.
        QCOMPARE(workspace.run(script, {}, "--phone ../phone").out, wanted);

        workspace.mshell("phone export messages messages.xml --phone ../phone");
        for (const char* part : {R"(count="3")", R"(type="2" body="Sent")", R"(type="3" body="A draft")"}) {
            QVERIFY2(workspace.read("messages.xml").contains(part), part);
        }
        QCOMPARE(workspace.read("messages.xml").contains(R"(mshell_folder="Kept")"),
                 QString(QTest::currentDataTag()) == "phone-3");
        workspace.mshell("phone export cells cells.csv --phone ../phone");
        QVERIFY(workspace.read("cells.csv").contains(R"(1,2,300,4001,56.25,-3.5,1500,"Fable Mobile")"));

        // Contact 3 and message 4 were deleted, and an id is never used again.
        const QByteArray adding =
            "use sim, contacts, sms sim.sms('1', 'x'); print contacts.add(['name':'N']), sms.inbox()";
        QCOMPARE(workspace.run("", adding, "--phone ../phone").out, "4 [1,5]\n");
    }

    void savedValuesRead() {
        const Workspace workspace;
        workspace.copyFixture("saved-1.values", "saved");
        const Result result = workspace.run(R"(use io f=io.open('saved');
            print io.readm(f), io.readm(f), io.readm(f), io.readm(f), io.readm(f), len(io.readm(f));
            print code(io.readm(f)), io.readm(f), equal(io.readm(f), [1, [2, 'x']]);
            mixed=io.readm(f); print mixed, keys(mixed);
            print io.readm(f)['KEY'];
            shared=io.readm(f); shared[0][0]=7; print shared[1];
            loop=io.readm(f); print loop['self']=loop, io.avail(f))");
        QCOMPARE(result.err, "");
        QCOMPARE(result.out, "null false true -1.5 1E+300 0\n[1046,55296] [] true\n[1,2] [null,k]\n1\n[7]\ntrue 0\n");
    }

    void savedInstancesRead() {
        const Workspace workspace;
        workspace.copyFixture("saved-2.values", "saved");
        const QByteArray script = "use io class Node value; next: Node end first: Node=io.readm(io.open('saved'));"
                                  "print first.value, first.next.value, first.next.next=first";
        QCOMPARE(workspace.run(script).out, "1 [two] true\n");
    }

    void aSkinLoads() {
        const Workspace workspace;
        workspace.copyFixture("skin-1", "skin");
        const Skin skin = Skin::load(workspace.path("skin"));
        QCOMPARE(skin.title, "First format");
        QCOMPARE(skin.bodySize, QSize(140, 220));
        QCOMPARE(skin.keys.size(), 2U);
        QCOMPARE(skin.theme.pane, QColor(0x10, 0x20, 0x30));
        QCOMPARE(workspace.run("use graph, system print system.dev, graph.size()", {}, "--model skin").out,
                 "A skin of format 1 [120,110]\n");
    }
};

MSHELL_TEST(StoredFormatsTest)

#include "stored_formats_test.moc"
