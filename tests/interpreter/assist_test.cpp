#include "interpreter/library/builtins.h"
#include "interpreter/m/assist/insight.h"
#include "interpreter/m/assist/shape.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QTest>

using namespace mshell;

namespace {

constexpr const char* shapesModule =
    "// Plane figures.\n\nconst SIDES=4; // of a square\n"
    "/* The area\n   of a box. */\nfunction area(w, h=max(1, 2)) return w*h end\n"
    "class Dot\n  x y; // in pixels\n  function init(x, y=0) end\n  function twin(): Dot forward\nend\n"
    "function Dot.twin() end\nclass Box\n  corner: Dot\nend\nunit: Box=Box()";

std::unique_ptr<Insight> insightInto(const std::string& text, bool isModule = false) {
    const auto find = [](const std::string& name) -> std::optional<m::SourceFile> {
        if (name == "locked") {
            throw std::runtime_error("it is locked");
        }
        return name == "shapes" ? std::optional(m::SourceFile{"shapes.mm", shapesModule}) : std::nullopt;
    };
    return m::readInsight(std::make_shared<Source>("main.m", text), isModule,
                          {std::make_shared<Library>(coreLibrary()), find, [] {
                               return std::vector<std::string>{"Shapes", "no name"};
                           }});
}

/// A text in which `@` marks the cursor.
struct Marked {
    explicit Marked(const QString& marked) : text(marked.toStdString()), offset(text.find('@')) {
        text.erase(offset, 1);
    }

    std::string text;
    std::uint32_t offset;
};

QStringList offeredIn(const QString& marked, bool isModule = false) {
    const Marked place(marked);
    QStringList names;
    for (const CodeSymbol& symbol : insightInto(place.text, isModule)->completionsAt(place.offset).symbols) {
        names << symbol.name.c_str();
    }
    return names;
}

std::optional<Mention> mentionIn(const QString& marked) {
    const Marked place(marked);
    return insightInto(place.text)->mentionAt(place.offset);
}

std::vector<std::string> exampleTexts() {
    std::vector<std::string> texts;
    for (const QFileInfo& entry : QDir(MSHELL_SOURCE_DIR "/resources/examples").entryInfoList({"*.m", "*.mm"})) {
        QFile file(entry.filePath());
        if (file.open(QIODevice::ReadOnly)) {
            texts.push_back(file.readAll().toStdString());
        }
    }
    return texts;
}

} // namespace

class AssistTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void completionOffersWhatCanStandThere_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("offered");
        QTest::addColumn<QString>("withheld");
        const auto row = [](const char* text, const char* offered, const char* withheld) {
            QTest::newRow(text) << text << offered << withheld;
        };
        row("@", "while print len version", "math");
        row("use @", "math array Shapes", "len while");
        row("use math as m, try @\nx=1", "array", "math x");
        row("use math as m\nif m.@", "sin pi", "len while");
        row("use Shapes as S\nprint 1+s.a@ + 2", "area SIDES", "w len");
        row("math.@\nfunction f() end", "sin", "f");
        row("use array\narray.in@", "insert", "in");
        row("use math as m\n@\nuse array", "m", "array");
        row("g=1; function f(a, b=2) c=1; for i in a do @ end end", "a b c i ..g f len", "g version");
        row("g=1; function f(a)\n  if a then x=1 end;\n  @", "a x ..g", "g");
        row("function f(a) ..h=a end\n@", "h f", "a ..h");
        row("g=1; function f(a) return ..@ end", "g f", "a len");
        row("g=1; function f(a) print .@ end", "g len version", "a");
        row("function f() forward\n@\nfunction g() end function f() end", "f", "g");
        row("x=1; y=&@", "len", "x while true");
        row("x=1; y=x&@", "x true", "while");
        row("total=1; to@=2", "total", "");
        row("fre@=2", "", "fre");
        row("x=(1;\nfunction f(a) if then end; foo(a, @", "a ..x", "while");
        row("/* */@", "while", "");

        row("use shapes as s\nd: s.Dot=null; d.@", "x y init twin", "area len while");
        row("use shapes as s\nd=null; d: s.Dot=s.@", "Dot Box area", "x twin");
        row("use shapes\nshapes.unit.corner.twin().@", "x twin", "corner len");
        row("use shapes\nshapes.Box().@", "corner", "x");
        row("use shapes\nl=[]; l[0].(shapes.Box)@", "corner", "l while");
        row("use shapes\nl=[]; l.(shapes.Box)corner.@", "x", "corner");
        row("use shapes, math\nclass A end; l=[]; l[0].(@", "A shapes", "l len math while");
        row("use shapes\nclass A end; function f(a: shapes.@", "Dot", "area A");
        row("class A end; v=1; function f(): @", "A", "f ..v len while");
        row("class A end; v=1; if v is @", "A", "v len");
        row("class A end; v=1; w=['a': @", "A v len", "");
        row("class A end; v=1; case v in 1, v: @", "A v len", "");
        row("class A x end; function f(math: A) math.@ end", "x", "sin");
        row("class A x end; function f(math) math.@ end", "sin", "x");
        row("class A x end; a: A=A(); function f() ..a.@ end", "x", "a");
        row("class A x end; a: A=A(); function f() a.@ end", "", "x");
        row("g=1; class A\n  x\n  function f(p)\n    l=1; x=2;\n    @\n  end\n  function h() end\nend",
            "this p x l f h ..g A len", "g super");
        row("class A\n  x\n  function f()\n    this.@\n  end\n  y\nend", "x y f", "len this");
        row("class A x function f() end end class B is A y function f() @ end end", "x y f super", "");
        row("class A x function f() end end class B is A y function g() super.@ end end", "f", "y g");
        row("class A x function f() forward end function A.f() @ end", "x f this", "");
        row("class A x function f() forward end function A.@", "f", "x len");
        row("class A x function f() end end\n@", "A class", "x f this");
        row("class A\n  x\n  @\nend", "function end", "x len while");
        row("class A is B x end class B is A y end a: A=null; a.@", "x y", "");
    }

    void completionOffersWhatCanStandThere() {
        QFETCH(QString, text);
        QFETCH(QString, offered);
        QFETCH(QString, withheld);
        const QStringList names = offeredIn(text);
        for (const QString& name : offered.split(u' ', Qt::SkipEmptyParts)) {
            QVERIFY2(names.count(name) == 1, qPrintable(name));
        }
        for (const QString& name : withheld.split(u' ', Qt::SkipEmptyParts)) {
            QVERIFY2(!names.contains(name), qPrintable(name));
        }
    }

    void nothingIsOfferedInTextOrForANewName() {
        for (const char* text : {"// wh@", "/* wh@ */", "/* wh@", "x='wh@'", "x='wh@", "x=1@", "function le@",
                                 "function f(a, le@", "for le@", "use math as ma@", "use locked locked.@", "x=1; x.@",
                                 "class le@", "x=[]; x[0].@", "function A.f(a, le@"}) {
            QVERIFY2(offeredIn(text).isEmpty(), text);
        }
    }

    void inAModuleTheDotMeansTheScript() {
        const QStringList names = offeredIn("own=1; .@", true);
        QVERIFY(names.contains("len"));
        QVERIFY(!names.contains("own"));
    }

    void aCallTipKnowsTheArgument() {
        const auto tipIn = [](const char* text) {
            const Marked place(text);
            const std::optional<CallTip> tip = insightInto(place.text)->callAt(place.offset);
            return tip ? QString("%1 %2").arg(tip->function.name.c_str()).arg(tip->argument) : QString();
        };
        QCOMPARE(tipIn("substr(@"), "substr 0");
        QCOMPARE(tipIn("substr('a,@b'"), "substr 0");
        QCOMPARE(tipIn("substr(len([1, 2]), /* , */\n (1+@"), "substr 1");
        QCOMPARE(tipIn("substr(x, len(y@), 2)"), "len 0");
        QCOMPARE(tipIn("use shapes as s\nif s.area(1, [2, 3@"), "area 1");
        QCOMPARE(tipIn("use shapes\nshapes.Dot(1, @"), "Dot 1");
        QCOMPARE(tipIn("use shapes\nl[0].(shapes.Dot)twin(@"), "twin 0");
        for (const char* text : {"class A function f(a) forward end function A.f(@", "len(x)@", "len(x;\n@",
                                 "function f(a, @", "nothing(@", "print (@"}) {
            QCOMPARE(tipIn(text), "");
        }
    }

    void formsHaveTheirDefaults() {
        using Forms = std::vector<CodeSymbol::Form>;
        QCOMPARE(mentionIn("s@tr(1)")->symbol.forms, (Forms{{"value", "width=0"}, {"number", "width", "decimals"}}));
        QCOMPARE(mentionIn("a@ppend(")->symbol.forms, (Forms{{"array", "element", "..."}}));
        QCOMPARE(mentionIn("shapes.area@")->symbol.forms, (Forms{{"w", "h=max(1, 2)"}}));
        QCOMPARE(mentionIn("class Spot is shapes.Dot end Spot@()")->symbol.forms, (Forms{{"x", "y=0"}}));
        QCOMPARE(mentionIn("shapes.Box@()")->symbol.forms, Forms(1));
    }

    void commentsAreTheHelpOfWhatTheyDescribe() {
        QCOMPARE(mentionIn("use sh@apes")->symbol.help, "Plane figures.");
        QCOMPARE(mentionIn("shapes.ar@ea()")->symbol.help, "The area of a box.");
        QCOMPARE(mentionIn("shapes.SI@DES")->symbol.help, "of a square");
        QCOMPARE(mentionIn("shapes.unit.corner.y@")->symbol.help, "in pixels");
        QCOMPARE(mentionIn("shapes.SI@DES")->symbol.detail, "4");
        QCOMPARE(mentionIn("// no\n\n// One,\r\n// two.\nfunction f() end @f()")->symbol.help, "One, two.");
        QCOMPARE(mentionIn("/* no */\n/* A /* b */ c. */\nfunction f() end @f()")->symbol.help, "A /* b */ c.");
    }

    void aNameLeadsToItsDeclaration() {
        const auto declared = [](const char* text) {
            const std::optional<Mention> mention = mentionIn(text);
            return mention && mention->symbol.declaration ? mention->symbol.declaration->text() : "";
        };
        QCOMPARE(declared("x=1\nfunction f(x)\n return @x end"), "main.m:2");
        QCOMPARE(declared("x=1\nfunction f(x)\n return ..x@ end"), "main.m:1");
        QCOMPARE(declared("function g() ..x=2 end\nx=1\nprint @x"), "main.m:2");
        QCOMPARE(declared("f=1\nfunction f() end\n@f()"), "main.m:2");
        QCOMPARE(declared("f=1\nfunction f() end\nprint @f"), "main.m:1");
        QCOMPARE(declared("f=1\nfunction f() end\nprint &@f"), "main.m:2");
        QCOMPARE(declared("function f() forward\n@f()\nfunction f() end"), "main.m:3");
        QCOMPARE(declared("use shapes as s\ns.ar@ea(1)"), "shapes.mm:6");
        QCOMPARE(declared("use shapes as s\n@s.area(1)"), "shapes.mm:1");
        QCOMPARE(declared("x=1\nprint '@x' // x"), "");

        QCOMPARE(declared("class A forward\nclass A end\na: @A=null"), "main.m:2");
        QCOMPARE(declared("class A\nx\nfunction f(x) print @x end end"), "main.m:3");
        QCOMPARE(declared("class A\nx\nfunction f(x) print this.@x end end"), "main.m:2");
        QCOMPARE(declared("class A\nx\nfunction f() @x=1 end end"), "main.m:2");
        QCOMPARE(declared("function f() end\nclass A function f() @f() end end"), "main.m:2");
        QCOMPARE(declared("function f() end\nclass A function f() ..@f() end end"), "main.m:1");
        QCOMPARE(declared("class A function f() forward end\nfunction @A.f() end"), "main.m:1");
        QCOMPARE(declared("class A x end\nshapes: A=A()\nprint @shapes.x"), "main.m:2");
        QCOMPARE(declared("class A x end\nv=A()\nprint @v.(A)x"), "main.m:2");
        QCOMPARE(declared("d: shapes.Dot=null; d.tw@in()"), "shapes.mm:12");
    }

    void theOutlineSurvivesErrors() {
        std::string names;
        for (const OutlineEntry& entry :
             insightInto("const A=1; b=2; b=3; function f() forward\nfunction g(x) if x then\nfunction f() y=( end")
                 ->outline()) {
            names += entry.symbol.name;
        }
        QCOMPARE(names, "Abgf");
    }

    void theOutlineHasTheMembersOfClasses() {
        std::string names;
        for (const OutlineEntry& entry :
             insightInto("class A forward; class A x function f() forward y end function A.f() end")->outline()) {
            names += (entry.isMember ? "." : " ") + entry.symbol.name;
        }
        QCOMPARE(names, " A.x.f.y f");
    }

    void theWordsOfClassesAreColouredOnlyWhereTheyAreMeantSo() {
        const auto wordsIn = [](std::string_view line, Ink ink) {
            QStringList words;
            for (const auto& [span, found] : m::scanLine(line, 0).stretches) {
                words << (found == ink ? QString::fromUtf8(line.substr(span.begin, span.end - span.begin)) : "");
            }
            return words.join(u' ').simplified();
        };
        const char* line = "class B is A x: s.C function f(p: D): E super.f(this, l[0].(F)y is G)";
        QCOMPARE(wordsIn(line, Ink::Keyword), "class is function super this is");
        QCOMPARE(wordsIn(line, Ink::Module), "B A s C D E F G");
        QCOMPARE(wordsIn("class=this+is; super=class", Ink::Keyword), "");
        QCOMPARE(wordsIn("x=[k: v]; case x in k: v=1 end function f(a=1) /a:a end", Ink::Module), "");
    }

    void blockWordsAndBracketsFindTheirPartners() {
        const auto partners = [](const char* text) {
            const Marked place(text);
            QStringList found;
            for (const Span span : m::partnersAt(place.text, place.offset)) {
                found << place.text.substr(span.begin, span.end - span.begin).c_str() + QString::number(span.begin);
            }
            return found.join(u' ');
        };
        QCOMPARE(partners("@if a then while b do end else 'end' end"), "if0 then5 else25 end36");
        QCOMPARE(partners("for x in a do do until b end@"), "for0 do11 end25");
        QCOMPARE(partners("use try a try f(; cat@ch e by end"), "try10 catch18 end29");
        QCOMPARE(partners("f(a[1], ')')@"), "(1 )11");
        QCOMPARE(partners("@class A function f() end function g() forward end"), "class0 end46");
        QCOMPARE(partners("class A forward@"), "class0 forward8");
        for (const char* text : {"@if a then", "@(1]", "do @end", "if a@a then end", "@if a then function f() end"}) {
            QCOMPARE(partners(text), "");
        }
    }

    void linesKnowHowDeepTheyAre() {
        int state = 0;
        QString depths;
        for (const char* line : {"use a,", "try b", "function f() forward", "function g()", "while x do /*", "/* */ if",
                                 "*/ y=[", "] end", "function h()", "end"}) {
            const LineScan scan = m::scanLine(line, state);
            state = scan.state;
            depths += QString("%1%2 ").arg(scan.depthAtStart).arg(scan.depthAtEnd);
        }
        QCOMPARE(depths, "00 00 00 01 13 33 33 31 01 10 ");
        QCOMPARE(state, 0);
    }

    void methodsLieInsideTheirClass() {
        int state = 0;
        QString depths;
        for (const char* line : {"class A forward", "class A", "function f()", "if a then", "function g()", "end",
                                 "end", "function A.h()", "end"}) {
            const LineScan scan = m::scanLine(line, state);
            state = scan.state;
            depths += QString("%1%2 ").arg(scan.depthAtStart).arg(scan.depthAtEnd);
        }
        QCOMPARE(depths, "00 01 12 23 12 21 10 01 10 ");
        QCOMPARE(state, 0);
    }

    void aNewLineIsIndentedForWhatFollows() {
        QCOMPARE(m::indentOfLastLine("if a then\n"), 2);
        QCOMPARE(m::indentOfLastLine("\t\tif a then // so\r\n "), 6);
        QCOMPARE(m::indentOfLastLine("if a then\n  return\n"), 2);
        QCOMPARE(m::indentOfLastLine("if a then\n  x=1+\n"), 4);
        QCOMPARE(m::indentOfLastLine("if a then b() end\n"), 0);
        QCOMPARE(m::indentOfLastLine("call(1,\n"), 5);
        QCOMPARE(m::indentOfLastLine("case x\n  in 1:\n"), 4);
        QCOMPARE(m::indentOfLastLine("if a then\n  x=(1;\n  end"), 0);
        QCOMPARE(m::indentOfLastLine(") end until\n"), 0);
        QCOMPARE(m::indentOfLastLine("class A\n"), 2);
        QCOMPARE(m::indentOfLastLine("class A\n  x y\n"), 2);
        QCOMPARE(m::indentOfLastLine("class A\n  function f()\n"), 4);
        QCOMPARE(m::indentOfLastLine("class A\n  function f() end\n"), 2);
        QCOMPARE(m::indentOfLastLine("class A\n  x\n  end"), 0);
        QCOMPARE(m::indentOfLastLine("class A forward\n"), 0);
        QCOMPARE(m::indentOfLastLine("/* a\n"), std::nullopt);
    }

    void indentingLineByLineAgreesWithTheFormatter() {
        int count = 0;
        for (const std::string& example : exampleTexts()) {
            const Source formatted("", m::formatFile({"", example}).bytes);
            for (int line = 1; line < formatted.lineOf(formatted.text().size()); ++line) {
                const Span span = formatted.lineSpan(line);
                const std::optional<int> indent = m::indentOfLastLine(formatted.text({0, span.end}));
                if (indent && span.end > span.begin) {
                    QCOMPARE(*indent, static_cast<int>(formatted.text(span).find_first_not_of(' ')));
                    ++count;
                }
            }
        }
        QVERIFY(count > 500);
    }

    void everyAnswerLiesInsideAHalfTypedText() {
        const std::string whole =
            "use shapes as s, try x\nconst A=[1, 'é':2]; // c\nfunction f(a, b=..A) /b:b\n"
            "  for i=1 to 2 do case i in 1: try s.area(a, &.len) catch e by end end end\nend\n"
            "class B is s.Dot n: B function g(p: B): B return super.twin().(B)n.g(this is B) end end";
        for (std::size_t cut = 0; cut <= whole.size(); ++cut) {
            for (const std::string& text : {whole.substr(0, cut), whole.substr(cut)}) {
                const std::unique_ptr<Insight> insight = insightInto(text);
                const auto offset = static_cast<std::uint32_t>(std::min(cut, text.size()));
                QVERIFY(insight->completionsAt(offset).begin <= offset);
                QVERIFY(insight->callAt(offset).value_or(CallTip()).begin <= offset);
                QVERIFY(insight->mentionAt(offset).value_or(Mention()).span.end <= text.size());
                QVERIFY(insight->outline().size() <= 7);
                QVERIFY(m::partnersAt(text, offset).size() != 1);
                QVERIFY(m::indentOfLastLine(text + "\n").value_or(0) <= std::ssize(text) + 2);
            }
        }
    }
};

MSHELL_TEST(AssistTest)

#include "assist_test.moc"
