#include "emulator/debug/debugger.h"
#include "emulator/modules/library.h"
#include "emulator/phone/phone_error.h"
#include "tests/support/registry.h"

#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>

namespace mshell::testing {
namespace {

using StopReason = Debugger::Stop::Reason;

/// A phone with a folder of scripts and a debugger.
class DebugRig {
public:
    explicit DebugRig(Clock::Kind clock = Clock::Kind::Virtual) : phone({.clock = clock}) {
        phone.setDocuments(folder.path());
        debugger.attach(&phone);
        QObject::connect(&phone, &Phone::printed, &debugger, [this](QStringView text) { output += text; });
        QObject::connect(&debugger, &Debugger::logged, &debugger, [this](const QString& text) { log << text; });
    }

    QString write(const QString& name, const QString& text) const {
        saveFile(folder.filePath(name), text.toUtf8());
        return folder.filePath(name);
    }
    void start(const QString& text, const QString& name = "main.m") {
        phone.scheduler().start(prepare(phone, ScriptLoader::read(write(name, text)), Role::Script).launch.value());
    }
    int breakAt(const BreakpointSpec& spec, const QString& name = "main.m") {
        return debugger.breakpoints().add(folder.filePath(name), spec);
    }

    /// The line at which the phone next pauses, or 0 if all scripts end first.
    int nextLine() {
        if (!QTest::qWaitFor([this] { return debugger.isPaused() || debugger.scripts().empty(); }, 60'000)) {
            return -1;
        }
        return debugger.isPaused() ? debugger.frame(top()).position.line : 0;
    }
    int resume() {
        debugger.resume();
        return nextLine();
    }
    int stepOver() {
        debugger.step(top().script, Step::Over);
        return nextLine();
    }
    bool waits(const QString& what) const {
        return QTest::qWaitFor([&] { return debugger.scripts().at(0).awaited.contains(what); }, 60'000);
    }

    FrameId top() const { return {debugger.stop().value().script}; }
    Variable watch(const QString& text) { return variables.evaluate(top(), text, SnippetKind::Expression).value(); }
    QString errorOf(const QString& text) {
        try {
            return "no error: " + watch(text).value;
        } catch (const UserError& error) {
            return error.what();
        }
    }
    /// `name=value`, with a star after those that have changed.
    QStringList rows(int reference, int first = 0, int count = 100) {
        QStringList rows;
        for (const Variable& each : variables.children(reference, first, count)) {
            rows << each.name + u'=' + (each.isCycle ? "cycle" : each.value) + (each.hasChanged ? "*" : "");
        }
        return rows;
    }
    int scope(int index) { return variables.scopes(top()).at(index).node.reference; }

    QTemporaryDir folder;
    Debugger debugger;
    VariableTree& variables = debugger.variables();
    Phone phone;
    QString output;
    QStringList log;
};

constexpr const char* countingLoop = "s=0;\nfor i=1 to 9 do\n  s+=i\nend;\nprint s";

} // namespace

class DebuggerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void conditionsAndHitRulesChooseThePasses_data() {
        QTest::addColumn<QString>("condition");
        QTest::addColumn<QString>("hitRule");
        QTest::addColumn<QString>("passes");
        QTest::newRow("condition") << "i%4=0"
                                   << ""
                                   << "48";
        QTest::newRow("one hit") << ""
                                 << "3"
                                 << "3";
        QTest::newRow("from") << ""
                              << " >= 8"
                              << "89";
        QTest::newRow("after") << ""
                               << ">8"
                               << "9";
        QTest::newRow("before") << ""
                                << "<3"
                                << "12";
        QTest::newRow("both") << "i>2"
                              << "%3"
                              << "58";
        QTest::newRow("no rule") << ""
                                 << "%0"
                                 << "";
    }
    void conditionsAndHitRulesChooseThePasses() {
        QFETCH(QString, condition);
        QFETCH(QString, hitRule);
        DebugRig rig;
        rig.breakAt({3, condition, hitRule});
        rig.start(countingLoop);
        QString passes;
        for (int line = rig.nextLine(); line == 3; line = rig.resume()) {
            passes += rig.watch("i").value;
        }
        QTEST(passes, "passes");
        QCOMPARE(rig.output, "45\n");
    }

    void aBrokenConditionPausesAndSaysWhy() {
        DebugRig rig;
        rig.breakAt({3, "i"});
        rig.start(countingLoop);
        QCOMPARE(rig.nextLine(), 3);
        QCOMPARE(rig.debugger.stop()->message, "The condition `i` failed: it gives the number 1, not true or false");
    }

    void aLogMessageDoesNotPause() {
        DebugRig rig;
        rig.breakAt({3, "i>7", "", "{{{i}}}: {'s='+s} {s[0]}"});
        rig.start(countingLoop);
        QCOMPARE(rig.nextLine(), 0);
        QCOMPARE(rig.log.size(), 2);
        QVERIFY2(rig.log[1].startsWith("{9}: s=36 <ExcNotArray"), qPrintable(rig.log[1]));
    }

    void breakpointsBindThroughLinksAndSayWhyNot() {
        DebugRig rig;
        QVERIFY(QFile::link(rig.write("lib.mm", "// a module\nfunction f()\n  return 1\nend"),
                            rig.folder.filePath("link")));
        const int linked = rig.breakAt({1}, "link");
        const int late = rig.breakAt({9}, "./lib.mm");
        const int unused = rig.breakAt({1}, "other.m");
        const Breakpoints& all = rig.debugger.breakpoints();
        QCOMPARE(all.find(linked)->status, Breakpoint::Status::Pending);
        rig.start("use lib\nlib.f()");
        QCOMPARE(rig.nextLine(), 3);
        QCOMPARE(rig.debugger.stop()->breakpoints, std::vector{linked});
        QCOMPARE(rig.debugger.frame(rig.top()).function, "lib.f");
        QCOMPARE(rig.debugger.frame({rig.top().script, 1}).file, sourceIdentity(rig.folder.filePath("main.m")));
        QCOMPARE(all.find(linked)->spec.line, 3);
        QCOMPARE(all.find(late)->problem, "There is no code on this line or after it.");
        QCOMPARE(all.find(unused)->problem, "No running script uses this file.");
    }

    void aTightLoopCanBePausedAndGivenBreakpoints() {
        DebugRig rig(Clock::Kind::Real);
        rig.start("n=0;\nwhile n>=0 do\n  n++\nend;\nprint 'out'");
        QVERIFY(QSignalSpy(&rig.phone.scheduler(), &Scheduler::yielded).wait(60'000));
        const int id = rig.breakAt({3});
        QCOMPARE(rig.nextLine(), 3);
        rig.debugger.breakpoints().remove(id);
        rig.debugger.resume();
        QVERIFY(QSignalSpy(&rig.phone.scheduler(), &Scheduler::yielded).wait(60'000));
        rig.debugger.pause();
        QCOMPARE(rig.debugger.stop()->reason, StopReason::Pause);
        QCOMPARE(rig.variables.assign(rig.scope(0), 0, "-5").value, "-5");
        rig.debugger.runTo(rig.folder.filePath("main.m"), 5);
        QCOMPARE(rig.nextLine(), 5);
        rig.phone.scheduler().stopAll();
        QVERIFY(!rig.debugger.isPaused());
        rig.start("print 'next'");
        QCOMPARE(rig.nextLine(), 0);
        QCOMPARE(rig.output, "next\n");
    }

    void theRealClockStandsStillWhilePaused() {
        DebugRig rig(Clock::Kind::Real);
        rig.start("sleep(3600000)");
        QVERIFY(rig.waits("sleep"));
        rig.debugger.pause();
        const Uptime paused = rig.phone.clock().now();
        QTest::qWait(20);
        QCOMPARE(rig.phone.clock().now(), paused);
        QElapsedTimer sinceResume;
        sinceResume.start();
        rig.debugger.resume();
        QTRY_VERIFY(rig.phone.clock().now() > paused);
        const Uptime passed = rig.phone.clock().now() - paused;
        QVERIFY(passed.count() <= sinceResume.nsecsElapsed() / 1000 + 1);
    }

    void pausesChangeNothingInARunOnTheVirtualClock() {
        const auto outputWith = [](const QString& hitRule) {
            DebugRig rig;
            rig.breakAt({2, "", hitRule});
            const QString text =
                "use time for i=1 to 12000 do\nt=str(i);\nif i%1999=0 then print 'NAME', str(time.get(),0,3) end end";
            rig.start(QString(text).replace("NAME", "a"));
            rig.start(QString(text).replace("NAME", "b"), "second.m");
            for (int line = rig.nextLine(); line > 0; line = rig.resume()) {
                rig.watch("str(i)");
            }
            return rig.output;
        };
        QCOMPARE(outputWith("%1250"), outputWith("99999"));
    }

    void whatHappensDuringAPauseIsSeenAfterIt() {
        DebugRig rig;
        rig.debugger.setStopsOnEntry(true);
        rig.start("use gsm, sms\nprint gsm.new(), gsm.cid();\nprint sms.get(sms.receive())['text'];\nprint gsm.new(5)");
        QCOMPARE(rig.nextLine(), 2);
        QCOMPARE(rig.debugger.stop()->reason, StopReason::Entry);
        rig.phone.post(event::CellChange{.cid = 7});
        rig.phone.post(event::Sms{"+1", "hello"});
        QCOMPARE(rig.resume(), 0);
        QCOMPARE(rig.output, "true 7\nhello\nfalse\n");
    }

    void steppingOverAWaitLetsThePersonAnswer() {
        DebugRig rig;
        rig.breakAt({2});
        rig.start("use sms, ui\nform=ui.form(['name': '']);\nid=sms.receive();\nprint form['name']");
        QCOMPARE(rig.nextLine(), 2);
        rig.debugger.step(rig.top().script, Step::Over);
        QTRY_VERIFY(rig.phone.screen().front()->dialog() != nullptr);

        rig.debugger.pause();
        for (const char* waiting : {"ui.msg('x')", "sleep(1)", "sms.receive()", "io.readln(io.stdin)"}) {
            QVERIFY2(rig.errorOf(waiting).startsWith("this would wait"), waiting);
        }
        rig.debugger.step(rig.top().script, Step::Over);
        QCOMPARE(rig.phone.screen().front()->dialog()->kind(), Dialog::Kind::Form);
        rig.phone.post(event::DialogAnswer{});
        QCOMPARE(rig.nextLine(), 3);
        rig.debugger.step(rig.top().script, Step::Over);
        QVERIFY(rig.waits("message"));
        rig.phone.post(event::Sms{"+1", "hello"});
        QCOMPARE(rig.nextLine(), 4);
    }

    void anEndlessExpressionIsGivenUp() {
        DebugRig rig;
        rig.breakAt({3});
        rig.start("function spin() while true do ..n++ end end\nn=1;\nprint n");
        QCOMPARE(rig.nextLine(), 3);
        QCOMPARE(rig.errorOf("spin()"), "this had not ended after 300 ms, and was given up");
        QCOMPARE(rig.resume(), 0);
        QCOMPARE(rig.output, "1\n");
    }

    void anUncaughtExceptionPausesBeforeItEndsTheScript() {
        DebugRig rig;
        rig.start("function f(x)\n  throw ['code': x]\nend\ntry f(1) catch e by end;\nf(2)");
        QCOMPARE(rig.nextLine(), 2);
        QCOMPARE(rig.debugger.stop()->reason, StopReason::UncaughtException);
        QCOMPARE(rig.rows(rig.scope(0)), QStringList{R"(value=["code": 2])"});
        QCOMPARE(rig.rows(rig.scope(1)), QStringList{"x=2"});
        QVERIFY(!rig.phone.screen().front()->isFinished());
        QCOMPARE(rig.resume(), 0);
        QVERIFY(rig.phone.screen().front()->isFinished());
    }

    void treesShowKeysPagesCyclesAndChanges() {
        DebugRig rig;
        rig.breakAt({3});
        rig.start("use array\nlong=array.create(1000000, 0); n=1; r=['k': 1, 2]; r['me']=r;\n"
                  "r['k']=5; long[999998]=3; append(r, 0);\nprint r[1]");
        QCOMPARE(rig.nextLine(), 3);
        const Variable record = rig.variables.children(rig.scope(0), 2, 1).at(0);
        QCOMPARE(rig.rows(record.reference), (QStringList{"[0] \"k\"=1", "[1]=2", "[2] \"me\"=cycle"}));
        QCOMPARE(rig.variables.children(record.reference, 0, 1).at(0).expression, "r[\"k\"]");
        QCOMPARE(rig.rows(rig.watch("long").reference, 999998), (QStringList{"[999998]=0", "[999999]=0"}));

        QCOMPARE(rig.stepOver(), 4);
        QVERIFY_THROWS_EXCEPTION(UserError, rig.rows(record.reference));
        const std::vector<Variable> globals = rig.variables.children(rig.scope(0), 0, 3);
        QCOMPARE(globals[0].childCount, 1000000);
        QVERIFY(globals[2].hasChanged);
        QCOMPARE(rig.rows(globals[2].reference), (QStringList{"[0] \"k\"=5*", "[1]=2", "[2] \"me\"=cycle*", "[3]=0*"}));
        QCOMPARE(rig.rows(rig.watch("long").reference, 999998), (QStringList{"[999998]=3*", "[999999]=0"}));

        rig.variables.assign(globals[2].reference, rig.variables.positionOf(globals[2].reference, "[1]"), "'n is '+n");
        QCOMPARE(rig.resume(), 0);
        QCOMPARE(rig.output, "n is 1\n");
    }

    void anyOfSeveralScriptsCanBeInspectedAndStepped() {
        DebugRig rig;
        rig.breakAt({2}, "second.m");
        rig.start("who='first';\nsleep(50);\nprint who");
        rig.start("who='second';\nprint who; sleep(100)", "second.m");
        QCOMPARE(rig.nextLine(), 2);
        const Debugger::ScriptInfo first = rig.debugger.scripts().at(0);
        QCOMPARE(rig.watch("who").value, "\"second\"");
        QCOMPARE(rig.variables.evaluate({first.id}, "who", SnippetKind::Lookup)->value, "\"first\"");
        rig.debugger.step(first.id, Step::Over);
        QCOMPARE(rig.nextLine(), 3);
        QCOMPARE(rig.top().script, first.id);
        QCOMPARE(rig.output, "second\n");
    }

    void theCanvasShowsWhatTheScreenDoesNotYet() {
        DebugRig rig;
        rig.breakAt({2});
        rig.start("use graph graph.size(10, 10); graph.put(0, 0, graph.red);\ngraph.show()");
        QCOMPARE(rig.nextLine(), 2);
        QCOMPARE(rig.phone.screen().canvasFrame(), nullptr);
        const QImage canvas = rig.debugger.canvas(rig.top().script);
        QCOMPARE(canvas.size(), QSize(10, 10));
        QCOMPARE(canvas.pixelColor(0, 0), QColor(Qt::red));
    }

    void linesFollowAFileThatIsEditedWhileItRuns() {
        DebugRig rig;
        rig.breakAt({1});
        rig.start("a=1;\nb=2;\nc=3;\nd=4");
        QCOMPARE(rig.nextLine(), 1);
        rig.debugger.setEditedText(rig.folder.filePath("main.m"), "// new\n// new\na=1;\nc=3;\nx=0;\nd=5");
        rig.debugger.breakpoints().replace(rig.folder.filePath("main.m"), {{4}});
        QCOMPARE(rig.nextLine(), 3);
        QCOMPARE(rig.resume(), 4);
        QCOMPARE(rig.watch("[b, c]").value, "[2, null]");
    }

    void aPausedPhoneMayBeDestroyedOrLeft() {
        DebugRig rig;
        rig.breakAt({3});
        rig.start(countingLoop);
        QCOMPARE(rig.nextLine(), 3);
        {
            Phone other;
            rig.debugger.attach(&other);
            QTRY_COMPARE(rig.output, "45\n");
            other.scheduler().start(
                *prepare(other, ScriptLoader::read(rig.folder.filePath("main.m")), Role::Script).launch);
            QCOMPARE(rig.nextLine(), 3);
        }
        QVERIFY(!rig.debugger.isPaused());
        QCOMPARE(rig.debugger.phone(), nullptr);
    }
};

MSHELL_TEST(DebuggerTest)

} // namespace mshell::testing

#include "debugger_test.moc"
