#include "emulator/modules/library.h"
#include "emulator/phone/phone_error.h"
#include "emulator/recorder/m_literal.h"
#include "emulator/recorder/recorder.h"
#include "emulator/recorder/test_writer.h"
#include "tests/support/registry.h"
#include "tests/support/stored_phone.h"

#include <QEventLoop>
#include <QTest>

using namespace mshell;
using namespace mshell::testing;

namespace {

/// A phone on the real clock, with a folder that holds `main.m`.
struct Studio {
    explicit Studio(const QByteArray& script, const QString& skin = "s60v3") : model(skin), phone({.model = skin}) {
        write("main.m", script);
        phone.setDocuments(folder.path());
        phone.listScripts();
    }

    void write(const QString& name, const QByteArray& bytes) const { saveFile(folder.filePath(name), bytes); }

    void settle() {
        const auto allWait = [this] { return std::ranges::none_of(phone.scheduler().scripts(), &Script::canRun); };
        QCoreApplication::processEvents();
        QVERIFY(QTest::qWaitFor(allWait));
    }

    void start() {
        recorder.emplace(phone);
        recorder->noteStart("main", {});
        phone.scheduler().start(
            prepare(phone, ScriptLoader::read(folder.filePath("main.m")), Role::Script).launch.value());
        settle();
    }

    void post(const Event& event) {
        phone.post(event);
        settle();
    }

    void keys(const QString& names) {
        for (const QString& name : names.split(u' ')) {
            phone.post(KeyEvent{keyNamed(name).value(), KeyAction::Press});
            post(KeyEvent{keyNamed(name).value(), KeyAction::Release});
        }
    }

    /// Writes the test, and returns its text.
    QString finish() {
        TestWriter writer(recorder->finish(), path(), model);
        recorder.reset();
        QEventLoop loop;
        QObject::connect(&writer, &TestWriter::finished, &loop, [&](const TestWriter::Test& test) {
            TestWriter::save(test, path());
            caveats = test.caveats.join(u' ');
            text = test.text;
            loop.quit();
        });
        loop.exec();
        return text;
    }

    /// What running the written test reports.
    QString report() const {
        TestRunner runner({{.model = model, .clock = Clock::Kind::Virtual}});
        QString said = "not run";
        QEventLoop loop;
        QObject::connect(&runner, &TestRunner::testEnded, &loop,
                         [&](const TestResult& result) { said = result.report; });
        QObject::connect(&runner, &TestRunner::finished, &loop, &QEventLoop::quit);
        runner.add(loadTests(path()));
        loop.exec();
        return said;
    }

    QString path() const { return folder.filePath("main_test.m"); }

    QTemporaryDir folder;
    QString model;
    Phone phone;
    std::optional<Recorder> recorder;
    QString text;
    QString caveats;
};

QString partOrAll(const QString& text, const QString& part) {
    return text.contains(part) ? part : text;
}

constexpr const char* answering = R"(use sms, gsm, contacts
while true do
  m=sms.get(sms.receive());
  for id in contacts.findnr(m["sender"]) do sms.send(m["sender"], contacts.get(id)["name"]+" "+gsm.cid()) end
end)";

} // namespace

#define VERIFY_HAS(text, part) QCOMPARE(partOrAll(text, part), part)
#define VERIFY_PASSES(studio)                                                                                          \
    QVERIFY2((studio).caveats.isEmpty(), qPrintable((studio).caveats + (studio).text));                                \
    QCOMPARE((studio).report(), "")

class RecorderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void notesThePlaceOnceAScriptReadsTheGps() {
        Studio studio(R"(use bt, device, io, sms
link=bt.conn("00:0b:0d:00:00:01", 1); sms.receive();
try
  do f=split(io.readln(link), ",") until f[0]="$GPGGA";
  print f[2], f[9], device.battery()["charge"];
  while true do io.readln(link) end
catch e by print "off" end)");
        studio.phone.post(event::Move{{12.5, 8, 340}});
        studio.phone.post(event::BatteryChange{40});
        studio.start();
        studio.post(event::Sms{"1", "go"});
        QTRY_VERIFY(studio.phone.screen().front()->console().text().contains("340"));
        studio.post(event::RouteStart{Track({{{1, 1}}, {{2, 2}}}), 2});
        studio.post(event::GpsSwitch{false});
        const QString text = studio.finish();
        for (const char* part : {"sim.battery(40)", "sim.position(12.5, 8, 340)", "1230.0000 340.0 40",
                                 "route1.gpx\", 50, 2, ", "sim.gps(false)"}) {
            VERIFY_HAS(text, part);
        }
        VERIFY_PASSES(studio);
    }

    void notesMessageFoldersAndMovesIntoThem() {
        Studio studio(R"(use msg, sms
sms.receive(); sms.receive();
for f in msg.scan(msg.scan(msg.local, msg.folder)[4], msg.folder) do print f["descr2"], len(msg.scan(f, msg.msg)) end)");
        MessageStore& store = studio.phone.stores().messages;
        store.folders().add("Old");
        studio.start();
        studio.post(event::Sms{"1", "first"});
        store.update(1, store.get(1).movedTo(store.folders().obtain("New")));
        studio.post(event::Sms{"1", "second"});
        const QString text = studio.finish();
        for (const char* part : {R"(sim.folder("Old"))", R"(msg.move(sms.inbox()[0], sim.folder("New")))", "New 1"}) {
            VERIFY_HAS(text, part);
        }
        VERIFY_PASSES(studio);
    }

    void onlyTheSetUpThatMattersIsKept() {
        Studio studio(answering);
        studio.phone.stores().contacts.add(
            contactWith({{"name", QString("Needless")}, {"cell", QString("+447700900002")}}));
        studio.phone.stores().contacts.add(
            contactWith({{"name", QString("Quill")}, {"cell", QString("+447700900001")}}));
        studio.post(event::Sms{"Old", "news"});
        studio.start();
        studio.post(event::CellChange{.signal = 50});
        studio.post(event::CellChange{.cid = 7});
        studio.post(event::Sms{"+447700900001", "where"});
        QCOMPARE(studio.finish(), QString(R"m(// A recorded test of main. Run it with: mshell test main_test.m
use contacts, sim

contacts.add(["name": "Quill", "cell": "+447700900001"]);

sim.start("main");
sim.expect(sim.running(), ["main"]);

sim.cell(["cid": 7, "signal": 50]);
sim.sms("+447700900001", "where");
sim.expect(len(sim.sent()), 1);
sim.expect(sim.sent()[0]["to"], "+447700900001");
sim.expect(sim.sent()[0]["text"], "Quill 7");
)m"));
        VERIFY_PASSES(studio);
        studio.write("main.m", QByteArray(answering).replace("gsm.cid()", "0"));
        VERIFY_HAS(studio.report(), R"(expected "Quill 7", but got "Quill 0")");
    }

    void silenceAfterAMessageIsExpectedToo() {
        Studio studio(answering);
        studio.start();
        studio.post(event::Sms{"Stranger", "where"});
        VERIFY_HAS(studio.finish(), "sim.expect(len(sim.sent()), 0)");
    }

    void keysInDialogsMenusAndLinesAreNotedByTheirMeaning() {
        Studio studio(R"(use ui, io
print ui.query("Name"), ui.confirm("Sure?"), ui.list(["a", "b"]), ui.form(["Age": 1, "On": true]), ui.query("No");
print io.readln(io.stdin);
ui.menu("Do", ["One", "Two"]); print ui.cmd())");
        studio.start();
        studio.keys("E v e go rightsoft down go clear 7 leftsoft rightsoft h i go leftsoft down go");
        const QString text = studio.finish();
        QCOMPARE(
            text.split(u'\n').filter(QRegularExpression("^sim\\.(?!expect|start)")),
            (QStringList{R"(sim.answer("Eve");)", "sim.answer(false);", "sim.answer([1]);",
                         R"(sim.answer(["Age": 7]);)", "sim.cancel();", R"(sim.type("hi");)", R"(sim.menu("Two");)"}));
        VERIFY_HAS(text, R"(expectPrinted("Two\n"))");
        VERIFY_PASSES(studio);
    }

    void aScriptsOwnKeysAndPenAreNotedOneByOne() {
        Studio studio("use ui ui.keys(true); ui.ptr(true); while true do print ui.cmd() end", "uiq");
        studio.start();
        studio.keys("5");
        studio.post(KeyEvent{{Key::Up}, KeyAction::Press});
        studio.post(PointerEvent{{50, 100}, PointerAction::Press});
        studio.post(PointerEvent{{60, 100}, PointerAction::Move});
        studio.post(PointerEvent{{60, 100}, PointerAction::Release});
        studio.post(KeyEvent{{Key::Up}, KeyAction::Release});
        const QString text = studio.finish();
        for (const char* part : {"(\"5\")", "sim.press(\"up\")", "sim.pen(60, 100, false)", "--model uiq"}) {
            VERIFY_HAS(text, part);
        }
        VERIFY_PASSES(studio);
    }

    void chanceTakesTheSameCourse() {
        Studio studio("use math print math.random()");
        studio.start();
        VERIFY_HAS(studio.finish(), "sim.seed(");
        VERIFY_PASSES(studio);
    }

    void aDrawingKeepsItsTimeAndItsChance() {
        Studio studio("use graph, math graph.line(0, 0, math.random(), 9); graph.show(); sleep(1e9)");
        studio.start();
        studio.phone.clock().advance(std::chrono::seconds(1));
        VERIFY_HAS(studio.finish(), "sim.wait(");
        VERIFY_HAS(studio.text, "sim.seed(");
        VERIFY_PASSES(studio);
    }

    void timeThatWasSkippedIsWaited() {
        Studio studio("sleep(3600000); print 'awake'");
        studio.start();
        studio.post(event::ClockSkip{3'700'000});
        QTRY_VERIFY(studio.phone.scheduler().scripts().empty());
        VERIFY_HAS(studio.finish(), R"(expectPrinted("awake\n"))");
        VERIFY_PASSES(studio);
    }

    void editsOfContactsAndMessagesBecomeSteps() {
        Studio studio(R"(use ui, sms, contacts
ui.keys(false);
while true do
  ui.cmd();
  for id in contacts.find() do print contacts.get(id) end;
  for id in sms.inbox() do print sms.get(id)["text"] end
end)");
        const PhoneStores stores = studio.phone.stores();
        stores.contacts.remove(stores.contacts.add(contactWith({{"name", QString("Gone")}})));
        const RecordId first = stores.contacts.add(contactWith({{"name", QString("First")}}));
        const RecordId second = stores.contacts.add(contactWith({{"name", QString("Second")}, {"note", QString("x")}}));
        const RecordId old = stores.messages.add({Folder::Inbox, "1", "old", 1'200'000'000'000});
        studio.start();
        stores.contacts.remove(first);
        stores.contacts.restore(second, contactWith({{"name", QString("Renamed")}}));
        stores.contacts.add(contactWith({{"name", QString("Third")}}));
        stores.messages.update(old, {Folder::Inbox, "1", "edited", 1'200'000'000'000});
        stores.messages.add({Folder::Inbox, "2", "put there", 1'200'000'000'000});
        studio.settle();
        studio.keys("1");
        VERIFY_HAS(studio.finish(), R"("[Third]\n"+)");
        VERIFY_HAS(studio.text, R"(["name": "Renamed", "note": null])");
        VERIFY_PASSES(studio);
    }

    void manyContactsGoIntoAFile() {
        Studio studio("use contacts print len(contacts.find()), contacts.get(contacts.own())");
        ContactStore& contacts = studio.phone.stores().contacts;
        for (int number = 0; number < 50; ++number) {
            contacts.add(contactWith({{"name", QString("N%1").arg(number)}}));
        }
        contacts.setOwn(5);
        studio.start();
        VERIFY_HAS(studio.finish(), R"(sim.import("main_test_data/contacts1.vcf"))");
        VERIFY_PASSES(studio);
    }

    void filesAreSetUpAsTheyWereBeforeTheRun() {
        Studio studio(R"(use io, files
print files.exists("new.txt"), files.size("log.txt"), io.readln(io.open("e:\\data\\a.txt"));
io.close(io.create("new.txt"));
f=io.append("log.txt"); io.write(f, "more"); io.close(f))");
        studio.write("log.txt", "abc");
        FileSystem& files = studio.phone.files();
        files.makeDirectory(studio.phone.drives().locate(PhonePath(u'e', {"data"})));
        files.writeWhole(PhonePath(u'e', {"data", "a.txt"}), "kept");
        files.writeWhole(PhonePath(u'e', {"unread.txt"}), "");
        studio.start();
        VERIFY_HAS(studio.finish(), R"(expectPrinted("false 3 kept\n"))");
        QVERIFY(!studio.text.contains("unread"));
        VERIFY_PASSES(studio);
    }

    void anyTextSurvivesAsALiteral() {
        const QString text =
            QString("\"q\" \\t \t\r\n é€😀 %1 ").append(QChar(1)).append(QChar(0x2028)) + QString(600, u'x');
        Studio studio("use sms m=sms.get(sms.receive()); sms.send('1', m['text'], 16)");
        studio.start();
        studio.post(event::Sms{"contacts.add", text});
        VERIFY_HAS(studio.finish(), "use sim\n");
        VERIFY_PASSES(studio);
        QCOMPARE(numberLiteral(0.1), "0.1");
        QCOMPARE(numberLiteral(100000), "100000");
    }

    void whatGoesOtherwiseInTheTestIsMarked() {
        Studio studio("use sms print sms.receive()");
        MessageStore& messages = studio.phone.stores().messages;
        messages.remove(messages.add({}));
        studio.start();
        studio.post(event::Sms{"1", "a"});
        VERIFY_HAS(studio.finish(), "// This went otherwise while it was recorded.\nexpectPrinted(\"1\\n\")");
        VERIFY_HAS(studio.caveats, "went otherwise");
        QCOMPARE(studio.report(), "");
    }

    void theTestEndsBeforeAStepThatCannotBePlayed() {
        Studio studio("use sms, ui if sms.receive()=2 then ui.msg('Two') end");
        MessageStore& messages = studio.phone.stores().messages;
        messages.remove(messages.add({}));
        studio.start();
        studio.post(event::Sms{"1", "a"});
        studio.keys("go");
        QVERIFY(!studio.finish().contains("sim.answer"));
        VERIFY_HAS(studio.caveats, "ends before sim.answer()");
        QCOMPARE(studio.report(), "");
    }

    void aScriptThatThrowsGivesATestThatFails() {
        Studio studio("use sms sms.receive(); throw 'Broken'");
        studio.start();
        studio.post(event::Sms{"1", "a"});
        studio.finish();
        VERIFY_HAS(studio.caveats, "The test fails: Broken");
        VERIFY_HAS(studio.report(), "Broken");
    }
};

MSHELL_TEST(RecorderTest)

#include "recorder_test.moc"
