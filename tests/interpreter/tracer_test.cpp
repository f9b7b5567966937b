#include "interpreter/runtime/value_text.h"
#include "interpreter/vm/evaluator.h"
#include "interpreter/vm/inspector.h"
#include "interpreter/vm/tracer.h"
#include "tests/interpreter/sandbox.h"
#include "tests/support/registry.h"

#include <QTest>

namespace mshell::testing {
namespace {

constexpr const char* tallyModule = R"(count=0;
function bump(n)
  ..count+=n;
  return ..count
end)";

/// A process under a tracer. It collects at every allocation, and its slices are short.
class Traced {
public:
    explicit Traced(const QString& text)
        : process(compileText(text.toStdString(), findTally).program.value(), host,
                  {.collectsAtEveryAllocation = true}) {}

    static std::optional<m::SourceFile> findTally(const std::string& /*name*/) {
        return m::SourceFile{"tally.mm", tallyModule};
    }

    bool run() {
        tracer.release();
        while (!tracer.halt() && process.state() != Process::State::Finished &&
               process.state() != Process::State::Failed) {
            if (process.state() == Process::State::Waiting) {
                process.wake();
            }
            process.run(2);
        }
        return tracer.halt().has_value();
    }

    std::optional<int> breakAt(int line) {
        return tracer.addBreakpoint(*process.program().functions.front().source, line, 1);
    }

    /// The line, with a `t` before it in the module.
    QString where() const {
        const Location location = inspector.location(0, tracer.halt()->returned.has_value());
        return (location.source->path() == "main.m" ? "" : "t") + QString::number(location.position().line);
    }

    /// Takes the steps `i`nto, `n` over and `o`ut or `c`ontinues, and repeats the last of them until the end.
    QString lines(const QString& steps) {
        QStringList visited;
        for (qsizetype index = 0; run() && visited.size() < 100; index = std::min(index + 1, steps.size() - 1)) {
            visited << where();
            if (steps[index] != 'c') {
                tracer.step(steps[index] == 'i' ? Step::Into : steps[index] == 'n' ? Step::Over : Step::Out);
            }
        }
        return visited.join(' ');
    }

    QString evaluate(const QString& text, SnippetKind kind = SnippetKind::Statements, int level = 0) {
        int slices = 3;
        const Evaluator::Result result =
            evaluator.evaluate(level, text.toStdString(), kind, [&] { return --slices > 0; });
        const QStringList outcomes{"", "refused: ", "threw: ", "would wait", "took too long"};
        return outcomes[static_cast<int>(result.outcome)] +
               QString::fromStdString(result.value ? literalText(*result.value, 100) : result.error);
    }

    SandboxHost host;
    Process process;
    std::function<bool()> judge = [] { return true; };
    Tracer tracer{process, [this](const std::vector<int>& /*breakpoints*/) { return judge(); }};
    Inspector inspector{process};
    Evaluator evaluator{process};
};

constexpr const char* calls = R"(function twice(x)
  y=x*2;
  return y
end
function show(x)
  print x
end
show(twice(1));
z=twice(2)+1;
print z)";

constexpr const char* recursion = R"(function fact(n)
  if n<2 then
    return 1
  end;
  r=n*fact(n-1);
  return r
end
print fact(3);
print "done")";

constexpr const char* throwing = R"(function risky()
  throw "no";
  print "unreached"
end
try
  risky();
  print "unreached"
catch e by
  print e
end;
x=e[0])";

constexpr const char* framed = R"(use tally as t
total=5;
function sum(list, from=0)
  s=from;
  for v in list do
    s+=v
  end;
  return s
end
function spin() while true do ..total++ end end
function dive() return dive() end
print sum([1, 2, 3]), total, t.count)";

} // namespace

class TracerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void stepsVisitTheseLines_data() {
        QTest::addColumn<QString>("script");
        QTest::addColumn<QString>("steps");
        QTest::addColumn<QString>("lines");
        const auto row = [](const char* name, const QString& script, const char* steps, const char* lines) {
            QTest::newRow(name) << script << steps << lines;
        };
        row("comments and shared lines", "a=1; b=2;\n// none\n\nc=[a,\n b];\nprint c", "n", "1 4 6");
        row("for", "for i=1 to 2 do\n x=i\nend;\nprint x", "n", "1 2 1 2 1 4");
        row("for with no pass", "for i=1 to 0 do\n x=i\nend;\nprint x", "n", "1 4");
        row("for in", "for v in [1, 2] do\n x=v\nend;\nprint x", "n", "1 2 1 2 1 4");
        row("for in nothing", "for v in [] do\n x=v\nend;\nprint x", "n", "1 4");
        row("loop on one line", "for i=1 to 2 do x=i; y=i end;\nprint x", "n", "1 1 1 2");
        row("while", "i=0;\nwhile i<2 do\n i++\nend;\nprint i", "n", "1 2 3 2 3 2 5");
        row("break", "while true do\n if true#false then\n  break\n end\nend;\nprint 1", "n", "1 2 3 6");
        row("until", "i=0;\ndo\n i++\nuntil i=2;\nprint i", "n", "1 3 4 3 4 5");
        row("elsif", "x=2;\nif x=1 then\n y=1\nelsif x=2 then\n y=2\nelse\n y=3\nend;\nprint y", "n", "1 2 4 5 9");
        row("case", "for x in [2, 9] do\n case x\n in 1:\n  y=1\n in 2, 3: y=2\n else\n  y=3\n end\nend", "n",
            "1 2 5 1 2 7 1");
        row("over calls", calls, "n", "8 9 10");
        row("into calls", calls, "i", "8 2 3 6 7 9 2 3 10");
        row("off the end of a function", calls, "in", "8 2 3 9 10");
        row("out to the call", calls, "ioon", "8 2 8");
        row("out and on", calls, "nion", "8 9 2 9 10");
        row("into recursion", recursion, "i", "8 2 5 2 5 2 3 6 6 9");
        row("over recursion", recursion, "in", "8 2 5 6 9");
        row("out of recursion", recursion, "iiioon", "8 2 5 2 5 8 9");
        row("into modules", "use tally\ntally.bump(2);\nprint tally.count", "i", "1 t1 2 t3 t4 3");
        row("over modules", "use math\nuse tally\ntally.bump(2);\nprint tally.count", "n", "2 3 4");
        row("into an exception", throwing, "i", "6 2 9 11 11");
        row("over an exception", throwing, "n", "6 9 11 11");
        row("out by an exception", throwing, "ion", "6 2 9 11 11");
        row("waits", "function nap()\n sleep(5)\nend\nsleep(10);\nnap();\nprint 1", "nin", "4 5 2 3 6");
    }
    void stepsVisitTheseLines() {
        QFETCH(QString, script);
        QFETCH(QString, steps);
        QFETCH(QString, lines);
        Traced traced(script);
        traced.tracer.stepIn();
        QCOMPARE(traced.lines(steps), lines);
        QCOMPARE(traced.host.output, runText(script.toStdString(), {}, Traced::findTally).output);
    }

    void aBreakpointMovesToTheNextLineWithCode() {
        Traced traced(recursion);
        QCOMPARE(traced.breakAt(1), 2);
        QCOMPARE(traced.breakAt(4), 5);
        QCOMPARE(traced.breakAt(7), 8);
        QCOMPARE(traced.breakAt(10), std::nullopt);
        QCOMPARE(traced.lines("c"), "8 2 5 2 5 2");
    }

    void aBreakpointInsideACallEndsTheStepOverIt() {
        Traced traced(calls);
        traced.breakAt(6);
        traced.tracer.stepIn();
        QCOMPARE(traced.lines("n"), "8 6 7 9 10");
    }

    void clearingBreakpointsRestoresEveryInstruction() {
        Traced traced(recursion);
        traced.breakAt(2);
        QVERIFY(traced.run());
        traced.tracer.step(Step::Into);
        traced.tracer.clearBreakpoints();
        QVERIFY(traced.run());
        for (const Function& function : traced.process.program().functions) {
            QCOMPARE(std::ranges::count(function.code, Op::Trap, &Instruction::op), 0);
        }
    }

    void aStepFromBetweenTwoSlicesLeavesItsLine() {
        Traced traced("for i=1 to 9 do\n x=i;\n y=i\nend");
        traced.process.run(3);
        QCOMPARE(traced.inspector.location(0).position().line, 2);
        traced.tracer.step(Step::Over);
        QVERIFY(traced.run());
        QCOMPARE(traced.where(), "3");
    }

    void steppingOutShowsTheResult() {
        Traced traced(calls);
        traced.breakAt(2);
        QVERIFY(traced.run());
        traced.tracer.step(Step::Out);
        QVERIFY(traced.run());
        QCOMPARE(traced.tracer.halt()->returned.value().asNumber(), 2);
    }

    void exceptionsPauseWithTheStackAlive() {
        Traced traced(throwing);
        traced.tracer.setExceptionStops({.caught = true});
        QVERIFY(traced.run());
        QCOMPARE(traced.tracer.halt()->reason, Tracer::Reason::CaughtException);
        QCOMPARE(traced.tracer.halt()->message, "no");
        QCOMPARE(traced.inspector.depth(), 2);
        QCOMPARE(traced.evaluate("throw 'other'"), "threw: other");
        QVERIFY(traced.run());
        QCOMPARE(traced.host.output, "no\n");
        QCOMPARE(traced.tracer.halt()->reason, Tracer::Reason::UncaughtException);
        QCOMPARE(traced.evaluate("e"), "\"no\"");
        QVERIFY(!traced.run());
        QCOMPARE(traced.process.failure().message, "ExcNotArray: Operand is not an array");
    }

    void localsReadAsNullOnTheWayIntoAFunction() {
        Traced traced("function f(a, b=2) c=3 end\nf(7, 8); f(1)");
        traced.process.run(2);
        QCOMPARE(traced.inspector.function(0).variables, (std::vector<std::string>{"a", "b", "c"}));
        QCOMPARE(traced.inspector.variable(0, 0).asNumber(), 1);
        QVERIFY(traced.inspector.variable(0, 1).isNull());
        QVERIFY(traced.inspector.variable(0, 2).isNull());
    }

    void textThatChangesNothingOrFailsHarmsNothing_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("result");
        QTest::newRow("locals") << "[s, v, list]"
                                << "[0, 1, [1, 2, 3]]";
        QTest::newRow("globals") << "..total+t.count+tally.count"
                                 << "5";
        QTest::newRow("new constants") << "['a': 1.5, 'b': 'x'+s]"
                                       << R"(["a": 1.5, "b": "x0"])";
        QTest::newRow("a call past the breakpoint") << "sum([4, 5], 1)"
                                                    << "10";
        QTest::newRow("a module that is not in use") << "math.sqrt(16)"
                                                     << "4";
        QTest::newRow("a loop of its own") << "for k in list do if k=2 then return k*10 end end"
                                           << "";
        QTest::newRow("unknown name") << "zzz=1"
                                      << "refused: `zzz` is never assigned in this function";
        QTest::newRow("declaration") << "use math"
                                     << "refused: a paused script cannot be given functions, classes or modules";
        QTest::newRow("throws") << "s=99; ..total=0; throw 'up'"
                                << "threw: up";
        QTest::newRow("waits") << "s=99; try sleep(1) catch e by end"
                               << "would wait";
        QTest::newRow("never ends") << "spin()"
                                    << "took too long";
        QTest::newRow("never returns") << "dive()"
                                       << "took too long";
    }
    void textThatChangesNothingOrFailsHarmsNothing() {
        QFETCH(QString, text);
        QFETCH(QString, result);
        Traced traced(framed);
        traced.breakAt(6);
        QVERIFY(traced.run());
        QCOMPARE(traced.evaluate(text), result);
        QCOMPARE(traced.lines("c"), "6 6");
        QCOMPARE(traced.host.output, "6 5 0\n");
    }

    void statementsChangeTheChosenFrame() {
        Traced traced(framed);
        traced.breakAt(8);
        QVERIFY(traced.run());
        QCOMPARE(traced.evaluate("s=6", SnippetKind::Expression), "true");
        QCOMPARE(traced.evaluate("s=&math.abs"), "");
        QCOMPARE(traced.evaluate("for k=1 to 3 do total+=k end; t.bump(total)", SnippetKind::Statements, 1), "11");
        QCOMPARE(traced.evaluate("s=s(-7)"), "");
        QCOMPARE(traced.evaluate("t.bump(1)", SnippetKind::Lookup), "refused: this would call a function");
        QVERIFY(!traced.run());
        QCOMPARE(traced.host.output, "7 11 11\n");
    }

    void aWaitingProcessGoesOnAfterAnEvaluation() {
        Traced traced("x=['a'+1]; sleep(10); print x");
        traced.process.run(100);
        QCOMPARE(traced.evaluate("x[0]+'b'"), "\"a1b\"");
        QCOMPARE(traced.process.state(), Process::State::Waiting);
        QVERIFY(!traced.run());
        QCOMPARE(traced.host.output, "[a1]\n");
    }

    void aConditionIsEvaluatedInTheMiddleOfASlice() {
        Traced traced(recursion);
        traced.breakAt(2);
        traced.judge = [&] { return traced.evaluate("fact(n)=2", SnippetKind::Expression) == "true"; };
        QVERIFY(traced.run());
        QCOMPARE(traced.inspector.depth(), 3);
        QVERIFY(!traced.run());
        QCOMPARE(traced.host.output, "6\ndone\n");
    }

    void pointingAtALineFindsTheVariable() {
        const Traced traced("x=1");
        const std::string line = "if ..a>m.b[i]['k'] and f(.c).z=s[0].(g.T)p.q then // d";
        const auto at = [&](const char* text) {
            const Span span = traced.inspector.function(0).scope->variableAt(line, line.find(text));
            return line.substr(span.begin, span.end - span.begin);
        };
        QCOMPARE(at("a>"), "..a");
        QCOMPARE(at("b["), "m.b");
        QCOMPARE(at("i]"), "i");
        QCOMPARE(at("]['"), "m.b[i]");
        QCOMPARE(at("k'"), "m.b[i]['k']");
        QCOMPARE(at("c)"), ".c");
        QCOMPARE(at("m."), "m");
        QCOMPARE(at("p."), "s[0].(g.T)p");
        QCOMPARE(at("q"), "s[0].(g.T)p.q");
        QCOMPARE(at("f(") + at("z") + at("g.") + at("T") + at("if") + at("/ d"), "");
    }
};

MSHELL_TEST(TracerTest)

} // namespace mshell::testing

#include "tracer_test.moc"
