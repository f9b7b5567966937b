#include "tests/app/workspace.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace mshell::testing;

/// `mshell shell` with its input from a pipe.
class ShellTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void linesGiveThisOutputAndThisError_data() {
        QTest::addColumn<QByteArray>("input");
        QTest::addColumn<QString>("output");
        QTest::addColumn<QString>("error");
        const auto row = [](const char* name, const QByteArray& input, const char* output, const char* error = "") {
            QTest::newRow(name) << input << output << error;
        };
        const QByteArray show = "function f(a, b=..n, c=false) /b:b /c:c return [a, b, c] end n=2\n";
        row("only a lone expression that is not null prints", "1+1\nnull\nx=3\nx;\nx; x\n\n// x\n''", "2\n3\n\n");
        row("a file from Windows", "\xef\xbb\xbfx=1\r\nupper \xc3\xa4\r\nx\r\n", "Ä\n1\n");
        row("blocks, brackets and comments read on",
            "do\nx=[1,\n2\n]\nuntil\ntrue\n/* end\nif */ x\nuse try nothing, try math\nfunction g() forward\n3",
            "[1,2]\n3\n");
        row("no part of a faulty block runs", "if true then\nx=;\nprint 1\nend\n2", "2\n", "<shell>:2:3: error");
        row("a forgotten bracket does not swallow the rest", "print (1\nprint 2\n3", "3\n", "still open");
        row("an open block at the end is an error", "while true do", "", "expected `end`");
        row("a faulty line declares nothing", "use math as q; x=1; function g() end; y=z\nx\ng()\nuse io as q\nq.raw",
            "0\n", "`x` is never assigned");
        row("what ran before an exception stays", "x=1; throw 'no'; x=2\nx", "1\n", "error: no");
        row("a constant stays one", "const c=1\nc=2\nconst c=3\nc", "1\n", "declared in an earlier input");
        row("callers reach a function that is declared anew",
            "function g(a) return 1 end\nfunction h() return g(5) end\nr=&g\nfunction g(a) return 2 end\nh\n"
            "function g(a, b=10) return a+b end\nh\nr 1\nfunction g() end\nh",
            "2\n15\n11\n", "`g` now takes no arguments, not 1");
        row("a faulty declaration leaves the old function", "function g() return 1 end\nfunction g() return z end\ng",
            "1\n", "`z` is never");
        row("a forward declaration lasts",
            "function g() forward\nfunction h() return g() end\nh\n"
            "function g() return 4 end\nh",
            "4\n", "ExcForwardFunction");
        const QByteArray dot = "class Dot\n  x\n  function get()\n    return x\n  end\nend\nd: Dot=Dot()\nd.x=1\n";
        row("a class lasts, and makes it m 3", "version\n" + dot + "d\nd.get()\nd is Dot\nversion",
            "1.17\nDot(x=1)\n1\ntrue\n3\n");
        row("a variable keeps its type", dot + "d=1\nd.x", "1\n", "ExcNotSuchInstance");
        row("instances get a method that is defined anew", dot + "function Dot.get() return -x end\nd.get()", "-1\n");
        row("instances keep a class that is declared anew", dot + "class Dot y end\nd.get()\nDot()\nd is Dot",
            "1\nDot(y=null)\nfalse\n");
        row("a variable can pass to a class that is declared anew", dot + "class Dot y end\nd: Dot=Dot()\nd.y=2\nd",
            "Dot(y=2)\n");
        row("a faulty class leaves the old one", dot + "class Dot y function f() return z end end\nDot()",
            "Dot(x=null)\n", "`z` is never");
        row("a class may be declared forward",
            "class B forward\nclass A b: B end\nclass B n end\na: A=A(); a.b=B()\na.b", "B(n=null)\n");
        row("records and strings of earlier lines survive collections",
            "use system\nfunction g() return ['k': 'v'] end\na=g()\nn=system.gc()\nb=['j': 'w']\n[a['k'], "
            "keys(g())[0], b['j']]",
            "[v,k,w]\n");
        row("endless recursion is survived", "function g() g() end\ng\n1", "1\n", "ErrNoMemory");
        row("a skipped default is computed at the call", show + "f/c 1\nn=9\nf 1/c\nf/c=x /b='y z' -0x10; // why",
            "[1,2,true]\n[1,9,true]\n[-16,y z,x]\n");
        row("module functions take simple calls", "use math as m\nm.sqrt 16\n.len ab\nm.pi>3", "4\n2\ntrue\n");
        row("a variable may share a function's name", "str=5\nstr\nstr -1\nstr+1\nlen(str(77))\nstr 8",
            "5\n4\n6\n2\n8\n");
        row("a comma", show + "f 1, 2", "", "no commas");
        row("a reserved word", show + "f end\n1", "1\n", "`end` is a reserved word");
        row("a digit", show + "f 1.txt", "", "put it in quotes");
        row("an unknown option", show + "f/x 1", "", "it has /b:b /c:c");
        row("an option of a builtin", "len/x a", "", "`len` has no options");
        row("an argument given twice", show + "f 1 2/b=3", "", "`b` is given twice");
        row("a missing argument", show + "f/c", "", "needs a value for `a`");
        row("a path with slashes", "type a/*.m\n1", "1\n", "in a path, write `\\`");
        row("an unclosed string", "upper 'a", "", "not closed");
        row("an error in a command shows at the line", "type none", "", "<shell>:1:1: error: ErrNotFound");
        row("statements and dialogs read the next line", "use ui\nio.readln(io.stdin)\n1+1\nui.confirm('ok?')\ny",
            "1+1\ntrue\n", "ok?");
    }

    void linesGiveThisOutputAndThisError() {
        QFETCH(QByteArray, input);
        QFETCH(QString, output);
        QFETCH(QString, error);
        const Result result = Workspace().mshell("shell", input);
        QVERIFY2(error.isEmpty() ? result.err.isEmpty() : result.err.contains(error), qPrintable(result.err));
        QCOMPARE(result.out, output);
        QCOMPARE(result.status, 0);
    }

    void aModuleStartsOnceAndMayBeMendedAfterAnError() {
        const Workspace workspace;
        workspace.write("tool.mm", "x=");
        const Result result = workspace.mshell(
            "shell", "use tool\nuse try tool\nf=io.create('tool.mm'); io.write(f, 'print 1; n=5; "
                     "function g(a=n, b=0) /b:b return a+b end'); io.close(f)\nuse tool\nuse tool as t\nt.g/b=2");
        QVERIFY2(result.err.contains("tool.mm:1"), qPrintable(result.err));
        QCOMPARE(result.out, "1\n7\n");
    }

    void scriptsThatItStartsRunToTheirEndAndDoNotFailIt() {
        const Workspace workspace;
        workspace.write("slow.m", "sleep(5000); print 'late'; throw 'oops'");
        workspace.write("stuck.m", "use sms sms.receive()");
        workspace.write("faulty.m", "x=");
        const Result result = workspace.mshell("shell --clock virtual", "run slow\nrun stuck\nrun faulty\n1");
        QCOMPARE(result.out, "1\nlate\n");
        QVERIFY2(result.err.contains("faulty.m:1") && result.err.contains("slow.m:1"), qPrintable(result.err));
        QCOMPARE(result.status, 0);
    }

    void aScriptReadsTheInputOnlyWhileItIsShown() {
        const Workspace workspace;
        workspace.write("ask.m", "use io print 'got', io.readln(io.stdin)");
        QCOMPARE(workspace.mshell("shell", "run ask\n1\nrun ask/s\n2\n3").out, "1\ngot 2\n3\n");
    }

    void aStatementThatCannotEndGivesStatusThree() {
        const Result stalled = Workspace().mshell("shell", "use sms\nsms.receive\n1");
        QVERIFY2(stalled.err.contains("waits for a message"), qPrintable(stalled.err));
        QCOMPARE(stalled.status, 3);
        QCOMPARE(Workspace().mshell("shell --timeout 0.2", "while true do end").status, 3);
    }

    void anExceptionEndsOnlyItsOwnScriptAndFailsTheRun() {
        const Workspace workspace;
        workspace.write("bad.m", "throw 'oops'");
        const Result result = workspace.run("use proc proc.run('bad'); sleep(10); print proc.runs('bad')");
        QCOMPARE(result.out, "false\n");
        QCOMPARE(result.status, 1);
    }

    void aScriptThatDoesNotCompileIsReportedAndItsStarterGoesOn() {
        const Workspace workspace;
        workspace.write("bad.m", "x=");
        const Result result = workspace.run("use proc proc.run('bad'); print proc.runs('bad')");
        QCOMPARE(result.out, "false\n");
        QVERIFY2(result.err.startsWith("bad.m:1:3: error"), qPrintable(result.err));
        QCOMPARE(result.status, 2);
    }
};

MSHELL_TEST(ShellTest)
#include "shell_test.moc"
