#include "interpreter/m/token_stream.h"
#include "tests/interpreter/sandbox.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace mshell;
using namespace mshell::testing;

namespace {

constexpr const char* noMemory = "ErrNoMemory: Out of memory\n";
constexpr HeapOptions smallHeap{.limit = 8 << 20};

QString outcomeOf(const std::string& script, HeapOptions heap = {}, m::ModuleFinder findModule = {}) {
    return QString::fromStdString(runText(script, heap, std::move(findModule)).text());
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void callDepth() {
        const auto nested = [](int calls) {
            return outcomeOf("function f(n) if n>1 then f(n-1) end end\ntry f(" + std::to_string(calls) +
                             "); print 'done' catch e by print 'caught' end");
        };
        QCOMPARE(nested(Process::maxCallDepth), "done\n");
        QCOMPARE(nested(Process::maxCallDepth + 1), noMemory);
    }

    void aGibibyteOfData() {
        QCOMPARE(outcomeOf("use array a=array.new(134000000); print 'fits'"), "fits\n");
        QCOMPARE(outcomeOf("use array a=array.new(134217728); print 'fits'"), noMemory);
    }

    void everyWayToGrowMeetsTheLimit_data() {
        QTest::addColumn<QString>("script");
        for (const char* script :
             {"s='ab'; while true do s+=s end", "s=''; while true do s+='ab' end",
              "a=[]; while true do append(a, 1) end", "a=[]; while true do a=[a] end",
              "a=[]; i=0; while true do a['k'+i]=i; i++ end", "array.create(1e6, 1e6, 1e6, 0)", "array.create(1/0, 0)",
              "str(1, 1e18)", "hexstr(1, 1e18)", "s=str(1, 1e5); replace(s, ' ', s)", "split(str(1, 1e6), ' ')",
              "function f(a, b, c, d, e, g, h) f(a, b, c, d, e, g, h) end f(1, 2, 3, 4, 5, 6, 7)"}) {
            QTest::newRow(script) << script;
        }
    }

    void everyWayToGrowMeetsTheLimit() {
        QFETCH(QString, script);
        QCOMPARE(outcomeOf("use array; " + script.toStdString(), smallHeap), noMemory);
    }

    void garbageDoesNotCountTowardTheLimit() {
        QCOMPARE(outcomeOf("use array for i=1 to 20 do a=null; a=array.create(800000, i) end; print a[0]", smallHeap),
                 "20\n");
    }

    void appendingCanUseMostOfTheLimit() {
        QCOMPARE(outcomeOf("a=[]; for i=1 to 950000 do append(a, i) end; print len(a)", smallHeap), "950000\n");
    }

    void deepDataNeedsNoStack() {
        QCOMPARE(outcomeOf("a=[]; b=[]; for i=1 to 300000 do a=[a]; b=[b] end; print equal(a, b)"), "true\n");
    }

    void nesting_data() {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("open");
        QTest::addColumn<QString>("middle");
        QTest::addColumn<QString>("close");
        const auto row = [](const char* name, const char* before, const char* open, const char* middle,
                            const char* close) { QTest::newRow(name) << before << open << middle << close; };
        row("parentheses", "x=", "1+2*-(", "1", ")");
        row("conditions", "x=", "false or true and not (", "true", ")");
        row("arrays", "x=", "[", "1", "]");
        row("calls", "x=", "str(", "1", ")");
        row("indices", "a=[0]; x=", "a[", "0", "]");
        row("chained indices", "a=[0]; a[0]=a; x=a", "", "", "[0]");
        row("blocks", "", "try ", "x=1", " catch e by end");
    }

    void nesting() {
        QFETCH(QString, before);
        QFETCH(QString, open);
        QFETCH(QString, middle);
        QFETCH(QString, close);
        const auto nested = [&](int depth) {
            return outcomeOf(
                (before + open.repeated(depth) + middle + close.repeated(depth) + "; print 1").toStdString());
        };
        QCOMPARE(nested(m::maxNesting), "1\n");
        QCOMPARE(nested(m::maxNesting + 1), "this is nested too deeply\n");
        QCOMPARE(nested(100'000), "this is nested too deeply\n");
    }

    void longRunsAreNoNesting() {
        QCOMPARE(outcomeOf("print 0" + repeated("+1", 100'000)), "100000\n");
        QCOMPARE(outcomeOf("print true" + repeated(" and true", 100'000)), "true\n");
        QCOMPARE(outcomeOf("print len([" + repeated("1,", 100'000) + "])"), "100000\n");
        QCOMPARE(outcomeOf("if false then" + repeated(" elsif false then", 50'000) + " else print 1 end"), "1\n");
    }

    void localsConstantsAndJumpsAreNotLimited() {
        std::string body;
        for (int i = 0; i < 70'000; ++i) {
            body += "v" + std::to_string(i) + "=" + std::to_string(i) + ".5;\n";
        }
        const std::string loop = "for i=1 to 2 do\n" + body + "end; print v0+v69999";
        QCOMPARE(outcomeOf("function f() " + loop + " end f(); " + loop), "70000\n70000\n");
    }

    void sourceSize() {
        const std::string script = "print 1" + std::string(Source::maxBytes - 7, ' ');
        QCOMPARE(outcomeOf(script), "1\n");
        QCOMPARE(outcomeOf(script + " "), "a source file may have at most 16 MiB\n");
    }

    void literalsAndNames() {
        QCOMPARE(outcomeOf("print len('" + repeated("\\u00e9", 256) + "')"), "256\n");
        QCOMPARE(outcomeOf("print '" + repeated("a", 257) + "'"), "a string literal may have at most 256 characters\n");
        QCOMPARE(outcomeOf(repeated("a", 64) + "=1"), "");
        QCOMPARE(outcomeOf(repeated("a", 65) + "=1"), "a name may have at most 64 characters\n");
    }

    void argumentsInOneCall() {
        QCOMPARE(outcomeOf("a=[]; append(a" + repeated(",1", 65'534) + "); print len(a)"), "65534\n");
        QVERIFY(outcomeOf("a=[]; append(a" + repeated(",1", 65'535) + ")").contains("at most 65535"));
    }

    void chainOfModules() {
        const auto chain = [](int length) {
            return outcomeOf("use m1", {}, [length](const std::string& name) {
                const int number = std::stoi(name.substr(1));
                return m::SourceFile{name, number == length ? "print 1" : "use m" + std::to_string(number + 1)};
            });
        };
        QCOMPARE(chain(m::maxModuleDepth), "1\n");
        QCOMPARE(chain(m::maxModuleDepth + 1), "cannot load the module `m201`\n");
    }

    void errorsInOneFile() {
        QCOMPARE(runText(repeated(")\n", 5000)).errors.size(), m::ErrorList::mostErrors);
        QCOMPARE(runText(repeated("print x;\n", 5000)).errors.size(), m::ErrorList::mostErrors);
    }
};

MSHELL_TEST(LimitsTest)

#include "limits_test.moc"
