#include "interpreter/runtime/text_encoding.h"
#include "tests/interpreter/sandbox.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace mshell;
using namespace mshell::testing;

namespace {

QString reportOf(const std::string& script) {
    return QString::fromStdString(render(runText(script).errors.at(0)));
}

} // namespace

class ProcessTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyEndlessLoopEndsItsSlice_data() {
        QTest::addColumn<QString>("script");
        for (const char* script :
             {"while true do end", "do until false", "for i=1 to 1 by 0 do end", "while 'a'<'b' do end",
              "a=[0]; for x in a do append(a, 0) end", "while true do try throw 1 catch e by end end",
              "function f(n) if n>0 then f(n-1); f(n-1) end end f(99)"}) {
            QTest::newRow(script) << script;
        }
    }

    void everyEndlessLoopEndsItsSlice() {
        QFETCH(QString, script);
        SandboxHost host;
        Process process(compileText(script.toStdString()).program.value(), host);
        QCOMPARE(process.run(1000), 1000);
        QCOMPARE(process.state(), Process::State::Ready);
    }

    void ticksAreLoopPassesAndCalls() {
        SandboxHost host;
        Process process(compileText("function f() end for i=1 to 10 do f(); str(i) end").program.value(), host);
        QCOMPARE(process.run(1000), 30);
        QCOMPARE(process.state(), Process::State::Finished);
    }

    void heavyWorkEndsASliceEarly_data() {
        QTest::addColumn<QString>("work");
        for (const char* work :
             {"array.fill(a, 1)", "array.copy(a)", "array.index(a, 2)", "index(s, 'x')", "x=s=t", "x=s+t", "upper(s)",
              "array.leindex([s], t, array.fold)", "array.sort([s, t])", "if s<t then end"}) {
            QTest::newRow(work) << work;
        }
    }

    void heavyWorkEndsASliceEarly() {
        QFETCH(QString, work);
        const QString script = "use array a=array.create(1e6, 0); s=str(1, 1e6); t=str(1, 1e6); while true do %1 end";
        SandboxHost host;
        Process process(compileText(script.arg(work).toStdString()).program.value(), host);
        for (int slice = 0; slice < 6; ++slice) {
            QVERIFY(process.run(1000) < 50);
        }
    }

    void aWaitCanBeInterrupted() {
        SandboxHost host;
        Process process(compileText("try sleep(5) catch e by print e end").program.value(), host);
        process.run(100);
        QCOMPARE(process.state(), Process::State::Waiting);
        process.interrupt(ScriptError(Error::ExcInterrupted));
        process.run(100);
        QCOMPARE(host.output, "ExcInterrupted: Interrupted function call\n");
    }

    void anUncaughtExceptionShowsItsCauseAndTheStack() {
        QCOMPARE(
            reportOf("function pick(a, n)\n\tif n=0 then return \"é\"+a[4] end;\n  pick(a, n-1)\nend\npick([1], 3)"),
            "main.m:2:25: error: ExcIndexOutOfRange: Array index is out of range\n"
            "    \tif n=0 then return \"é\"+a[4] end;\n"
            "    \t                       ^~~~\n"
            "  note: the index is 4, and the array has 1 element\n"
            "  in pick at main.m:2\n"
            "  in pick at main.m:3 (3 times)\n"
            "  in the main code at main.m:5\n");
    }

    void reportsStayShort() {
        QVERIFY(reportOf("function g() forward function f() g() end function g() f() end f()").size() < 2000);
        QVERIFY(reportOf("x=0" + repeated("+1", 5000) + "+y" + repeated("+1", 5000)).size() < 600);
    }

    void everyEncodingAndLineEndGivesTheSamePositions() {
        for (const char* lineEnd : {"\n", "\r\n", "\r"}) {
            for (const TextFormat format : {TextFormat{Encoding::Utf8},
                                            {Encoding::Utf8, true},
                                            {Encoding::Utf16Le},
                                            {Encoding::Utf16Be, true},
                                            {Encoding::Windows1252}}) {
                const std::string script =
                    QString("#!/usr/bin/env mshell%1// ü%1print '€', y").arg(lineEnd).toStdString();
                QCOMPARE(reportOf(encodeText(script, format)),
                         "main.m:3:12: error: `y` is never assigned\n    print '€', y\n               ^\n");
            }
        }
    }

    void aBinaryFileIsRefused() {
        QCOMPARE(reportOf(std::string("\x89PNG\r\n\x1a\n\0\0\0\0", 12)),
                 "main.m:3:1: error: this is no text file: it has a zero byte\n");
    }

    void everyTruncationOfAScriptCompilesOrIsRefused() {
        const std::string script = "use math as q, try z\nconst C=[1, 'k':2];\nfunction f(a, b=C[0]) /b:b\n"
                                   "case a in 1, 2: return &f else try throw -a catch e by ..g=e end end end\n"
                                   "for i=1 to 2 by 1 do do f(i) until not false end; for x in C do print q.abs(x) end";
        for (std::size_t cut = 0; cut < script.size(); ++cut) {
            for (const std::string& part :
                 {script.substr(0, cut), script.substr(cut), script.substr(0, cut) + script.substr(cut + 1)}) {
                const m::Compilation compilation = compileText(part);
                QVERIFY2(compilation.program.has_value() == compilation.errors.empty(), part.c_str());
                QVERIFY(compilation.program || render(compilation.errors.front()).starts_with("main.m:"));
            }
        }
    }
};

MSHELL_TEST(ProcessTest)

#include "process_test.moc"
